#include "data/import/benchmark.h"
#include "data/tables/convert.h"
#include "tests/import/trying.h"

static FlScenario *
read_seed (const char *name)
{
  g_autofree char *path = g_build_filename (FL_TESTS_FOLDER, "fuzz/seeds/benchmark", name, NULL);
  g_autoptr (FlTables) tables = read_path (path);
  g_autoptr (FlProblems) problems = fl_problems_new ();

  return fl_tables_to_scenario (tables, problems);
}

static void
test_or_library (void)
{
  g_autoptr (FlScenario) scenario = read_seed ("or-library.txt");

  g_assert_cmpint (scenario->n_jobs, ==, 3);
  g_assert_cmpfloat (scenario->jobs[1].weight_t, ==, 5);
  g_assert_cmpfloat (scenario->jobs[1].duration_h, ==, 5);
  g_assert_cmpfloat (scenario->vessels[0].max_voyage_h, ==, 200);
  g_assert_cmpfloat (fl_scenario_distance (scenario, 1, 2), ==, 6);
}

static void
test_taillard (void)
{
  g_autoptr (FlScenario) scenario = read_seed ("taillard.txt");

  g_assert_cmpint (scenario->n_vessels, ==, 3);
  g_assert_cmpfloat (scenario->vessels[2].max_weight_t, ==, 12);
  g_assert_cmpfloat (scenario->vessels[2].fixed_cost, ==, 50);
  g_assert_cmpfloat (scenario->vessels[2].cost_per_distance, ==, 1.5);
}

static void
test_iori (void)
{
  g_autoptr (FlScenario) scenario = read_seed ("iori.txt");

  g_assert_cmpint (scenario->settings.deck_loading, ==, FL_LOADING_SEQUENTIAL);
  g_assert_cmpfloat (scenario->vessels[1].deck_length_m, ==, 40);
  g_assert_cmpint (scenario->jobs[1].n_items, ==, 2);
  g_assert_cmpfloat (scenario->items[2].length_m, ==, 24);
  g_assert_false (scenario->items[2].rotatable);
}

static void
test_vrplib_sections (void)
{
  g_autoptr (FlScenario) scenario = read_seed ("windows.vrp");

  g_assert_cmpint (scenario->settings.rounding, ==, FL_ROUNDING_TENTH_DOWN);
  g_assert_cmpfloat (scenario->jobs[1].ready, ==, 20);
  g_assert_cmpfloat (scenario->jobs[1].latest, ==, 90);
  g_assert_cmpfloat (scenario->jobs[1].duration_h, ==, 9);
  g_assert_cmpfloat (scenario->vessels[1].available_until, ==, 300);
  g_assert_cmpfloat (scenario->vessels[1].fixed_cost, ==, 250);
  g_assert_cmpint (scenario->vessels[0].max_voyages, ==, G_MAXINT);
  g_assert_cmpint (scenario->vessels[1].max_voyages, ==, 1);
}

static void
test_vrplib_matrices (void)
{
  static const char *const shapes[][2] = {
    { "LOWER_ROW", "1 2 4 3 5 6" },
    { "UPPER_ROW", "1 2 3\n4 5\n6" },
    { "LOWER_DIAG_ROW", "0 1 0 2 4 0 3 5 6 0" },
    { "UPPER_DIAG_ROW", "0 1 2 3 0 4 5 0 6 0" },
  };
  g_autoptr (FlScenario) full = read_seed ("matrix.vrp");

  g_assert_cmpfloat (fl_scenario_distance (full, 0, 2), ==, 8);
  g_assert_cmpfloat (fl_scenario_distance (full, 2, 0), ==, 9);
  for (gsize i = 0; i < G_N_ELEMENTS (shapes); i++)
    {
      g_autofree char *text = g_strdup_printf (
          "DIMENSION: 4\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: %s\nEDGE_WEIGHT_SECTION\n%s\n",
          shapes[i][0], shapes[i][1]);
      g_autoptr (FlTables) tables = fl_benchmark_read ("m.vrp", text, NULL);

      for (int row = 0; row < 6; row++)
        g_assert_cmpint ((guchar)cell_of (tables, FL_TABLE_DISTANCES, row, "distance")[0], ==, '1' + row);
    }
}

static void
test_refusals (void)
{
  static const char *const cases[][2] = {
    { "NAME: a\nDIMENSION: 1000000000\n", "line 2: 1000000000 is more than the limit" },
    { "1000000000 10 999999 0\n0 0\n", "line 1: 1000000000 is more than the limit" },
    { "DIMENSION: 9000\nEDGE_WEIGHT_SECTION\n", "a matrix of 9000 nodes is more than the limit" },
    { "DIMENSION: 2\nBACKHAUL_SECTION\n1 0\n", "line 2: BACKHAUL_SECTION is not supported" },
    { "DIMENSION: 2\nEDGE_WEIGHT_TYPE: GEO\n", "EDGE_WEIGHT_TYPE GEO is not supported" },
    { "DIMENSION: 2\nTYPE: OVRP\n", "TYPE OVRP is not supported" },
    { "DIMENSION: 2\nNODE_COORD_SECTION\n1 0 0\nEOF\n", "NODE_COORD_SECTION has 1 of its 2 lines" },
    { "DIMENSION: 2\nNODE_COORD_SECTION\n1 0 0\n2 x 0\n", "line 4: “x” is not a number" },
    { "2 10 999999 0\n0 0\n1 1 1\n", "ends too soon" },
    { "1 10 999999 0\n0 0\n1 1 1\n2 2 2\n", "line 4: “2” is more than was expected" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (GError) error = NULL;

      g_assert_true (fl_benchmark_is_one (cases[i][0]));
      g_assert_null (fl_benchmark_read ("case.txt", cases[i][0], &error));
      assert_contains (error->message, cases[i][1]);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/benchmarks/or-library", test_or_library);
  g_test_add_func ("/benchmarks/taillard", test_taillard);
  g_test_add_func ("/benchmarks/iori", test_iori);
  g_test_add_func ("/benchmarks/vrplib-sections", test_vrplib_sections);
  g_test_add_func ("/benchmarks/vrplib-matrices", test_vrplib_matrices);
  g_test_add_func ("/benchmarks/refusals", test_refusals);
  return g_test_run ();
}
