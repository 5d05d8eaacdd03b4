#include "tests/window/steps.h"

#include "solver/solver.h"

#define FEW_ITERATIONS 300

void
fl_test_open_sample (void)
{
  fl_test_click ("Open the Sample");
  fl_test_wait_until (fl_test_document ());
  fl_test_settle ();
}

static gboolean
is_busy (void)
{
  return fl_document_is_busy (fl_test_document ());
}

void
fl_test_stop_when_all_served (void)
{
  fl_test_wait_until (fl_test_evaluation ()->n_unserved == 0 || !is_busy ());
  /* The key is harmless when the run has ended meanwhile; a click would land on something else. */
  fl_test_press ("ctrl+period");
  fl_test_wait_until (!is_busy ());
  fl_test_settle ();
}

void
fl_test_open_planned_sample (void)
{
  FlSolveOptions options = { .iterations = FEW_ITERATIONS, .threads = 1, .seed = 1 };
  g_autoptr (FlEvaluation) plan = NULL;

  fl_test_open_sample ();
  plan = fl_solve (fl_document_get_scenario (fl_test_document ()), &options, NULL);
  g_assert_true (fl_document_add_plan (fl_test_document (), NULL, plan));
  fl_test_settle ();
}
