/* Good ships' routes met during the search, recombined by set partitioning. Its size is bounded. */
#pragma once

#include "solver/exact/budget.h"
#include "solver/routing/solution.h"

/* Up to this size the routes of refused changes are worth pooling too. */
#define FL_MOST_JOBS_TO_POOL_REFUSED 60

typedef struct FlPool FlPool;

/* Not where ships' costs depend on each other, or on voyages that must stay, and not on large problems. */
gboolean fl_pool_can_hold (const FlProblem *problem);

/* NULL when it cannot hold the problem. */
FlPool *fl_pool_new (const FlProblem *problem);
void fl_pool_free (FlPool *self);

/* Adds all that the ship does as one column, unless it is overloaded. Layouts are as for fl_ship_copy. The
 * merit is the cost of the solution that it is part of: a full pool drops the columns of the dearest. */
void fl_pool_add (FlPool *self, const FlShip *ship, const FlPlacement *placements, double merit);

/* The same for a ship's only voyage, on a problem without layouts. */
void fl_pool_add_voyage (FlPool *self, int type, double cost, const int *jobs, int n_jobs, double merit);

/* Adds all its ships, to stay. */
void fl_pool_add_roster (FlPool *self, const FlRoster *roster);

/* Moves the other pool's columns to this one. */
void fl_pool_take (FlPool *self, FlPool *other);

/* Replaces the best roster if some choice of columns is cheaper. The solution is used as scratch. */
gboolean fl_pool_recombine (FlPool *self, FlSolution *solution, FlRoster *best, FlBudget *budget);
