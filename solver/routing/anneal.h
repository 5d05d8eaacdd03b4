/* Ruin and recreate under simulated annealing, on one thread. */
#pragma once

#include "solver/routing/insertion.h"
#include "solver/routing/pool.h"
#include "solver/routing/steering.h"
#include "solver/routing/tours/touring.h"

typedef struct
{
  FlSolution *solution;
  FlInserter *inserter;
  FlRoster *best;        /* of the solution's ships, since the last load */
  FlPool *pool;          /* where good routes go; may be NULL */
  double cost_elsewhere; /* of the ships that the solution does not hold */
  double scale;          /* a typical order's share of the cost */
  double temperature;
  gboolean presses_missing; /* missing jobs grow dearer, until easier ones make way for them */
  gboolean pressed;         /* their prices have been raised */
  double progress;          /* of the anneal */
  FlSteering steering;
  FlTouring *touring; /* NULL when tours cannot hold the problem */
  gboolean on_tours;  /* the steps are made there */
} FlAnnealer;

FlAnnealer *fl_annealer_new (const FlProblem *problem, FlRandom random);
void fl_annealer_free (FlAnnealer *self);

/* As fl_solution_load. The best starts again from what was loaded. */
void fl_annealer_load (FlAnnealer *self, const FlRoster *roster, const FlIndexList *ships,
                       const FlIndexList *unserved);

void fl_annealer_step (FlAnnealer *self);

/* Brings the solution and the best up to date with the steps. Call it before reading them. */
void fl_annealer_pause (FlAnnealer *self);
