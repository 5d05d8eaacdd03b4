#include "solver/solver.h"
#include "tests/draw/fixture.h"
#include "tests/support/random-scenario.h"
#include "ui/draw/chart.h"
#include "ui/draw/deck-plan.h"
#include "ui/draw/details.h"
#include "ui/draw/gantt.h"
#include "ui/draw/map.h"
#include "ui/draw/picture.h"
#include "ui/draw/wording.h"

#include <glib/gstdio.h>

static void
draw_map (FlCanvas *canvas, FlRect area, gpointer scene)
{
  FlMapFrame frame = fl_map_frame_fit (scene, area);

  fl_map_draw (canvas, scene, &frame);
}

static void
draw_everything (Sheet *sheet, FlScene *scene)
{
  const FlEvaluation *evaluation = scene->evaluation;
  g_autoptr (FlChart) costs = fl_chart_new_costs (&evaluation, NULL, 1);

  draw_map (sheet->canvas, sheet->area, scene);
  fl_chart_draw (sheet->canvas, costs, sheet->area);
  for (FlGanttGrouping grouping = FL_GANTT_BY_VESSEL; grouping <= FL_GANTT_BY_SITE; grouping++)
    {
      g_autoptr (FlGantt) gantt = fl_gantt_new (scene, grouping);

      fl_gantt_draw (sheet->canvas, gantt, scene, &(FlGanttFrame){ sheet->area, fl_gantt_span (gantt), 0 });
      fl_gantt_draw_legend (sheet->canvas, gantt, sheet->area);
    }
  for (int v = 0; v < evaluation->plan->n_voyages; v++)
    {
      g_autoptr (FlDeckPlan) deck =
          fl_deck_plan_new (evaluation, v, v % (evaluation->voyages[v].n_calls + 1));

      fl_deck_plan_draw (sheet->canvas, deck, scene->selection, sheet->area);
    }
}

/* In every theme, and also on a canvas that is far too small. */
static void
test_random_plans (void)
{
  for (int seed = 1; seed <= 12; seed++)
    {
      g_autoptr (FlScenario) scenario =
          random_scenario_new (seed, (ScenarioShape){ 5, 3, 10, 3, 3, FEATURES_ALL });
      g_autoptr (FlEvaluation) evaluation =
          fl_solve (scenario, &(FlSolveOptions){ .iterations = 5, .threads = 1, .seed = seed }, NULL);
      g_auto (Sheet) sheet = sheet_make (seed % 4 ? 700 : 30, seed % 4 ? 460 : 20, seed % 3);
      FlScene scene = fl_scene_make (evaluation);
      g_autofree char *details = NULL;

      scene.cursor = seed * 4;
      scene.selection.job = seed % scenario->n_jobs;
      scene.selection = fl_selection_complete (scene.selection, evaluation);
      draw_everything (&sheet, &scene);
      details = fl_selection_details (evaluation, scene.selection);
      g_assert_true (g_str_has_prefix (details, scenario->jobs[scene.selection.job].name));
    }
}

static void
test_empty_scenario (void)
{
  g_autoptr (FlScenario) scenario = fl_scenario_new ();
  g_autoptr (FlPlan) plan = NULL;
  g_autoptr (FlEvaluation) evaluation = NULL;
  g_auto (Sheet) sheet = sheet_make (400, 300, FL_THEME_LIGHT);
  FlScene scene;

  fl_scenario_finish (scenario);
  plan = fl_plan_new (scenario);
  evaluation = fl_evaluate (scenario, plan);
  scene = fl_scene_make (evaluation);
  draw_everything (&sheet, &scene);
  g_assert_true (fl_map_frame_fit (&scene, sheet.area).geographic);
}

static void
test_histogram_of_equal_values (void)
{
  static const double values[] = { 500, 500, NAN, 500 };
  g_autoptr (FlChart) chart = fl_chart_new_histogram (values, G_N_ELEMENTS (values), NULL, NULL);
  g_auto (Sheet) sheet = sheet_make (400, 200, FL_THEME_LIGHT);

  fl_chart_draw (sheet.canvas, chart, sheet.area);
  g_assert_true (sheet_shows (&sheet, (FlPoint){ 200, 120 }, fl_theme_color (sheet.canvas->theme, 0)));
}

static void
assert_saved (FlScene *scene, const char *folder, const char *name, const char *signature)
{
  g_autofree char *path = g_build_filename (folder, name, NULL);
  g_autofree char *contents = NULL;

  g_assert_true (fl_picture_save (path, 300, 200, fl_theme_get (FL_THEME_LIGHT), draw_map, scene, NULL));
  g_assert_true (g_file_get_contents (path, &contents, NULL, NULL));
  g_assert_nonnull (strstr (contents, signature));
  g_remove (path);
}

static void
test_save (void)
{
  g_autoptr (FlEvaluation) evaluation = fixture_evaluate (fixture_scenario ());
  g_autofree char *folder = g_dir_make_tmp (NULL, NULL);
  g_autofree char *lost = g_build_filename (folder, "map.png", NULL);
  g_autoptr (GError) error = NULL;
  FlScene scene = fl_scene_make (evaluation);

  assert_saved (&scene, folder, "map.png", "PNG");
  assert_saved (&scene, folder, "map.SVG", "</svg>");
  g_assert_cmpint (g_rmdir (folder), ==, 0);
  g_assert_false (fl_picture_save (lost, 300, 200, fl_theme_get (FL_THEME_LIGHT), draw_map, &scene, &error));
  g_assert_nonnull (error);
}

/* The plan is the fixture's own, made before North was closed. */
static void
test_closure_is_told_once_for_a_call (void)
{
  g_autoptr (FlEvaluation) open = fixture_evaluate (fixture_scenario ());
  g_autoptr (FlScenario) scenario = fixture_scenario ();
  g_autoptr (FlEvaluation) closed = NULL;
  g_autofree char *text = NULL;
  g_autofree char *work = NULL;
  guint index = 0;

  *fl_scenario_add_closure (scenario) = (FlClosure){ NORTH, FL_NONE, 6, 10, "" };
  fl_scenario_finish (scenario);
  closed = fl_evaluate (scenario, open->plan);
  text = fl_faults_describe_next (closed, &index);
  work = g_strdup_printf ("\n%s, %s", scenario->jobs[PIPES].name, scenario->jobs[SKIP].name);
  g_assert_cmpuint (index, ==, 2);
  g_assert_true (g_str_has_suffix (text, work));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/pictures/random-plans", test_random_plans);
  g_test_add_func ("/pictures/empty-scenario", test_empty_scenario);
  g_test_add_func ("/pictures/histogram-of-equal-values", test_histogram_of_equal_values);
  g_test_add_func ("/pictures/closure-is-told-once-for-a-call", test_closure_is_told_once_for_a_call);
  g_test_add_func ("/pictures/save", test_save);
  return g_test_run ();
}
