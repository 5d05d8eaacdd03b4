/* The best plan for one fleet while a proof is sought.
 *
 * Leaving out less must-serve work beats any saving, so each search is about the plans that miss at most a
 * given number of must-serve jobs. It offers the plans that it finds, and returns a bound on the cost of all
 * those plans: INFINITY when there is none. */
#pragma once

#include "solver/exact/budget.h"

/* Of one fleet alone. */
typedef struct
{
  int n_missing;
  double cost;
} FlMerit;

/* That of a plan which breaks a rule. */
#define FL_NO_MERIT ((FlMerit){ G_MAXINT, INFINITY })

FlMerit fl_merit_of (const FlRun *run, const FlPlan *plan);

static inline gboolean
fl_merit_beats (FlMerit self, FlMerit other)
{
  if (self.n_missing != other.n_missing)
    return self.n_missing < other.n_missing;
  return self.cost < other.cost * (1 - 1e-10);
}

typedef struct
{
  const FlRun *run;
  FlPlan *plan; /* owned; NULL until a valid one has been offered */
  FlMerit merit;
  gboolean any_cost_will_do; /* the first plan that misses little enough ends the search */
} FlIncumbent;

#define FL_INCUMBENT_INIT(run) ((FlIncumbent){ (run), NULL, FL_NO_MERIT })

void fl_incumbent_clear (FlIncumbent *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (FlIncumbent, fl_incumbent_clear)

/* Keeps a copy and reports it, if the evaluator finds the plan valid and better. */
gboolean fl_incumbent_offer (FlIncumbent *self, const FlPlan *plan);

/* The cost that a plan which misses this much must beat. */
static inline double
fl_incumbent_cutoff (const FlIncumbent *self, int most_missing)
{
  if (self->merit.n_missing > most_missing)
    return INFINITY;
  return self->any_cost_will_do ? 0 : self->merit.cost;
}

/* Whether a bound is as high as a cost, but for rounding. */
static inline gboolean
fl_bound_reaches (double bound, double cost)
{
  return bound >= cost || bound >= cost - 1e-4 - 1e-7 * cost;
}

/* The least that the jobs cost, if doing one costs its worth and up to most_missing of those that must be
 * served are left out for nothing. Marks the ones that are left out. */
double fl_cost_with_leaving_out (const FlScenario *scenario, const int *jobs, int n_jobs,
                                 const double *worths, int most_missing, guint8 *is_left_out);

static inline double
fl_job_lateness_cost (const FlJob *job, double start)
{
  return start > job->due ? job->late_cost_per_h * (start - job->due) : 0;
}
