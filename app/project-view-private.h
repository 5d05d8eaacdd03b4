/* What the files of the project view's actions share. */
#pragma once

#include "app/advanced-dialog.h"
#include "app/planner.h"
#include "app/project-view.h"
#include "app/run-bar.h"
#include "app/sidebar.h"
#include "ui/plan/plan-page.h"

struct _FlProjectView
{
  GtkBox parent_instance;

  GtkLabel *project_name, *page_title, *sample_notice;
  GtkStack *title_stack, *pages;
  AdwViewSwitcher *switcher;
  GtkWidget *side, *undo_button, *redo_button;
  AdwToastOverlay *toasts;
  FlSidebar *sidebar;
  FlRunBar *run_bar;
  FlPlanPage *plan_page;
  AdwToast *toast; /* weak */
  FlAdvancedDialog *advanced;

  FlDocument *document;
  FlPlanner *planner;
  GActionMap *project_actions, *run_actions, *plan_actions;
  FlRunRequest request; /* waits for the planner's answer to the check */
  FlScenario *checked;  /* the planner has seen what cannot work in it */
};

static inline GtkWindow *
fl_project_view_get_window (FlProjectView *self)
{
  return GTK_WINDOW (gtk_widget_get_root (GTK_WIDGET (self)));
}

static inline void
fl_action_enable (GActionMap *actions, const char *name, gboolean enabled)
{
  g_simple_action_set_enabled (G_SIMPLE_ACTION (g_action_map_lookup_action (actions, name)), enabled);
}

/* Gives the view a group of actions, which it owns. */
GActionMap *fl_project_view_add_actions (FlProjectView *self, const char *prefix, const GActionEntry *entries,
                                         int n_entries);

/* "project": undo, pages, export and the other commands on the whole project. */
void fl_project_actions_install (FlProjectView *self);
void fl_project_actions_update (FlProjectView *self);

/* "run": the check, Plan, Re-plan, Prove and Stop. */
void fl_run_actions_install (FlProjectView *self);
void fl_run_actions_update (FlProjectView *self);

/* "plan": rename, duplicate, issue and delete the plan on show. */
void fl_plan_actions_install (FlProjectView *self);
void fl_plan_actions_update (FlProjectView *self);
