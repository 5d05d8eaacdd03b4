/* The annealer's step on tours, and the way back from them to a solution. */
#pragma once

#include "solver/routing/pool.h"

typedef struct FlTouring FlTouring;

/* NULL when tours cannot hold the solution's problem. */
FlTouring *fl_touring_new (FlSolution *solution);
void fl_touring_free (FlTouring *self);

/* Starts from the solution, which must serve all of its jobs. */
void fl_touring_begin (FlTouring *self);

typedef struct
{
  double temperature;
  double scale; /* a typical order's share of the cost */
  FlPool *pool; /* where good tours go; may be NULL */
  double cost_elsewhere;
} FlTouringStep;

/* At the solution's penalty. Returns how many tours are then overloaded. */
int fl_touring_step (FlTouring *self, const FlTouringStep *step);

/* Gives the solution the best tours that were met, if they are new. Returns whether it did. */
gboolean fl_touring_store_best (FlTouring *self);
/* Gives the solution the tours as they are. The search may go on afterwards. */
void fl_touring_store (FlTouring *self);
