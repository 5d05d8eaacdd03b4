/* What an engine is given to plan one fleet, and how it reports back. */
#pragma once

#include "solver/model/plan.h"

typedef struct FlRun FlRun;

struct FlRun
{
  const FlScenario *scenario;
  FlRole role;
  gint64 began, deadline; /* monotonic time; the deadline is G_MAXINT64 when only iterations count */
  gint64 iterations; /* 0 is no limit. With no deadline, the plan depends only on it, seed and threads. */
  int threads;
  guint64 seed;
  const FlPlan
      *start; /* a plan to go on from, or NULL. It may break rules. Its pins and its past are kept. */
  const FlPlan *previous; /* in a re-plan, the plan to stay close to; else NULL */
  const FlPlan *others;   /* other fleets' voyages, whose berths are taken; may be NULL */
  GHashTable *parameters; /* a method's parameters: key to double *; may be NULL */
  const int *stop;        /* atomic; may be NULL */
  void (*improved) (const FlRun *run, const FlPlan *plan); /* may be NULL */
  gpointer user_data;
};

/* Returns a plan that holds only the run's fleet and breaks no rule, unless a pin forces it to; its bound and
 * proof are about that fleet's cost alone. Fails only when the engine cannot honour a rule of the scenario.
 */
typedef FlPlan *(*FlEngine) (const FlRun *run, GError **error);

#define FL_SOLVER_ERROR (fl_solver_error_quark ())
GQuark fl_solver_error_quark (void);

typedef enum
{
  FL_SOLVER_ERROR_UNSUPPORTED,
  FL_SOLVER_ERROR_FAILED
} FlSolverError;

/* Whether the run was stopped or is out of time. */
gboolean fl_run_is_over (const FlRun *run);
/* Whether it is so far past its deadline that even a first plan must leave the rest of the work out. */
gboolean fl_run_is_long_over (const FlRun *run);

/* The share of the run that is spent after this many iterations, from 0; 1 or more once it must end. */
double fl_run_progress (const FlRun *run, gint64 iteration);

/* Offers a plan for the run's fleet, from any thread. It is copied and evaluated, so offer a few a second. */
void fl_run_report (const FlRun *run, const FlPlan *plan);

#define FL_REPORT_EVERY_US 200000

/* Whether enough time has passed since the last report. If so, this counts as the next. */
gboolean fl_run_may_report (gint64 *reported);

/* The same run from now on, with this share of the time that is left and of the iterations. */
FlRun fl_run_part (const FlRun *run, double share);

/* Calls the function once for each of the items, each on a thread of its own, and waits for them all. */
void fl_run_in_parallel (GThreadFunc function, gpointer *items, int n_items);
