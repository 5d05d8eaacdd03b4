#include "solver/exact/budget.h"

#define STEPS_PER_SECOND 5e8
/* An iteration of the heuristic engines takes about this long. */
#define SECONDS_PER_ITERATION 2e-5

FlBudget
fl_budget_new (const FlRun *run, double seconds)
{
  FlBudget self = { run->stop, run->deadline, INFINITY, NULL };
  double until = g_get_monotonic_time () + seconds * G_USEC_PER_SEC;

  if (run->iterations > 0)
    self.steps = (isinf (seconds) ? run->iterations * SECONDS_PER_ITERATION : seconds) * STEPS_PER_SECOND;
  else if (until < (double)self.deadline)
    self.deadline = (gint64)until;
  return self;
}

FlBudget
fl_budget_part (FlBudget *whole, double share)
{
  FlBudget self = { whole->stop, whole->deadline, whole->steps * share, whole };
  gint64 now = g_get_monotonic_time ();

  if (isinf (whole->steps) && whole->deadline != G_MAXINT64 && whole->deadline > now)
    self.deadline = now + (gint64)(share * (whole->deadline - now));
  return self;
}

void
fl_budget_spend (FlBudget *self, double steps)
{
  for (; self; self = self->whole)
    self->steps -= steps;
}

gboolean
fl_budget_is_over (const FlBudget *self)
{
  return self->steps <= 0 || (self->stop && g_atomic_int_get (self->stop))
         || g_get_monotonic_time () >= self->deadline;
}

double
fl_budget_seconds (const FlBudget *self)
{
  if (isfinite (self->steps))
    return self->steps / STEPS_PER_SECOND;
  return (double)(self->deadline - g_get_monotonic_time ()) / G_USEC_PER_SEC;
}
