/* Thesis 002's insertion model (section 4.3): the crew for one more task, and its place in each tug's route.
 */
#pragma once

#include "solver/exact/budget.h"
#include "solver/methods/tug-routes.h"

typedef struct
{
  int most_crews;    /* only those with the least work so far are tried */
  double most_added; /* it may give up once the cost is sure to rise by this much */
  double noise;      /* above 0, tugs look dearer at random, by up to this many mean detours */
} FlInsertionLimits;

/* Inserts the task at least cost. Returns FALSE, and changes nothing, when it finds no place. */
gboolean fl_insert_by_mip (const FlTugNetwork *network, FlTugRoutes *routes, int task,
                           FlInsertionLimits limits, FlRandom *random, FlBudget *budget);
