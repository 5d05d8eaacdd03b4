/* Pins and the frozen past, from the menus. */
#include "solver/edit/pins.h"
#include "tests/window/steps.h"

static void
choose_for_job (int job, const char *command)
{
  fl_view_state_select_job (fl_document_get_view_state (fl_test_document ()), job);
  fl_test_settle ();
  fl_test_point_at_job (job);
  fl_test_click_button (3);
  fl_test_click (command);
}

/* It needs one tug, so the middle of its band is on it. */
static int
find_task (void)
{
  return fl_scenario_find_job (fl_test_evaluation ()->scenario, "Mooring line, P-40");
}

static void
test_voyage_crew_and_start (void)
{
  fl_test_open_planned_sample ();
  fl_test_click ("Schedule");
  const FlPiece voyage = { FL_PIECE_VOYAGE, fl_test_evaluation ()->plan->voyages->stops->job, FL_NONE };
  const FlPiece task = { FL_PIECE_JOB, find_task (), FL_NONE };

  choose_for_job (voyage.job, "Pin Whole Voyage");
  fl_test_wait_until (fl_pins_hold (fl_test_evaluation (), voyage, FL_PIN_VESSEL));
  choose_for_job (task.job, "Pin Crew");
  fl_test_wait_until (fl_pins_hold (fl_test_evaluation (), task, FL_PIN_VESSEL));
  choose_for_job (task.job, "Pin Start");
  fl_test_wait_until (fl_pins_hold (fl_test_evaluation (), task, FL_PIN_START));

  g_autoptr (FlEvaluation) before = fl_evaluation_ref (fl_test_evaluation ());
  int tug = fl_test_vessel_of (task.job);
  fl_test_run_briefly ("Re-plan");
  fl_test_find ("Changes");
  const FlEvaluation *after = fl_test_evaluation ();
  g_assert_true (fl_evaluation_is_valid (after));
  g_assert_cmpint (fl_test_vessel_of (task.job), ==, tug);
  g_assert_cmpfloat_with_epsilon (after->jobs[task.job].start, before->jobs[task.job].start, FL_TOLERANCE);
  g_assert_cmpfloat_with_epsilon (after->jobs[voyage.job].start, before->jobs[voyage.job].start,
                                  FL_TOLERANCE);
  g_assert_true (fl_pins_hold (after, voyage, FL_PIN_VESSEL));
}

static void
test_set_start_and_freeze (void)
{
  fl_test_open_planned_sample ();
  fl_test_click ("Schedule");
  int task = find_task ();

  choose_for_job (task, "Set Start…");
  fl_test_find ("The task is pinned to start at this time.");
  fl_test_type ("2027-03-05 18:00\n");
  fl_test_wait_until (fl_test_evaluation ()->jobs[task].start == 4 * 24 + 18);

  fl_test_click ("Main Menu");
  fl_test_click ("Freeze the Past…");
  fl_test_find ("Everything that began before*");
  fl_test_type ("2027-03-02 06:00\n");
  fl_test_wait_until (fl_test_evaluation ()->plan->frozen_until == 30);
}

int
main (int argc, char **argv)
{
  fl_test_window_init (&argc, &argv);
  fl_test_window_add ("/pins/voyage-crew-and-start", test_voyage_crew_and_start);
  fl_test_window_add ("/pins/set-start-and-freeze", test_set_start_and_freeze);
  return fl_test_window_run ();
}
