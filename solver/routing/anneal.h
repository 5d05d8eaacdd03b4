/* Ruin and recreate under simulated annealing, on one thread. */
#pragma once

#include "solver/routing/insertion.h"
#include "solver/routing/pool.h"

typedef struct
{
  FlSolution *solution;
  FlInserter *inserter;
  FlRoster *best;        /* of the solution's ships, since the last load */
  FlPool *pool;          /* where good routes go; may be NULL */
  double cost_elsewhere; /* of the ships that the solution does not hold */
  double scale;          /* a typical order's share of the cost */
  double temperature;
  gboolean presses_missing;     /* missing jobs grow dearer, until easier ones make way for them */
  double progress, adjusted_at; /* of the anneal: now, and when the penalty was last adjusted */
  int steps, steps_within_capacity, overloads; /* since the penalty was last adjusted */
  int stretch_overloaded;                      /* adjustments in a row without a step within capacity */
  gboolean pressed;
} FlAnnealer;

FlAnnealer *fl_annealer_new (const FlProblem *problem, FlRandom random);
void fl_annealer_free (FlAnnealer *self);

/* As fl_solution_load. The best starts again from what was loaded. */
void fl_annealer_load (FlAnnealer *self, const FlRoster *roster, const FlIndexList *ships,
                       const FlIndexList *unserved);

void fl_annealer_step (FlAnnealer *self);
