/* The lists beside a plan: what is selected, what needs attention, and what a re-plan changed. */
#pragma once

#include "solver/edit/diff.h"
#include "ui/document.h"

#include <gtk/gtk.h>

#define FL_TYPE_SIDE_PANEL (fl_side_panel_get_type ())
G_DECLARE_FINAL_TYPE (FlSidePanel, fl_side_panel, FL, SIDE_PANEL, GtkBox)

void fl_side_panel_set_document (FlSidePanel *self, FlDocument *document);

void fl_side_panel_show_attention (FlSidePanel *self);
/* Lists how the plan on show differs from an earlier one, until it changes again. */
void fl_side_panel_show_changes (FlSidePanel *self, const FlEvaluation *before);
