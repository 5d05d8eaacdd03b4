/* Times the project file with 7,000 orders and at the stated limits, in processor time, and fails when the
 * first does not open within its target. */
#include "data/project/plans.h"
#include "data/tables/convert.h"
#include "solver/model/timing.h"
#include "tests/support/random-scenario.h"
#include "tests/support/scenario-tables.h"

#include <glib/gstdio.h>
#include <time.h>

#define OPEN_TARGET_MS 1000
#define ORDERS_A_VOYAGE 12

static double
lap (const char *what)
{
  static clock_t last;
  double ms = (double)(clock () - last) * 1000 / CLOCKS_PER_SEC;
  if (what)
    g_print ("  %-28s %6.0f ms\n", what, ms);
  last = clock ();
  return ms;
}

static FlTables *
tables_new (ScenarioShape shape, int items_an_order)
{
  g_autoptr (FlScenario) small = random_scenario_new (1, shape);
  g_autoptr (FlScenario) scenario = fl_scenario_copy (small);
  for (int i = 0; i < items_an_order * shape.n_orders; i++)
    {
      g_autofree char *name = g_strdup_printf ("Lift %d", i);
      FlItem *item = fl_scenario_add_item (scenario, name);
      item->job = i / items_an_order;
      item->length_m = item->width_m = 1;
    }
  fl_scenario_finish (scenario);
  return fl_tables_from_scenario (scenario);
}

/* Only its size matters, so the orders are dealt out in turn. */
static FlEvaluation *
plan_new (const FlScenario *scenario, ScenarioShape shape)
{
  g_autoptr (FlPlan) plan = fl_plan_new (scenario);
  FlVoyage *voyage = NULL;
  for (int j = 0; j < shape.n_orders; j++)
    {
      if (j % ORDERS_A_VOYAGE == 0)
        voyage = fl_plan_add_voyage (plan, scenario, plan->n_voyages % shape.n_vessels, FL_NONE);
      fl_voyage_add_stop (voyage, FL_NONE, j, 0);
      for (int i = 0; i < scenario->jobs[j].n_items; i++)
        plan->placements[scenario->jobs[j].items[i]] = (FlPlacement){ i, j % ORDERS_A_VOYAGE, FALSE, TRUE };
    }
  for (int v = 0; v < shape.n_vessels; v++)
    fl_plan_time_vessel (plan, scenario, v);
  return fl_evaluate (scenario, plan);
}

/* Returns the time to open. */
static double
measure (const char *path, ScenarioShape shape, int items_an_order)
{
  g_autoptr (FlTables) tables = tables_new (shape, items_an_order);
  g_print ("%d orders, %d items, %d sites, %d vessels\n", shape.n_orders,
           fl_tables_get (tables, FL_TABLE_ITEMS)->n_rows, fl_tables_get (tables, FL_TABLE_SITES)->n_rows,
           fl_tables_get (tables, FL_TABLE_VESSELS)->n_rows);
  lap (NULL);
  g_autoptr (FlProject) project = fl_project_create (path, tables, NULL);
  lap ("create");
  g_autoptr (FlEvaluation) plan = plan_new (fl_project_get_scenario (project), shape);
  lap (NULL);
  gint64 id = fl_project_add_plan (project, "Plan", plan, NULL);
  lap ("store a plan");
  fl_project_replace_plan (project, id, plan, "Move", NULL);
  lap ("store it again");
  g_clear_object (&project);

  lap (NULL);
  project = fl_project_open (path, NULL);
  g_autoptr (FlEvaluation) loaded = fl_project_load_plan (project, id, NULL);
  double open_ms = lap ("open, with the plan");
  g_assert_cmpfloat (loaded->cost.total, ==, plan->cost.total);

  g_autoptr (FlTables) draft = fl_project_draft (project);
  fl_table_put (fl_tables_get (draft, FL_TABLE_ORDERS), 0, "service_h", fl_value_number (7));
  fl_project_commit (project, draft, "Edit", NULL);
  fl_project_get_scenario (project);
  lap ("change a cell");
  fl_project_undo (project, NULL);
  lap ("undo it");
  return open_ms;
}

int
main (void)
{
  g_autofree char *folder = g_dir_make_tmp ("fairlead-XXXXXX", NULL);
  g_autofree char *path = g_build_filename (folder, "large.fairlead", NULL);
  Features features = FEATURE_WINDOWS | FEATURE_LATENESS;
  double open_ms = measure (path, (ScenarioShape){ 650, 200, 7000, 0, 0, features }, 3);
  measure (path, (ScenarioShape){ 9990, 9900, 20000, 100, 2000, features }, 10);
  g_unlink (path);
  g_rmdir (folder);
  return open_ms > OPEN_TARGET_MS;
}
