#include "tests/draw/fixture.h"
#include "ui/draw/activity.h"
#include "ui/draw/hairlines.h"
#include "ui/draw/labels.h"
#include "ui/draw/map.h"

static const FlRect area = { 0, 0, 600, 400 };

static void
assert_near (FlPoint point, FlPoint expected)
{
  g_assert_cmpfloat_with_epsilon (point.x, expected.x, 1e-6);
  g_assert_cmpfloat_with_epsilon (point.y, expected.y, 1e-6);
}

static FlEvaluation *
two_sites (FlPoint first, FlPoint second)
{
  g_autoptr (FlScenario) scenario = fl_scenario_new ();
  g_autoptr (FlPlan) plan = NULL;

  scenario->settings.geographic = TRUE;
  fl_scenario_add_site (scenario, "A")->position = first;
  fl_scenario_add_site (scenario, "B")->position = second;
  fl_scenario_finish (scenario);
  plan = fl_plan_new (scenario);
  return fl_evaluate (scenario, plan);
}

static void
test_labels_never_overlap (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (1);
  g_autoptr (FlLabelSpace) space = fl_label_space_new (area);
  FlRect rects[400];
  int n_symbols = G_N_ELEMENTS (rects) / 2, n_rects = n_symbols;

  for (int i = 0; i < n_symbols; i++)
    {
      rects[i] = (FlRect){ g_rand_double (random) * area.width, g_rand_double (random) * area.height, 9, 9 };
      fl_label_space_reserve (space, rects[i]);
    }
  for (int i = 0; i < n_symbols; i++)
    {
      FlRect label = { 0, 0, g_rand_double_range (random, 20, 70), 12 };

      if (!fl_label_space_place (space, rects[i], &label))
        continue;
      g_assert_true (fl_rect_contains (area, label.x, label.y));
      g_assert_true (fl_rect_contains (area, fl_rect_right (label), fl_rect_bottom (label)));
      for (int other = 0; other < n_rects; other++)
        g_assert_false (fl_rects_overlap (label, rects[other]));
      rects[n_rects++] = label;
    }
  g_assert_cmpint (n_rects - n_symbols, >, n_symbols / 2);
  g_assert_cmpint (n_rects - n_symbols, <, n_symbols);
}

static void
test_zoom_keeps_its_anchor (void)
{
  g_autoptr (FlEvaluation) evaluation = two_sites ((FlPoint){ 5, 60.4 }, (FlPoint){ 2, 61.2 });
  FlScene scene = fl_scene_make (evaluation);
  FlMapFrame frame = fl_map_frame_fit (&scene, area);
  FlPoint anchor = { 100, 300 }, position = fl_map_frame_to_position (&frame, anchor);

  fl_map_frame_zoom (&frame, 7, anchor);
  assert_near (fl_map_frame_to_canvas (&frame, position), anchor);
}

static void
test_fit_across_the_date_line (void)
{
  g_autoptr (FlEvaluation) evaluation = two_sites ((FlPoint){ 179, -17 }, (FlPoint){ -179, -17 });
  FlScene scene = fl_scene_make (evaluation);
  FlMapFrame frame = fl_map_frame_fit (&scene, area);
  FlPoint west = fl_map_frame_to_canvas (&frame, evaluation->scenario->sites[0].position);
  FlPoint east = fl_map_frame_to_canvas (&frame, evaluation->scenario->sites[1].position);

  g_assert_true (fl_rect_contains (area, west.x, west.y) && fl_rect_contains (area, east.x, east.y));
  g_assert_cmpfloat (east.x - west.x, >, area.width / 2);
  g_assert_cmpfloat (frame.scale, >, 100);
}

/* Zoomed right in, no coast is in view, and the fill rests on the shortened outline alone. */
static void
test_land_and_sea (void)
{
  static const struct
  {
    FlPoint position;
    gboolean land;
  } places[] = {
    { { -42.53, -21.71 }, TRUE }, { { -40.13, -22.57 }, FALSE }, { { 8.57, 60.63 }, TRUE },
    { { 2.43, 58.37 }, FALSE },   { { -178.37, 67.43 }, TRUE },  { { 179.43, -30.37 }, FALSE },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (places); i++)
    for (int scale = 40; scale <= 40000; scale *= 30)
      {
        FlPoint corner = { places[i].position.x - 0.3, places[i].position.y - 3 };
        g_autoptr (FlEvaluation) evaluation = two_sites (corner, corner);
        g_auto (Sheet) sheet = sheet_make (300, 200, FL_THEME_LIGHT);
        FlScene scene = fl_scene_make (evaluation);
        FlMapFrame frame = fl_map_frame_fit (&scene, sheet.area);
        FlPoint at, middle = { 150, 90 };

        frame.scale = scale;
        at = fl_map_frame_to_canvas (&frame, places[i].position);
        fl_map_frame_pan (&frame, middle.x - at.x, middle.y - at.y);
        fl_map_draw (sheet.canvas, &scene, &frame);
        g_assert_true (sheet_shows (&sheet, middle,
                                    places[i].land ? sheet.canvas->theme->land : sheet.canvas->theme->sea));
      }
}

static void
test_pick (void)
{
  g_autoptr (FlEvaluation) evaluation = fixture_evaluate (fixture_scenario ());
  FlScene scene = fl_scene_make (evaluation);
  FlMapFrame frame = fl_map_frame_fit (&scene, area);
  FlPoint far_track = fl_map_frame_to_canvas (&frame, (FlPoint){ 0, -20 });

  g_assert_cmpint (fl_map_pick (&scene, &frame, fl_map_frame_to_canvas (&frame, (FlPoint){ 30, 40 })).site,
                   ==, EAST);
  g_assert_cmpint (fl_map_pick (&scene, &frame, fl_map_frame_to_canvas (&frame, (FlPoint){ 15, 40 })).job, ==,
                   RIG_MOVE);
  g_assert_cmpint (fl_map_pick (&scene, &frame, far_track).voyage, ==, 2);
  g_assert_true (fl_selection_equal (fl_map_pick (&scene, &frame, (FlPoint){ 5, 5 }), FL_SELECTION_NONE));

  scene.cursor = 2;
  g_assert_cmpint (fl_map_pick (&scene, &frame, far_track).vessel, ==, FAR_TUG);
  scene.hidden_fleets = 1 << FL_ROLE_TUG;
  g_assert_true (fl_selection_equal (fl_map_pick (&scene, &frame, far_track), FL_SELECTION_NONE));
}

static void
test_whereabouts (void)
{
  g_autoptr (FlEvaluation) evaluation = fixture_evaluate (fixture_scenario ());

  g_assert_true (fl_evaluation_is_valid (evaluation));
  g_assert_cmpint (fl_vessel_whereabouts (evaluation, SUPPLY, 1).site, ==, BASE);
  assert_near (fl_vessel_whereabouts (evaluation, SUPPLY, 3).position, (FlPoint){ 0, 10 });
  g_assert_cmpint (fl_vessel_whereabouts (evaluation, SUPPLY, 8).site, ==, NORTH);
  assert_near (fl_vessel_whereabouts (evaluation, NEAR_TUG, 13).position, (FlPoint){ 15, 40 });
  g_assert_cmpint (fl_vessel_whereabouts (evaluation, FAR_TUG, -1).site, ==, SOUTH);
  g_assert_cmpint (fl_vessel_whereabouts (evaluation, FAR_TUG, 30).site, ==, BASE);
  g_assert_cmpint (fl_vessel_whereabouts (evaluation, SPARE, 8).voyage, ==, FL_NONE);
}

static void
test_bent_leg_is_sailed_backwards (void)
{
  static const FlPoint via[] = { { 10, 40 }, { 10, 0 } };
  FlScenario *scenario = fixture_scenario ();
  g_autoptr (FlEvaluation) evaluation = NULL;

  *fl_scenario_add_leg (scenario) = (FlLeg){ NORTH, BASE, 40, TRUE, g_memdup2 (via, sizeof via), 2 };
  evaluation = fixture_evaluate (scenario);
  assert_near (fl_vessel_whereabouts (evaluation, SUPPLY, 3).position, (FlPoint){ 10, 5 });
}

static void
test_hairlines (void)
{
  static const FlColor red = { 1, 0, 0, 1 }, white = { 1, 1, 1, 1 };
  g_auto (Sheet) sheet = sheet_make (40, 40, FL_THEME_LIGHT);
  FlHairlines *lines = fl_hairlines_new ((FlRect){ 5, 5, 30, 30 });
  cairo_surface_t *recording = cairo_recording_surface_create (CAIRO_CONTENT_COLOR_ALPHA, NULL);
  FlCanvas recorder = { cairo_create (recording), sheet.canvas->theme };

  fl_hairlines_add (lines, (FlPoint){ 50, 50 }, (FlPoint){ -10, -10 }, red);
  fl_hairlines_add (lines, (FlPoint){ 30.5, -9 }, (FlPoint){ 30.5, 12 }, red);
  fl_hairlines_paint (&recorder, lines);
  /* GTK records a drawing and plays it back later, when the lines are gone. */
  fl_hairlines_add (lines, (FlPoint){ 30.5, 12 }, (FlPoint){ 30.5, 20 }, red);
  fl_hairlines_free (lines);
  cairo_set_source_surface (sheet.canvas->cr, recording, 0, 0);
  cairo_paint (sheet.canvas->cr);
  cairo_destroy (recorder.cr);
  cairo_surface_destroy (recording);

  g_assert_true (sheet_shows (&sheet, (FlPoint){ 20, 20 }, red));
  g_assert_true (sheet_shows (&sheet, (FlPoint){ 30, 10 }, red));
  g_assert_true (sheet_shows (&sheet, (FlPoint){ 30, 15 }, white));
  g_assert_true (sheet_shows (&sheet, (FlPoint){ 2, 2 }, white));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/map/labels-never-overlap", test_labels_never_overlap);
  g_test_add_func ("/map/zoom-keeps-its-anchor", test_zoom_keeps_its_anchor);
  g_test_add_func ("/map/fit-across-the-date-line", test_fit_across_the_date_line);
  g_test_add_func ("/map/land-and-sea", test_land_and_sea);
  g_test_add_func ("/map/pick", test_pick);
  g_test_add_func ("/map/whereabouts", test_whereabouts);
  g_test_add_func ("/map/bent-leg-is-sailed-backwards", test_bent_leg_is_sailed_backwards);
  g_test_add_func ("/map/hairlines", test_hairlines);
  return g_test_run ();
}
