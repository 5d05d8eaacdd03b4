#include "solver/methods/automatic.h"

#include "solver/exact/exact.h"
#include "solver/model/evaluator.h"
#include "solver/routing/routing.h"
#include "solver/tugs/tugs.h"

#include <glib/gi18n.h>

/* Beyond these a proof takes time that the search uses better. */
#define MOST_ORDERS_PROVED 30
#define MOST_TASKS_PROVED 10

/* A small fleet is searched briefly, then proved, and searched on only when the proof fails. */
#define FIRST_SEARCH_SHARE 0.75
#define FIRST_SEARCH_US 250000
#define PROOF_SHARE 0.4
#define PROOF_LEAST_SECONDS 0.8
#define PROOF_SECONDS_PER_ITERATION 1e-5

/* The fleet's size, as a share of the largest that is proved. */
static double
relative_size (const FlRun *run)
{
  int n_jobs = 0;
  for (int job = 0; job < run->scenario->n_jobs; job++)
    n_jobs += fl_job_role (&run->scenario->jobs[job]) == run->role;
  return (double)n_jobs / (run->role == FL_ROLE_TUG ? MOST_TASKS_PROVED : MOST_ORDERS_PROVED);
}

static double
seconds_for_proof (const FlRun *run)
{
  if (run->iterations > 0)
    return PROOF_SECONDS_PER_ITERATION * (double)run->iterations;
  double left = (double)(run->deadline - g_get_monotonic_time ()) / G_USEC_PER_SEC;
  return CLAMP (PROOF_LEAST_SECONDS, PROOF_SHARE * left, left);
}

/* The bound holds for a plan that serves as much as the one that it came with. */
static FlPlan *
better_with_bound (const FlScenario *scenario, const FlPlan *bounded, const FlPlan *searched)
{
  g_autoptr (FlEvaluation) first = fl_evaluate (scenario, bounded);
  g_autoptr (FlEvaluation) second = fl_evaluate (scenario, searched);
  if (!fl_evaluation_is_better (second, first))
    return fl_plan_copy (bounded);
  FlPlan *plan = fl_plan_copy (searched);
  plan->lower_bound = second->n_missing == first->n_missing ? bounded->lower_bound : NAN;
  return plan;
}

static FlPlan *
solve (const FlRun *run, GError **error)
{
  FlEngine search = run->role == FL_ROLE_TUG ? fl_tugs_solve : fl_routing_solve;
  double size = relative_size (run);
  if (run->start || run->iterations == 1 || size > 1)
    return search (run, error);

  FlRun brief = fl_run_part (run, FIRST_SEARCH_SHARE);
  brief.deadline = run->iterations > 0
                       ? run->deadline
                       : MIN (brief.deadline, brief.began + (gint64)(FIRST_SEARCH_US * (0.08 + size * size)));
  g_autoptr (FlPlan) first = search (&brief, error);
  if (!first || fl_run_is_over (run))
    return g_steal_pointer (&first);
  g_autoptr (FlPlan) bounded = fl_exact_prove (run, first, seconds_for_proof (run));
  if (bounded->proven_optimal || fl_run_is_over (run))
    return g_steal_pointer (&bounded);

  FlRun rest = fl_run_part (run, run->iterations > 0 ? 1 - FIRST_SEARCH_SHARE : 1);
  rest.deadline = run->deadline;
  rest.seed++;
  g_autoptr (FlPlan) searched = search (&rest, error);
  return searched ? better_with_bound (run->scenario, bounded, searched) : NULL;
}

const FlMethod fl_method_automatic = {
  .name = "auto",
  .label = N_ ("Automatic"),
  .summary = N_ ("Fairlead’s own search, for every fleet and every rule."),
  .engines = { solve, solve, solve },
};
