/* What the plan on show costs: by part, and voyage by voyage with fuel and CO₂. */
#pragma once

#include "ui/view-state.h"

#include <gtk/gtk.h>

#define FL_TYPE_COSTS_PAGE (fl_costs_page_get_type ())
G_DECLARE_FINAL_TYPE (FlCostsPage, fl_costs_page, FL, COSTS_PAGE, GtkBox)

GtkWidget *fl_costs_page_new (FlViewState *state);
