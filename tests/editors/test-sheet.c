/* The table editor's sheet, without a window. */
#include "tests/data/example.h"
#include "tests/support/scratch.h"
#include "ui/editors/sheet-clipboard.h"
#include "ui/editors/sheet-edits.h"
#include "ui/editors/sheet-keys.h"
#include "ui/editors/sheet-selection.h"
#include "ui/editors/table-words.h"

static FlSheet *
open_sheet (FlTableId id)
{
  g_autoptr (FlTables) tables = example_tables ();
  g_autoptr (FlProject) project = new_project ("example.fairlead", tables);
  g_autoptr (FlDocument) document = fl_document_new (project);
  FlSheet *sheet = fl_sheet_new (document, id);

  g_test_queue_unref (sheet);
  return sheet;
}

static FlProject *
project_of (FlSheet *sheet)
{
  return fl_document_get_project (sheet->document);
}

static const char *
cell (FlSheet *sheet, const char *name, const char *key)
{
  return cell_text (sheet->table->owner, sheet->id, name, key);
}

static void
go_to (FlSheet *sheet, int line, const char *key, FlCursorMode mode)
{
  for (int column = 0; column < sheet->cursor.size.column; column++)
    if (g_str_equal (sheet->table->columns[fl_sheet_field (sheet, column)].key, key))
      {
        fl_sheet_move_cursor (sheet, (FlCellPlace){ line, column }, mode);
        return;
      }
  g_error ("No column “%s” is shown", key);
}

static void
enter (FlSheet *sheet, int line, const char *key, const char *text)
{
  g_autoptr (GError) error = NULL;

  go_to (sheet, line, key, FL_CURSOR_CELL);
  fl_sheet_enter_text (sheet, text, &error);
  g_assert_no_error (error);
}

static void
paste (FlSheet *sheet, const char *text)
{
  g_autoptr (GError) error = NULL;

  fl_sheet_paste (sheet, text, &error);
  g_assert_no_error (error);
}

static void
assert_names (FlSheet *sheet, const char *expected)
{
  g_autoptr (GString) names = g_string_new (NULL);

  for (int line = 0; line < (int)sheet->rows->len; line++)
    g_string_append_printf (names, "%s%s", line ? "|" : "",
                            fl_table_text (sheet->table, fl_sheet_row (sheet, line), 0));
  g_assert_cmpstr (names->str, ==, expected);
}

/* Undoes exactly this many steps, after which the tables are as they began. */
static void
assert_undo_steps (FlSheet *sheet, int n_steps)
{
  g_autoptr (FlTables) original = example_tables ();

  for (int i = 0; i < n_steps; i++)
    g_assert_true (fl_project_undo (project_of (sheet), NULL));
  g_assert_null (fl_project_get_undo_label (project_of (sheet)));
  g_assert_true (fl_tables_equal (original, fl_project_get_tables (project_of (sheet))));
}

static void
test_typing (void)
{
  FlSheet *sheet = open_sheet (FL_TABLE_SITES);

  enter (sheet, 3, "name", "P-9");
  g_assert_nonnull (fl_sheet_line_problem (sheet, 3));
  enter (sheet, 3, "lat", "22 30 S");
  enter (sheet, 3, "lon", "40°15'W");
  enter (sheet, 3, "call_h", "1:30");
  g_assert_null (fl_sheet_line_problem (sheet, 3));
  g_assert_cmpstr (cell (sheet, "P-9", "kind"), ==, "platform");
  g_assert_cmpstr (cell (sheet, "P-9", "lat"), ==, "-22.5");
  g_assert_cmpstr (cell (sheet, "P-9", "lon"), ==, "-40.25");
  g_assert_cmpstr (cell (sheet, "P-9", "call_h"), ==, "1.5");
  assert_undo_steps (sheet, 4);
}

static void
test_refusal (void)
{
  static const char *const cases[][3] = {
    { "site", "P-81", "P-18" },
    { "service_h", "soon", "soon" },
    { "name", "0013", "0013" },
    { "due", "31/31", "31/31" },
  };
  FlSheet *sheet = open_sheet (FL_TABLE_ORDERS);

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    for (int line = 0; line <= 2; line += 2)
      {
        g_autoptr (GError) error = NULL;

        go_to (sheet, line, cases[i][0], FL_CURSOR_CELL);
        g_assert_false (fl_sheet_enter_text (sheet, cases[i][1], &error));
        assert_contains (error->message, cases[i][2]);
      }
  assert_undo_steps (sheet, 0);
}

static void
test_opening_a_cell_keeps_its_digits (void)
{
  FlSheet *sheet = open_sheet (FL_TABLE_SITES);
  g_autofree char *shown = NULL;

  enter (sheet, 0, "lat", "-22.3851234");
  shown = fl_sheet_cell_text (sheet, sheet->cursor.at);
  enter (sheet, 0, "lat", shown);
  g_assert_cmpstr (cell (sheet, "Macaé", "lat"), ==, "-22.3851234");
  assert_undo_steps (sheet, 1);
}

static void
test_sort_and_search (void)
{
  FlSheet *sheet = open_sheet (FL_TABLE_SITES);

  enter (sheet, 3, "name", "P-9");
  fl_sheet_sort (sheet, 0, FALSE);
  assert_names (sheet, "Macaé|P-9|P-18|P-50");
  enter (sheet, 1, "name", "P-99");
  assert_names (sheet, "Macaé|P-99|P-18|P-50");
  fl_sheet_sort (sheet, fl_table_find_column (sheet->table, "lat"), TRUE);
  assert_names (sheet, "P-50|Macaé|P-18|P-99");
  fl_sheet_set_search (sheet, "MACAE");
  assert_names (sheet, "Macaé");
  enter (sheet, 0, "name", "Imbetiba");
  assert_names (sheet, "Imbetiba");
  g_assert_cmpstr (cell_text (sheet->table->owner, FL_TABLE_VESSELS, "Atobá", "start"), ==, "Imbetiba");
}

static void
test_duplicate_and_delete (void)
{
  FlSheet *sheet = open_sheet (FL_TABLE_ORDERS);
  g_autofree char *consequences = NULL;

  fl_sheet_select_lines (sheet, 0, 2);
  g_assert_true (fl_sheet_duplicate (sheet, NULL));
  g_assert_cmpint (sheet->table->n_rows, ==, 4);
  g_assert_cmpint (fl_tables_get (sheet->table->owner, FL_TABLE_ITEMS)->n_rows, ==, 4);
  go_to (sheet, 0, "name", FL_CURSOR_TOGGLE);
  consequences = fl_sheet_describe_deletion (sheet);
  assert_contains (consequences, "4 items");
  fl_sheet_delete (sheet);
  assert_names (sheet, "0013");
  assert_undo_steps (sheet, 2);
}

static void
test_fill_and_clear (void)
{
  FlSheet *sheet = open_sheet (FL_TABLE_SITES);

  go_to (sheet, 0, "call_h", FL_CURSOR_CELL);
  go_to (sheet, 2, "call_h", FL_CURSOR_EXTEND);
  g_assert_true (fl_sheet_fill_down (sheet, NULL));
  g_assert_cmpstr (cell (sheet, "P-50", "call_h"), ==, "6");
  g_assert_true (fl_sheet_clear (sheet, NULL));
  g_assert_cmpstr (cell (sheet, "Macaé", "call_h"), ==, "");
  paste (sheet, "2,5\r\n");
  g_assert_cmpstr (cell (sheet, "P-18", "call_h"), ==, "2.5");
  assert_undo_steps (sheet, 3);
}

static void
test_paste (void)
{
  FlSheet *sheet = open_sheet (FL_TABLE_SITES);

  go_to (sheet, 2, "name", FL_CURSOR_CELL);
  paste (sheet, "P-51\tFPSO\r\n0012\tsonda\t22°30'S\t-40\r\n");
  assert_names (sheet, "Macaé|P-18|P-51|0012");
  g_assert_cmpstr (cell (sheet, "0012", "kind"), ==, "rig");

  go_to (sheet, 0, "call_h", FL_CURSOR_CELL);
  paste (sheet, "1\n\n3\n");
  g_assert_cmpstr (cell (sheet, "P-18", "call_h"), ==, "");
  g_assert_cmpstr (cell (sheet, "P-51", "call_h"), ==, "3");

  paste (sheet, "Longitude\tNome\tLatitude\tBerths\n-41\tAçu\t-21.8\t4\n");
  g_assert_cmpstr (cell (sheet, "Açu", "berths"), ==, "4");
  assert_undo_steps (sheet, 3);
}

static void
test_paste_with_mistakes (void)
{
  FlSheet *sheet = open_sheet (FL_TABLE_ORDERS);
  g_autoptr (GError) error = NULL;

  go_to (sheet, 2, "name", FL_CURSOR_CELL);
  g_assert_false (fl_sheet_paste (sheet, "A\tdelivery\tP-18\nB\tgift\tP-18\nC\tbackload\tP-81\n", &error));
  assert_contains (error->message, "Line 2, Kind");
  assert_contains (error->message, "Line 3, Site");
  g_clear_error (&error);
  /* Kilograms must never pass for tonnes. */
  g_assert_false (fl_sheet_paste (sheet, "Name\tSite\tWeight (kg)\nA\tP-18\t800\n", &error));
  assert_contains (error->message, "Weight (kg)");
  assert_undo_steps (sheet, 0);
}

static void
test_copy_comes_back (gconstpointer table)
{
  FlSheet *sheet = open_sheet (GPOINTER_TO_INT (table));
  g_autofree char *copied = NULL;
  g_autofree char *again = NULL;

  if (fl_table_schema_is_named (sheet->table->schema))
    enter (sheet, 0, "name", "=1+1 \"<b>\"");
  fl_sheet_select_lines (sheet, 0, G_MAXINT);
  copied = fl_sheet_copy (sheet, TRUE);
  g_assert_null (strstr (copied, "\n=1"));

  fl_sheet_delete (sheet);
  g_assert_cmpint (sheet->table->n_rows, ==, 0);
  paste (sheet, copied);
  fl_sheet_select_lines (sheet, 0, G_MAXINT);
  again = fl_sheet_copy (sheet, TRUE);
  g_assert_cmpstr (again, ==, copied);
}

static void
test_items_of_an_order (void)
{
  FlSheet *sheet = open_sheet (FL_TABLE_ITEMS);

  fl_sheet_set_order (sheet, fl_tables_get (sheet->table->owner, FL_TABLE_ORDERS)->rows[1].id);
  assert_names (sheet, "");
  enter (sheet, 0, "name", "20 ft container");
  enter (sheet, 1, "name", "20 ft container");
  assert_names (sheet, "20 ft container 1|20 ft container 2");
  g_assert_cmpstr (cell (sheet, "20 ft container 2", "length_m"), ==, "6.06");
  g_assert_cmpstr (cell (sheet, "20 ft container 2", "order"), ==, "0013");
  fl_sheet_set_order (sheet, 0);
  g_assert_false (fl_sheet_has_blank_line (sheet));
  assert_undo_steps (sheet, 2);
}

static void
test_columns (void)
{
  FlSheet *sheet = open_sheet (FL_TABLE_VESSELS);
  int rare = fl_table_find_column (sheet->table, "max_voyages");
  g_autoptr (FlSheet) reopened = NULL;

  g_assert_false (fl_sheet_shows_field (sheet, rare));
  g_assert_true (fl_sheet_shows_field (sheet, fl_table_find_column (sheet->table, "end")));
  fl_sheet_show_column (sheet, "max_voyages", TRUE);
  reopened = fl_sheet_new (sheet->document, FL_TABLE_VESSELS);
  g_assert_true (fl_sheet_shows_field (reopened, rare));

  g_assert_true (fl_sheet_add_member (sheet, " brine ", NULL));
  enter (sheet, 0, "speed", "12");
  enter (sheet, 0, "tank_brine", "300");
  g_assert_cmpstr (cell (sheet, "Atobá", "tank_brine"), ==, "300");
  while (fl_project_get_undo_label (project_of (sheet)))
    g_assert_true (fl_project_undo (project_of (sheet), NULL));
  g_assert_cmpstr (cell (sheet, "Atobá", "speed"), ==, "11.5");
}

static void
test_enter_returns_to_where_tabbing_began (void)
{
  FlSheet *sheet = open_sheet (FL_TABLE_SITES);
  FlTabRun run = { .reached.line = -1 };
  static const guint keys[] = { GDK_KEY_Right, GDK_KEY_Tab, GDK_KEY_Tab, GDK_KEY_Return };

  for (gsize i = 0; i < G_N_ELEMENTS (keys); i++)
    g_assert_true (fl_sheet_steer (sheet, &run, 10, keys[i], 0));
  g_assert_cmpint (sheet->cursor.at.line, ==, 1);
  g_assert_cmpint (sheet->cursor.at.column, ==, 1);
  g_assert_true (fl_sheet_steer (sheet, &run, 10, GDK_KEY_Home, GDK_CONTROL_MASK));
  g_assert_false (fl_sheet_steer (sheet, &run, 10, GDK_KEY_ISO_Left_Tab, GDK_SHIFT_MASK));
}

static void
test_shared_selection (void)
{
  FlSheet *sheet = open_sheet (FL_TABLE_SITES);
  FlViewState *state = fl_document_get_view_state (sheet->document);

  fl_sheet_sort (sheet, 0, TRUE);
  fl_sheet_share_cursor (sheet);
  g_assert_cmpint (fl_view_state_get_selection (state).site, ==,
                   fl_scenario_find_site (sheet->scenario, "P-50"));
  fl_view_state_select (state, (FlSelection){ FL_NONE, FL_NONE, FL_NONE,
                                              fl_scenario_find_site (sheet->scenario, "Macaé"), FL_NONE });
  fl_sheet_follow_selection (sheet);
  g_assert_cmpint (sheet->cursor.at.line, ==, 2);
}

static void
do_something (FlSheet *sheet, GRand *random)
{
  static const char *const texts[] = {
    "", "2", "P-18", "Macaé", "1:30", "x\t1\n\n3\ty", "name\tkind\nA\tbase", "\""
  };
  static gboolean (*const edits[]) (FlSheet *, GError **) = { fl_sheet_clear, fl_sheet_fill_down,
                                                              fl_sheet_duplicate };
  const char *text = texts[g_rand_int_range (random, 0, G_N_ELEMENTS (texts))];
  int field = g_rand_int_range (random, 0, sheet->table->n_columns);
  int choice = g_rand_int_range (random, 0, 12);

  fl_sheet_move_cursor (sheet,
                        (FlCellPlace){ g_rand_int_range (random, -1, 5), g_rand_int_range (random, -1, 9) },
                        g_rand_int_range (random, FL_CURSOR_CELL, FL_CURSOR_TOGGLE + 1));
  if (choice < 3)
    edits[choice](sheet, NULL);
  else if (choice < 5)
    fl_sheet_enter_text (sheet, text, NULL);
  else if (choice == 5)
    fl_sheet_paste (sheet, text, NULL);
  else if (choice == 6)
    fl_sheet_delete (sheet);
  else if (choice == 7)
    fl_sheet_sort (sheet, field, g_rand_boolean (random));
  else if (choice == 8)
    fl_sheet_set_search (sheet, g_rand_boolean (random) ? "" : text);
  else if (choice == 9)
    fl_sheet_show_column (sheet, sheet->table->columns[field].key, g_rand_boolean (random));
  else if (choice == 10)
    fl_sheet_add_member (sheet, text, NULL);
  else if (fl_project_get_undo_label (project_of (sheet)))
    g_assert_true (fl_project_undo (project_of (sheet), NULL));
}

static void
test_random_use (void)
{
  FlSheet *sheets[FL_N_TABLES] = { [FL_TABLE_SITES] = open_sheet (FL_TABLE_SITES) };
  FlProject *project = project_of (sheets[FL_TABLE_SITES]);
  g_autoptr (GRand) random = g_rand_new_with_seed (1);

  for (FlTableId id = FL_TABLE_VESSELS; id < FL_N_TABLES; id++)
    g_test_queue_unref (sheets[id] = fl_sheet_new (sheets[FL_TABLE_SITES]->document, id));
  for (int i = 0; i < 1500; i++)
    {
      do_something (sheets[g_rand_int_range (random, FL_TABLE_SITES, FL_N_TABLES)], random);
      for (FlTableId id = FL_TABLE_SITES; id < FL_N_TABLES; id++)
        {
          gboolean is_problem;

          g_assert_true (fl_sheet_is_current (sheets[id]));
          g_assert_cmpint (sheets[id]->cursor.at.line, <=, (int)sheets[id]->rows->len);
          g_free (fl_sheet_help (sheets[id], &is_problem));
          g_free (fl_sheet_copy (sheets[id], TRUE));
        }
    }
  while (fl_project_get_undo_label (project))
    g_assert_true (fl_project_undo (project, NULL));
  assert_undo_steps (sheets[FL_TABLE_SITES], 0);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, G_TEST_OPTION_ISOLATE_DIRS, NULL);
  g_test_add_func ("/sheet/typing", test_typing);
  g_test_add_func ("/sheet/refusal", test_refusal);
  g_test_add_func ("/sheet/opening-a-cell-keeps-its-digits", test_opening_a_cell_keeps_its_digits);
  g_test_add_func ("/sheet/sort-and-search", test_sort_and_search);
  g_test_add_func ("/sheet/duplicate-and-delete", test_duplicate_and_delete);
  g_test_add_func ("/sheet/fill-and-clear", test_fill_and_clear);
  g_test_add_func ("/sheet/paste", test_paste);
  g_test_add_func ("/sheet/paste-with-mistakes", test_paste_with_mistakes);
  for (FlTableId id = FL_TABLE_SITES; id < FL_N_TABLES; id++)
    {
      g_autofree char *path = g_strconcat ("/sheet/copy-comes-back/", fl_table_schema (id)->key, NULL);

      g_test_add_data_func (path, GINT_TO_POINTER (id), test_copy_comes_back);
    }
  g_test_add_func ("/sheet/items-of-an-order", test_items_of_an_order);
  g_test_add_func ("/sheet/columns", test_columns);
  g_test_add_func ("/sheet/enter-returns-to-where-tabbing-began", test_enter_returns_to_where_tabbing_began);
  g_test_add_func ("/sheet/shared-selection", test_shared_selection);
  g_test_add_func ("/sheet/random-use", test_random_use);
  return g_test_run ();
}
