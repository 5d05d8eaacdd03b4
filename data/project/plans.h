/* The named plans of a project. */
#pragma once

#include "data/project/project.h"

#define FL_MOST_PLANS 1000

typedef struct
{
  gint64 id; /* never 0 */
  char *name;
  gint64 saved;         /* Unix time */
  double cost;          /* when it was saved */
  gboolean out_of_date; /* the tables have changed since */
  gboolean issued;      /* the one plan that was sent out */
} FlPlanInfo;

/* Of FlPlanInfo, oldest first. It lasts until the next change. */
const GPtrArray *fl_project_get_plans (FlProject *self);
/* NULL when there is none. */
const FlPlanInfo *fl_project_get_plan_info (FlProject *self, gint64 id);
const FlPlanInfo *fl_project_find_plan (FlProject *self, const char *name);
/* The issued plan, or else the one saved last; NULL without plans. */
const FlPlanInfo *fl_project_get_main_plan (FlProject *self);

/* The wish if no plan has that name, else "wish 2" and so on; for NULL, "Plan 1" and so on. */
char *fl_project_fresh_plan_name (FlProject *self, const char *wish);

/* Whether the plan with this id (0: a new one) may have the name. */
gboolean fl_project_check_plan_name (FlProject *self, const char *name, gint64 id, GError **error);

/* The plan, judged against today's scenario. Work, vessels and items that are gone are left out of it. */
FlEvaluation *fl_project_load_plan (FlProject *self, gint64 id, GError **error);

/* Returns the new plan's id, or 0. A plan made for another scenario than today's is matched by names and
 * marked as out of date. */
gint64 fl_project_add_plan (FlProject *self, const char *name, const FlEvaluation *plan, GError **error);
/* After a hand move, a pin or a re-plan; the label is for undo. */
gboolean fl_project_replace_plan (FlProject *self, gint64 id, const FlEvaluation *plan, const char *label,
                                  GError **error);
gboolean fl_project_rename_plan (FlProject *self, gint64 id, const char *name, GError **error);
/* Marks this plan as issued and no other; 0 marks none. */
gboolean fl_project_issue_plan (FlProject *self, gint64 id, GError **error);
gboolean fl_project_delete_plan (FlProject *self, gint64 id, GError **error);
