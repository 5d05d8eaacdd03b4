#include "solver/sea/tanks.h"

#include "app/cli/command.h"
#include "app/cli/results.h"
#include "data/sea/sea-grids.h"

#include <glib/gi18n.h>

static void
print_levels (const FlEvaluation *plan, double horizon_h)
{
  gboolean any = FALSE;

  for (int s = 0; s < plan->scenario->n_sites; s++)
    {
      if (!fl_site_has_tanks (&plan->scenario->sites[s]))
        continue;
      g_autoptr (FlTankLevel) level = fl_tank_level_new (plan, s, horizon_h);
      g_autofree char *text = fl_tank_level_describe (level, &plan->scenario->settings);
      g_print ("%s: %s\n", plan->scenario->sites[s].name, text);
      any = TRUE;
    }
  if (!any)
    g_print ("%s\n", _ ("No site has storage_m3 and production_m3_per_day."));
}

static FlExit
run (const FlCommand *self, char **argv, GError **error)
{
  static const char days_help[] = N_ ("How far to look (to the end of the plan, and at least 7)");
  g_autofree char *out = NULL;
  int days = G_MININT;
  const GOptionEntry entries[] = {
    { "days", 0, 0, G_OPTION_ARG_INT, &days, days_help, "N" },
    fl_results_option (&out),
    { NULL },
  };
  g_auto (GStrv) arguments = fl_command_parse (self, argv, entries, 1, 2, error);
  if (arguments && days != G_MININT && (days < 1 || days > FL_TANKS_MOST_DAYS))
    return fl_command_refuse (error, _ ("--days must be from 1 to %d."), FL_TANKS_MOST_DAYS);
  g_autoptr (FlInput) input = arguments ? fl_input_open (arguments[0], FALSE, error) : NULL;
  g_autoptr (FlEvaluation) plan = input ? fl_input_load_plan (input, arguments[1], error) : NULL;
  if (!plan)
    return FL_EXIT_BAD_INPUT;

  double horizon_h = days > 0 ? 24.0 * days : fl_tanks_horizon (plan);
  g_autoptr (GPtrArray) grids = fl_tank_grids (plan, horizon_h);
  print_levels (plan, horizon_h);
  return fl_results_write (grids, out, error) ? FL_EXIT_DONE : FL_EXIT_BAD_INPUT;
}

static const char summary[] =
    N_ ("Follow the tank level of each FPSO under a plan, and list production stops.");

const FlCommand fl_tanks_command = { "tanks", "INPUT PLAN", summary, run };
