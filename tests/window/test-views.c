/* The map, the Gantt chart and the deck under the pointer and the keyboard. */
#include "tests/window/steps.h"
#include "ui/draw/deck-cargo.h"
#include "ui/draw/gantt.h"
#include "ui/draw/map.h"
#include "ui/draw/symbols.h"
#include "ui/pictures/deck-view.h"
#include "ui/pictures/gantt-view.h"
#include "ui/pictures/map-view.h"

static const FlScene *
scene (void)
{
  return fl_view_state_get_scene (fl_document_get_view_state (fl_test_document ()));
}

static void
click_at (GtkWidget *widget, FlPoint point)
{
  fl_test_move_pointer (widget, point.x, point.y);
  fl_test_click_button (1);
}

static void
test_map (void)
{
  GtkWidget *map;
  FlMapFrame frame;
  int rig;

  fl_test_open_planned_sample ();
  map = fl_test_find_type (FL_TYPE_MAP_VIEW);
  frame = fl_map_frame_fit (scene (), fl_picture_view_get_rect (FL_PICTURE_VIEW (map)));
  rig = fl_scenario_find_site (fl_test_evaluation ()->scenario, "Rig 3");
  click_at (map, fl_map_frame_to_canvas (&frame, fl_test_evaluation ()->scenario->sites[rig].position));
  g_assert_cmpint (scene ()->selection.site, ==, rig);
  fl_test_press ("Escape");
  g_assert_cmpint (scene ()->selection.site, ==, FL_NONE);

  fl_test_click ("Choose Fleets and Vessels");
  fl_test_click ("Tugs");
  g_assert_cmpuint (scene ()->hidden_fleets, ==, 1 << FL_ROLE_TUG);
  fl_test_press ("Escape");
}

static void
test_gantt (void)
{
  GtkWidget *gantt;
  double hour;
  int job;

  fl_test_open_planned_sample ();
  gantt = fl_test_find_type (FL_TYPE_GANTT_VIEW);
  click_at (gantt, (FlPoint){ FL_GANTT_NAMES_WIDTH + 200, FL_GANTT_AXIS_HEIGHT / 2 });
  hour = scene ()->cursor;
  g_assert_true (hour > fl_test_evaluation ()->span.from && hour < fl_test_evaluation ()->span.until);
  fl_test_press ("shift+Right");
  g_assert_cmpfloat (scene ()->cursor, ==, round (hour) + 1);

  for (int row = 0; row < 7 && scene ()->selection.job == FL_NONE; row++)
    fl_test_press ("Down");
  job = scene ()->selection.job;
  g_assert_cmpint (job, !=, FL_NONE);
  fl_test_press ("Right");
  g_assert_cmpfloat (fl_test_evaluation ()->jobs[scene ()->selection.job].start, >,
                     fl_test_evaluation ()->jobs[job].start);

  fl_test_click ("Show Vessels at a Time");
  g_assert_true (isnan (scene ()->cursor));
}

/* Where the first voyage's picture, as it leaves port, shows this place on deck. */
static FlPoint
point_on_deck (GtkWidget *deck, FlRect place)
{
  g_autoptr (FlDeckPlan) plan = fl_deck_plan_new (fl_test_evaluation (), 0, 0);
  FlRect area = fl_picture_view_get_rect (FL_PICTURE_VIEW (deck));
  FlDeckFrame frame = fl_deck_frame (plan, area);
  FlPoint point = fl_rect_centre (fl_deck_frame_place (&frame, place));

  point.y += gtk_widget_get_height (deck) - area.height;
  return point;
}

static FlPlacement
place_of (int item)
{
  return fl_test_evaluation ()->plan->placements[item];
}

static int
find_rotatable_item (void)
{
  g_autoptr (GArray) items = fl_deck_loading_order (fl_test_evaluation (), 0);
  guint i = 0;

  while (!fl_test_evaluation ()->scenario->items[g_array_index (items, int, i)].rotatable)
    i++;
  return g_array_index (items, int, i);
}

static void
test_deck (void)
{
  GtkWidget *deck;
  FlPlacement before, dropped;
  FlRect place;
  FlPoint point;
  int item;

  fl_test_open_planned_sample ();
  fl_test_press ("alt+3");
  deck = fl_test_find_type (FL_TYPE_DECK_VIEW);
  fl_test_find ("Leaving Macaé*");
  item = find_rotatable_item ();
  before = place_of (item);
  place = fl_deck_item_place (&fl_test_evaluation ()->scenario->items[item], before);

  point = point_on_deck (deck, place);
  fl_test_move_pointer (deck, point.x, point.y);
  place.x += 12;
  point = point_on_deck (deck, place);
  fl_test_drag_to (deck, point.x, point.y);
  dropped = place_of (item);
  g_assert_cmpfloat_with_epsilon (dropped.x_m, before.x_m + 12, 1.2);

  fl_test_press ("shift+Left");
  g_assert_cmpfloat_with_epsilon (place_of (item).x_m, dropped.x_m + 0.1, 1e-6);
  fl_test_press ("r");
  g_assert_true (place_of (item).rotated != before.rotated);
  for (int step = 0; step < 3; step++)
    fl_test_press ("ctrl+z");
  g_assert_cmpfloat_with_epsilon (place_of (item).x_m, before.x_m, 1e-6);

  fl_test_click ("Next Call");
  fl_test_find ("After call 1*");
}

int
main (int argc, char **argv)
{
  fl_test_window_init (&argc, &argv);
  fl_test_window_add ("/views/map", test_map);
  fl_test_window_add ("/views/gantt", test_gantt);
  fl_test_window_add ("/views/deck", test_deck);
  return fl_test_window_run ();
}
