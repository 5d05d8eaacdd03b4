/* The manual keeps up with the description of the tables. */
#include "data/formats/text.h"
#include "data/tables/schema.h"
#include "solver/model/format.h"
#include "tests/support/scratch.h"

static char *
read_page (const char *name)
{
  const char *path = g_test_get_filename (G_TEST_DIST, "..", "docs", name, NULL);
  g_autoptr (GBytes) bytes = fl_read_file (path, NULL);
  g_assert_nonnull (bytes);
  return fl_text_decode (name, bytes, NULL);
}

static void
test_columns (void)
{
  g_autofree char *page = read_page ("tables.md");
  for (FlTableId id = 0; id < FL_N_TABLES; id++)
    {
      const FlTableSchema *schema = fl_table_schema (id);
      g_autofree char *heading = g_strdup_printf ("\n## %s\n", schema->key);
      assert_contains (page, heading);
      const char *from = strstr (page, heading) + 1;
      g_autofree char *section = g_strndup (from, strstr (from, "\n## ") - from);
      for (int c = 0; c < schema->n_columns; c++)
        {
          gboolean is_family = &schema->columns[c] == fl_table_schema_family (schema);
          g_autofree char *key = g_strconcat ("`", schema->columns[c].key, is_family ? "" : "`", NULL);
          assert_contains (section, key);
        }
    }
}

static void
test_limits (void)
{
  g_autofree char *page = read_page ("limits.md");
  for (FlTableId id = FL_TABLE_SITES; id < FL_N_TABLES; id++)
    {
      g_autofree char *most = fl_format_number (fl_table_schema (id)->most_rows, 0);
      g_autofree char *row = g_strdup_printf ("| %s | %s |", fl_table_schema (id)->key, most);
      assert_contains (page, row);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/manual/columns", test_columns);
  g_test_add_func ("/manual/limits", test_limits);
  return g_test_run ();
}
