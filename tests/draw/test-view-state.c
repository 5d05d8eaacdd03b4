#include "tests/draw/fixture.h"
#include "ui/view-state.h"

/* The fixture's scenario with its supply voyage on the spare vessel. */
static FlEvaluation *
hand_over (const FlEvaluation *evaluation)
{
  g_autoptr (FlPlan) plan = fl_plan_copy (evaluation->plan);

  plan->voyages[0].vessel = SPARE;
  return fl_evaluate (evaluation->scenario, plan);
}

static void
count (int *counter)
{
  ++*counter;
}

static void
test_selection_follows_its_order (void)
{
  g_autoptr (FlEvaluation) before = fixture_evaluate (fixture_scenario ());
  g_autoptr (FlEvaluation) after = hand_over (before);
  g_autoptr (FlViewState) state = fl_view_state_new ();
  int n_changes = 0;

  g_signal_connect_swapped (state, "selection-changed", G_CALLBACK (count), &n_changes);
  fl_view_state_set_evaluation (state, before);
  fl_view_state_select_item (state, STORES);
  fl_view_state_select_item (state, STORES);
  g_assert_true (fl_selection_equal (fl_view_state_get_selection (state),
                                     (FlSelection){ SUPPLY, 0, STORES, EAST, STORES }));
  g_assert_cmpint (n_changes, ==, 1);

  fl_view_state_set_evaluation (state, after);
  g_assert_true (fl_selection_equal (fl_view_state_get_selection (state),
                                     (FlSelection){ SPARE, 0, STORES, EAST, STORES }));
  g_assert_cmpint (n_changes, ==, 2);
}

static void
test_selection_follows_its_voyage (void)
{
  g_autoptr (FlEvaluation) before = fixture_evaluate (fixture_scenario ());
  g_autoptr (FlEvaluation) after = hand_over (before);
  g_autoptr (FlViewState) state = fl_view_state_new ();

  fl_view_state_set_evaluation (state, before);
  fl_view_state_select_voyage (state, 0);
  fl_view_state_set_evaluation (state, after);
  g_assert_true (fl_selection_equal (fl_view_state_get_selection (state),
                                     (FlSelection){ SPARE, 0, FL_NONE, FL_NONE, FL_NONE }));
}

static void
test_what_is_gone_is_let_go (void)
{
  g_autoptr (FlEvaluation) before = fixture_evaluate (fixture_scenario ());
  g_autoptr (FlScenario) other = fl_scenario_new ();
  g_autoptr (FlPlan) plan = NULL;
  g_autoptr (FlEvaluation) after = NULL;
  g_autoptr (FlViewState) state = fl_view_state_new ();

  fl_scenario_add_site (other, "East");
  fl_scenario_finish (other);
  plan = fl_plan_new (other);
  after = fl_evaluate (other, plan);
  fl_view_state_set_evaluation (state, before);
  fl_view_state_select_job (state, STORES);
  fl_view_state_set_filter (state, 0, FAR_TUG);
  fl_view_state_set_evaluation (state, after);
  g_assert_true (fl_selection_equal (fl_view_state_get_selection (state),
                                     (FlSelection){ FL_NONE, FL_NONE, FL_NONE, 0, FL_NONE }));
  g_assert_cmpint (fl_view_state_get_scene (state)->only_vessel, ==, FL_NONE);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/view-state/selection-follows-its-order", test_selection_follows_its_order);
  g_test_add_func ("/view-state/selection-follows-its-voyage", test_selection_follows_its_voyage);
  g_test_add_func ("/view-state/what-is-gone-is-let-go", test_what_is_gone_is_let_go);
  return g_test_run ();
}
