#include "tests/draw/fixture.h"
#include "ui/draw/gantt-drag.h"

/* Rows by vessel; 0 and 3 are the headings of the fleets. */
enum
{
  SUPPLY_ROW = 1,
  SPARE_ROW = 2,
  NEAR_ROW = 4,
  FAR_ROW = 5,
  N_ROWS
};

static const FlGanttFrame frame = { { 0, 0, 900, 300 }, { -1, 29 }, 0 };

typedef struct
{
  FlEvaluation *evaluation;
  FlScene scene;
  FlGantt *gantt;
} Chart;

static void
set_up (Chart *chart, gconstpointer unused)
{
  chart->evaluation = fixture_evaluate (fixture_scenario ());
  chart->scene = fl_scene_make (chart->evaluation);
  chart->gantt = fl_gantt_new (&chart->scene, FL_GANTT_BY_VESSEL);
}

static void
tear_down (Chart *chart, gconstpointer unused)
{
  fl_gantt_free (chart->gantt);
  fl_evaluation_unref (chart->evaluation);
}

static FlPoint
point_at (int row, double hour)
{
  return (FlPoint){ fl_gantt_frame_x (&frame, hour), fl_gantt_frame_row (&frame, row).y + 15 };
}

static FlGanttHit
hit_at (const Chart *chart, int row, double hour)
{
  return fl_gantt_pick (chart->gantt, &frame, point_at (row, hour));
}

static void
test_activities (Chart *chart, gconstpointer unused)
{
  g_assert_cmpint (hit_at (chart, SUPPLY_ROW, 1).activity->kind, ==, FL_ACTIVITY_LOADING);
  g_assert_cmpint (hit_at (chart, SUPPLY_ROW, 4).activity->kind, ==, FL_ACTIVITY_SAILING);
  g_assert_cmpint (hit_at (chart, SUPPLY_ROW, 6.5).activity->kind, ==, FL_ACTIVITY_SET_UP);
  g_assert_cmpint (hit_at (chart, SUPPLY_ROW, 8.5).selection.job, ==, SKIP);
  g_assert_null (hit_at (chart, SUPPLY_ROW, 20).activity);
  g_assert_cmpint (hit_at (chart, NEAR_ROW, 4.5).activity->kind, ==, FL_ACTIVITY_WAITING);
  g_assert_cmpint (hit_at (chart, NEAR_ROW, 6).activity->kind, ==, FL_ACTIVITY_WAITING_FOR_TUGS);
  g_assert_cmpint (hit_at (chart, FAR_ROW, 6).activity->kind, ==, FL_ACTIVITY_SAILING);
  g_assert_cmpint (hit_at (chart, FAR_ROW, 12).selection.job, ==, RIG_MOVE);
}

static void
test_drawn_where_picked (Chart *chart, gconstpointer unused)
{
  g_auto (Sheet) sheet = sheet_make (900, 300, FL_THEME_LIGHT);
  const FlTheme *theme = sheet.canvas->theme;
  FlPoint between_tugs = { point_at (FAR_ROW, 16.3).x, fl_gantt_frame_row (&frame, FAR_ROW).y };

  fl_gantt_draw (sheet.canvas, chart->gantt, &chart->scene, &frame);
  g_assert_true (sheet_shows (&sheet, point_at (SUPPLY_ROW, 7.05), fl_theme_color (theme, SUPPLY)));
  g_assert_true (sheet_shows (&sheet, point_at (SPARE_ROW, 7.05), theme->background));
  g_assert_true (sheet_shows (&sheet, between_tugs, fl_theme_cargo_color (theme, RIG_MOVE)));
}

static void
test_rows (Chart *chart, gconstpointer unused)
{
  g_autoptr (FlGantt) by_site = fl_gantt_new (&chart->scene, FL_GANTT_BY_SITE);
  g_autoptr (FlGantt) without_tugs = NULL;
  FlGanttFrame scrolled = frame;

  g_assert_cmpint (fl_gantt_n_rows (chart->gantt), ==, N_ROWS);
  scrolled.first_row = FAR_ROW;
  g_assert_cmpint (fl_gantt_pick (chart->gantt, &scrolled, (FlPoint){ 20, 45 }).selection.vessel, ==,
                   FAR_TUG);

  g_assert_cmpint (fl_gantt_pick (by_site, &frame, point_at (1, 12)).selection.job, ==, RIG_MOVE);
  g_assert_cmpint (fl_gantt_pick (by_site, &frame, point_at (3 + EAST, 12.5)).selection.job, ==, STORES);

  chart->scene.hidden_fleets = 1 << FL_ROLE_TUG;
  without_tugs = fl_gantt_new (&chart->scene, FL_GANTT_BY_VESSEL);
  g_assert_cmpint (fl_gantt_n_rows (without_tugs), ==, SPARE_ROW + 1);
}

static void
test_arrow_keys (Chart *chart, gconstpointer unused)
{
  static const struct
  {
    int along, down, vessel, job;
  } steps[] = {
    { 1, 0, SUPPLY, PIPES },      { 1, 0, SUPPLY, SKIP },      { 1, 0, SUPPLY, STORES },
    { 1, 0, SUPPLY, STORES },     { -1, 0, SUPPLY, SKIP },     { 0, 1, SPARE, FL_NONE },
    { 0, 1, NEAR_TUG, RIG_MOVE }, { 0, 1, FAR_TUG, RIG_MOVE }, { 0, 1, FAR_TUG, RIG_MOVE },
  };
  FlSelection selection = FL_SELECTION_NONE;

  for (gsize i = 0; i < G_N_ELEMENTS (steps); i++)
    {
      selection = fl_selection_complete (
          fl_gantt_step (chart->gantt, selection, steps[i].along, steps[i].down), chart->evaluation);
      g_assert_cmpint (selection.vessel, ==, steps[i].vessel);
      g_assert_cmpint (selection.job, ==, steps[i].job);
    }
}

static FlGanttDrag *
take (const Chart *chart, int row, double hour, gboolean one_order, FlPieceKind expected)
{
  FlGanttHit hit = hit_at (chart, row, hour);
  FlPiece piece;

  g_assert_true (fl_gantt_find_piece (chart->gantt, &hit, one_order, &piece));
  g_assert_cmpint (piece.kind, ==, expected);
  return fl_gantt_drag_new (chart->gantt, piece, hour);
}

static void
test_drag_call (Chart *chart, gconstpointer unused)
{
  g_autoptr (FlGanttDrag) drag = take (chart, SUPPLY_ROW, 7.5, FALSE, FL_PIECE_CALL);
  g_auto (Sheet) sheet = sheet_make (900, 300, FL_THEME_DARK);
  g_autoptr (FlPlan) plan = NULL;
  g_autoptr (FlEvaluation) after = NULL;

  fl_gantt_drag_move (drag, &frame, point_at (SUPPLY_ROW, 8));
  g_assert_null (fl_gantt_drag_target (drag));
  fl_gantt_drag_move (drag, &frame, point_at (NEAR_ROW, 8));
  g_assert_null (fl_gantt_drag_target (drag));

  fl_gantt_drag_move (drag, &frame, point_at (SPARE_ROW, 8));
  while (fl_gantt_drag_price_next (drag, &frame))
    fl_gantt_drag_draw (sheet.canvas, drag, &frame);
  /* A round trip of 80 miles more, and 20 fewer for the vessel that now sails straight to East. */
  g_assert_cmpfloat_with_epsilon (fl_gantt_drag_target (drag)->cost_change, 60, 1e-6);
  plan = fl_move_apply (chart->evaluation, &fl_gantt_drag_target (drag)->move);
  after = fl_evaluate (chart->evaluation->scenario, plan);
  g_assert_cmpint (plan->voyages[after->jobs[PIPES].voyage].vessel, ==, SPARE);
  g_assert_cmpint (plan->voyages[after->jobs[SKIP].voyage].vessel, ==, SPARE);
}

static void
test_other_pieces (Chart *chart, gconstpointer unused)
{
  g_autoptr (FlGanttDrag) task = take (chart, NEAR_ROW, 12, FALSE, FL_PIECE_JOB);

  fl_gantt_drag_free (take (chart, SUPPLY_ROW, 7.5, TRUE, FL_PIECE_JOB));
  fl_gantt_drag_free (take (chart, SUPPLY_ROW, 4, FALSE, FL_PIECE_VOYAGE));
  fl_gantt_drag_move (task, &frame, point_at (NEAR_ROW, 15.05));
  g_assert_cmpint (fl_gantt_drag_target (task)->move.kind, ==, FL_MOVE_START);
  g_assert_cmpfloat (fl_gantt_drag_target (task)->move.start, ==, 11);
}

static void
test_past_cannot_be_taken (Chart *chart, gconstpointer unused)
{
  g_autoptr (FlPlan) plan = fl_plan_copy (chart->evaluation->plan);
  g_autoptr (FlEvaluation) frozen = NULL;
  g_autoptr (FlGantt) gantt = NULL;
  FlGanttHit hit;
  FlPiece piece;

  plan->frozen_until = 10;
  chart->scene.evaluation = frozen = fl_evaluate (chart->evaluation->scenario, plan);
  gantt = fl_gantt_new (&chart->scene, FL_GANTT_BY_VESSEL);
  hit = fl_gantt_pick (gantt, &frame, point_at (SUPPLY_ROW, 7.5));
  g_assert_false (fl_gantt_find_piece (gantt, &hit, FALSE, &piece));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add ("/gantt/activities", Chart, NULL, set_up, test_activities, tear_down);
  g_test_add ("/gantt/drawn-where-picked", Chart, NULL, set_up, test_drawn_where_picked, tear_down);
  g_test_add ("/gantt/rows", Chart, NULL, set_up, test_rows, tear_down);
  g_test_add ("/gantt/arrow-keys", Chart, NULL, set_up, test_arrow_keys, tear_down);
  g_test_add ("/gantt/drag-call", Chart, NULL, set_up, test_drag_call, tear_down);
  g_test_add ("/gantt/other-pieces", Chart, NULL, set_up, test_other_pieces, tear_down);
  g_test_add ("/gantt/past-cannot-be-taken", Chart, NULL, set_up, test_past_cannot_be_taken, tear_down);
  return g_test_run ();
}
