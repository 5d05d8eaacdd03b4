/* The stress test: a plan replayed many times under sampled weather. */
#pragma once

#include "solver/model/evaluator.h"

#define FL_STRESS_REPLAYS 1000
#define FL_STRESS_SEED 1

typedef struct
{
  double on_time;      /* the chance that it starts by its due and latest times; 0 when unserved */
  double mean_delay_h; /* against the planned start */
  double bad_delay_h;  /* exceeded in one replay of ten */
} FlJobRisk;

typedef struct
{
  int voyage;
  double on_time;      /* the chance that the weather makes none of its work late */
  double late_jobs;    /* how many of its jobs the weather makes late, on average */
  double mean_delay_h; /* of its return */
} FlVoyageRisk;

typedef struct
{
  FlEvaluation *evaluation;
  int replays;
  double on_time_share;                    /* of all orders and tasks, on average */
  double cost_low, cost_median, cost_high; /* the 10th, 50th and 90th percentiles */
  double cost_mean;
  double *costs;         /* of every replay, ascending */
  FlJobRisk *jobs;       /* by job */
  FlVoyageRisk *voyages; /* the weakest first; as many as the plan has */
} FlStress;

/* The same seed gives the same weather, also for other plans. NULL when the atomic stop flag, which may be
 * NULL, was set. */
FlStress *fl_stress_test (const FlEvaluation *evaluation, int replays, guint64 seed, const int *stop);
void fl_stress_free (FlStress *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FlStress, fl_stress_free)

/* The jobs that are served, the least likely to be on time first. */
GArray *fl_stress_rank_jobs (const FlStress *self);

/* "97.3%", and "100%" only for a certainty. */
char *fl_format_chance (double share);
