/* Ruin and recreate under simulated annealing, on one thread. */
#pragma once

#include "solver/routing/insertion.h"
#include "solver/routing/pool.h"
#include "solver/routing/steering.h"
#include "solver/routing/tours/touring.h"

/* A stretch of annealing. The temperature falls geometrically. */
typedef struct
{
  double hot, cold;
  double pool_from; /* the progress from which routes are pooled */
  gboolean presses_missing;
  gboolean until_whole; /* it ends once no job is missing */
} FlCooling;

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
  gint64 n_steps;
  FlSteering steering;
  FlTouring *touring; /* NULL when tours cannot hold the problem */
  gboolean on_tours;  /* the steps are made there */
} FlAnnealer;

FlAnnealer *fl_annealer_new (const FlProblem *problem, FlRandom random);
void fl_annealer_free (FlAnnealer *self);

/* As fl_solution_load. The best starts again from what was loaded. */
void fl_annealer_load (FlAnnealer *self, const FlRoster *roster, const FlIndexList *ships,
                       const FlIndexList *unserved);

/* Counts on from the steps made so far, until the run's progress reaches this. The solution and the best are
 * then up to date. The pool may be NULL. */
void fl_annealer_cool (FlAnnealer *self, const FlCooling *cooling, const FlRun *run, double until,
                       FlPool *pool);
