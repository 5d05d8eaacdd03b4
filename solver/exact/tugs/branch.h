/* Chooses how to split a node of the search for tugs, from its solution of the flow model. */
#pragma once

#include "solver/exact/tugs/flow.h"

typedef enum
{
  FL_SPLIT_NONE,
  FL_SPLIT_WINDOW, /* the task starts before the hour, or not */
  FL_SPLIT_ORDER,  /* no tug goes straight from the task to the next, or some tug does */
  FL_SPLIT_COLUMN, /* the column is 0, or 1 */
  FL_SPLIT_VISIT   /* the task is done without the tug, or not */
} FlSplitKind;

typedef struct
{
  FlSplitKind kind;
  int task, tug, column, next;
  double hour;
  double price; /* a guess at how much it raises the bound */
} FlSplit;

/* On an arc of a cycle of tasks. `precedes` says, by task and task, which are known to come before which. */
FlSplit fl_split_on_cycle (const FlTugFlow *flow, const guint8 *precedes);
/* Where a tug comes later than the solution takes the task to start. */
FlSplit fl_split_on_lateness (const FlTugFlow *flow, const FlPeriod *windows);
/* Where the solution is not whole. */
FlSplit fl_split_on_fraction (const FlTugFlow *flow);
/* Where a tug waits for longer than the solution pays for, if that costs more than the least. */
FlSplit fl_split_on_waiting (const FlTugFlow *flow, const FlPeriod *windows, double least_cost);

/* Makes a relation between n things transitive. */
void fl_close_relation (guint8 *relation, int n);
