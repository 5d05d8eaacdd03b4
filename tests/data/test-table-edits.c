#include "data/tables/edit.h"
#include "tests/data/example.h"
#include "tests/support/scratch.h"

static int
n_rows (const FlTables *tables, FlTableId id)
{
  return fl_tables_get (tables, id)->n_rows;
}

static void
test_rename (void)
{
  g_autoptr (FlTables) tables = example_tables ();
  g_assert_true (fl_tables_edit_cell (tables, FL_TABLE_SITES, 1, 0, fl_value_text ("P-19"), NULL));
  g_assert_cmpstr (cell_text (tables, FL_TABLE_ORDERS, "0012", "site"), ==, "P-19");
  g_assert_cmpstr (cell_text (tables, FL_TABLE_VESSELS, "Mero", "start"), ==, "P-19");
  g_assert_cmpstr (cell_text (tables, FL_TABLE_ORDERS, "0013", "site"), ==, "P-50");
}

static void
assert_refused (FlTableId id, const char *key, FlValue value, const char *cause)
{
  g_autoptr (FlTables) tables = example_tables ();
  g_autoptr (FlTables) before = fl_tables_copy (tables);
  g_autoptr (GError) error = NULL;
  g_assert_false (fl_tables_edit_cell (tables, id, 0, fl_table_find_column (fl_tables_get (tables, id), key),
                                       value, &error));
  assert_contains (error->message, cause);
  g_assert_true (fl_tables_equal (tables, before));
}

static void
test_refusals (void)
{
  assert_refused (FL_TABLE_SITES, "name", fl_value_text ("P-18"), "already taken");
  assert_refused (FL_TABLE_ORDERS, "name", fl_value_text ("Tow"), "already taken");
  assert_refused (FL_TABLE_SITES, "name", FL_BLANK, "needed");
  assert_refused (FL_TABLE_SITES, "lat", fl_value_number (91), "between");
  assert_refused (FL_TABLE_ORDERS, "site", fl_value_text ("P-05"), "Did you mean “P-50”?");
}

static void
test_unshared_copy (void)
{
  g_autoptr (FlTables) expected = example_tables ();
  FlTables *original = example_tables ();
  g_autoptr (FlTables) copy = fl_tables_copy (original);

  fl_tables_unshare (copy);
  g_assert_true (fl_table_text (fl_tables_get (copy, FL_TABLE_SITES), 0, 0)
                 != fl_table_text (fl_tables_get (original, FL_TABLE_SITES), 0, 0));
  fl_tables_free (original);
  g_assert_true (fl_tables_equal (copy, expected));
}

static void
test_duplicate (void)
{
  g_autoptr (FlTables) tables = example_tables ();
  fl_tables_duplicate_row (tables, FL_TABLE_ORDERS, 0);
  fl_tables_duplicate_row (tables, FL_TABLE_VESSELS, 0);
  g_assert_cmpstr (cell_text (tables, FL_TABLE_ORDERS, "0014", "site"), ==, "P-18");
  g_assert_cmpstr (cell_text (tables, FL_TABLE_ITEMS, "Box 4", "order"), ==, "0014");
  g_assert_cmpstr (cell_text (tables, FL_TABLE_VESSELS, "Atobá 2", "tank_water"), ==, "1200");
}

static void
test_names_stay_found (void)
{
  g_autoptr (FlTables) tables = example_tables ();
  g_autoptr (GRand) random = g_rand_new_with_seed (1);
  for (int i = 0; i < 2000; i++)
    {
      random_edit (tables, random);
      for (FlTableId id = FL_TABLE_SITES; id <= FL_TABLE_TASKS; id++)
        {
          const FlTable *table = fl_tables_get (tables, id);
          int quoted = fl_table_find_name (table, "=1+1");
          g_assert_true (quoted < 0 || g_str_equal (fl_table_text (table, quoted, 0), "=1+1"));
          for (int r = 0; r < table->n_rows; r++)
            g_assert_cmpint (fl_table_find_name (table, fl_table_text (table, r, 0)), ==, r);
        }
    }
}

static void
test_delete (void)
{
  g_autoptr (FlTables) tables = example_tables ();
  const int platform = 1;
  FlDependents dependents = fl_tables_find_dependents (tables, FL_TABLE_SITES, &platform, 1);
  g_autofree char *text = fl_dependents_describe (&dependents);
  g_assert_cmpstr (
      text, ==,
      "1 vessel loses the site where it starts or ends. 1 order is deleted too. 2 items are deleted "
      "too. 1 task is deleted too. 1 row of the forecast is deleted too.");
  g_assert_cmpint (n_rows (tables, FL_TABLE_ITEMS), ==, 2);

  fl_tables_delete_rows (tables, FL_TABLE_SITES, &platform, 1);
  g_assert_cmpint (n_rows (tables, FL_TABLE_ITEMS), ==, 0);
  g_assert_cmpstr (cell_text (tables, FL_TABLE_VESSELS, "Mero", "start"), ==, "");
}

/* Merges rows into one table, and returns the mistakes. */
static const char *
merge (FlTables *tables, FlMergeMode mode, FlTableId id, const char *first, const char *second)
{
  g_autoptr (FlTables) incoming = fl_tables_new ();
  g_autoptr (FlProblems) problems = fl_problems_new ();
  fl_tables_get (incoming, id)->source = "new.csv";
  set_cells (incoming, id, -1, first);
  if (second)
    set_cells (incoming, id, -1, second);
  fl_tables_merge (tables, incoming, mode, problems);
  char *text = fl_problems_to_text (problems, 10);
  g_test_queue_free (text);
  return text;
}

static void
test_merge_add (void)
{
  g_autoptr (FlTables) tables = example_tables ();
  fl_tables_insert_row (tables, FL_TABLE_ORDERS);
  g_assert_cmpstr (merge (tables, FL_MERGE_ADD, FL_TABLE_ORDERS, "name=A,kind=backload,site=p-18", NULL), ==,
                   "");
  g_assert_cmpstr (cell_text (tables, FL_TABLE_ORDERS, "A", "site"), ==, "P-18");
  g_assert_cmpstr (merge (tables, FL_MERGE_ADD, FL_TABLE_ORDERS, "name=0012,kind=backload,site=P-18", NULL),
                   ==, "new.csv, row 2, name: the name “0012” is already taken.");
}

static void
test_merge_update (void)
{
  g_autoptr (FlTables) tables = example_tables ();
  g_assert_cmpstr (merge (tables, FL_MERGE_UPDATE, FL_TABLE_VESSELS, "name=ATOBA,tank_brine=80", NULL), ==,
                   "");
  g_assert_cmpstr (cell_text (tables, FL_TABLE_VESSELS, "Atobá", "tank_brine"), ==, "80");
  g_assert_cmpstr (cell_text (tables, FL_TABLE_VESSELS, "Atobá", "speed"), ==, "11.5");
  g_assert_cmpstr (merge (tables, FL_MERGE_UPDATE, FL_TABLE_DISTANCES, "from=Macaé,to=P-50,distance=9", NULL),
                   ==, "");
  g_assert_cmpint (n_rows (tables, FL_TABLE_DISTANCES), ==, 1);
  assert_contains (
      merge (tables, FL_MERGE_UPDATE, FL_TABLE_VESSELS, "name=Mero,speed=9", "name=Mero,speed=8"),
      "row 3, name: “Mero” is already the name in row 2.");
}

static void
test_merge_replace (void)
{
  g_autoptr (FlTables) tables = example_tables ();
  g_assert_cmpstr (merge (tables, FL_MERGE_REPLACE, FL_TABLE_SITES, "name=MACAE,kind=base,lat=-22,lon=-41",
                          "name=P-50,kind=fpso,lat=-22,lon=-39"),
                   ==, "");
  g_assert_cmpstr (cell_text (tables, FL_TABLE_SITES, "MACAE", "berths"), ==, "");
  g_assert_cmpstr (cell_text (tables, FL_TABLE_VESSELS, "Atobá", "start"), ==, "MACAE");
  g_assert_cmpint (n_rows (tables, FL_TABLE_ORDERS), ==, 1);
  g_assert_cmpint (n_rows (tables, FL_TABLE_ITEMS), ==, 0);
  assert_contains (merge (tables, FL_MERGE_REPLACE, FL_TABLE_ORDERS, "name=B,kind=delivery,site=P-18", NULL),
                   "no site is named “P-18”");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/table-edits/rename", test_rename);
  g_test_add_func ("/table-edits/refusals", test_refusals);
  g_test_add_func ("/table-edits/unshared-copy", test_unshared_copy);
  g_test_add_func ("/table-edits/duplicate", test_duplicate);
  g_test_add_func ("/table-edits/names-stay-found", test_names_stay_found);
  g_test_add_func ("/table-edits/delete", test_delete);
  g_test_add_func ("/table-edits/merge/add", test_merge_add);
  g_test_add_func ("/table-edits/merge/update", test_merge_update);
  g_test_add_func ("/table-edits/merge/replace", test_merge_replace);
  return g_test_run ();
}
