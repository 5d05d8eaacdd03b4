#include "app/cli/command.h"
#include "app/cli/results.h"
#include "data/formats/grid.h"
#include "solver/explain/reasons.h"

#include <glib/gi18n.h>

static void
add_row (FlGrid *grid, const FlEvaluation *plan, int job, const FlVesselReason *reason, const char *text)
{
  fl_grid_add_row (grid);
  fl_grid_add_text (grid, plan->scenario->jobs[job].name);
  fl_grid_add_text (grid, plan->jobs[job].voyage == FL_NONE ? "unserved" : "late");
  fl_grid_add_text (grid, reason ? plan->scenario->vessels[reason->vessel].name : NULL);
  fl_grid_add_text (grid, reason ? reason->key : NULL);
  fl_grid_add_number (grid, reason && reason->possible ? reason->target.cost_change : NAN, 2);
  fl_grid_add_text (grid, text);
}

static void
explain_job (FlGrid *grid, const FlEvaluation *plan, int job, const char *why_unserved)
{
  const char *name = plan->scenario->jobs[job].name;
  g_autofree char *why_late = fl_explain_late (plan, job);
  g_autoptr (GArray) reasons = fl_explain_job (plan, job);

  g_print (why_late ? _ ("%s is late. %s\n") : _ ("%s is unserved. %s\n"), name,
           why_late ? why_late : why_unserved);
  add_row (grid, plan, job, NULL, why_late ? why_late : why_unserved);
  for (guint i = 0; i < reasons->len; i++)
    {
      const FlVesselReason *reason = &g_array_index (reasons, FlVesselReason, i);
      g_print ("  %s [%s]: %s\n", plan->scenario->vessels[reason->vessel].name, reason->key, reason->text);
      add_row (grid, plan, job, reason, reason->text);
    }
}

static GPtrArray *
explain_plan (const FlEvaluation *plan, int only_job)
{
  g_autoptr (GPtrArray) unserved = fl_explain_unserved (plan);
  GPtrArray *grids = g_ptr_array_new_with_free_func ((GDestroyNotify)fl_grid_free);
  FlGrid *grid = fl_grid_new ("reasons");

  g_ptr_array_add (grids, grid);
  fl_grid_add_header (grid, "ref", "state", "vessel", "obstacle", "cost_change", "reason", NULL);
  for (int j = 0; j < plan->scenario->n_jobs; j++)
    if ((only_job == FL_NONE || only_job == j) && (unserved->pdata[j] || plan->jobs[j].late_h > 0))
      explain_job (grid, plan, j, unserved->pdata[j]);
  if (fl_grid_n_rows (grid) == 1)
    g_print ("%s\n", only_job == FL_NONE ? _ ("All work is served on time.") : _ ("It is served on time."));
  return grids;
}

static FlExit
run (const FlCommand *self, char **argv, GError **error)
{
  static const char ref_help[] = N_ ("Explain only this order or task");
  g_autofree char *out = NULL, *ref = NULL;
  const GOptionEntry entries[] = {
    { "ref", 0, 0, G_OPTION_ARG_FILENAME, &ref, ref_help, "NAME" },
    fl_results_option (&out),
    { NULL },
  };
  g_auto (GStrv) arguments = fl_command_parse (self, argv, entries, 1, 2, error);
  g_autoptr (FlInput) input = arguments ? fl_input_open (arguments[0], FALSE, error) : NULL;
  g_autoptr (FlEvaluation) plan = input ? fl_input_load_plan (input, arguments[1], error) : NULL;
  if (!plan)
    return FL_EXIT_BAD_INPUT;

  int job = ref ? fl_scenario_find_job (plan->scenario, ref) : FL_NONE;
  if (ref && job == FL_NONE)
    return fl_command_refuse (error, _ ("No order or task is named “%s”."), ref);
  g_autoptr (GPtrArray) grids = explain_plan (plan, job);
  return fl_results_write (grids, out, error) ? FL_EXIT_DONE : FL_EXIT_BAD_INPUT;
}

static const char summary[] =
    N_ ("Say, vessel by vessel, why work is unserved or late and what serving it would cost.");

const FlCommand fl_explain_command = { "explain", "INPUT PLAN", summary, run };
