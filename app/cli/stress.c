#include "app/cli/command.h"
#include "app/cli/results.h"
#include "data/sea/sea-grids.h"
#include "solver/edit/piece.h"
#include "solver/model/format.h"

#include <glib/gi18n.h>

#define MOST_REPLAYS 1000000
#define N_LISTED 5

static void
print_figures (const FlStress *stress)
{
  const FlSettings *settings = &stress->evaluation->scenario->settings;
  g_autofree char *on_time = fl_format_chance (stress->on_time_share);
  g_autofree char *planned_on_time = fl_format_chance (stress->evaluation->on_time_share);
  g_autofree char *low = fl_format_money (settings, stress->cost_low);
  g_autofree char *high = fl_format_money (settings, stress->cost_high);
  g_autofree char *planned = fl_format_money (settings, stress->evaluation->cost.total);

  g_print (_ ("On time: %s under weather, %s as planned.\n"), on_time, planned_on_time);
  g_print (_ ("Cost: %s to %s in eight replays of ten, %s as planned.\n"), low, high, planned);
}

static void
print_job (const char *name, const FlJobRisk *risk)
{
  g_autofree char *chance = fl_format_chance (risk->on_time),
                  *delay = fl_format_duration (risk->mean_delay_h);
  g_print (_ ("  %s: %s on time, mean delay %s\n"), name, chance, delay);
}

static void
print_voyage (const char *name, const FlVoyageRisk *risk)
{
  g_autofree char *chance = fl_format_chance (1 - risk->on_time),
                  *delay = fl_format_duration (risk->mean_delay_h);
  g_print (_ ("  %s: work is made late in %s of replays, mean delay of the return %s\n"), name, chance,
           delay);
}

static void
print_weakest (const FlStress *stress)
{
  const FlEvaluation *plan = stress->evaluation;
  g_autoptr (GArray) jobs = fl_stress_rank_jobs (stress);

  for (int i = 0; i < MIN (N_LISTED, plan->plan->n_voyages) && stress->voyages[i].late_jobs > 0; i++)
    {
      const FlVoyageRisk *risk = &stress->voyages[i];
      const FlVoyage *voyage = &plan->plan->voyages[risk->voyage];
      g_autofree char *name =
          fl_piece_describe (plan, (FlPiece){ FL_PIECE_VOYAGE, voyage->stops->job, voyage->vessel });
      if (i == 0)
        g_print ("%s\n", _ ("Weakest voyages:"));
      print_voyage (name, risk);
    }
  for (guint i = 0; i < MIN (N_LISTED, jobs->len) && stress->jobs[g_array_index (jobs, int, i)].on_time < 1;
       i++)
    {
      int job = g_array_index (jobs, int, i);
      if (i == 0)
        g_print ("%s\n", _ ("Work most at risk:"));
      print_job (plan->scenario->jobs[job].name, &stress->jobs[job]);
    }
}

static FlExit
run (const FlCommand *self, char **argv, GError **error)
{
  static const char replays_help[] = N_ ("How often to replay the plan (1000)");
  static const char seed_help[] = N_ ("The same seed gives the same weather (1)");
  g_autofree char *out = NULL;
  int replays = FL_STRESS_REPLAYS;
  gint64 seed = FL_STRESS_SEED;
  const GOptionEntry entries[] = {
    { "replays", 0, 0, G_OPTION_ARG_INT, &replays, replays_help, "N" },
    { "seed", 0, 0, G_OPTION_ARG_INT64, &seed, seed_help, "N" },
    fl_results_option (&out),
    { NULL },
  };
  g_auto (GStrv) arguments = fl_command_parse (self, argv, entries, 1, 2, error);
  if (arguments && (replays < 1 || replays > MOST_REPLAYS))
    return fl_command_refuse (error, _ ("--replays must be from 1 to %d."), MOST_REPLAYS);
  g_autoptr (FlInput) input = arguments ? fl_input_open (arguments[0], FALSE, error) : NULL;
  g_autoptr (FlEvaluation) plan = input ? fl_input_load_plan (input, arguments[1], error) : NULL;
  if (!plan)
    return FL_EXIT_BAD_INPUT;

  g_autoptr (FlStress) stress = fl_stress_test (plan, replays, (guint64)seed, NULL);
  g_autoptr (GPtrArray) grids = fl_stress_grids (stress);
  print_figures (stress);
  print_weakest (stress);
  return fl_results_write (grids, out, error) ? FL_EXIT_DONE : FL_EXIT_BAD_INPUT;
}

static const char summary[] =
    N_ ("Replay a plan under sampled weather, for the chance of being on time and the cost range.");

const FlCommand fl_stress_command = { "stress", "INPUT PLAN", summary, run };
