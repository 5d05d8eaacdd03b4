#include "tests/draw/fixture.h"
#include "ui/draw/deck-cargo.h"
#include "ui/draw/symbols.h"

static const FlRect area = { 0, 0, 800, 320 };

/* The point of the picture for a place on deck. */
static FlPoint
point_at (const FlDeckPlan *plan, double x_m, double y_m)
{
  FlDeckFrame frame = fl_deck_frame (plan, area);

  return fl_rect_centre (fl_deck_frame_place (&frame, (FlRect){ x_m, y_m, 0, 0 }));
}

static void
test_loading_order (void)
{
  static const int expected[] = { STORES, PIPES, SKIP };
  g_autoptr (FlEvaluation) evaluation = fixture_evaluate (fixture_scenario ());
  g_autoptr (GArray) items = fl_deck_loading_order (evaluation, 0);

  g_assert_cmpmem (items->data, items->len * sizeof (int), expected, sizeof expected);
}

static void
test_bow_is_right_and_port_is_up (void)
{
  g_autoptr (FlEvaluation) evaluation = fixture_evaluate (fixture_scenario ());
  g_autoptr (FlDeckPlan) plan = fl_deck_plan_new (evaluation, 0, 0);
  FlPoint forward_port = point_at (plan, 0, 0), aft_starboard = point_at (plan, 40, 10);

  g_assert_cmpfloat (aft_starboard.y, >, forward_port.y);
  g_assert_cmpfloat_with_epsilon (forward_port.x - aft_starboard.x, 4 * (aft_starboard.y - forward_port.y),
                                  1e-6);
}

static void
test_steps (void)
{
  static const struct
  {
    int aft_item;
    guint n_aboard;
    const char *caption;
  } calls[] = {
    { PIPES, 2, "Leaving Base, hour 2" },
    { SKIP, 2, "After call 1: North, hour 7, 1 off, 1 on" },
    { SKIP, 1, "After call 2: East, hour 12, 1 off, 0 on" },
  };
  g_autoptr (FlEvaluation) evaluation = fixture_evaluate (fixture_scenario ());

  for (int call = 0; call < (int)G_N_ELEMENTS (calls); call++)
    {
      g_autoptr (FlDeckPlan) plan = fl_deck_plan_new (evaluation, 0, call);
      g_autoptr (GArray) aboard = fl_deck_plan_items (plan);
      g_autofree char *caption = fl_deck_plan_caption (plan);

      g_assert_cmpint (fl_deck_plan_pick (plan, area, point_at (plan, 33, 1)).item, ==, calls[call].aft_item);
      g_assert_cmpint (fl_deck_plan_pick (plan, area, point_at (plan, 20, 5)).item, ==, FL_NONE);
      g_assert_cmpuint (aboard->len, ==, calls[call].n_aboard);
      g_assert_cmpstr (caption, ==, calls[call].caption);
    }
}

static void
test_drag_stays_on_deck (void)
{
  g_autoptr (FlEvaluation) evaluation = fixture_evaluate (fixture_scenario ());
  g_autoptr (FlDeckPlan) plan = fl_deck_plan_new (evaluation, 0, 0);
  FlPlacement place = fl_deck_plan_drag (plan, area, PIPES, point_at (plan, 33, 1), point_at (plan, 23, 50));

  g_assert_cmpfloat_with_epsilon (place.x_m, 20, 1e-6);
  g_assert_cmpfloat_with_epsilon (place.y_m, 7, 1e-6);
}

static void
test_item_without_place_is_shown (void)
{
  g_autoptr (FlEvaluation) whole = fixture_evaluate (fixture_scenario ());
  g_autoptr (FlPlan) changed = fl_plan_copy (whole->plan);
  g_autoptr (FlEvaluation) evaluation = NULL;
  g_autoptr (FlDeckPlan) plan = NULL;

  changed->placements[STORES].placed = FALSE;
  evaluation = fl_evaluate (whole->scenario, changed);
  plan = fl_deck_plan_new (evaluation, 0, 0);
  g_assert_cmpint (fl_deck_plan_pick (plan, area, point_at (plan, 37, 13)).item, ==, STORES);
}

/* Two orders of 18 m² on 400 m² fill 3.6 m of the length. */
static void
test_area_only (void)
{
  FlScenario *scenario = fixture_scenario ();
  g_autoptr (FlEvaluation) evaluation = NULL;
  g_autoptr (FlDeckPlan) plan = NULL;

  scenario->settings.deck_loading = FL_LOADING_AREA;
  evaluation = fixture_evaluate (scenario);
  plan = fl_deck_plan_new (evaluation, 0, 0);
  g_assert_cmpint (fl_deck_plan_pick (plan, area, point_at (plan, 1, 5)).job, ==, STORES);
  g_assert_cmpint (fl_deck_plan_pick (plan, area, point_at (plan, 3.5, 5)).job, ==, PIPES);
  g_assert_cmpint (fl_deck_plan_pick (plan, area, point_at (plan, 3.8, 5)).job, ==, FL_NONE);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/deck-plan/loading-order", test_loading_order);
  g_test_add_func ("/deck-plan/bow-is-right-and-port-is-up", test_bow_is_right_and_port_is_up);
  g_test_add_func ("/deck-plan/steps", test_steps);
  g_test_add_func ("/deck-plan/drag-stays-on-deck", test_drag_stays_on_deck);
  g_test_add_func ("/deck-plan/item-without-place-is-shown", test_item_without_place_is_shown);
  g_test_add_func ("/deck-plan/area-only", test_area_only);
  return g_test_run ();
}
