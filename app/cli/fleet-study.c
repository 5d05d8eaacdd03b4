#include "app/cli/command.h"
#include "app/cli/results.h"
#include "app/cli/search.h"
#include "data/sea/sea-grids.h"
#include "solver/edit/drag.h"
#include "solver/model/format.h"

#include <glib/gi18n.h>

#define SECONDS_A_CASE 2

static void
print_cases (const GArray *cases)
{
  const FlEvaluation *base = g_array_index (cases, FlFleetCase, 0).evaluation;

  for (guint i = 0; i < cases->len; i++)
    {
      const FlFleetCase *fleet = &g_array_index (cases, FlFleetCase, i);
      const FlEvaluation *plan = fleet->evaluation;
      g_autofree char *name = fl_fleet_case_describe (fleet);
      g_autofree char *cost = fl_format_money (&base->scenario->settings, plan->cost.total);
      g_autofree char *change =
          fl_format_cost_change (&base->scenario->settings, plan->cost.total - base->cost.total);
      g_autofree char *on_time = fl_format_chance (plan->on_time_share);

      g_print (_ ("%s: %s (%s), %s on time, late: %d, unserved: %d\n"), name, cost, change, on_time,
               plan->n_late, plan->n_unserved);
    }
}

static gboolean
choose_spot (FlFleetStudyOptions *options, const FlScenario *scenario, const char *like, GError **error)
{
  options->spot_like = like ? fl_scenario_find_vessel (scenario, like) : FL_NONE;
  if (!like)
    return (isnan (options->spot_hire) && options->without_each)
           || fl_command_fail (error, _ ("Say which vessel the spot vessel is like, with --spot-like NAME."));
  if (options->spot_like == FL_NONE)
    return fl_command_fail (error, _ ("No vessel is named “%s”."), like);
  if (isnan (options->spot_hire))
    options->spot_hire = scenario->vessels[options->spot_like].fixed_cost;
  return (options->spot_hire >= 0 && isfinite (options->spot_hire))
         || fl_command_fail (error, _ ("--spot-hire must be a cost of 0 or more."));
}

static FlExit
run (const FlCommand *self, char **argv, GError **error)
{
  static const char like_help[] = N_ ("Also try one more vessel like this one");
  static const char hire_help[] = N_ ("The fixed cost of that spot vessel (as its sister’s)");
  static const char only_help[] = N_ ("Try only the spot vessel");
  g_autofree char *out = NULL, *like = NULL;
  g_auto (FlSearch) search = { 0 };
  FlFleetStudyOptions options = { .without_each = TRUE, .spot_hire = NAN };
  const GOptionEntry own[] = {
    { "spot-like", 0, 0, G_OPTION_ARG_FILENAME, &like, like_help, "VESSEL" },
    { "spot-hire", 0, 0, G_OPTION_ARG_DOUBLE, &options.spot_hire, hire_help, "COST" },
    { "spot-only", 0, G_OPTION_FLAG_REVERSE, G_OPTION_ARG_NONE, &options.without_each, only_help },
    fl_results_option (&out),
    { NULL },
  };
  g_autofree GOptionEntry *entries = fl_search_add_entries (&search, own);
  g_auto (GStrv) arguments = fl_command_parse (self, argv, entries, 1, 2, error);
  g_autoptr (FlInput) input =
      arguments && fl_search_read (&search, error) ? fl_input_open (arguments[0], FALSE, error) : NULL;
  if (!input || !choose_spot (&options, input->scenario, like, error))
    return FL_EXIT_BAD_INPUT;
  g_autoptr (FlEvaluation) start = arguments[1] ? fl_input_load_plan (input, arguments[1], error) : NULL;
  if (arguments[1] && !start)
    return FL_EXIT_BAD_INPUT;

  options.solve = search.options;
  if (!search.seconds && search.options.iterations == 0)
    options.solve.seconds = SECONDS_A_CASE;
  options.solve.start = start ? start->plan : NULL;
  options.solve.stop = fl_command_catch_interrupt ();
  g_autoptr (GArray) cases = fl_fleet_study (input->scenario, &options, error);
  if (!cases)
    return FL_EXIT_BAD_INPUT;

  g_autoptr (GPtrArray) grids = fl_fleet_study_grids (cases);
  print_cases (cases);
  return fl_results_write (grids, out, error) ? FL_EXIT_DONE : FL_EXIT_BAD_INPUT;
}

static const char summary[] = N_ (
    "Plan again without each vessel in turn, or with a spot vessel more. --seconds is for each case (2).");

const FlCommand fl_fleet_study_command = { "fleet-study", "INPUT [PLAN]", summary, run };
