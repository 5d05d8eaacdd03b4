#include "data/export/sheets.h"

#include "data/formats/csv.h"
#include "data/formats/xlsx.h"

static FlCellKind
cell_kind (FlValue value, const FlColumn *spec)
{
  if (value.kind == FL_VALUE_NUMBER)
    return spec->type == FL_COLUMN_CLOCK ? FL_CELL_CLOCK : FL_CELL_NUMBER;
  /* A spreadsheet's dates have no offset, and an hour that repeats needs one. */
  return value.kind == FL_VALUE_DATE_TIME && !value.has_offset ? FL_CELL_DATE_TIME : FL_CELL_TEXT;
}

static void
add_value (FlGrid *grid, const FlTable *table, int row, int column)
{
  FlValue value = fl_table_cell (table, row, column);
  g_autofree char *text = fl_value_to_text (value, table->columns[column].spec);

  fl_grid_add_cell (grid, cell_kind (value, table->columns[column].spec), text);
}

static gboolean
is_used (const FlTable *table, int column)
{
  for (int row = 0; row < table->n_rows; row++)
    if (!fl_value_is_blank (fl_table_cell (table, row, column)))
      return TRUE;
  return table->columns[column].member || table->columns[column].spec->flags & FL_COLUMN_REQUIRED;
}

/* Whether the column has dates, and all of them could be read with the month first. */
static gboolean
hides_date_order (const FlTable *table, int column)
{
  gboolean has_dates = FALSE;

  for (int row = 0; row < table->n_rows; row++)
    {
      FlValue value = fl_table_cell (table, row, column);
      gboolean is_date = cell_kind (value, table->columns[column].spec) == FL_CELL_DATE_TIME;
      g_autoptr (GDateTime) wall = is_date ? g_date_time_new_from_unix_utc (value.wall_seconds) : NULL;

      if (wall && g_date_time_get_day_of_month (wall) > 12)
        return FALSE;
      has_dates |= is_date;
    }
  return has_dates;
}

static void
add_key (FlGrid *grid, const FlTable *table, int column, FlSheetsFormat format)
{
  gboolean tell_order = format == FL_SHEETS_CSV_BRAZILIAN && hides_date_order (table, column);
  g_autofree char *key = g_strconcat (table->columns[column].key, tell_order ? " (dd/mm/aaaa)" : "", NULL);

  fl_grid_add_text (grid, key);
}

static void
add_settings (FlGrid *grid, const FlTable *table, FlSheetsFormat format)
{
  fl_grid_add_header (grid, "key", "value", NULL);
  for (int column = 0; column < table->n_columns; column++)
    if (is_used (table, column))
      {
        fl_grid_add_row (grid);
        add_key (grid, table, column, format);
        add_value (grid, table, 0, column);
      }
}

static void
add_rows (FlGrid *grid, const FlTable *table, FlSheetsFormat format)
{
  g_autofree gboolean *used = g_new (gboolean, table->n_columns);

  fl_grid_add_row (grid);
  for (int column = 0; column < table->n_columns; column++)
    if ((used[column] = is_used (table, column)))
      add_key (grid, table, column, format);
  for (int row = 0; row < table->n_rows; row++)
    {
      fl_grid_add_row (grid);
      for (int column = 0; column < table->n_columns; column++)
        if (used[column])
          add_value (grid, table, row, column);
    }
}

gboolean
fl_export_grids (GPtrArray *grids, const char *path, FlSheetsFormat format, GError **error)
{
  if (format == FL_SHEETS_XLSX)
    return fl_xlsx_write (path, grids, error);
  return fl_csv_write_folder (path, grids, format == FL_SHEETS_CSV ? FL_CSV_SPREADSHEET : FL_CSV_BRAZILIAN,
                              error);
}

GPtrArray *
fl_scenario_grids (const FlTables *tables, FlSheetsFormat format)
{
  GPtrArray *grids = g_ptr_array_new_with_free_func ((GDestroyNotify)fl_grid_free);

  for (FlTableId id = 0; id < FL_N_TABLES; id++)
    {
      const FlTable *table = fl_tables_get (tables, id);
      FlGrid *grid = fl_grid_new (table->schema->key);

      g_ptr_array_add (grids, grid);
      if (id == FL_TABLE_SETTINGS)
        add_settings (grid, table, format);
      else if (table->n_rows > 0)
        add_rows (grid, table, format);
    }
  return grids;
}

gboolean
fl_export_scenario (const FlTables *tables, const char *path, FlSheetsFormat format, GError **error)
{
  g_autoptr (GPtrArray) grids = fl_scenario_grids (tables, format);

  return fl_export_grids (grids, path, format, error);
}
