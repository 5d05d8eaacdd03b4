#include "ui/editors/sheet-clipboard.h"

#include "data/formats/csv.h"
#include "data/import/header.h"
#include "data/values/typed.h"
#include "ui/editors/sheet-edits.h"

#include <glib/gi18n.h>

#define MOST_MISTAKES 20

static void
append_cell (GString *text, const char *cell, gboolean guarded, gboolean last)
{
  g_autoptr (GString) escaped = g_string_new (cell);

  if (guarded && fl_csv_needs_guard (cell))
    g_string_prepend_c (escaped, '\'');
  if (strpbrk (cell, "\t\r\n") || cell[0] == '"')
    {
      g_string_replace (escaped, "\"", "\"\"", 0);
      g_string_append_c (g_string_prepend_c (escaped, '"'), '"');
    }
  g_string_append_c (g_string_append (text, escaped->str), last ? '\n' : '\t');
}

char *
fl_sheet_copy (FlSheet *self, gboolean with_headings)
{
  g_autoptr (GArray) rows = fl_sheet_selected_rows (self);
  int first = fl_cursor_first_column (&self->cursor), last = fl_cursor_last_column (&self->cursor);
  GString *text = g_string_new (NULL);

  for (int column = first; with_headings && column <= last; column++)
    {
      g_autofree char *heading = fl_sheet_heading (self, fl_sheet_field (self, column));

      append_cell (text, heading, TRUE, column == last);
    }
  for (guint i = 0; i < rows->len; i++)
    for (int column = first; column <= last; column++)
      {
        FlValue value =
            fl_table_cell (self->table, g_array_index (rows, int, i), fl_sheet_field (self, column));
        g_autofree char *shown = fl_value_show (value, fl_sheet_spec (self, column));

        append_cell (text, shown, value.kind == FL_VALUE_TEXT, column == last);
      }
  if (text->len > 0)
    g_string_truncate (text, text->len - 1);
  return g_string_free (text, FALSE);
}

typedef struct
{
  FlSheet *sheet;
  FlTables *draft;
  const FlGrid *grid;
  int *fields; /* for each column of the grid; -1 where it has none */
  GString *mistakes;
  int n_mistakes;
} Paste;

/* A heading with another unit or only a part of a value is left to the import, which converts. */
static int
field_with_heading (Paste *paste, const char *text)
{
  FlSheet *sheet = paste->sheet;
  FlHeader header = fl_header_read (sheet->table->schema, text);

  for (int field = 0; field < sheet->table->n_columns; field++)
    {
      g_autofree char *heading = fl_sheet_heading (sheet, field);

      if (g_str_equal (text, heading) || g_str_equal (text, sheet->table->columns[field].key))
        return field;
    }
  if (!header.spec || header.part != FL_PART_WHOLE
      || (*header.remark && g_strcmp0 (header.remark, header.spec->unit) != 0))
    return -1;
  return fl_table_ensure_column (fl_tables_get (paste->draft, sheet->id), header.key);
}

/* Whether the first line is one of headings. */
static gboolean
match_headings (Paste *paste)
{
  const FlTableSchema *schema = paste->sheet->table->schema;
  int n_cells = fl_grid_row_length (paste->grid, 0), n_known = 0;

  for (int i = 0; i < n_cells; i++)
    n_known += fl_header_read (schema, fl_grid_text (paste->grid, 0, i)).spec != NULL;
  if (n_known < 2 || 2 * n_known <= n_cells)
    return FALSE;
  for (int i = 0; i < fl_grid_n_columns (paste->grid); i++)
    paste->fields[i] = field_with_heading (paste, fl_grid_text (paste->grid, 0, i));
  return TRUE;
}

static void
match_positions (Paste *paste)
{
  int first = fl_cursor_first_column (&paste->sheet->cursor);

  for (int i = 0; i < fl_grid_n_columns (paste->grid); i++)
    paste->fields[i] =
        first + i < paste->sheet->cursor.size.column ? fl_sheet_field (paste->sheet, first + i) : -1;
}

static void
note_mistake (Paste *paste, int grid_row, int grid_column, const char *cause)
{
  int field = paste->fields[grid_column];
  g_autofree char *column =
      field < 0 ? g_strdup_printf (_ ("column %d"), grid_column + 1)
                : fl_table_column_label (fl_tables_get (paste->draft, paste->sheet->id), field);

  if (paste->n_mistakes++ >= MOST_MISTAKES)
    return;
  /* Translators: the number of a pasted line, a column's heading, and what is wrong there. */
  g_string_append_printf (paste->mistakes, _ ("Line %d, %s: %s"),
                          grid_row < 0 ? 1 : fl_grid_row_number (paste->grid, grid_row), column, cause);
  g_string_append_c (paste->mistakes, '\n');
}

static void
paste_cell (Paste *paste, int grid_row, int grid_column, int row, int field)
{
  FlSheet *sheet = paste->sheet;
  const char *text = grid_row < 0 ? "" : fl_csv_unguard (fl_grid_text (paste->grid, grid_row, grid_column));
  gboolean is_name = field == 0 && fl_table_schema_is_named (sheet->table->schema);
  g_autoptr (GError) error = NULL;

  /* A blank leaves a name as it is, and a new row as it was made. */
  if (!*text && (field < 0 || is_name || row >= sheet->table->n_rows))
    return;
  if (field < 0)
    {
      g_autofree char *cause = g_strdup_printf (_ ("the table shows no column for “%s”"), text);

      note_mistake (paste, grid_row, grid_column, cause);
    }
  else if (!fl_draft_enter_text (paste->draft, &sheet->scenario->settings, sheet->id, row, field, text,
                                 &error))
    note_mistake (paste, grid_row, grid_column, error->message);
}

/* A grid row of -1 stands for an empty line of the text, and a row of -1 for a new one. */
static void
paste_row (Paste *paste, int grid_row, int row)
{
  g_autoptr (GError) error = NULL;

  if (row < 0 && grid_row < 0)
    return;
  if (row < 0)
    row = fl_sheet_draft_row (paste->sheet, paste->draft, &error);
  if (error)
    note_mistake (paste, grid_row, 0, error->message);
  for (int i = 0; !error && i < fl_grid_n_columns (paste->grid); i++)
    paste_cell (paste, grid_row, i, row, paste->fields[i]);
}

static void
paste_under_headings (Paste *paste)
{
  for (int i = 0; i < fl_grid_n_columns (paste->grid); i++)
    if (paste->fields[i] < 0 && *fl_grid_text (paste->grid, 0, i))
      {
        g_autofree char *cause =
            g_strdup_printf (_ ("no column is called “%s”. Import the file to match it by hand"),
                             fl_grid_text (paste->grid, 0, i));

        note_mistake (paste, 0, i, cause);
      }
  if (paste->n_mistakes > 0)
    return;
  for (int grid_row = 1; grid_row < fl_grid_n_rows (paste->grid) && paste->n_mistakes <= MOST_MISTAKES;
       grid_row++)
    paste_row (paste, grid_row, -1);
}

static void
paste_over_selection (Paste *paste, const GArray *rows)
{
  const FlCursor *cursor = &paste->sheet->cursor;
  int last_column =
      fl_grid_n_columns (paste->grid) == 1 && !cursor->whole_lines ? fl_cursor_last_column (cursor) : -1;

  for (guint i = 0; i < rows->len && paste->n_mistakes == 0; i++)
    {
      paste_row (paste, 0, g_array_index (rows, int, i));
      for (int column = fl_cursor_first_column (cursor) + 1; column <= last_column; column++)
        paste_cell (paste, 0, 0, g_array_index (rows, int, i), fl_sheet_field (paste->sheet, column));
    }
}

static void
paste_from_line (Paste *paste, int line)
{
  int n_lines = fl_grid_row_number (paste->grid, fl_grid_n_rows (paste->grid) - 1);

  for (int i = 0, grid_row = 0; i < n_lines && paste->n_mistakes <= MOST_MISTAKES; i++)
    paste_row (paste, fl_grid_row_number (paste->grid, grid_row) == i + 1 ? grid_row++ : -1,
               fl_sheet_row (paste->sheet, line + i));
}

/* Returns the first line that takes new text, or -1 when that is the selection. */
static int
paste_grid (Paste *paste)
{
  FlSheet *sheet = paste->sheet;
  g_autoptr (GArray) rows = fl_sheet_selected_rows (sheet);
  int line = MIN (gtk_bitset_get_minimum (sheet->cursor.lines), sheet->rows->len);

  if (match_headings (paste))
    {
      paste_under_headings (paste);
      return (int)sheet->rows->len;
    }
  match_positions (paste);
  if (rows->len > 0 && fl_grid_row_number (paste->grid, fl_grid_n_rows (paste->grid) - 1) == 1)
    {
      paste_over_selection (paste, rows);
      return -1;
    }
  paste_from_line (paste, line);
  return line;
}

gboolean
fl_sheet_paste (FlSheet *self, const char *text, GError **error)
{
  g_autoptr (FlGrid) grid = fl_csv_parse (_ ("The pasted text"), text, '\t', error);
  g_autoptr (FlTables) draft = fl_project_draft (fl_document_get_project (self->document));
  g_autoptr (GString) mistakes = g_string_new (NULL);
  g_autofree int *fields = grid ? g_new (int, fl_grid_n_columns (grid) + 1) : NULL;
  Paste paste = { self, draft, grid, fields, mistakes };
  int first_line, n_lines = (int)self->rows->len;

  if (!grid || fl_grid_n_rows (grid) == 0)
    return grid != NULL;
  first_line = paste_grid (&paste);
  if (paste.n_mistakes > 0)
    {
      if (paste.n_mistakes > MOST_MISTAKES)
        g_string_append (mistakes, _ ("There are more mistakes further down."));
      g_set_error_literal (error, FL_DATA_ERROR, FL_DATA_ERROR_INVALID, g_strchomp (mistakes->str));
      return FALSE;
    }
  if (fl_sheet_commit (self, draft, _ ("Paste")) && (int)self->rows->len > n_lines)
    fl_sheet_select_lines (self, first_line, (int)self->rows->len - 1);
  return TRUE;
}
