/* The progress of a run, its falling cost, and Stop. */
#pragma once

#include "app/planner.h"

#include <gtk/gtk.h>

#define FL_TYPE_RUN_BAR (fl_run_bar_get_type ())
G_DECLARE_FINAL_TYPE (FlRunBar, fl_run_bar, FL, RUN_BAR, GtkBox)

void fl_run_bar_show_progress (FlRunBar *self, FlPlanner *planner);
