#include "solver/exact/exact.h"

#include "solver/exact/tugs/search.h"
#include "solver/exact/unsupported.h"
#include "solver/exact/voyages/search.h"
#include "solver/routing/routing.h"
#include "solver/tugs/tugs.h"

#include <glib/gi18n.h>

#define FIRST_PLAN_SECONDS 0.5

/* A vessel that was at sea when it went out of service does what the searches forbid. */
static gboolean
past_bends_rules (const FlRun *run, const FlPlan *plan)
{
  for (int vessel = 0; vessel < run->scenario->n_vessels; vessel++)
    if (run->scenario->vessels[vessel].role == run->role && run->scenario->vessels[vessel].out.n_periods > 0)
      return plan->frozen_until > -INFINITY;
  return FALSE;
}

static double
search (FlIncumbent *best, int most_missing, FlBudget *budget)
{
  if (best->run->role == FL_ROLE_TUG)
    return fl_search_tugs (best, most_missing, budget);
  return fl_search_voyages (best, most_missing, budget);
}

/* Returns whether it is proven that no plan serves more of what must be served. */
static gboolean
serve_most (FlIncumbent *best, FlBudget *budget)
{
  while (best->merit.n_missing > 0)
    {
      int n_missing = best->merit.n_missing;

      best->any_cost_will_do = TRUE;

      double bound = search (best, n_missing - 1, budget);

      best->any_cost_will_do = FALSE;
      if (best->merit.n_missing == n_missing)
        return isinf (bound);
    }
  return TRUE;
}

/* The searches know nothing of pins, the past or an earlier plan. With those their bound holds, but their
 * plans may not be taken. */
static FlPlan *
prove (const FlRun *run, const FlPlan *plan, FlBudget *budget)
{
  FlRun silent = *run;
  g_auto (FlIncumbent) best = FL_INCUMBENT_INIT (&silent);
  gboolean tied = run->previous || fl_plan_is_tied (plan, run->scenario, run->role);

  silent.improved = NULL;
  if (!fl_incumbent_offer (&best, plan) || past_bends_rules (run, plan))
    return fl_plan_copy (plan);
  if (!tied)
    best.run = run;

  FlMerit given = best.merit;
  FlBudget share = fl_budget_part (budget, 0.5);
  gboolean serves_most = serve_most (&best, &share) && (!tied || best.merit.n_missing == given.n_missing);
  double bound = search (&best, tied ? given.n_missing : best.merit.n_missing, budget);
  double cost = tied ? given.cost : best.merit.cost;
  FlPlan *result = fl_plan_copy (tied ? plan : best.plan);

  bound = fmax (bound, plan->lower_bound);
  result->proven_optimal = serves_most && fl_bound_reaches (bound, cost);
  result->lower_bound = result->proven_optimal ? cost : CLAMP (bound, 0, cost);
  return result;
}

FlPlan *
fl_exact_prove (const FlRun *run, const FlPlan *plan, double seconds)
{
  FlBudget budget = fl_budget_new (run, seconds);
  g_autoptr (FlPlan) unproven = fl_plan_copy (plan);

  unproven->lower_bound = NAN;
  unproven->proven_optimal = FALSE;
  return prove (run, unproven, &budget);
}

/* Lets the heuristic go on from the plan, which may be NULL. A bound stays true for any better plan. */
static gboolean
improve (const FlRun *run, double share, FlPlan **plan, GError **error)
{
  FlRun part = fl_run_part (run, share);

  if (*plan)
    part.start = *plan;

  FlPlan *better = (run->role == FL_ROLE_TUG ? fl_tugs_solve : fl_routing_solve) (&part, error);

  if (!better)
    return FALSE;
  better->lower_bound = *plan ? (*plan)->lower_bound : NAN;
  better->proven_optimal = FALSE;
  g_clear_pointer (plan, fl_plan_free);
  *plan = better;
  return TRUE;
}

static void
try_to_prove (const FlRun *run, double share, FlPlan **plan)
{
  FlRun part = fl_run_part (run, share);
  FlBudget budget = fl_budget_new (&part, INFINITY);
  g_autoptr (FlPlan) before = *plan;

  *plan = prove (&part, before, &budget);
}

/* A short first round settles easy cases at once. The better plan of the second makes hard ones easier, and
 * the time that a hopeless proof hands back goes to the plan. */
static FlPlan *
solve (const FlRun *run, GError **error)
{
  FlBudget whole = fl_budget_new (run, INFINITY);
  double first_share = CLAMP (FIRST_PLAN_SECONDS / fl_budget_seconds (&whole), 1e-6, 0.1);
  const struct
  {
    double heuristic, proof;
  } rounds[] = { { first_share, 0.15 }, { 0.25, 0.97 }, { 0.97, 1 } };
  g_autoptr (FlPlan) plan = NULL;

  for (guint round = 0; round < G_N_ELEMENTS (rounds); round++)
    {
      if (!improve (run, rounds[round].heuristic, &plan, error))
        return NULL;
      try_to_prove (run, rounds[round].proof, &plan);
      if (plan->proven_optimal || fl_run_is_over (run))
        break;
    }
  return g_steal_pointer (&plan);
}

const FlMethod fl_method_exact = {
  .name = "exact",
  .label = N_ ("Exact"),
  .summary = N_ ("Proves a plan the best possible, or says how far from that it can be."),
  .engines = { solve, solve, solve },
};
