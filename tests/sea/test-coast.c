/* Sea distances, on a square island and on the bundled coastline. */
#include "data/coastline/coastline.h"
#include "data/sea/sea-tables.h"
#include "data/tables/convert.h"
#include "solver/run.h"
#include "solver/sea/coast.h"
#include "tests/support/scenario-tables.h"

static FlScenario *
globe_new (void)
{
  FlScenario *scenario = fl_scenario_new ();
  scenario->settings.geographic = TRUE;
  return scenario;
}

static void
add_site (FlScenario *scenario, const char *name, double lat, double lon)
{
  FlSite *site = fl_scenario_add_site (scenario, name);
  site->kind = scenario->n_sites == 1 ? FL_SITE_BASE : FL_SITE_PLATFORM;
  site->position = (FlPoint){ lon, lat };
}

/* The scenario after the routes have gone through its tables. */
static FlScenario *
route (const FlScenario *scenario, const FlLand *land, int n_stranded)
{
  g_autoptr (FlSeaRoutes) routes = fl_sea_routes_find (scenario, land, NULL, NULL);
  g_autoptr (FlTables) tables = fl_tables_from_scenario (scenario);
  g_autoptr (FlProblems) problems = fl_problems_new ();

  g_assert_cmpint (routes->stranded->len, ==, n_stranded);
  fl_tables_set_sea_routes (tables, scenario, routes);
  FlScenario *routed = fl_tables_to_scenario (tables, problems);
  g_assert_cmpint (problems->count, ==, 0);
  return routed;
}

static void
assert_stays_at_sea (const FlLeg *leg, const FlLand *land)
{
  double radius;
  g_autoptr (FlCoast) coast = fl_coast_new (land, fl_sphere_centre (leg->via, leg->n_via, &radius), 1);

  for (int i = 1; i < leg->n_via; i++)
    for (int step = 0; step < 10; step++)
      {
        FlPoint a = fl_coast_flatten (coast, leg->via[i - 1]), b = fl_coast_flatten (coast, leg->via[i]);
        FlPoint between = { a.x + (b.x - a.x) * step / 10, a.y + (b.y - a.y) * step / 10 };
        g_assert_false (fl_land_contains (land, fl_coast_degrees (coast, between)));
      }
}

static void
test_rounds_an_island (void)
{
  static const FlPoint square[] = { { -1, -1 }, { 1, -1 }, { 1, 0.5 }, { -1, 0.5 } };
  static const FlPoint lake[] = { { -0.1, -0.3 }, { 0.1, -0.3 }, { 0, -0.2 } };
  const FlOutline outlines[] = { { square, 4, square[0], square[2] }, { lake, 3, lake[0], { 0.1, -0.2 } } };
  const FlLand land = { outlines, 2 };
  g_autoptr (FlScenario) scenario = globe_new ();

  add_site (scenario, "West", 0, -2);
  add_site (scenario, "East", 0, 2);
  add_site (scenario, "Lake", -0.27, 0);
  add_site (scenario, "Hill", -0.27, 0.7);
  fl_scenario_finish (scenario);

  g_autoptr (FlScenario) routed = route (scenario, &land, 1);
  const FlLeg *leg = fl_scenario_find_leg (routed, 0, 1);
  g_assert_cmpint (leg->n_via, ==, 2);
  g_assert_cmpfloat (leg->via[0].y, >, 0.5);
  /* Two degrees along the north shore, and the two slants to its corners. */
  g_assert_cmpfloat_with_epsilon (leg->distance, 60.04 * (2 + 2 * hypot (1, 0.5)), 0.5);
  g_assert_null (fl_scenario_find_leg (routed, 0, 2));
  g_assert_nonnull (fl_scenario_find_leg (routed, 0, 3));
}

static void
test_campos_basin (void)
{
  enum
  {
    RIO,
    MACAE,
    P_18,
    P_50
  };
  const FlPoint cabo_frio = { -42.0, -22.98 };
  g_autoptr (FlScenario) scenario = globe_new ();

  add_site (scenario, "Rio de Janeiro", -22.895, -43.19);
  add_site (scenario, "Macaé", -22.385, -41.765);
  add_site (scenario, "P-18", -22.43, -40.03);
  add_site (scenario, "P-50", -22.09, -39.83);
  *fl_scenario_add_leg (scenario) = (FlLeg){ P_18, RIO, 200 };
  fl_scenario_finish (scenario);

  g_autoptr (FlScenario) once = route (scenario, fl_coastline_get (), 0);
  g_autoptr (FlScenario) routed = route (once, fl_coastline_get (), 0);
  const FlLeg *leg = fl_scenario_find_leg (routed, RIO, P_50);
  const FlPoint *abeam = leg->via;
  for (int i = 0; i < leg->n_via; i++)
    if (fabs (leg->via[i].x - cabo_frio.x) < fabs (abeam->x - cabo_frio.x))
      abeam = &leg->via[i];

  g_assert_cmpfloat_with_epsilon (abeam->x, cabo_frio.x, 0.05);
  g_assert_cmpfloat (abeam->y, <, cabo_frio.y);
  assert_stays_at_sea (leg, fl_coastline_get ());
  g_assert_cmpfloat (leg->distance, >, fl_scenario_distance (scenario, RIO, P_50) + 5);
  g_assert_cmpfloat (fl_scenario_distance (routed, P_50, RIO), ==, leg->distance);
  g_assert_cmpfloat (fl_scenario_distance (routed, MACAE, P_18), <=,
                     1.01 * fl_scenario_distance (scenario, MACAE, P_18));
  g_assert_cmpfloat (fl_scenario_distance (routed, RIO, P_18), ==, 200);
  g_assert_cmpint (routed->n_legs, ==, once->n_legs);
}

static void
test_ports_inland (void)
{
  g_autoptr (FlScenario) scenario = globe_new ();

  add_site (scenario, "Macaé, uptown", -22.35, -41.85);
  add_site (scenario, "Vitória", -20.33, -40.2);
  add_site (scenario, "Belo Horizonte", -19.92, -43.94);
  fl_scenario_finish (scenario);
  g_assert_true (fl_land_contains (fl_coastline_get (), scenario->sites[0].position));

  g_autoptr (FlScenario) routed = route (scenario, fl_coastline_get (), 1);
  g_assert_cmpint (routed->n_legs, ==, 1);
  assert_stays_at_sea (routed->legs, fl_coastline_get ());
}

static void
test_crosses_the_date_line (void)
{
  g_autoptr (FlScenario) scenario = globe_new ();

  add_site (scenario, "West of Viti Levu", -17.8, 176.8);
  add_site (scenario, "Lau", -17.8, -179.6);
  fl_scenario_finish (scenario);

  g_autoptr (FlScenario) routed = route (scenario, fl_coastline_get (), 0);
  g_assert_cmpfloat (routed->legs->distance, <, 1.2 * fl_scenario_distance (scenario, 0, 1));
  assert_stays_at_sea (routed->legs, fl_coastline_get ());
}

static void
test_refuses_a_plane (void)
{
  g_autoptr (FlScenario) scenario = fl_scenario_new ();
  g_autoptr (GError) error = NULL;

  add_site (scenario, "Depot", 0, 0);
  fl_scenario_finish (scenario);
  g_assert_null (fl_sea_routes_find (scenario, fl_coastline_get (), NULL, &error));
  g_assert_error (error, FL_SOLVER_ERROR, FL_SOLVER_ERROR_UNSUPPORTED);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/coast/rounds-an-island", test_rounds_an_island);
  g_test_add_func ("/coast/campos-basin", test_campos_basin);
  g_test_add_func ("/coast/ports-inland", test_ports_inland);
  g_test_add_func ("/coast/crosses-the-date-line", test_crosses_the_date_line);
  g_test_add_func ("/coast/refuses-a-plane", test_refuses_a_plane);
  return g_test_run ();
}
