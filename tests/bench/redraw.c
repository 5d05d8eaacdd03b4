/* Times whole redraws of the map and the Gantt chart for 7,000 orders, 650 sites and 200 vessels, and fails
 * when one takes longer than a frame at 30 Hz. Given a folder, it also saves the pictures there. */
#include "solver/model/timing.h"
#include "ui/draw/gantt.h"
#include "ui/draw/map.h"

#include <time.h>

#define N_ORDERS 7000
#define N_SITES 650
#define N_VESSELS 200
#define ORDERS_PER_CALL 2
#define CALLS_PER_VOYAGE 6
#define N_FRAMES 21
#define TARGET_MS 33.0

static const FlRect screen = { 0, 0, 1600, 900 };

typedef struct
{
  FlScene scene;
  FlGantt *gantt;
  double zoom;
} Subject;

/* Sites lie in strips off Macaé, so that neighbours in the list are near each other. */
static FlScenario *
make_scenario (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (1);
  FlScenario *scenario = fl_scenario_new ();

  scenario->settings.geographic = scenario->settings.has_start = TRUE;
  scenario->settings.start = 1803859200;
  for (int s = 0; s < N_SITES; s++)
    {
      g_autofree char *name = g_strdup_printf ("P-%d", s);
      FlSite *site = fl_scenario_add_site (scenario, s == 0 ? "Macaé" : name);
      int strip = s / 26;

      site->kind = s == 0 ? FL_SITE_BASE : FL_SITE_PLATFORM + s % 3;
      site->call_h = s == 0 ? 8 : 0.5;
      site->position = (FlPoint){ -41.765, -22.385 };
      if (s > 0)
        site->position = (FlPoint){ -40.8 + s % 26 * 0.06 + g_rand_double (random) * 0.2,
                                    -23.6 + strip * 0.08 + g_rand_double (random) * 0.2 };
    }
  for (int v = 0; v < N_VESSELS; v++)
    {
      g_autofree char *name = g_strdup_printf ("PSV %d", v + 1);
      FlVessel *vessel = fl_scenario_add_vessel (scenario, name);

      vessel->start = 0;
      vessel->speed = 11;
    }
  for (int j = 0, site = 0; j < N_ORDERS; j++)
    {
      g_autofree char *name = g_strdup_printf ("RT-%04d", j + 1);
      FlJob *job = fl_scenario_add_job (scenario, name);

      if (j % ORDERS_PER_CALL == 0)
        site += g_rand_int_range (random, 1, 4);
      job->site = 1 + site % (N_SITES - 1);
      job->duration_h = g_rand_double_range (random, 0.5, 2);
      job->due = g_rand_double_range (random, 100, 400);
    }
  fl_scenario_finish (scenario);
  return scenario;
}

static FlEvaluation *
make_evaluation (void)
{
  g_autoptr (FlScenario) scenario = make_scenario ();
  g_autoptr (FlPlan) plan = fl_plan_new (scenario);
  FlVoyage *voyage = NULL;

  for (int j = 0; j < N_ORDERS; j++)
    {
      if (j % (ORDERS_PER_CALL * CALLS_PER_VOYAGE) == 0)
        voyage = fl_plan_add_voyage (plan, scenario, plan->n_voyages % N_VESSELS, FL_NONE);
      fl_voyage_add_stop (voyage, FL_NONE, j, 0);
    }
  for (int v = 0; v < N_VESSELS; v++)
    fl_plan_time_vessel (plan, scenario, v);
  return fl_evaluate (scenario, plan);
}

/* Each frame is moved a little, as in panning. */
static void
draw_map (FlCanvas *canvas, const Subject *subject, int step)
{
  FlMapFrame frame = fl_map_frame_fit (&subject->scene, screen);

  fl_map_frame_zoom (&frame, subject->zoom, (FlPoint){ screen.width * 0.6, screen.height / 2 });
  fl_map_frame_pan (&frame, step * 1.3, 0);
  fl_map_draw (canvas, &subject->scene, &frame);
}

static void
draw_gantt (FlCanvas *canvas, const Subject *subject, int step)
{
  FlGanttFrame frame = { screen, fl_gantt_span (subject->gantt), step * 0.7 };

  frame.hours.until /= subject->zoom;
  fl_gantt_draw (canvas, subject->gantt, &subject->scene, &frame);
}

static int
compare_times (gconstpointer first, gconstpointer second)
{
  return (*(const double *)first > *(const double *)second)
         - (*(const double *)first < *(const double *)second);
}

/* In processor time, so that other programs do not count. */
static gboolean
measure (const char *name, void (*draw) (FlCanvas *, const Subject *, int), Subject subject,
         const char *folder)
{
  cairo_surface_t *surface =
      cairo_image_surface_create (CAIRO_FORMAT_RGB24, (int)screen.width, (int)screen.height);
  cairo_t *cr = cairo_create (surface);
  g_autoptr (FlCanvas) canvas = fl_canvas_new (cr, fl_theme_get (FL_THEME_LIGHT));
  g_autofree char *path = folder ? g_strdup_printf ("%s/%s.png", folder, name) : NULL;
  double times[N_FRAMES];

  for (int step = 0; step < N_FRAMES; step++)
    {
      clock_t began = clock ();

      draw (canvas, &subject, step);
      times[step] = (double)(clock () - began) * 1000 / CLOCKS_PER_SEC;
    }
  /* The first frame also loads the fonts and unpacks the coastline, so it is told apart. */
  qsort (times + 1, N_FRAMES - 1, sizeof *times, compare_times);
  g_print ("%-16s first %5.1f ms   then median %5.1f ms   worst %5.1f ms\n", name, times[0],
           times[N_FRAMES / 2], times[N_FRAMES - 1]);
  if (path)
    cairo_surface_write_to_png (surface, path);
  cairo_destroy (cr);
  cairo_surface_destroy (surface);
  return times[N_FRAMES / 2] < TARGET_MS;
}

int
main (int argc, char **argv)
{
  g_autoptr (FlEvaluation) evaluation = make_evaluation ();
  FlScene scene = fl_scene_make (evaluation), busy = scene;
  g_autoptr (FlGantt) by_vessel = fl_gantt_new (&scene, FL_GANTT_BY_VESSEL);
  g_autoptr (FlGantt) by_site = fl_gantt_new (&scene, FL_GANTT_BY_SITE);
  const char *folder = argc > 1 ? argv[1] : NULL;
  gboolean met = TRUE;

  busy.cursor = 60;
  busy.selection.job = 100;
  busy.selection = fl_selection_complete (busy.selection, evaluation);
  met &= measure ("map", draw_map, (Subject){ scene, NULL, 1 }, folder);
  met &= measure ("map-with-vessels", draw_map, (Subject){ busy, NULL, 1 }, folder);
  met &= measure ("map-zoomed-in", draw_map, (Subject){ busy, NULL, 4 }, folder);
  met &= measure ("map-zoomed-out", draw_map, (Subject){ scene, NULL, 0.05 }, folder);
  met &= measure ("gantt", draw_gantt, (Subject){ busy, by_vessel, 1 }, folder);
  met &= measure ("gantt-zoomed-in", draw_gantt, (Subject){ busy, by_vessel, 5 }, folder);
  met &= measure ("gantt-by-site", draw_gantt, (Subject){ busy, by_site, 1 }, folder);
  return met ? EXIT_SUCCESS : EXIT_FAILURE;
}
