/* Steers the penalty for excess, so that a few ships are overloaded early in an anneal and none at its end.
 */
#pragma once

#include "solver/routing/solution.h"

typedef struct
{
  int steps, steps_within_capacity, overloads; /* since the last adjustment */
  double adjusted_at;                          /* the anneal's progress then */
  int stretch_overloaded;                      /* adjustments in a row without a step within capacity */
} FlSteering;

static inline void
fl_steering_note (FlSteering *self, int n_overloaded)
{
  self->steps++;
  self->steps_within_capacity += n_overloaded == 0;
  self->overloads += n_overloaded;
}

void fl_steering_adjust (FlSteering *self, FlSolution *solution, double progress, double temperature);
