/* The pages of the sea studies, used as a planner would. */
#include "tests/window/steps.h"

static const FlScenario *
scenario (void)
{
  return fl_document_get_scenario (fl_test_document ());
}

/* Reaches the field by its mnemonic. */
static void
fill (const char *key, const char *text)
{
  fl_test_press (key);
  fl_test_press ("ctrl+a");
  fl_test_type (text);
}

static void
test_stress (void)
{
  const char *path = fl_test_path ("stress.xlsx");

  fl_test_open_planned_sample ();
  fl_test_click ("Stress Test");
  fl_test_find ("Over 1,000 replays*");
  fl_test_click ("Weakest Voyages");
  fl_test_click ("*, voyage 1");
  g_assert_cmpint (fl_view_state_get_selection (fl_document_get_view_state (fl_test_document ())).voyage, !=,
                   FL_NONE);
  fl_test_click ("Cost Range");
  fl_test_click ("Save Results…");
  fl_test_choose_file (path);
  fl_test_wait_until (g_file_test (path, G_FILE_TEST_EXISTS));
}

static void
test_offtakes (void)
{
  fl_test_open_planned_sample ();
  int n_jobs = scenario ()->n_jobs;

  fl_test_click ("Tank Levels");
  fl_test_find ("Production never stops.");
  fill ("alt+s", "200000\t120000\t30000\t60000\t");
  fl_test_find ("The tanks are full at*");
  fl_test_click ("Create * Offtakes");
  fl_test_wait_until (scenario ()->n_jobs > n_jobs);
  g_assert_cmpint (fl_scenario_find_job (scenario (), "P-31 offtake 1"), !=, FL_NONE);
  fl_test_click ("Undo");
  fl_test_wait_until (scenario ()->n_jobs == n_jobs);
}

static void
test_berths_and_distances (void)
{
  fl_test_open_planned_sample ();
  fl_test_click ("Berths");
  fl_test_find ("Vessels are alongside*");
  fill ("alt+b", "1\t");
  fl_test_find ("*more than there are berths.");
  g_assert_false (fl_evaluation_is_valid (fl_test_evaluation ()));

  fl_test_click ("More Ways to Plan");
  fl_test_click ("Find Sea Distances");
  fl_test_wait_until (scenario ()->n_legs > 0);
  g_assert_cmpint (scenario ()->legs->n_via, >, 0);
}

static void
test_fleet_size (void)
{
  fl_test_open_planned_sample ();
  fl_test_click ("Fleet Size");
  fill ("alt+c", "1\t");
  fl_test_click ("Start");
  GtkProgressBar *progress = GTK_PROGRESS_BAR (fl_test_find_type (GTK_TYPE_PROGRESS_BAR));
  fl_test_wait_until (gtk_progress_bar_get_fraction (progress) > 0.1);
  fl_test_click ("Stop");
  fl_test_click ("Without Albatroz");
  fl_test_click ("Keep as Plan");
  fl_test_wait_until (
      g_str_equal (fl_document_get_plan_info (fl_test_document ())->name, "Without Albatroz"));
  g_assert_true (fl_evaluation_is_valid (fl_test_evaluation ()));
  g_assert_cmpint (fl_plan_vessel_voyages (fl_test_evaluation ()->plan, 0, NULL), ==, 0);
}

static void
test_spot_vessel (void)
{
  fl_test_open_planned_sample ();
  int n_vessels = scenario ()->n_vessels;

  fl_test_click ("Fleet Size");
  fill ("alt+c", "1\t");
  fl_test_click ("No spot vessel");
  fl_test_click ("Atobá");
  fl_test_click ("Try without each vessel");
  fl_test_click ("Start");
  fl_test_click ("With a spot vessel*");
  fl_test_click ("Keep as Plan");
  fl_test_wait_until (scenario ()->n_vessels == n_vessels + 1);
  g_assert_true (fl_evaluation_is_valid (fl_test_evaluation ()));
  g_assert_false (fl_document_get_plan_info (fl_test_document ())->out_of_date);
  fl_test_press ("ctrl+z");
  fl_test_wait_until (scenario ()->n_vessels == n_vessels);
  g_assert_cmpint (fl_project_get_plans (fl_document_get_project (fl_test_document ()))->len, ==, 1);
}

int
main (int argc, char **argv)
{
  fl_test_window_init (&argc, &argv);
  fl_test_window_add ("/sea/stress", test_stress);
  fl_test_window_add ("/sea/offtakes", test_offtakes);
  fl_test_window_add ("/sea/berths-and-distances", test_berths_and_distances);
  fl_test_window_add ("/sea/fleet-size", test_fleet_size);
  fl_test_window_add ("/sea/spot-vessel", test_spot_vessel);
  return fl_test_window_run ();
}
