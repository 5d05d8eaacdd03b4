#include "app/cli/command.h"
#include "app/cli/results.h"
#include "data/sea/sea-grids.h"
#include "solver/sea/berth-use.h"

#include <glib/gi18n.h>

static FlExit
run (const FlCommand *self, char **argv, GError **error)
{
  g_autofree char *out = NULL;
  const GOptionEntry entries[] = { fl_results_option (&out), { NULL } };
  g_auto (GStrv) arguments = fl_command_parse (self, argv, entries, 1, 2, error);
  g_autoptr (FlInput) input = arguments ? fl_input_open (arguments[0], FALSE, error) : NULL;
  g_autoptr (FlEvaluation) plan = input ? fl_input_load_plan (input, arguments[1], error) : NULL;
  if (!plan)
    return FL_EXIT_BAD_INPUT;

  for (int s = 0; s < plan->scenario->n_sites; s++)
    {
      const FlSite *site = &plan->scenario->sites[s];
      if (!fl_site_has_quay (site))
        continue;
      g_autoptr (FlBerthLoad) load = fl_berth_load_new (plan, s);
      g_autofree char *text = fl_berth_load_describe (load, site);
      g_print ("%s: %s\n", site->name, text);
    }
  g_autoptr (GPtrArray) grids = fl_berth_grids (plan);
  return fl_results_write (grids, out, error) ? FL_EXIT_DONE : FL_EXIT_BAD_INPUT;
}

static const char summary[] =
    N_ ("Show how a plan uses the berths of each port, and of each site that limits them.");

const FlCommand fl_berths_command = { "berths", "INPUT PLAN", summary, run };
