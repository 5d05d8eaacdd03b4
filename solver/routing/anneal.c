#include "solver/routing/anneal.h"

#include "solver/routing/deck-gate.h"
#include "solver/routing/recreate.h"
#include "solver/routing/refit.h"
#include "solver/routing/reshape.h"
#include "solver/routing/roster.h"
#include "solver/routing/ruin.h"
#include "solver/routing/tune.h"

#define MEAN_REMOVED TUNE (REM, 10)
#define MOST_RETRIED 6

#define STEPS_PER_ADJUSTMENT 100
/* The penalty for excess is steered so that this share of the steps end without any. */
#define SHARE_WITHIN_CAPACITY TUNE (FEAS, 0.3)
#define PENALTY_STEP TUNE (PSTEP, 0.02)

FlAnnealer *
fl_annealer_new (const FlProblem *problem, FlRandom random)
{
  FlAnnealer *self = g_new0 (FlAnnealer, 1);
  self->solution = fl_solution_new (problem, random);
  self->inserter = fl_inserter_new (self->solution);
  self->best = fl_roster_new (problem);
  return self;
}

void
fl_annealer_free (FlAnnealer *self)
{
  fl_roster_free (self->best, self->solution->problem);
  fl_inserter_free (self->inserter);
  fl_solution_free (self->solution);
  g_free (self);
}

static void
keep_if_best (FlAnnealer *self)
{
  if (self->solution->n_overloaded == 0 && fl_score_is_better (self->solution->score, self->best->score))
    fl_solution_record (self->solution, self->best);
}

void
fl_annealer_load (FlAnnealer *self, const FlRoster *roster, const FlIndexList *ships,
                  const FlIndexList *unserved)
{
  fl_solution_load (self->solution, roster, ships, unserved);
  self->best->score = (FlScore){ G_MAXINT, INFINITY };
  keep_if_best (self);
}

static void
adjust_penalty (FlAnnealer *self)
{
  FlSolution *solution = self->solution;
  double at_first = MIN (TUNE (OV0, 5), TUNE (OVSHARE, 0.4) * MAX (1, solution->used.n)),
         at_last = MIN (at_first, TUNE (OV1, 0.5));
  double wanted = at_first * pow (at_last / at_first, self->progress);
  double overloaded = (double)self->overloads / self->steps;
  self->stretch_overloaded =
      self->steps_within_capacity == 0 && overloaded > wanted / 2 ? self->stretch_overloaded + 1 : 0;
  /* A short anneal steers harder, to be within capacity by its end. */
  double step = CLAMP (TUNE (PGAIN, 30) * (self->progress - self->adjusted_at), PENALTY_STEP, 0.5);
  double factor = exp (step * MIN (1, overloaded / wanted - 1));
  self->adjusted_at = self->progress;
  /* Excess that lasts means work that does not fit the fleet: the penalty must soon outweigh leaving it out.
   */
  if (self->stretch_overloaded > MIN (solution->jobs.n, TUNE (STUCK, 100))
      && self->progress > TUNE (STUCKFROM, 0.85))
    factor = MAX (factor, 1.2);
  double least = 1e-3 * self->temperature + 1e-12, most = 1e9 * solution->problem->missing_cost;
  solution->penalty = CLAMP (solution->penalty * factor, least, most);
  self->steps = self->steps_within_capacity = self->overloads = 0;
}

static void
adjust_prices (FlAnnealer *self)
{
  FlSolution *solution = self->solution;
  const FlProblem *problem = solution->problem;
  for (int i = 0; self->presses_missing && i < solution->unserved.n; i++)
    if (isnan (problem->orders[solution->unserved.items[i]].price))
      solution->price[solution->unserved.items[i]] += 0.05 * problem->missing_cost;
  for (int i = 0; self->pressed && !self->presses_missing && i < problem->n_jobs; i++)
    solution->price[problem->jobs[i]] = fl_order_price (problem, problem->jobs[i]);
  self->pressed = self->presses_missing;
}

/* Takes the unserved jobs near the seed, and a few more. */
static void
retry_unserved (FlSolution *solution, int seed)
{
  const FlProblem *problem = solution->problem;
  const FlOrder *order = &problem->orders[seed];
  double reach = problem->n_near > 0 ? fl_problem_distance (
                     problem, order->node, problem->orders[order->near[MIN (problem->n_near - 1, 12)]].node)
                                     : 0;
  int n_left = 2 * MOST_RETRIED;
  for (int i = solution->unserved.n - 1; i >= 0 && solution->unserved.n > MOST_RETRIED; i--)
    {
      int job = solution->unserved.items[i];
      if (job == seed
          || (fl_problem_distance (problem, order->node, problem->orders[job].node) <= reach && n_left-- > 0))
        fl_solution_retry (solution, i);
    }
  for (int n = solution->unserved.n > MOST_RETRIED ? 1 : solution->unserved.n; n > 0; n--)
    fl_solution_retry (solution, fl_random_below (&solution->random, solution->unserved.n));
}

static gboolean
reshape (FlSolution *solution, int seed)
{
  const FlProblem *problem = solution->problem;
  gboolean ships_differ = problem->n_types > 1 || problem->several_voyages;
  double draw = fl_random_unit (&solution->random);
  if ((draw -= TUNE (CROSS, 0.05)) < 0)
    return fl_reshape_cross (solution, seed, FALSE);
  if ((draw -= TUNE (CROSS2, 0.08)) < 0)
    return fl_reshape_cross (solution, seed, TRUE);
  if ((draw -= TUNE (TURN, 0.1)) < 0)
    return fl_reshape_turn (solution, seed);
  if ((draw -= ships_differ ? TUNE (REASSIGN, 0.15) : 0) < 0)
    return fl_reshape_reassign (solution, seed);
  if ((draw -= ships_differ ? TUNE (CUT, 0.04) : 0.005) < 0)
    return fl_reshape_split (solution, seed);
  if (draw - (ships_differ ? TUNE (DISSOLVE, 0.02) : 0.005) < 0)
    fl_ruin_route (solution, seed);
  return FALSE;
}

static gboolean
settle_reshaped (FlSolution *solution)
{
  if (fl_random_unit (&solution->random) < TUNE (TRIM, 0.5))
    fl_ruin_overloads (solution);
  for (int i = 0; i < solution->edited.n; i++)
    if (!fl_solution_settle (solution, &solution->ships[solution->edited.items[i]]))
      return FALSE;
  return TRUE;
}

static gboolean
ruin (FlSolution *solution, int seed)
{
  if (solution->ship_of[seed] && reshape (solution, seed) && !settle_reshaped (solution))
    return FALSE;
  fl_ruin_strings (solution, seed, MIN (MEAN_REMOVED, 2 + TUNE (REMSHARE, 0.15) * solution->jobs.n));
  if (solution->unserved.n > 0)
    retry_unserved (solution, seed);
  return fl_solution_settle_all (solution)
         || (fl_ruin_broken (solution) && fl_solution_settle_all (solution));
}

/* On a small problem refused changes are pooled too, unless their decks are still to be laid out. */
static void
pool_edited (FlAnnealer *self, gboolean accepted)
{
  const FlSolution *solution = self->solution;
  if (!self->pool || (!accepted && (solution->deck_gate || solution->problem->n_jobs > TUNE (POOLALL, 60))))
    return;
  double merit = self->cost_elsewhere + solution->score.cost + solution->penalty * solution->excess
                 + fl_solution_change (solution);
  for (int i = 0; i < solution->edited.n; i++)
    {
      const FlShip *ship = &solution->ships[solution->edited.items[i]];
      if (ship->holds && ship->cost != solution->saved[ship->index].cost)
        fl_pool_add (self->pool, ship, solution->placements, merit);
    }
}

static gboolean
improves (FlAnnealer *self, double limit)
{
  FlSolution *solution = self->solution;
  const FlProblem *problem = solution->problem;
  gboolean refits = problem->n_types > 1 && !problem->has_layouts
                    && fl_random_unit (&solution->random)
                           < (problem->clock == FL_CLOCK_NONE ? TUNE (REFIT, 0.7) : TUNE (TREFIT, 0.1));
  /* A refit or a later departure may still win back what the insertions overspent. */
  double overspend = problem->clock == FL_CLOCK_WALK ? INFINITY : refits ? TUNE (OVER, 3) * self->scale : 0;
  fl_inserter_allow_upgrades (
      self->inserter, problem->n_types > 1 && fl_random_unit (&solution->random) < TUNE (UPGRADE, 0.3));
  fl_deck_gate_defer (solution->deck_gate, TRUE);
  gboolean rebuilt = ruin (solution, fl_index_list_pick (&solution->jobs, &solution->random));
  if (rebuilt && refits && fl_random_unit (&solution->random) < TUNE (SHRINK, 0.2))
    fl_refit_edited (solution, FALSE);
  rebuilt = rebuilt && fl_recreate (solution, self->inserter, limit + overspend);
  fl_deck_gate_defer (solution->deck_gate, FALSE);
  if (!rebuilt)
    return FALSE;
  if (refits)
    fl_refit_edited (solution, TRUE);
  fl_solution_polish (solution);
  gboolean accepted = fl_solution_change (solution) < limit && fl_solution_settle_all (solution);
  pool_edited (self, accepted);
  return accepted;
}

void
fl_annealer_step (FlAnnealer *self)
{
  FlSolution *solution = self->solution;
  if (solution->jobs.n > 0 && improves (self, -self->temperature * log (fl_random_unit (&solution->random))))
    {
      fl_solution_commit (solution);
      keep_if_best (self);
    }
  else
    fl_solution_roll_back (solution);

  self->overloads += solution->n_overloaded;
  self->steps_within_capacity += solution->n_overloaded == 0;
  if (++self->steps >= CLAMP (solution->jobs.n, 10, STEPS_PER_ADJUSTMENT))
    {
      adjust_penalty (self);
      adjust_prices (self);
    }
}
