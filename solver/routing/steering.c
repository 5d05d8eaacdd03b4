#include "solver/routing/steering.h"

/* The mean number of overloaded ships that is wanted. */
#define OVERLOADED_AT_FIRST 4.5
#define MOST_OVERLOADED_SHARE 0.4
#define OVERLOADED_AT_LAST 0.35

/* The penalty's logarithm may change by this much over a whole anneal, so a short one steers harder. */
#define GAIN 20
#define LEAST_STEP 0.02
#define MOST_STEP 0.5

/* Excess that lasts until late means work that does not fit the fleet, so the penalty must soon outweigh
 * leaving it out. */
#define LASTING_ADJUSTMENTS 100
#define LATE_PROGRESS 0.85
#define FORCED_FACTOR 1.2

void
fl_steering_adjust (FlSteering *self, FlSolution *solution, double progress, double temperature)
{
  double at_first = MIN (OVERLOADED_AT_FIRST, MOST_OVERLOADED_SHARE * MAX (1, solution->used.n));
  double wanted = at_first * pow (MIN (1, OVERLOADED_AT_LAST / at_first), progress);
  double overloaded = (double)self->overloads / self->steps;
  double step = CLAMP (GAIN * (progress - self->adjusted_at), LEAST_STEP, MOST_STEP);
  double factor = exp (step * MIN (1, overloaded / wanted - 1));

  int stretch = self->steps_within_capacity == 0 ? self->stretch_overloaded + 1 : 0;
  if (stretch > MIN (solution->jobs.n, LASTING_ADJUSTMENTS) && progress > LATE_PROGRESS)
    factor = MAX (factor, FORCED_FACTOR);
  solution->penalty =
      CLAMP (solution->penalty * factor, 1e-3 * temperature + 1e-12, 1e9 * solution->problem->missing_cost);
  *self = (FlSteering){ .adjusted_at = progress, .stretch_overloaded = stretch };
}
