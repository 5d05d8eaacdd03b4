/* CSV files in any encoding. What imports without a mistake must also survive export and import. */
#include "data/export/sheets.h"
#include "data/formats/csv.h"
#include "tests/fuzz/fuzz.h"

static void
add_file (const char *name, GBytes *contents, gpointer source)
{
  fl_source_add_bytes (source, name, contents, NULL);
}

static void
check_round_trip (const FlTables *tables, FlSheetsFormat format, FlCsvDialect dialect)
{
  g_autoptr (GPtrArray) grids = fl_scenario_grids (tables, format);
  g_autoptr (FlSource) source = fl_source_new ();
  g_autoptr (FlTables) again = NULL;

  for (guint i = 0; i < grids->len; i++)
    {
      g_autoptr (GBytes) contents = fl_csv_format (grids->pdata[i], dialect);

      g_assert_true (fl_source_add_bytes (source, fl_grid_name (grids->pdata[i]), contents, NULL));
    }
  again = fl_fuzz_import (source);
  g_assert_true (again && fl_tables_equal (tables, again));
}

int
LLVMFuzzerTestOneInput (const uint8_t *data, size_t size)
{
  g_autoptr (FlSource) source = fl_source_new ();
  g_autoptr (FlTables) tables = NULL;

  fl_fuzz_split (data, size, add_file, source);
  tables = fl_fuzz_import (source);
  if (tables)
    {
      check_round_trip (tables, FL_SHEETS_CSV, FL_CSV_SPREADSHEET);
      check_round_trip (tables, FL_SHEETS_CSV_BRAZILIAN, FL_CSV_BRAZILIAN);
    }
  return 0;
}
