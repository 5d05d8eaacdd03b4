#include "tests/import/trying.h"

#include <string.h>

char *
test_path (const char *relative)
{
  return g_build_filename (FL_TESTS_FOLDER, relative, NULL);
}

FlSource *
source_of (const char *name, ...)
{
  FlSource *source = fl_source_new ();
  g_autoptr (GError) error = NULL;
  va_list rest;

  va_start (rest, name);
  for (; name; name = va_arg (rest, const char *))
    {
      const char *text = va_arg (rest, const char *);
      g_autoptr (GBytes) bytes = g_bytes_new (text, strlen (text));

      fl_source_add_bytes (source, name, bytes, &error);
      g_assert_no_error (error);
    }
  va_end (rest);
  return source;
}

FlImportTrial *
try_source (const FlSource *source, const FlMapping *mapping, const FlTables *base)
{
  g_autoptr (FlMapping) no_rules = fl_mapping_new ();
  g_autoptr (FlTables) empty = fl_tables_new ();

  return fl_import_try (source, mapping ? mapping : no_rules, base ? base : empty, FL_MERGE_UPDATE, FALSE);
}

FlTables *
read_path (const char *path)
{
  g_autoptr (GFile) file = g_file_new_for_path (path);
  g_autoptr (FlSource) source = fl_source_new ();
  g_autoptr (GError) error = NULL;
  g_autoptr (FlImportTrial) trial = NULL;

  fl_source_add (source, file, &error);
  g_assert_no_error (error);
  trial = try_source (source, NULL, NULL);
  g_assert_cmpstr (mistakes_of (trial), ==, "");
  return fl_tables_copy (trial->tables);
}

FlTables *
read_clean (void)
{
  g_autofree char *path = test_path ("fixtures/clean");

  return read_path (path);
}

static const char *
keep (char *text)
{
  static char *kept;

  g_free (kept);
  return kept = text;
}

const char *
mistakes_of (const FlImportTrial *trial)
{
  return keep (fl_problems_to_text (trial->problems, G_MAXINT));
}

const char *
cell_of (const FlTables *tables, FlTableId id, int row, const char *key)
{
  const FlTable *table = fl_tables_get (tables, id);
  int column = fl_table_find_column (table, key);

  g_assert_cmpint (row, <, table->n_rows);
  g_assert_cmpint (column, >=, 0);
  return keep (fl_value_to_text (fl_table_cell (table, row, column), table->columns[column].spec));
}
