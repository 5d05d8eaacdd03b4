#include "data/formats/csv.h"
#include "data/formats/safe-write.h"

#include <string.h>

gboolean
fl_csv_needs_guard (const char *text)
{
  const char *first = text + strspn (text, "'");

  return *first && strchr ("=+-@\t\r", *first);
}

const char *
fl_csv_unguard (const char *text)
{
  return text[0] == '\'' && fl_csv_needs_guard (text) ? text + 1 : text;
}

static void
append_text (GString *out, const char *text, FlCsvDialect dialect)
{
  gboolean quoted = strpbrk (text, ",;|\t\"\r\n") != NULL;

  if (quoted)
    g_string_append_c (out, '"');
  if (dialect != FL_CSV_EXACT && fl_csv_needs_guard (text))
    g_string_append_c (out, '\'');
  for (const char *p = text; *p; p++)
    {
      if (*p == '"')
        g_string_append_c (out, '"');
      g_string_append_c (out, *p);
    }
  if (quoted)
    g_string_append_c (out, '"');
}

static void
append_cell (GString *out, FlCell cell, FlCsvDialect dialect)
{
  gsize start = out->len;

  if (cell.kind == FL_CELL_TEXT)
    append_text (out, cell.text, dialect);
  else if (dialect == FL_CSV_BRAZILIAN && cell.kind == FL_CELL_DATE_TIME && strlen (cell.text) >= 10)
    g_string_append_printf (out, "%.2s/%.2s/%.4s%s", cell.text + 8, cell.text + 5, cell.text, cell.text + 10);
  else
    g_string_append (out, cell.text);
  if (dialect == FL_CSV_BRAZILIAN && cell.kind == FL_CELL_NUMBER)
    g_strdelimit (out->str + start, ".", ',');
}

GBytes *
fl_csv_format (const FlGrid *grid, FlCsvDialect dialect)
{
  GString *out = g_string_new (dialect == FL_CSV_EXACT ? "" : "\xef\xbb\xbf");

  for (int row = 0; row < fl_grid_n_rows (grid); row++)
    {
      for (int column = 0; column < fl_grid_n_columns (grid); column++)
        {
          if (column > 0)
            g_string_append_c (out, dialect == FL_CSV_BRAZILIAN ? ';' : ',');
          append_cell (out, fl_grid_cell (grid, row, column), dialect);
        }
      g_string_append (out, dialect == FL_CSV_EXACT ? "\n" : "\r\n");
    }
  return g_string_free_to_bytes (out);
}

gboolean
fl_csv_write_folder (const char *folder, GPtrArray *grids, FlCsvDialect dialect, GError **error)
{
  g_autoptr (FlFolderWrite) files = fl_folder_write_new (folder, error);

  if (!files)
    return FALSE;
  for (guint i = 0; i < grids->len; i++)
    {
      const FlGrid *grid = grids->pdata[i];
      g_autofree char *name = g_strconcat (fl_grid_name (grid), ".csv", NULL);
      g_autoptr (GBytes) contents = fl_csv_format (grid, dialect);

      if (fl_grid_n_rows (grid) == 0)
        fl_folder_write_remove (files, name);
      else if (!fl_folder_write_add (files, name, contents, error))
        return FALSE;
    }
  return fl_folder_write_commit (files, error);
}
