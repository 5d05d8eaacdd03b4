#include "data/project/plan-store.h"
#include "data/project/project-private.h"

#include <glib/gi18n.h>

const FlPlanInfo *
fl_project_get_plan_info (FlProject *self, gint64 id)
{
  const GPtrArray *plans = fl_project_get_plans (self);
  for (guint i = 0; i < plans->len; i++)
    if (((const FlPlanInfo *)g_ptr_array_index (plans, i))->id == id)
      return g_ptr_array_index (plans, i);
  return NULL;
}

const FlPlanInfo *
fl_project_find_plan (FlProject *self, const char *name)
{
  const GPtrArray *plans = fl_project_get_plans (self);
  for (guint i = 0; i < plans->len; i++)
    if (g_str_equal (((const FlPlanInfo *)g_ptr_array_index (plans, i))->name, name))
      return g_ptr_array_index (plans, i);
  return NULL;
}

const FlPlanInfo *
fl_project_get_main_plan (FlProject *self)
{
  const GPtrArray *plans = fl_project_get_plans (self);
  const FlPlanInfo *latest = NULL;
  for (guint i = 0; i < plans->len; i++)
    {
      const FlPlanInfo *info = g_ptr_array_index (plans, i);
      if (info->issued)
        return info;
      if (!latest || info->saved >= latest->saved)
        latest = info;
    }
  return latest;
}

char *
fl_project_fresh_plan_name (FlProject *self, const char *wish)
{
  for (int n = 1;; n++)
    {
      g_autofree char *name = !wish    ? g_strdup_printf (_ ("Plan %d"), n)
                              : n == 1 ? g_strdup (wish)
                                       : g_strdup_printf ("%s %d", wish, n);
      if (!fl_project_find_plan (self, name))
        return g_steal_pointer (&name);
    }
}

static const FlPlanInfo *
need_plan (FlProject *self, gint64 id, GError **error)
{
  const FlPlanInfo *info = fl_project_get_plan_info (self, id);
  if (!info)
    g_set_error_literal (error, FL_PROJECT_ERROR, FL_PROJECT_ERROR_NOT_FOUND,
                         _ ("The plan is no longer in the project."));
  return info;
}

gboolean
fl_project_check_plan_name (FlProject *self, const char *name, gint64 id, GError **error)
{
  const FlPlanInfo *holder = fl_project_find_plan (self, name);
  if (!*name || strlen (name) > FL_MOST_TEXT_BYTES || !g_utf8_validate (name, -1, NULL))
    g_set_error_literal (error, FL_PROJECT_ERROR, FL_PROJECT_ERROR_NAME, _ ("A plan needs a short name."));
  else if (holder && holder->id != id)
    g_set_error (error, FL_PROJECT_ERROR, FL_PROJECT_ERROR_NAME, _ ("There is already a plan named “%s”."),
                 name);
  else
    return TRUE;
  return FALSE;
}

FlEvaluation *
fl_project_load_plan (FlProject *self, gint64 id, GError **error)
{
  if (!need_plan (self, id, error))
    return NULL;
  FlDatabase *db = fl_project_get_database (self);
  const FlScenario *scenario = fl_project_get_scenario (self);
  g_autoptr (FlPlan) plan = fl_plan_store_load (db, id, fl_project_get_tables (self), scenario);
  return fl_database_check (db, error) ? fl_evaluate (scenario, plan) : NULL;
}

static void
write_plan (FlProject *self, FlDatabase *db, gint64 id, const FlEvaluation *evaluation)
{
  const FlPlan *plan = evaluation->plan;
  fl_database_ask (db,
                   "UPDATE plans SET saved = ?, cost = ?, out_of_date = ?, frozen_until = ?, lower_bound = ?,"
                   " proven_optimal = ? WHERE id = ?",
                   "ldiddil", g_get_real_time () / G_USEC_PER_SEC, evaluation->cost.total,
                   evaluation->scenario != fl_project_get_scenario (self), plan->frozen_until,
                   plan->lower_bound, plan->proven_optimal, id);
  fl_plan_store_clear (db, id);
  fl_plan_store_save (db, id, fl_project_get_tables (self), evaluation);
}

gint64
fl_project_add_plan (FlProject *self, const char *name, const FlEvaluation *plan, GError **error)
{
  if (!fl_project_check_plan_name (self, name, 0, error))
    return 0;
  if (fl_project_get_plans (self)->len >= FL_MOST_PLANS)
    {
      g_set_error (error, FL_PROJECT_ERROR, FL_PROJECT_ERROR_TOO_LARGE,
                   _ ("A project holds at most %d plans. Delete some first."), FL_MOST_PLANS);
      return 0;
    }
  g_autofree char *label = g_strdup_printf (_ ("Add plan “%s”"), name);
  FlDatabase *db = fl_project_begin_change (self);
  gint64 id = fl_database_ask (db,
                               "INSERT INTO plans (name, saved, out_of_date, proven_optimal)"
                               " VALUES (?, 0, 0, 0) RETURNING id",
                               "t", name);
  write_plan (self, db, id, plan);
  return fl_project_finish_change (self, label, error) ? id : 0;
}

gboolean
fl_project_replace_plan (FlProject *self, gint64 id, const FlEvaluation *plan, const char *label,
                         GError **error)
{
  if (!need_plan (self, id, error))
    return FALSE;
  write_plan (self, fl_project_begin_change (self), id, plan);
  return fl_project_finish_change (self, label, error);
}

gboolean
fl_project_rename_plan (FlProject *self, gint64 id, const char *name, GError **error)
{
  if (!need_plan (self, id, error) || !fl_project_check_plan_name (self, name, id, error))
    return FALSE;
  fl_database_ask (fl_project_begin_change (self), "UPDATE plans SET name = ? WHERE id = ?", "tl", name, id);
  return fl_project_finish_change (self, _ ("Rename plan"), error);
}

gboolean
fl_project_issue_plan (FlProject *self, gint64 id, GError **error)
{
  fl_database_ask (fl_project_begin_change (self), "UPDATE plans SET issued = (id = ?)", "l", id);
  return fl_project_finish_change (self, id ? _ ("Mark plan as issued") : _ ("Unmark issued plan"), error);
}

gboolean
fl_project_delete_plan (FlProject *self, gint64 id, GError **error)
{
  const FlPlanInfo *info = need_plan (self, id, error);
  if (!info)
    return FALSE;
  g_autofree char *label = g_strdup_printf (_ ("Delete plan “%s”"), info->name);
  FlDatabase *db = fl_project_begin_change (self);
  fl_plan_store_clear (db, id);
  fl_database_ask (db, "DELETE FROM plans WHERE id = ?", "l", id);
  return fl_project_finish_change (self, label, error);
}
