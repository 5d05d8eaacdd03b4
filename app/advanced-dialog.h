/* A run with a chosen method, parameters, time, seed and threads. It keeps its values while it is closed.
 *
 * Signal "requested" (const FlRunRequest *request). */
#pragma once

#include <adwaita.h>

#define FL_TYPE_ADVANCED_DIALOG (fl_advanced_dialog_get_type ())
G_DECLARE_FINAL_TYPE (FlAdvancedDialog, fl_advanced_dialog, FL, ADVANCED_DIALOG, AdwWindow)

FlAdvancedDialog *fl_advanced_dialog_new (GtkWindow *parent);

void fl_advanced_dialog_present (FlAdvancedDialog *self, gboolean has_plan);
