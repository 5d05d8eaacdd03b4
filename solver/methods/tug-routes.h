/* The routes of tugs, as the insertion methods change them. */
#pragma once

#include "solver/exact/tugs/network.h"
#include "solver/model/plan.h"
#include "solver/random.h"

/* Each tug's tasks in order, as links between the network's nodes: by tug and node, the next node. It is
 * FL_NONE at a task that is not in the route. */
typedef int FlTugRoutes;

FlTugRoutes *fl_tug_routes_new (const FlTugNetwork *network);
FlTugRoutes *fl_tug_routes_copy (const FlTugNetwork *network, const FlTugRoutes *routes);
void fl_tug_routes_remove (const FlTugNetwork *network, FlTugRoutes *routes, int task);
FlPlan *fl_tug_routes_plan (const FlTugNetwork *network, const FlTugRoutes *routes);
/* The earliest start of each task, NAN for one that is in no route. */
double *fl_tug_routes_starts (const FlTugNetwork *network, const FlTugRoutes *routes);

static inline int *
fl_tug_routes_link (const FlTugNetwork *network, const FlTugRoutes *routes, int tug, int node)
{
  return (int *)&routes[(gsize)tug * (network->n_tasks + 1) + node];
}

void fl_tug_routes_add (const FlTugNetwork *network, FlTugRoutes *routes, int tug, int after, int task);

/* Adds the task last, with a random crew of the weakest classes that will do; or without a generator, with
 * the first crew to be there. Returns FALSE when there is no crew. */
gboolean fl_tug_routes_append (const FlTugNetwork *network, FlTugRoutes *routes, int task, FlRandom *random);
