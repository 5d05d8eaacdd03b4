/* Raises a Lagrangian bound by the volume algorithm (Barahona and Anbil 2000): subgradient steps along a
 * running mean of the subgradients. */
#pragma once

#include "solver/exact/budget.h"

/* Returns the bound at these duals, and sets each row's slack: its right side less its left side. */
typedef double (*FlDualFunc) (const double *duals, double *slack, gpointer user_data);

typedef struct
{
  FlDualFunc evaluate;
  gpointer user_data;
  int n_duals;
  int n_free;    /* the first rows are equations; the others are upper limits, whose duals are at most 0 */
  double target; /* the cost of a known solution, or INFINITY */
  int most_rounds;
} FlVolume;

/* Moves the duals to the best that it finds, and returns their bound. */
double fl_volume_climb (const FlVolume *self, double *duals, FlBudget *budget);
