#include "solver/sea/stress.h"

#include "solver/model/format.h"
#include "solver/sea/replay.h"

#include <glib/gi18n.h>
#include <stdlib.h>

/* The bad delay is read from the first replays only, to bound the memory that many jobs take. */
#define MOST_KEPT_REPLAYS 1000

typedef struct
{
  FlStress *stress;
  double *delays; /* by job, then by kept replay */
  int n_kept;
} Tally;

static gboolean
is_on_time (const FlJob *job, double start)
{
  return start <= fmin (job->due, job->latest) + FL_TOLERANCE;
}

static void
tally_jobs (Tally *tally, const FlOutcome *outcome, int replay)
{
  const FlEvaluation *evaluation = tally->stress->evaluation;

  for (int j = 0; j < evaluation->scenario->n_jobs; j++)
    {
      if (evaluation->jobs[j].voyage == FL_NONE)
        continue;
      double delay = outcome->work[j].from - evaluation->jobs[j].start;
      tally->stress->jobs[j].on_time += is_on_time (&evaluation->scenario->jobs[j], outcome->work[j].from);
      tally->stress->jobs[j].mean_delay_h += delay;
      if (replay < tally->n_kept)
        tally->delays[(gsize)j * tally->n_kept + replay] = delay;
    }
}

static void
tally_voyages (Tally *tally, const FlOutcome *outcome)
{
  const FlEvaluation *evaluation = tally->stress->evaluation;

  for (int v = 0; v < evaluation->plan->n_voyages; v++)
    {
      const FlVoyage *voyage = &evaluation->plan->voyages[v];
      FlVoyageRisk *risk = &tally->stress->voyages[v];
      int n_late = 0;

      for (int s = 0; s < voyage->n_stops; s++)
        {
          int job = voyage->stops[s].job;
          n_late += evaluation->jobs[job].late_h == 0
                    && !is_on_time (&evaluation->scenario->jobs[job], outcome->work[job].from);
        }
      risk->voyage = v;
      risk->on_time += n_late == 0;
      risk->late_jobs += n_late;
      risk->mean_delay_h += fmax (0, outcome->back[v] - voyage->back);
    }
}

static int
compare_doubles (const void *first, const void *second)
{
  double a = *(const double *)first, b = *(const double *)second;
  return (a > b) - (a < b);
}

static double
percentile (const double *sorted, int n_values, int percent)
{
  return sorted[(n_values * percent + 99) / 100 - 1];
}

static int
compare_weakness (const void *first, const void *second)
{
  const FlVoyageRisk *a = first, *b = second;

  if (a->late_jobs != b->late_jobs)
    return compare_doubles (&b->late_jobs, &a->late_jobs);
  if (a->mean_delay_h != b->mean_delay_h)
    return compare_doubles (&b->mean_delay_h, &a->mean_delay_h);
  return a->voyage - b->voyage;
}

static void
conclude (Tally *tally)
{
  FlStress *stress = tally->stress;
  int n_jobs = stress->evaluation->scenario->n_jobs;
  int n_voyages = stress->evaluation->plan->n_voyages;

  for (int j = 0; j < n_jobs; j++)
    {
      double *delays = &tally->delays[(gsize)j * tally->n_kept];
      qsort (delays, tally->n_kept, sizeof (double), compare_doubles);
      stress->jobs[j].bad_delay_h = percentile (delays, tally->n_kept, 90);
      stress->jobs[j].on_time /= stress->replays;
      stress->jobs[j].mean_delay_h /= stress->replays;
      stress->on_time_share += stress->jobs[j].on_time;
    }
  stress->on_time_share = n_jobs > 0 ? stress->on_time_share / n_jobs : NAN;

  for (int v = 0; v < n_voyages; v++)
    {
      stress->voyages[v].on_time /= stress->replays;
      stress->voyages[v].late_jobs /= stress->replays;
      stress->voyages[v].mean_delay_h /= stress->replays;
    }
  if (n_voyages > 0)
    qsort (stress->voyages, n_voyages, sizeof (FlVoyageRisk), compare_weakness);

  qsort (stress->costs, stress->replays, sizeof (double), compare_doubles);
  stress->cost_low = percentile (stress->costs, stress->replays, 10);
  stress->cost_median = percentile (stress->costs, stress->replays, 50);
  stress->cost_high = percentile (stress->costs, stress->replays, 90);
  stress->cost_mean /= stress->replays;
}

FlStress *
fl_stress_test (const FlEvaluation *evaluation, int replays, guint64 seed, const int *stop)
{
  g_return_val_if_fail (replays > 0, NULL);

  int n_kept = MIN (replays, MOST_KEPT_REPLAYS);
  g_autoptr (FlReplay) replay = fl_replay_new (evaluation);
  g_autoptr (FlStress) stress = g_new0 (FlStress, 1);
  g_autofree double *delays = g_new0 (double, (gsize)evaluation->scenario->n_jobs *n_kept);
  Tally tally = { stress, delays, n_kept };

  stress->evaluation = fl_evaluation_ref (evaluation);
  stress->replays = replays;
  stress->costs = g_new (double, replays);
  stress->jobs = g_new0 (FlJobRisk, evaluation->scenario->n_jobs);
  stress->voyages = g_new0 (FlVoyageRisk, evaluation->plan->n_voyages);
  for (int r = 0; r < replays; r++)
    {
      if (stop && g_atomic_int_get (stop))
        return NULL;
      const FlOutcome *outcome = fl_replay_run (replay, seed, r);
      stress->costs[r] = outcome->cost;
      stress->cost_mean += outcome->cost;
      tally_jobs (&tally, outcome, r);
      tally_voyages (&tally, outcome);
    }
  conclude (&tally);
  return g_steal_pointer (&stress);
}

void
fl_stress_free (FlStress *self)
{
  fl_evaluation_unref (self->evaluation);
  g_free (self->costs);
  g_free (self->jobs);
  g_free (self->voyages);
  g_free (self);
}

static int
compare_risks (gconstpointer first, gconstpointer second, gpointer risks)
{
  const FlJobRisk *a = (const FlJobRisk *)risks + *(const int *)first;
  const FlJobRisk *b = (const FlJobRisk *)risks + *(const int *)second;

  if (a->on_time != b->on_time)
    return compare_doubles (&a->on_time, &b->on_time);
  return compare_doubles (&b->mean_delay_h, &a->mean_delay_h);
}

GArray *
fl_stress_rank_jobs (const FlStress *self)
{
  GArray *jobs = g_array_new (FALSE, FALSE, sizeof (int));

  for (int j = 0; j < self->evaluation->scenario->n_jobs; j++)
    if (self->evaluation->jobs[j].voyage != FL_NONE)
      g_array_append_val (jobs, j);
  g_array_sort_with_data (jobs, compare_risks, self->jobs);
  return jobs;
}

char *
fl_format_chance (double share)
{
  if (isnan (share))
    return g_strdup ("–");

  gboolean certain = share >= 1 - 1e-9;
  g_autofree char *percent =
      certain ? fl_format_number (100, 0) : fl_format_number (fmin (100 * share, 99.9), 1);
  return g_strdup_printf (_ ("%s%%"), percent);
}
