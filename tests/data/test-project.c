#include "data/tables/convert.h"
#include "data/tables/edit.h"
#include "tests/data/example.h"
#include "tests/support/scratch.h"

static FlProject *
example_project (void)
{
  g_autoptr (FlTables) tables = example_tables ();
  return new_project ("week.fairlead", tables);
}

static gint64
add_plan (FlProject *project, const char *name)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (FlEvaluation) plan = quick_plan (fl_project_get_scenario (project));
  gint64 id = fl_project_add_plan (project, name, plan, &error);
  g_assert_no_error (error);
  return id;
}

static void
assert_file_holds (FlProject *project, const FlTables *tables)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (FlProject) reader = fl_project_open_read_only (fl_project_get_path (project), &error);
  g_assert_no_error (error);
  g_assert_true (fl_tables_equal (fl_project_get_tables (reader), tables));
  g_assert_true (fl_tables_equal (fl_project_get_tables (project), tables));
}

static void
test_tables_survive (void)
{
  g_autoptr (FlTables) tables = example_tables ();
  g_autoptr (GTimeZone) oslo = fl_zone_new ("Europe/Oslo");
  FlValue repeated = fl_value_instant (oslo, 1824946215);
  g_assert_true (repeated.has_offset);
  fl_table_put (fl_tables_get (tables, FL_TABLE_ORDERS), 0, "latest", repeated);
  g_autoptr (FlProject) project = new_project ("week.fairlead", tables);
  assert_file_holds (project, tables);
  g_assert_null (fl_project_get_undo_label (project));
}

static void
test_plan_survives (void)
{
  g_autoptr (FlProject) project = example_project ();
  g_autoptr (FlEvaluation) solved = quick_plan (fl_project_get_scenario (project));
  g_autoptr (FlPlan) plan = fl_plan_copy (solved->plan);
  plan->frozen_until = 12;
  plan->lower_bound = 99;
  plan->voyages[0].pinned = TRUE;
  plan->voyages[1].stops[0].pins = FL_PIN_VESSEL | FL_PIN_START;
  g_autoptr (FlEvaluation) pinned = fl_evaluate (solved->scenario, plan);
  gint64 id = fl_project_add_plan (project, "Issued", pinned, NULL);
  g_assert_true (fl_project_issue_plan (project, id, NULL));
  add_plan (project, "Later");
  g_clear_object (&project);

  project = fl_project_open (scratch_path ("week.fairlead"), NULL);
  g_assert_cmpstr (fl_project_get_main_plan (project)->name, ==, "Issued");
  g_assert_false (fl_project_get_main_plan (project)->out_of_date);
  g_autoptr (FlEvaluation) loaded = fl_project_load_plan (project, id, NULL);
  g_assert_true (fl_evaluation_is_valid (loaded));
  g_assert_cmpfloat (loaded->cost.total, ==, solved->cost.total);
  g_assert_cmpfloat (loaded->plan->frozen_until, ==, 12);
  g_assert_cmpfloat (loaded->plan->lower_bound, ==, 99);
  g_assert_true (loaded->plan->voyages[0].pinned);
  g_assert_cmpint (loaded->plan->voyages[1].stops[0].pins, ==, FL_PIN_VESSEL | FL_PIN_START);
  g_assert_cmpfloat (loaded->plan->placements[1].y_m, ==, plan->placements[1].y_m);
}

static void
test_plan_follows_data (void)
{
  g_autoptr (FlProject) project = example_project ();
  gint64 id = add_plan (project, "First");
  g_assert_true (change_cell (project, FL_TABLE_VESSELS, 0, "name", fl_value_text ("Biguá"), NULL));
  g_assert_false (fl_project_get_plan_info (project, id)->out_of_date);
  g_autoptr (FlEvaluation) renamed = fl_project_load_plan (project, id, NULL);
  g_assert_cmpint (renamed->n_unserved, ==, 0);

  g_autoptr (FlTables) draft = fl_project_draft (project);
  fl_tables_delete_rows (draft, FL_TABLE_VESSELS, (int[]){ 0 }, 1);
  g_assert_true (fl_project_commit (project, draft, "Delete", NULL));
  g_assert_true (fl_project_get_plan_info (project, id)->out_of_date);
  g_autoptr (FlEvaluation) bereft = fl_project_load_plan (project, id, NULL);
  g_assert_cmpint (bereft->n_unserved, ==, 2);

  g_assert_true (fl_project_undo (project, NULL));
  g_assert_false (fl_project_get_plan_info (project, id)->out_of_date);
  g_autoptr (FlEvaluation) restored = fl_project_load_plan (project, id, NULL);
  g_assert_true (fl_evaluation_is_valid (restored));
  g_assert_cmpfloat (restored->cost.total, ==, renamed->cost.total);
}

static void
test_plan_names (void)
{
  g_autoptr (FlProject) project = example_project ();
  g_autoptr (GError) error = NULL;
  gint64 first = add_plan (project, "Plan 1"), second = add_plan (project, "x'); DROP TABLE plans; --");
  g_autofree char *fresh = fl_project_fresh_plan_name (project, NULL);
  g_assert_cmpstr (fresh, ==, "Plan 2");
  g_assert_false (fl_project_rename_plan (project, second, "Plan 1", &error));
  g_assert_error (error, FL_PROJECT_ERROR, FL_PROJECT_ERROR_NAME);
  g_assert_true (fl_project_delete_plan (project, first, NULL));
  g_assert_cmpstr (fl_project_get_undo_label (project), ==, "Delete plan “Plan 1”");
  g_assert_null (fl_project_find_plan (project, "Plan 1"));
  g_assert_true (fl_project_undo (project, NULL));
  g_assert_cmpint (fl_project_find_plan (project, "Plan 1")->id, ==, first);
}

static void
note_change (FlProject *project, guint what, guint *last)
{
  *last = what;
}

static void
test_steps (void)
{
  g_autoptr (FlProject) project = example_project ();
  g_autoptr (FlTables) original = fl_project_draft (project);
  guint what = 0;
  g_signal_connect (project, "changed", G_CALLBACK (note_change), &what);
  g_assert_true (change_cell (project, FL_TABLE_VESSELS, 0, "tank_brine", FL_BLANK, NULL));
  g_assert_cmpuint (what, ==, FL_CHANGED_TABLE (FL_TABLE_VESSELS));
  g_assert_null (fl_project_get_undo_label (project));

  fl_project_begin_group (project, "Both");
  g_assert_true (change_cell (project, FL_TABLE_ORDERS, 0, "name", fl_value_text ("A"), NULL));
  g_assert_cmpuint (what, ==, FL_CHANGED_TABLE (FL_TABLE_ORDERS) | FL_CHANGED_TABLE (FL_TABLE_ITEMS));
  add_plan (project, "First");
  fl_project_end_group (project);
  g_assert_true (fl_project_remember (project, "view", "map", NULL));
  g_assert_true (fl_project_undo (project, NULL));
  g_assert_null (fl_project_get_undo_label (project));
  g_assert_cmpstr (fl_project_get_redo_label (project), ==, "Both");
  g_assert_cmpuint (fl_project_get_plans (project)->len, ==, 0);
  assert_file_holds (project, original);
  g_autofree char *view = fl_project_recall (project, "view");
  g_assert_cmpstr (view, ==, "map");

  g_assert_true (change_cell (project, FL_TABLE_ORDERS, 0, "service_h", fl_value_number (3), NULL));
  g_assert_null (fl_project_get_redo_label (project));
}

static void
test_broken_draft (void)
{
  g_autoptr (FlProject) project = example_project ();
  g_autoptr (FlTables) original = fl_project_draft (project);
  g_autoptr (FlTables) draft = fl_project_draft (project);
  g_autoptr (GError) error = NULL;
  set_cells (draft, FL_TABLE_SITES, 1, "name=Renamed alone");
  g_assert_false (fl_project_commit (project, draft, "Break", &error));
  assert_contains (error->message, "no site is named “P-18”");
  assert_file_holds (project, original);
}

static void
random_change (FlProject *project, GRand *random)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (FlTables) draft = fl_project_draft (project);
  g_autoptr (FlTables) incoming = example_tables ();
  g_autoptr (FlProblems) problems = fl_problems_new ();
  int choice = g_rand_int_range (random, 0, 30);
  if (choice == 0)
    fl_tables_merge (draft, incoming, g_rand_boolean (random) ? FL_MERGE_UPDATE : FL_MERGE_REPLACE, problems);
  else
    for (int n = g_rand_int_range (random, 1, 4); n > 0; n--)
      random_edit (draft, random);
  if (problems->count > 0)
    return;
  fl_project_commit (project, draft, "Edit", &error);
  g_assert_no_error (error);
  g_assert_true (fl_tables_equal (fl_project_get_tables (project), draft));
  g_autoptr (FlEvaluation) plan = fl_project_load_plan (project, 1, &error);
  g_assert_no_error (error);
  g_assert_nonnull (plan);
  if (choice % 10 == 1)
    assert_file_holds (project, draft);
}

static void
test_random_edits (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (5);
  g_autoptr (GError) error = NULL;
  g_autoptr (FlProject) project = example_project ();
  g_autoptr (FlEvaluation) plan = fl_project_load_plan (project, add_plan (project, "First"), NULL);
  g_autoptr (FlTables) original = fl_project_draft (project);
  for (int i = 0; i < 500; i++)
    random_change (project, random);
  g_autoptr (FlTables) edited = fl_project_draft (project);

  int n_steps = 0;
  for (; g_str_equal (fl_project_get_undo_label (project), "Edit") && !error; n_steps++)
    fl_project_undo (project, &error);
  g_assert_no_error (error);
  g_assert_cmpint (n_steps, >, 300);
  assert_file_holds (project, original);
  g_autoptr (FlEvaluation) same = fl_project_load_plan (project, 1, NULL);
  g_assert_cmpfloat (same->cost.total, ==, plan->cost.total);
  g_assert_true (fl_evaluation_is_valid (same));

  while (fl_project_get_redo_label (project))
    g_assert_true (fl_project_redo (project, NULL));
  assert_file_holds (project, edited);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/project/tables-survive", test_tables_survive);
  g_test_add_func ("/project/plan-survives", test_plan_survives);
  g_test_add_func ("/project/plan-follows-data", test_plan_follows_data);
  g_test_add_func ("/project/plan-names", test_plan_names);
  g_test_add_func ("/project/steps", test_steps);
  g_test_add_func ("/project/broken-draft", test_broken_draft);
  g_test_add_func ("/project/random-edits", test_random_edits);
  return g_test_run ();
}
