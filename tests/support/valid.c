#include "tests/support/valid.h"

static char *
first_fault (const FlEvaluation *plan)
{
  return fl_fault_describe (&g_array_index (plan->faults, FlFault, 0), plan->scenario);
}

void
assert_valid (const FlEvaluation *plan)
{
  if (!fl_evaluation_is_valid (plan))
    g_error ("%s", first_fault (plan));
}

void
assert_valid_for_seed (const FlEvaluation *plan, guint64 seed)
{
  if (!fl_evaluation_is_valid (plan))
    g_error ("seed %" G_GUINT64_FORMAT ": %s", seed, first_fault (plan));
}
