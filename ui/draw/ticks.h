/* Where the marks of an axis stand, and what they say. */
#pragma once

#include "solver/model/scenario.h"

typedef struct
{
  double value;
  gboolean strong; /* on a time axis, the start of a day or, zoomed out, of a week or month */
  char *label;
} FlTick;

/* The two lines of a time axis, each of FlTick: days over hours or, zoomed out, months over days. The first
 * of the upper line lies at or before the start, so that its label can stay in view. */
typedef struct
{
  GArray *upper, *lower;
} FlTimeTicks;

/* In the scenario's local time, or in plain hours when it has no start. */
FlTimeTicks fl_time_ticks (const FlSettings *settings, FlPeriod hours, double width);
void fl_time_ticks_clear (FlTimeTicks *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (FlTimeTicks, fl_time_ticks_clear)

/* The least of 1, 2 and 5 times a power of ten that is not below the given step. */
double fl_round_step (double least);

/* FlTick at each multiple of the step from low to high. */
GArray *fl_number_ticks (double low, double high, double step);
