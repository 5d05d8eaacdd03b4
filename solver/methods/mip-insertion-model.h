/* Thesis 002's insertion model (section 4.3): the crew for one more task, and its place in each tug's route.
 */
#pragma once

#include "solver/exact/budget.h"
#include "solver/methods/tug-routes.h"

/* Inserts the task at least cost, with one of the most_crews crews that have the least work so far. Returns
 * FALSE, and changes nothing, when it finds no place. */
gboolean fl_insert_by_mip (const FlTugNetwork *network, FlTugRoutes *routes, int task, int most_crews,
                           FlRandom *random, FlBudget *budget);
