/* The plan on show: its figures, map, Gantt chart, deck and costs, and the lists beside them. */
#pragma once

#include "ui/plan/side-panel.h"

#include <adwaita.h>

#define FL_TYPE_PLAN_PAGE (fl_plan_page_get_type ())
G_DECLARE_FINAL_TYPE (FlPlanPage, fl_plan_page, FL, PLAN_PAGE, GtkBox)

/* Its menus need the actions of hand-actions.h on the page or above it. */
FlPlanPage *fl_plan_page_new (FlDocument *document);

/* Holds the views "map", "schedule", "deck" and "costs". */
AdwViewStack *fl_plan_page_get_views (FlPlanPage *self);
FlSidePanel *fl_plan_page_get_side_panel (FlPlanPage *self);
