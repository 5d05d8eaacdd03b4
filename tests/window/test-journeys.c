/* Three things that a new user tries. */
#include "solver/edit/drag.h"
#include "solver/edit/pins.h"
#include "solver/model/format.h"
#include "tests/window/steps.h"

#define WEDNESDAY 48.0

static void
test_from_an_empty_project (void)
{
  const FlEvaluation *evaluation;

  fl_test_click ("New Project");
  fl_test_click ("Create");
  fl_test_click ("Enter Sites");
  fl_test_type ("Quay\tbase\t22 23.0 S\t41 46.0 W\n"
                "North\tplatform\t-22.1\t-40.1\n"
                "South\tplatform\t-22.6\t-40.3\n");
  fl_test_click ("Fleet");
  fl_test_type ("Petrel\tsupply\tQuay\t11\t1400\t48\t12.8\n");
  fl_test_click ("Orders");
  fl_test_type ("Food\tdelivery\tNorth\n"
                "Pipe\tdelivery\tSouth\n"
                "Waste\tbackload\tNorth\n");
  fl_test_click ("Items");
  fl_test_type ("Reefer\tFood\t6\t2.4\t12\n"
                "Bundle\tPipe\t13\t1.2\t9\n"
                "Skip\tWaste\t3\t2\t4\n");
  fl_test_run_briefly ("Plan");

  evaluation = fl_test_evaluation ();
  g_assert_cmpint (evaluation->scenario->n_sites, ==, 3);
  g_assert_cmpint (evaluation->scenario->n_jobs, ==, 3);
  g_assert_cmpint (evaluation->scenario->n_items, ==, 3);
  g_assert_cmpint (evaluation->n_unserved, ==, 0);
  g_assert_true (fl_evaluation_is_valid (evaluation));
  fl_test_click ("Petrel, voyage 1");
  fl_test_find ("Returns");
}

/* A call that is long enough to take hold of, and another vessel that can take it at another price. */
static FlMove
find_movable_call (const FlEvaluation *evaluation)
{
  const FlScenario *scenario = evaluation->scenario;

  for (int j = 0; j < scenario->n_jobs; j++)
    {
      g_autoptr (FlDrag) drag = NULL;

      if (scenario->jobs[j].kind != FL_JOB_DELIVERY || scenario->jobs[j].duration_h < 1.5)
        continue;
      drag = fl_drag_new (evaluation, (FlPiece){ FL_PIECE_CALL, j, FL_NONE });
      for (int v = 0; v < scenario->n_vessels; v++)
        {
          const FlTarget *target = v == fl_test_vessel_of (j) ? NULL : fl_drag_best (drag, v);

          if (target && target->fault.rule == FL_RULE_NONE && fabs (target->cost_change) > 100)
            return target->move;
        }
    }
  g_assert_not_reached ();
}

static void
assert_cost_is_shown (double cost)
{
  g_autofree char *text = fl_format_money (&fl_test_evaluation ()->scenario->settings, cost);

  g_assert_cmpfloat_with_epsilon (fl_test_evaluation ()->cost.total, cost, 0.01);
  fl_test_find (text);
}

/* Order by order, since a re-plan may add other orders to the call. */
static void
assert_call_is_kept (const FlEvaluation *pinned, FlPiece call, int vessel)
{
  FlStretch stretch = fl_piece_locate (pinned, call);

  for (int s = stretch.first; s < stretch.first + stretch.count; s++)
    {
      FlPiece order = { FL_PIECE_JOB, pinned->plan->voyages[stretch.voyage].stops[s].job, FL_NONE };

      g_assert_cmpint (fl_test_vessel_of (order.job), ==, vessel);
      g_assert_true (fl_pins_hold (fl_test_evaluation (), order, FL_PIN_VESSEL));
    }
}

static void
test_drag_undo_pin_replan (void)
{
  g_autoptr (FlEvaluation) pinned = NULL;
  FlMove move;
  int job, old_vessel;
  double old_cost, new_cost;

  fl_test_open_planned_sample ();
  fl_test_click ("Schedule");
  move = find_movable_call (fl_test_evaluation ());
  job = move.piece.job;
  old_vessel = fl_test_vessel_of (job);
  old_cost = fl_test_evaluation ()->cost.total;

  fl_test_point_at_job (job);
  fl_test_drag_to_vessel (move.vessel);
  fl_test_wait_until (fl_test_vessel_of (job) == move.vessel);
  new_cost = fl_test_evaluation ()->cost.total;
  g_assert_cmpfloat (fabs (new_cost - old_cost), >, 100);
  assert_cost_is_shown (new_cost);

  fl_test_press ("ctrl+z");
  fl_test_wait_until (fl_test_vessel_of (job) == old_vessel);
  assert_cost_is_shown (old_cost);
  fl_test_click ("Redo");
  fl_test_wait_until (fl_test_vessel_of (job) == move.vessel);
  assert_cost_is_shown (new_cost);

  fl_test_point_at_job (job);
  fl_test_click_button (3);
  fl_test_find ("Pin Order to Vessel");
  fl_test_click (fl_test_look_for ("Pin Call to Vessel") ? "Pin Call to Vessel" : "Pin Order to Vessel");
  fl_test_wait_until (fl_pins_hold (fl_test_evaluation (), move.piece, FL_PIN_VESSEL));

  pinned = fl_evaluation_ref (fl_test_evaluation ());
  fl_test_run_briefly ("Re-plan");
  fl_test_find ("Changes");
  assert_call_is_kept (pinned, move.piece, move.vessel);
  g_assert_true (fl_evaluation_is_valid (fl_test_evaluation ()));
}

/* A supply vessel that has work on both sides of Wednesday. */
static int
find_busy_vessel (const FlEvaluation *evaluation)
{
  for (int v = 1; v < evaluation->plan->n_voyages; v++)
    {
      const FlVoyage *voyage = &evaluation->plan->voyages[v];

      if (voyage->vessel == voyage[-1].vessel && voyage[-1].depart < WEDNESDAY && voyage->depart > WEDNESDAY)
        return voyage->vessel;
    }
  g_assert_not_reached ();
}

static void
test_vessel_out_from_wednesday (void)
{
  g_autoptr (FlEvaluation) before = NULL;
  const FlEvaluation *after;
  g_autofree char *first_voyage = NULL;
  int vessel, n_past = 0;

  fl_test_open_planned_sample ();
  before = fl_evaluation_ref (fl_test_evaluation ());
  vessel = find_busy_vessel (before);
  first_voyage = g_strdup_printf ("%s, voyage 1", before->scenario->vessels[vessel].name);
  fl_test_click ("Schedule");
  fl_test_click (first_voyage);
  fl_test_click ("Main Menu");
  fl_test_click ("Take a Vessel Out…");
  fl_test_find ("Take Out");
  fl_test_type ("Wednesday");
  fl_test_find ("Wed 3 Mar 00:00");
  fl_test_click ("Take Out");
  fl_test_find ("This plan is out of date*");
  g_assert_false (fl_evaluation_is_valid (fl_test_evaluation ()));

  fl_test_run_briefly ("Re-plan");
  after = fl_test_evaluation ();
  g_assert_true (fl_evaluation_is_valid (after));
  g_assert_false (fl_document_get_plan_info (fl_test_document ())->out_of_date);
  for (int j = 0; j < after->scenario->n_jobs; j++)
    if (before->jobs[j].start < WEDNESDAY)
      {
        g_assert_cmpint (fl_test_vessel_of (j), ==, before->plan->voyages[before->jobs[j].voyage].vessel);
        g_assert_cmpfloat_with_epsilon (after->jobs[j].start, before->jobs[j].start, FL_TOLERANCE);
        n_past++;
      }
    else if (fl_test_vessel_of (j) != FL_NONE)
      {
        g_assert_cmpint (fl_test_vessel_of (j), !=, vessel);
        g_assert_cmpfloat (after->jobs[j].start, >=, WEDNESDAY);
      }
  g_assert_cmpint (n_past, >, 0);
}

int
main (int argc, char **argv)
{
  fl_test_window_init (&argc, &argv);
  fl_test_window_add ("/journeys/from-an-empty-project", test_from_an_empty_project);
  fl_test_window_add ("/journeys/drag-undo-pin-replan", test_drag_undo_pin_replan);
  fl_test_window_add ("/journeys/vessel-out-from-wednesday", test_vessel_out_from_wednesday);
  return fl_test_window_run ();
}
