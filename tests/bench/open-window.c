/* Times the real window on a project of 7,000 orders with a plan, from the request to the drawn frame, and
 * fails when opening it takes a second. The times are processor time, which a busy machine does not stretch.
 */
#include "data/tables/convert.h"
#include "solver/solver.h"
#include "tests/support/random-scenario.h"
#include "tests/support/scenario-tables.h"
#include "tests/window/steps.h"

#include <time.h>

#define TARGET_MS 1000.0

static void
make_project (const char *path)
{
  ScenarioShape shape = { 650, 200, 7000, 0, 0, FEATURE_WINDOWS | FEATURE_LATENESS };
  g_autoptr (FlScenario) scenario = random_scenario_new (1, shape);
  g_autoptr (FlTables) tables = fl_tables_from_scenario (scenario);
  g_autoptr (FlProject) project = fl_project_create (path, tables, NULL);
  g_autoptr (FlEvaluation) plan =
      fl_solve (fl_project_get_scenario (project), &(FlSolveOptions){ .iterations = 1, .threads = 1 }, NULL);

  g_assert_cmpint (fl_project_add_plan (project, "Plan", plan, NULL), !=, 0);
  g_print ("# %d voyages, %d late, %d unserved\n", plan->plan->n_voyages, plan->n_late, plan->n_unserved);
}

static double
report (const char *what, clock_t began)
{
  double ms;

  fl_test_settle ();
  ms = (double)(clock () - began) * 1000 / CLOCKS_PER_SEC;
  g_print ("# %-24s %6.0f ms\n", what, ms);
  return ms;
}

static void
time_click (const char *label)
{
  clock_t began = clock ();

  fl_test_click (label);
  report (label, began);
}

static void
measure (void)
{
  const char *path = fl_test_path ("large.fairlead");
  double open_ms;
  clock_t began;

  make_project (path);
  began = clock ();
  fl_test_open (path);
  open_ms = report ("Open", began);
  time_click ("Attention");
  time_click ("Voyages");
  began = clock ();
  fl_view_state_select_job (fl_document_get_view_state (fl_test_document ()), 0);
  report ("Select an order", began);
  began = clock ();
  fl_test_press ("ctrl+k");
  report ("Pin it", began);
  time_click ("Costs");
  time_click ("Orders");
  g_assert_cmpfloat (open_ms, <, TARGET_MS);
}

int
main (int argc, char **argv)
{
  fl_test_window_init (&argc, &argv);
  fl_test_window_add ("/window/7000-orders", measure);
  return fl_test_window_run ();
}
