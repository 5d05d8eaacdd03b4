/* Chooses how to split a node of the search for tugs, from its solution of the flow model. */
#pragma once

#include "solver/exact/tugs/flow.h"

typedef enum
{
  FL_SPLIT_NONE,
  FL_SPLIT_WINDOW, /* the task starts before the hour, or not */
  FL_SPLIT_COLUMN, /* the column is 0, or 1 */
  FL_SPLIT_VISIT   /* the task is done without the tug, or not */
} FlSplitKind;

typedef struct
{
  FlSplitKind kind;
  int task, tug, column;
  double hour;
} FlSplit;

/* Where a tug comes later than the solution takes the task to start. */
FlSplit fl_split_on_lateness (const FlTugFlow *flow, const FlPeriod *windows);
/* Where the solution is not whole. */
FlSplit fl_split_on_fraction (const FlTugFlow *flow);
/* Where a tug waits for longer than the solution pays for, if that costs more than the least. */
FlSplit fl_split_on_waiting (const FlTugFlow *flow, const FlPeriod *windows, double least_cost);
