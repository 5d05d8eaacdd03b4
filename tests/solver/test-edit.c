/* Hand moves on seeded scenarios: what a drag promises is what the evaluator then finds. */
#include "solver/edit/deck-move.h"
#include "solver/edit/diff.h"
#include "solver/edit/drag.h"
#include "solver/edit/pins.h"
#include "solver/random.h"
#include "solver/solver.h"
#include "tests/support/random-scenario.h"
#include "tests/support/valid.h"

static FlEvaluation *
plan_for (guint64 seed, double margin_pct)
{
  g_autoptr (FlScenario) made = random_scenario_new (seed, (ScenarioShape){ 5, 4, 18, 4, 5, FEATURES_ALL });
  g_autoptr (FlScenario) scenario = fl_scenario_copy (made);

  scenario->settings.safety_margin_pct = margin_pct;
  fl_scenario_finish (scenario);
  FlEvaluation *plan =
      fl_solve (scenario, &(FlSolveOptions){ .iterations = 10, .threads = 1, .seed = seed }, NULL);
  assert_valid (plan);
  return plan;
}

static FlEvaluation *
apply (const FlEvaluation *before, const FlMove *move)
{
  g_autoptr (FlPlan) plan = fl_move_apply (before, move);
  return fl_evaluate (before->scenario, plan);
}

static FlEvaluation *
freeze_middle (const FlEvaluation *free)
{
  g_autoptr (FlPlan) plan = fl_plan_copy (free->plan);

  plan->frozen_until = (2 * free->span.from + free->span.until) / 3;
  return fl_evaluate (free->scenario, plan);
}

static int
count_faults (const FlEvaluation *plan, FlRule rule)
{
  int count = 0;
  for (guint i = 0; i < plan->faults->len; i++)
    count += g_array_index (plan->faults, FlFault, i).rule == rule;
  return count;
}

static FlPiece
random_piece (const FlEvaluation *plan, FlRandom *random)
{
  int job = fl_random_below (random, plan->scenario->n_jobs);
  return (FlPiece){ fl_random_below (random, 3), job, FL_NONE };
}

static void
assert_past_is_kept (const FlEvaluation *before, const FlEvaluation *after)
{
  for (int j = 0; j < before->scenario->n_jobs; j++)
    if (before->jobs[j].start < before->plan->frozen_until)
      g_assert_cmpfloat (after->jobs[j].start, ==, before->jobs[j].start);
    else
      g_assert_false (after->jobs[j].start < before->plan->frozen_until - FL_TOLERANCE);
}

static void
assert_target_is_true (const FlEvaluation *before, const FlTarget *target)
{
  g_autoptr (FlEvaluation) after = apply (before, &target->move);
  g_autofree char *place = fl_move_describe_place (before, &target->move);
  const FlJobReport *job = &after->jobs[target->move.piece.job];

  g_assert_cmpstr (place, !=, "");
  g_assert_cmpfloat_with_epsilon (after->cost.total - before->cost.total, target->cost_change, 0.01);
  g_assert_cmpint (job->voyage == FL_NONE, ==, target->move.kind == FL_MOVE_OUT);
  g_assert_cmpint (count_faults (after, FL_RULE_GAP) + count_faults (after, FL_RULE_OFF_DECK), ==, 0);
  g_assert_cmpint (count_faults (after, FL_RULE_SERVED_TWICE), ==, 0);
  /* The move searches longer for a layout than the drag does. */
  if (target->fault.rule != FL_RULE_NO_POSITION)
    g_assert_cmpint (fl_evaluation_is_valid (after), ==, target->fault.rule == FL_RULE_NONE);
  if (target->fault.rule == FL_RULE_NONE)
    assert_past_is_kept (before, after);
}

static int
try_every_target (const FlEvaluation *plan, FlPiece piece)
{
  g_autoptr (FlDrag) drag = fl_drag_new (plan, piece);
  int n_valid = 0;

  for (int v = 0; v < plan->scenario->n_vessels; v++)
    for (int i = 0; i < fl_drag_count (drag, v); i++)
      {
        const FlTarget *target = fl_drag_target (drag, v, i);
        g_assert_true (i == 0 || fl_drag_target (drag, v, i - 1)->hour <= target->hour);
        if (target->stays)
          continue;
        assert_target_is_true (plan, target);
        if (target->fault.rule == FL_RULE_NONE)
          {
            g_assert_cmpfloat (fl_drag_best (drag, v)->cost_change, <=, target->cost_change);
            n_valid++;
          }
      }
  if (!fl_piece_is_frozen (plan, piece))
    {
      FlTarget out = fl_drag_price (drag, &(FlMove){ FL_MOVE_OUT, piece });
      assert_target_is_true (plan, &out);
    }
  return n_valid;
}

static void
test_targets_are_true (void)
{
  int n_valid = 0;

  for (guint64 seed = 0; seed < (g_test_thorough () ? 1500 : 40); seed++)
    {
      FlRandom random = fl_random_seeded (seed, 0);
      g_autoptr (FlEvaluation) free = plan_for (seed, seed % 4 == 1 ? 10 : 0);
      g_autoptr (FlEvaluation) plan = seed % 3 == 2 ? freeze_middle (free) : fl_evaluation_ref (free);

      g_test_message ("seed %d", (int)seed);
      for (int i = 0; i < 5; i++)
        n_valid += try_every_target (plan, random_piece (plan, &random));
    }
  g_assert_cmpint (n_valid, >, 100);
}

/* Also from plans that break rules already. */
static void
test_moves_lose_nothing (void)
{
  for (guint64 seed = 0; seed < (g_test_thorough () ? 300 : 10); seed++)
    {
      FlRandom random = fl_random_seeded (seed, 1);
      g_autoptr (FlEvaluation) plan = plan_for (seed, 0);

      for (int step = 0; step < 30; step++)
        {
          FlPiece piece = random_piece (plan, &random);
          g_autoptr (FlDrag) drag = fl_drag_new (plan, piece);
          const FlTarget *target =
              fl_drag_nearest (drag, fl_random_below (&random, plan->scenario->n_vessels),
                               fl_random_unit (&random) * plan->span.until);
          if (!target || target->stays)
            continue;
          FlEvaluation *after = apply (plan, &target->move);
          g_assert_cmpint (after->n_unserved, ==,
                           plan->n_unserved - (plan->jobs[piece.job].voyage == FL_NONE));
          g_assert_true (isfinite (after->cost.total));
          g_assert_cmpint (count_faults (after, FL_RULE_GAP) + count_faults (after, FL_RULE_EMPTY_VOYAGE), ==,
                           0);
          fl_evaluation_unref (plan);
          plan = after;
        }
    }
}

enum
{
  BOX,
  PIPE,
  TOW
};

/* Two supply vessels, 100 and 300 an hour, and two tugs. The platform is five hours out. */
static FlEvaluation *
small_plan (void)
{
  g_autoptr (FlScenario) scenario = fl_scenario_new ();
  static const char *const vessels[] = { "Cheap", "Dear", "Tug 1", "Tug 2" };
  static const char *const jobs[] = { "Box", "Pipe", "Tow" };

  scenario->settings.clearance_m = 0.5;
  fl_scenario_add_site (scenario, "Base")->kind = FL_SITE_BASE;
  FlSite *platform = fl_scenario_add_site (scenario, "Platform");
  platform->kind = FL_SITE_PLATFORM;
  platform->position.x = 50;
  for (int v = 0; v < 4; v++)
    {
      FlVessel *vessel = fl_scenario_add_vessel (scenario, vessels[v]);
      vessel->role = v < 2 ? FL_ROLE_SUPPLY : FL_ROLE_TUG;
      vessel->tug_class = 1;
      vessel->speed = 10;
      vessel->sailing_cost_per_h = v == 1 ? 300 : 100;
      vessel->deck_length_m = 12;
      vessel->deck_width_m = 7;
    }
  for (int j = BOX; j <= TOW; j++)
    {
      FlJob *job = fl_scenario_add_job (scenario, jobs[j]);
      job->kind = j == TOW ? FL_JOB_TASK : FL_JOB_DELIVERY;
      job->site = 1;
      job->duration_h = 1;
    }
  fl_scenario_add_crew (scenario, TOW, 1, 2);
  for (int j = BOX; j <= PIPE; j++)
    {
      FlItem *item = fl_scenario_add_item (scenario, jobs[j]);
      *item = (FlItem){ item->name, j, j == BOX ? 2 : 6, 2, 1, TRUE, FL_NONE };
    }
  fl_scenario_finish (scenario);
  return fl_solve (scenario, &(FlSolveOptions){ .iterations = 20, .threads = 1 }, NULL);
}

static void
test_pins_travel_and_hold (void)
{
  g_autoptr (FlEvaluation) solved = small_plan ();
  g_autoptr (FlPlan) plan = fl_plan_copy (solved->plan);
  FlPiece call = { FL_PIECE_CALL, BOX, FL_NONE };

  fl_pins_set (plan, solved, call, FL_PIN_VESSEL, TRUE);
  g_autoptr (FlEvaluation) pinned = fl_evaluate (solved->scenario, plan);
  g_autoptr (FlEvaluation) moved = apply (pinned, &(FlMove){ FL_MOVE_NEW_VOYAGE, call, .vessel = 1 });
  g_assert_cmpfloat_with_epsilon (moved->cost.total - solved->cost.total, 2000, 1e-6);
  g_assert_true (fl_pins_hold (moved, call, FL_PIN_VESSEL));
  g_assert_cmpint (fl_pins_count (moved), ==, 2);

  FlSolveOptions again = { .iterations = 50, .threads = 1, .start = moved->plan };
  g_autoptr (FlEvaluation) replanned = fl_solve (moved->scenario, &again, NULL);
  g_autoptr (FlDiff) diff = fl_diff_new (solved, replanned);
  g_autofree char *summary = fl_diff_summarise (diff);
  g_autofree char *first =
      fl_change_describe (&g_array_index (diff->changes, FlChange, 0), &solved->scenario->settings);
  g_assert_cmpstr (summary, ==, "2 on other vessels");
  g_assert_cmpstr (first, ==, "Box moves from Cheap to Dear.");

  fl_pins_clear (plan);
  g_autoptr (FlEvaluation) cleared = fl_evaluate (solved->scenario, plan);
  g_assert_cmpint (fl_pins_count (cleared), ==, 0);
}

static void
test_task_moves_with_its_crew (void)
{
  g_autoptr (FlEvaluation) solved = small_plan ();
  FlPiece tow = { FL_PIECE_JOB, TOW, 2 };
  g_autoptr (FlEvaluation) later = apply (solved, &(FlMove){ FL_MOVE_START, tow, .start = 20 });
  g_autoptr (FlEvaluation) out = apply (later, &(FlMove){ FL_MOVE_OUT, tow });
  g_autoptr (FlEvaluation) back = apply (out, &(FlMove){ FL_MOVE_NEW_VOYAGE, tow, .vessel = 3 });
  g_autoptr (FlDiff) shift = fl_diff_new (solved, later);
  g_autoptr (FlDiff) drop = fl_diff_new (later, out);
  g_autofree char *crew = fl_job_name_vessels (back, TOW);

  g_assert_true (fl_evaluation_is_valid (later));
  g_assert_cmpfloat (later->jobs[TOW].start, ==, 20);
  g_assert_true (fl_pins_hold (later, (FlPiece){ FL_PIECE_JOB, TOW, 3 }, FL_PIN_START));
  g_assert_cmpint (shift->counts[FL_CHANGE_RETIMED], ==, 1);
  g_assert_cmpint (drop->counts[FL_CHANGE_DROPPED], ==, 1);
  g_assert_cmpint (out->plan->n_voyages, ==, 1);
  g_assert_true (fl_evaluation_is_valid (back));
  g_assert_cmpstr (crew, ==, "Tug 1, Tug 2");
}

static void
test_deck_items (void)
{
  g_autoptr (FlEvaluation) solved = small_plan ();
  g_autoptr (FlPlan) plan = fl_deck_move_apply (solved, BOX, (FlPlacement){ 0, 0 });

  plan->placements[PIPE] = (FlPlacement){ 6, 0, FALSE, TRUE };
  g_autoptr (FlEvaluation) laid = fl_evaluate (solved->scenario, plan);
  g_assert_cmpint (fl_deck_move_check (laid, PIPE, (FlPlacement){ 2.2, 0 }).rule, ==, FL_RULE_GAP);
  g_assert_cmpint (fl_deck_move_check (laid, PIPE, (FlPlacement){ 7, 0 }).rule, ==, FL_RULE_OFF_DECK);
  g_assert_cmpfloat (fl_deck_move_snap (laid, PIPE, (FlPlacement){ 2.2, 0 }, 1).x_m, ==, 2.5);
  g_assert_cmpfloat (fl_deck_move_snap (laid, PIPE, (FlPlacement){ 1, 0 }, 1).x_m, ==, 1);

  FlPlacement turned = fl_deck_move_turn (laid, PIPE);
  g_assert_true (turned.rotated);
  g_assert_cmpfloat (turned.x_m, ==, 8);
  g_assert_cmpfloat (turned.y_m, ==, 0);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/edit/targets-are-true", test_targets_are_true);
  g_test_add_func ("/edit/moves-lose-nothing", test_moves_lose_nothing);
  g_test_add_func ("/edit/pins-travel-and-hold", test_pins_travel_and_hold);
  g_test_add_func ("/edit/task-moves-with-its-crew", test_task_moves_with_its_crew);
  g_test_add_func ("/edit/deck-items", test_deck_items);
  return g_test_run ();
}
