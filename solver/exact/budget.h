/* How long an exact search may go on: by the clock, or by counted work so that a run can be repeated. */
#pragma once

#include "solver/run.h"

typedef struct FlBudget FlBudget;

struct FlBudget
{
  const int *stop;
  gint64 deadline;
  double steps;    /* that are left; a step is about one turn of an inner loop */
  FlBudget *whole; /* what is spent here is spent there too; may be NULL */
};

/* At most this many seconds of the run; INFINITY is all of it. In a run that counts iterations they are
 * turned into steps, so that the clock has no say before the run's own deadline. */
FlBudget fl_budget_new (const FlRun *run, double seconds);

/* This share of what is left. It must not outlive the whole. */
FlBudget fl_budget_part (FlBudget *whole, double share);

void fl_budget_spend (FlBudget *self, double steps);
gboolean fl_budget_is_over (const FlBudget *self);

/* Roughly the seconds that are left, to judge what is worth starting. */
double fl_budget_seconds (const FlBudget *self);
