#include "app/cli/input.h"

#include "app/cli/command.h"
#include "app/cli/report.h"
#include "data/import/read.h"
#include "data/plan/files.h"
#include "data/project/plans.h"
#include "data/tables/convert.h"

#include <glib/gi18n.h>

static gboolean
open_project (FlInput *self, const char *path, gboolean to_change, GError **error)
{
  self->project = to_change ? fl_project_open (path, error) : fl_project_open_read_only (path, error);
  if (!self->project)
    return FALSE;
  self->tables = fl_project_draft (self->project);
  self->scenario = fl_scenario_ref (fl_project_get_scenario (self->project));
  return fl_problems_check (fl_project_get_problems (self->project), error);
}

static gboolean
read_files (FlInput *self, const char *path, GError **error)
{
  g_autoptr (GFile) file = g_file_new_for_path (path);
  g_autoptr (FlProblems) problems = fl_problems_new ();
  g_autoptr (GPtrArray) notes = g_ptr_array_new_with_free_func (g_free);
  self->tables = fl_read_tables (file, problems, notes, error);
  fl_report_notes (notes);
  if (!self->tables)
    return FALSE;
  self->scenario = fl_tables_to_scenario (self->tables, problems);
  return fl_problems_check (problems, error);
}

FlInput *
fl_input_open (const char *path, gboolean to_change, GError **error)
{
  g_autoptr (FlInput) self = g_new0 (FlInput, 1);
  gboolean opened = fl_path_is_project (path) ? open_project (self, path, to_change, error)
                                              : read_files (self, path, error);
  return opened ? g_steal_pointer (&self) : NULL;
}

void
fl_input_free (FlInput *self)
{
  if (!self)
    return;
  g_clear_pointer (&self->scenario, fl_scenario_unref);
  fl_tables_free (self->tables);
  g_clear_object (&self->project);
  g_free (self);
}

FlEvaluation *
fl_input_read_plan (const FlInput *self, const char *name, GPtrArray *mismatches, GError **error)
{
  const FlPlanInfo *info = !self->project ? NULL
                           : name         ? fl_project_find_plan (self->project, name)
                                          : fl_project_get_main_plan (self->project);
  if (info)
    return fl_project_load_plan (self->project, info->id, error);
  if (name && (!self->project || g_file_test (name, G_FILE_TEST_EXISTS)))
    return fl_plan_read_folder (self->scenario, name, mismatches, error);

  if (name)
    fl_command_refuse (error, _ ("“%s” is neither a plan of the project nor a folder."), name);
  else if (self->project)
    fl_command_refuse (error, _ ("The project has no plan yet."));
  else
    fl_command_refuse (error, _ ("Give the folder of a plan."));
  return NULL;
}

FlEvaluation *
fl_input_load_plan (const FlInput *self, const char *name, GError **error)
{
  g_autoptr (GPtrArray) mismatches = g_ptr_array_new_with_free_func (g_free);
  FlEvaluation *plan = fl_input_read_plan (self, name, mismatches, error);
  if (plan)
    fl_report_notes (mismatches);
  return plan;
}
