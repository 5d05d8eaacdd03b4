#include "solver/routing/anneal.h"

#include "solver/routing/deck-gate.h"
#include "solver/routing/recreate.h"
#include "solver/routing/refit.h"
#include "solver/routing/reshape.h"
#include "solver/routing/roster.h"
#include "solver/routing/ruin.h"

/* Up to twice as many where a call holds several orders. */
#define MEAN_REMOVED 9
#define MOST_RETRIED 6
#define RETRY_NEIGHBOURS 12

/* The chances that a step begins with each reshaping move. */
#define CROSS_TAILS_CHANCE 0.05
#define CROSS_STRINGS_CHANCE 0.08
#define TURN_CHANCE 0.1
#define REASSIGN_CHANCE 0.15
#define SPLIT_CHANCE 0.04
#define DISSOLVE_CHANCE 0.02
/* Of the last two, where one ship is like any other. */
#define RARE_CHANCE 0.005
#define TRIM_CHANCE 0.5

/* The chances that routes change ship: after the insertions, and before them too. */
#define REFIT_CHANCE 0.7
#define TIMED_REFIT_CHANCE 0.1
#define SHRINK_CHANCE 0.2
/* What a refit may win back, in typical orders' costs. */
#define REFIT_GAIN 3

#define STEPS_PER_ADJUSTMENT 100

FlAnnealer *
fl_annealer_new (const FlProblem *problem, FlRandom random)
{
  FlAnnealer *self = g_new0 (FlAnnealer, 1);
  self->solution = fl_solution_new (problem, random);
  self->inserter = fl_inserter_new (self->solution);
  self->best = fl_roster_new (problem);
  self->touring = fl_touring_new (self->solution);
  return self;
}

void
fl_annealer_free (FlAnnealer *self)
{
  fl_roster_free (self->best, self->solution->problem);
  fl_inserter_free (self->inserter);
  g_clear_pointer (&self->touring, fl_touring_free);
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
  self->on_tours = self->touring && self->solution->unserved.n == 0 && self->solution->jobs.n > 0;
  if (self->on_tours)
    fl_touring_begin (self->touring);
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

/* Takes all unserved jobs when they are few; else those near the seed, and one more. */
static void
retry_unserved (FlSolution *solution, int seed)
{
  const FlProblem *problem = solution->problem;
  const FlOrder *order = &problem->orders[seed];
  FlIndexList *unserved = &solution->unserved;
  if (unserved->n > MOST_RETRIED)
    {
      int farthest = order->near[MIN (problem->n_near - 1, RETRY_NEIGHBOURS)];
      double reach = fl_problem_distance (problem, order->node, problem->orders[farthest].node);
      for (int i = unserved->n - 1, n_left = RETRY_NEIGHBOURS; i >= 0; i--)
        {
          int job = unserved->items[i];
          if (job == seed
              || (fl_problem_distance (problem, order->node, problem->orders[job].node) <= reach
                  && n_left-- > 0))
            fl_solution_retry (solution, i);
        }
    }
  for (int n = unserved->n > MOST_RETRIED ? 1 : unserved->n; n > 0; n--)
    fl_solution_retry (solution, fl_random_below (&solution->random, unserved->n));
}

static gboolean
reshape (FlSolution *solution, int seed)
{
  const FlProblem *problem = solution->problem;
  gboolean ships_differ = problem->n_types > 1 || problem->several_voyages;
  double draw = fl_random_unit (&solution->random);
  if ((draw -= CROSS_TAILS_CHANCE) < 0)
    return fl_reshape_cross (solution, seed, FALSE);
  if ((draw -= CROSS_STRINGS_CHANCE) < 0)
    return fl_reshape_cross (solution, seed, TRUE);
  if ((draw -= TURN_CHANCE) < 0)
    return fl_reshape_turn (solution, seed);
  if ((draw -= ships_differ ? REASSIGN_CHANCE : 0) < 0)
    return fl_reshape_reassign (solution, seed);
  if ((draw -= ships_differ ? SPLIT_CHANCE : RARE_CHANCE) < 0)
    return fl_reshape_split (solution, seed);
  if (draw - (ships_differ ? DISSOLVE_CHANCE : RARE_CHANCE) < 0)
    fl_ruin_route (solution, seed);
  return FALSE;
}

static gboolean
settle_reshaped (FlSolution *solution)
{
  if (fl_random_chance (&solution->random, TRIM_CHANCE))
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
  double mean_removed = MEAN_REMOVED * MIN (2, sqrt (solution->problem->orders_per_site));
  fl_ruin_strings (solution, seed, MIN (mean_removed, 2 + 0.15 * solution->jobs.n));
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
  if (!self->pool
      || (!accepted && (solution->deck_gate || solution->problem->n_jobs > FL_MOST_JOBS_TO_POOL_REFUSED)))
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
rebuild (FlAnnealer *self, gboolean refits, double limit)
{
  FlSolution *solution = self->solution;
  if (!ruin (solution, fl_index_list_pick (&solution->jobs, &solution->random)))
    return FALSE;
  if (refits && fl_random_chance (&solution->random, SHRINK_CHANCE))
    fl_refit_edited (solution, FALSE);
  /* A later departure or a refit may still win back what the insertions overspend. */
  if (solution->problem->clock == FL_CLOCK_WALK)
    limit = INFINITY;
  return fl_recreate (solution, self->inserter, limit + (refits ? REFIT_GAIN * self->scale : 0));
}

static gboolean
improves (FlAnnealer *self, double limit)
{
  FlSolution *solution = self->solution;
  const FlProblem *problem = solution->problem;
  gboolean refits = problem->n_types > 1 && !problem->has_layouts
                    && fl_random_chance (&solution->random,
                                         problem->clock == FL_CLOCK_NONE ? REFIT_CHANCE : TIMED_REFIT_CHANCE);
  fl_deck_gate_defer (solution->deck_gate, TRUE);
  gboolean rebuilt = rebuild (self, refits, limit);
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

/* Returns how many ships are overloaded after it. */
static int
step_on_routes (FlAnnealer *self)
{
  FlSolution *solution = self->solution;
  if (solution->jobs.n > 0 && improves (self, -self->temperature * log (fl_random_unit (&solution->random))))
    {
      fl_solution_commit (solution);
      keep_if_best (self);
    }
  else
    fl_solution_roll_back (solution);
  return solution->n_overloaded;
}

static void
make_step (FlAnnealer *self)
{
  FlSolution *solution = self->solution;
  const FlTouringStep step = { self->temperature, self->scale, self->pool, self->cost_elsewhere };
  fl_steering_note (&self->steering,
                    self->on_tours ? fl_touring_step (self->touring, &step) : step_on_routes (self));
  if (self->steering.steps >= CLAMP (solution->jobs.n, 10, STEPS_PER_ADJUSTMENT))
    {
      fl_steering_adjust (&self->steering, solution, self->progress, self->temperature);
      adjust_prices (self);
    }
}

void
fl_annealer_cool (FlAnnealer *self, const FlCooling *cooling, const FlRun *run, double until, FlPool *pool)
{
  const FlProblem *problem = self->solution->problem;
  /* Reading the clock would be felt in the quickest steps. */
  const int steps_per_look = problem->has_layouts ? 1 : problem->clock == FL_CLOCK_WALK ? 4 : 32;
  for (double progress; (progress = fl_run_progress (run, self->n_steps)) < until;)
    {
      self->temperature = cooling->hot * pow (cooling->cold / cooling->hot, progress);
      self->progress = progress;
      self->presses_missing = cooling->presses_missing && progress < 0.5;
      self->pool = progress >= cooling->pool_from ? pool : NULL;
      for (int i = 0; i < steps_per_look && (run->iterations == 0 || self->n_steps < run->iterations);
           i++, self->n_steps++)
        make_step (self);
    }
  if (self->on_tours && fl_touring_store_best (self->touring))
    keep_if_best (self);
  if (self->on_tours)
    fl_touring_store (self->touring);
}
