#include "app/cli/command.h"
#include "app/cli/results.h"
#include "data/formats/grid.h"
#include "solver/edit/diff.h"
#include "solver/model/format.h"
#include "solver/sea/stress.h"

#include <glib/gi18n.h>

static void
add_figure (FlGrid *grid, const char *key, double first, double second, int decimals)
{
  g_autofree char *before = fl_format_number (first, decimals), *after = fl_format_number (second, decimals);
  g_autofree char *change = fl_format_number (second - first, decimals);

  g_print ("%-24s %16s %16s %16s\n", key, before, after, change);
  fl_grid_add_row (grid);
  fl_grid_add_text (grid, key);
  fl_grid_add_number (grid, first, decimals);
  fl_grid_add_number (grid, second, decimals);
  fl_grid_add_number (grid, second - first, decimals);
}

static FlGrid *
compare_figures (const FlEvaluation *a, const FlEvaluation *b)
{
  g_autoptr (FlStress) stress_a = fl_stress_test (a, FL_STRESS_REPLAYS, FL_STRESS_SEED, NULL);
  g_autoptr (FlStress) stress_b = fl_stress_test (b, FL_STRESS_REPLAYS, FL_STRESS_SEED, NULL);
  FlGrid *grid = fl_grid_new ("comparison");

  fl_grid_add_header (grid, "key", "first", "second", "change", NULL);
  add_figure (grid, "total_cost", a->cost.total, b->cost.total, 2);
  add_figure (grid, "fixed_cost", a->cost.fixed, b->cost.fixed, 2);
  add_figure (grid, "distance_cost", a->cost.distance, b->cost.distance, 2);
  add_figure (grid, "sailing_cost", a->cost.sailing, b->cost.sailing, 2);
  add_figure (grid, "idle_cost", a->cost.idle, b->cost.idle, 2);
  add_figure (grid, "lateness_cost", a->cost.lateness, b->cost.lateness, 2);
  add_figure (grid, "unserved_cost", a->cost.unserved, b->cost.unserved, 2);
  add_figure (grid, "on_time_share", a->on_time_share, b->on_time_share, 4);
  add_figure (grid, "weather_on_time_share", stress_a->on_time_share, stress_b->on_time_share, 4);
  add_figure (grid, "weather_mean_cost", stress_a->cost_mean, stress_b->cost_mean, 2);
  add_figure (grid, "late", a->n_late, b->n_late, 0);
  add_figure (grid, "unserved", a->n_unserved, b->n_unserved, 0);
  add_figure (grid, "voyages", a->plan->n_voyages, b->plan->n_voyages, 0);
  add_figure (grid, "vessel_days", a->vessel_days, b->vessel_days, 2);
  add_figure (grid, "distance", a->distance, b->distance, 1);
  add_figure (grid, "fuel_t", a->fuel_t, b->fuel_t, 1);
  add_figure (grid, "co2_t", a->co2_t, b->co2_t, 1);
  add_figure (grid, "broken_rules", a->faults->len, b->faults->len, 0);
  return grid;
}

static FlGrid *
list_changes (const FlEvaluation *first, const FlEvaluation *second)
{
  g_autoptr (FlDiff) diff = fl_diff_new (first, second);
  g_autofree char *summary = fl_diff_summarise (diff);
  FlGrid *grid = fl_grid_new ("changes");

  g_print ("\n%s\n", summary);
  fl_grid_add_header (grid, "ref", "change", "first_vessels", "second_vessels", "first_start_h",
                      "second_start_h", NULL);
  for (guint i = 0; i < diff->changes->len; i++)
    {
      const FlChange *change = &g_array_index (diff->changes, FlChange, i);
      g_autofree char *text = fl_change_describe (change, &second->scenario->settings);

      g_print ("  %s\n", text);
      fl_grid_add_row (grid);
      fl_grid_add_text (grid, change->name);
      fl_grid_add_text (grid, fl_change_key (change->kind));
      fl_grid_add_text (grid, change->vessels_before);
      fl_grid_add_text (grid, change->vessels_after);
      fl_grid_add_number (grid, change->start_before, 6);
      fl_grid_add_number (grid, change->start_after, 6);
    }
  return grid;
}

static FlExit
run (const FlCommand *self, char **argv, GError **error)
{
  g_autofree char *out = NULL;
  const GOptionEntry entries[] = { fl_results_option (&out), { NULL } };
  g_auto (GStrv) arguments = fl_command_parse (self, argv, entries, 3, 3, error);
  g_autoptr (FlInput) input = arguments ? fl_input_open (arguments[0], FALSE, error) : NULL;
  g_autoptr (FlEvaluation) first = input ? fl_input_load_plan (input, arguments[1], error) : NULL;
  g_autoptr (FlEvaluation) second = first ? fl_input_load_plan (input, arguments[2], error) : NULL;
  if (!second)
    return FL_EXIT_BAD_INPUT;

  g_autoptr (GPtrArray) grids = g_ptr_array_new_with_free_func ((GDestroyNotify)fl_grid_free);
  g_ptr_array_add (grids, compare_figures (first, second));
  g_ptr_array_add (grids, list_changes (first, second));
  return fl_results_write (grids, out, error) ? FL_EXIT_DONE : FL_EXIT_BAD_INPUT;
}

static const char summary[] = N_ ("Put the figures of two plans side by side, and list the work that moved.");

const FlCommand fl_compare_command = { "compare", "INPUT PLAN OTHER_PLAN", summary, run };
