/* A quantity that changes in steps, built from the spans that add to it. */
#pragma once

#include "solver/model/scenario.h"

/* Steps are an array of FlPoint: at this hour, this change. */
void fl_steps_add (GArray *steps, double from, double until, double amount);

/* Sorts the changes and turns them into values: from this hour on, this much. Changes that differ only by the
 * rounding of a plan file fall together. */
void fl_steps_accumulate (GArray *steps);
