#include "solver/routing/tours/touring.h"

#include "solver/routing/tours/bending.h"
#include "solver/routing/tours/cutting.h"
#include "solver/routing/tours/placing.h"
#include "solver/routing/tours/trading.h"

/* The chances that a step begins with each move. */
#define CROSS_TAILS_CHANCE 0.1
#define CROSS_STRINGS_CHANCE 0.22
#define TURN_CHANCE 0.04
#define REASSIGN_CHANCE 0.04
#define TRADE_CHANCE 0.08
#define SPLIT_CHANCE 0.02
#define DISSOLVE_CHANCE 0.01
/* Of the last two, where one ship is like any other. */
#define RARE_CHANCE 0.005
#define TRIM_CHANCE 0.7

/* The chances that tours change ship after the insertions, and that they may then swap. */
#define REFIT_CHANCE 0.45
#define SWAP_CHANCE 0.4
/* What a refit may win back, in typical orders' costs. */
#define REFIT_GAIN 3.0

/* Tours at rest. */
typedef struct
{
  int *after; /* by stop */
  int *type;  /* by tour */
  int n_tours;
  double cost;
} Snapshot;

struct FlTouring
{
  FlSolution *solution;
  FlTours *tours;
  FlPlacer *placer;
  Snapshot best, now;
  gboolean best_is_new;
  FlIndexList changed; /* tours, since the best was taken */
  gboolean *is_changed;
};

static Snapshot
snapshot_new (const FlProblem *problem)
{
  return (Snapshot){ g_new (int, problem->scenario->n_jobs + problem->n_ships + 1),
                     g_new (int, problem->n_ships + 1) };
}

FlTouring *
fl_touring_new (FlSolution *solution)
{
  const FlProblem *problem = solution->problem;
  if (!problem->rough)
    return NULL;
  FlTouring *self = g_new0 (FlTouring, 1);
  self->solution = solution;
  self->tours = fl_tours_new (problem, fl_random_seeded (fl_random_next (&solution->random), 0));
  self->placer = fl_placer_new (self->tours);
  self->best = snapshot_new (problem);
  self->now = snapshot_new (problem);
  self->changed = fl_index_list_new (problem->n_ships + 1);
  self->is_changed = g_new0 (gboolean, problem->n_ships + 1);
  return self;
}

void
fl_touring_free (FlTouring *self)
{
  fl_placer_free (self->placer);
  fl_tours_free (self->tours);
  gpointer arrays[] = { self->best.after, self->best.type,     self->now.after,
                        self->now.type,   self->changed.items, self->is_changed };
  for (gsize i = 0; i < G_N_ELEMENTS (arrays); i++)
    g_free (arrays[i]);
  g_free (self);
}

static void
snap_tour (const FlTours *tours, int index, Snapshot *snapshot)
{
  const FlTour *tour = &tours->tours[index];
  for (int i = 0, stop = fl_tours_port_of (tours, tour); i <= tour->n; i++)
    stop = snapshot->after[stop] = tours->stops[stop].after;
  snapshot->type[index] = tour->type;
}

static inline void
mark_changed (FlTouring *self, int tour)
{
  self->changed.items[self->changed.n] = tour;
  self->changed.n += !self->is_changed[tour];
  self->is_changed[tour] = TRUE;
}

static void
keep_as_best (FlTouring *self)
{
  for (int tour = self->best.n_tours; tour < self->tours->n_tours; tour++)
    mark_changed (self, tour);
  for (int i = 0; i < self->changed.n; i++)
    {
      snap_tour (self->tours, self->changed.items[i], &self->best);
      self->is_changed[self->changed.items[i]] = FALSE;
    }
  self->changed.n = 0;
  self->best.n_tours = self->tours->n_tours;
  self->best.cost = self->tours->cost;
  self->best_is_new = TRUE;
}

void
fl_touring_begin (FlTouring *self)
{
  fl_tours_load (self->tours, self->solution);
  self->best.n_tours = 1;
  self->best.cost = self->tours->n_overloaded == 0 ? self->tours->cost : INFINITY;
  self->best_is_new = FALSE;
}

static void
store (FlTouring *self, const Snapshot *snapshot)
{
  FlSolution *solution = self->solution;
  const int first_port = self->tours->first_port;
  fl_solution_empty (solution);
  for (int tour = 1; tour < snapshot->n_tours; tour++)
    {
      int job = snapshot->after[first_port + tour];
      if (job >= first_port)
        continue;
      FlShip *ship = fl_solution_idle_ship (solution, snapshot->type[tour]);
      fl_solution_edit (solution, ship);
      FlRoute *route = fl_ship_open_route (ship, solution->problem, 0);
      for (; job < first_port; job = snapshot->after[job])
        fl_route_append (route, solution->problem, job);
      fl_solution_settle (solution, ship);
    }
  solution->removed.n = 0;
  fl_solution_commit (solution);
}

gboolean
fl_touring_store_best (FlTouring *self)
{
  if (!self->best_is_new)
    return FALSE;
  store (self, &self->best);
  self->best_is_new = FALSE;
  return TRUE;
}

void
fl_touring_store (FlTouring *self)
{
  self->now.n_tours = self->tours->n_tours;
  for (int tour = 1; tour < self->now.n_tours; tour++)
    snap_tour (self->tours, tour, &self->now);
  store (self, &self->now);
}

static gboolean
bend (FlTours *tours, int seed)
{
  gboolean ships_differ = tours->problem->n_types > 1;
  double draw = fl_random_unit (&tours->random);
  if ((draw -= CROSS_TAILS_CHANCE) < 0)
    return fl_bend_cross (tours, seed, FALSE);
  if ((draw -= CROSS_STRINGS_CHANCE) < 0)
    return fl_bend_cross (tours, seed, TRUE);
  if ((draw -= TURN_CHANCE) < 0)
    return fl_bend_turn (tours, seed);
  if ((draw -= ships_differ ? REASSIGN_CHANCE : 0) < 0)
    return fl_bend_reassign (tours, seed);
  if ((draw -= ships_differ ? TRADE_CHANCE : 0) < 0)
    return fl_trade_ships (tours, seed);
  if ((draw -= ships_differ ? SPLIT_CHANCE : RARE_CHANCE) < 0)
    return fl_bend_split (tours, seed);
  if (draw - (ships_differ ? DISSOLVE_CHANCE : RARE_CHANCE) < 0)
    fl_cut_tour (tours, seed);
  return FALSE;
}

static gboolean
rebuild (FlTouring *self, double limit, double scale)
{
  FlTours *tours = self->tours;
  const gboolean ships_differ = tours->problem->n_types > 1;
  const gboolean refits = ships_differ && fl_random_chance (&tours->random, REFIT_CHANCE);
  const int seed = fl_index_list_pick (tours->jobs, &tours->random);
  if (bend (tours, seed) && fl_random_chance (&tours->random, TRIM_CHANCE))
    fl_cut_overloads (tours);
  fl_cut_strings (tours, seed);
  if (!fl_placer_recreate (self->placer, limit + (refits ? REFIT_GAIN * scale : 0)))
    return FALSE;
  if (refits)
    fl_bend_refit (tours, fl_random_chance (&tours->random, SWAP_CHANCE));
  return TRUE;
}

static void
pool_edited (FlTours *tours, FlPool *pool, double merit)
{
  for (const FlTour *was = tours->saved; was < tours->saved + tours->n_edited; was++)
    {
      const FlTour *tour = &tours->tours[was->index];
      if (tour->n > 0 && tour->load <= tour->capacity
          && fabs (fl_tour_cost (tour) - fl_tour_cost (was)) > 1e-9)
        fl_pool_add_voyage (pool, tour->type, fl_tour_cost (tour), tours->sequences[0],
                            fl_tours_read (tours, tour, tours->sequences[0]), merit);
    }
}

int
fl_touring_step (FlTouring *self, const FlTouringStep *step)
{
  FlTours *tours = self->tours;
  const double limit = -step->temperature * log (fl_random_unit (&tours->random));
  tours->penalty = self->solution->penalty;
  const double change = rebuild (self, limit, step->scale) ? fl_tours_change (tours) : INFINITY;
  if (step->pool
      && (change < limit || (isfinite (change) && tours->problem->n_jobs <= FL_MOST_JOBS_TO_POOL_REFUSED)))
    pool_edited (tours, step->pool,
                 step->cost_elsewhere + tours->cost + tours->penalty * tours->excess + change);
  if (!(change < limit))
    {
      fl_tours_roll_back (tours);
      return tours->n_overloaded;
    }
  for (int i = 0; i < tours->n_edited; i++)
    mark_changed (self, tours->saved[i].index);
  fl_tours_commit (tours);
  if (tours->n_overloaded == 0 && tours->cost < self->best.cost * (1 - 1e-10))
    keep_as_best (self);
  return tours->n_overloaded;
}
