#include "data/formats/grid.h"

#include <glib/gi18n.h>
#include <math.h>

G_DEFINE_QUARK (fl_format_error, fl_format_error)

typedef struct
{
  int number;
  int first_cell, length;
} Row;

struct FlGrid
{
  char *name;
  GArray *rows;
  GArray *cells;
  GStringChunk *texts;
  int n_columns;
  char separator;
};

FlGrid *
fl_grid_new (const char *name)
{
  FlGrid *self = g_new0 (FlGrid, 1);

  self->name = g_strdup (name);
  self->rows = g_array_new (FALSE, FALSE, sizeof (Row));
  self->cells = g_array_new (FALSE, FALSE, sizeof (FlCell));
  self->texts = g_string_chunk_new (16384);
  return self;
}

void
fl_grid_free (FlGrid *self)
{
  g_free (self->name);
  g_array_unref (self->rows);
  g_array_unref (self->cells);
  g_string_chunk_free (self->texts);
  g_free (self);
}

const char *
fl_grid_name (const FlGrid *self)
{
  return self->name;
}

void
fl_grid_rename (FlGrid *self, const char *name)
{
  g_free (self->name);
  self->name = g_strdup (name);
}

int
fl_grid_n_rows (const FlGrid *self)
{
  return (int)self->rows->len;
}

int
fl_grid_n_columns (const FlGrid *self)
{
  return self->n_columns;
}

int
fl_grid_n_cells (const FlGrid *self)
{
  return (int)self->cells->len;
}

int
fl_grid_row_length (const FlGrid *self, int row)
{
  return g_array_index (self->rows, Row, row).length;
}

int
fl_grid_row_number (const FlGrid *self, int row)
{
  return g_array_index (self->rows, Row, row).number;
}

FlCell
fl_grid_cell (const FlGrid *self, int row, int column)
{
  const Row *found = &g_array_index (self->rows, Row, row);

  if (column < 0 || column >= found->length)
    return (FlCell){ "", FL_CELL_TEXT };
  return g_array_index (self->cells, FlCell, found->first_cell + column);
}

const char *
fl_grid_text (const FlGrid *self, int row, int column)
{
  return fl_grid_cell (self, row, column).text;
}

char
fl_grid_separator (const FlGrid *self)
{
  return self->separator;
}

void
fl_grid_set_separator (FlGrid *self, char separator)
{
  self->separator = separator;
}

void
fl_grid_add_row (FlGrid *self)
{
  fl_grid_add_numbered_row (self, fl_grid_n_rows (self) + 1);
}

void
fl_grid_add_numbered_row (FlGrid *self, int number)
{
  Row row = { number, fl_grid_n_cells (self), 0 };

  g_array_append_val (self->rows, row);
}

void
fl_grid_add_header (FlGrid *self, ...)
{
  va_list texts;

  fl_grid_add_row (self);
  va_start (texts, self);
  for (const char *text; (text = va_arg (texts, const char *));)
    fl_grid_add_text (self, text);
  va_end (texts);
}

void
fl_grid_add_cell (FlGrid *self, FlCellKind kind, const char *text)
{
  Row *row = &g_array_index (self->rows, Row, self->rows->len - 1);
  FlCell cell = { "", FL_CELL_TEXT };

  if (text && *text)
    cell = (FlCell){ g_string_chunk_insert (self->texts, text), kind };
  g_array_append_val (self->cells, cell);
  row->length++;
  self->n_columns = MAX (self->n_columns, row->length);
}

void
fl_grid_add_text (FlGrid *self, const char *text)
{
  fl_grid_add_cell (self, FL_CELL_TEXT, text);
}

void
fl_grid_add_number (FlGrid *self, double value, int decimals)
{
  char text[400] = "";
  char format[16];

  if (isfinite (value) && decimals >= 0)
    {
      g_snprintf (format, sizeof format, "%%.%df", decimals);
      g_ascii_formatd (text, sizeof text, format, value);
    }
  else if (isfinite (value))
    fl_number_spell (value, text);
  fl_grid_add_cell (self, FL_CELL_NUMBER, text);
}

void
fl_grid_add_date_time (FlGrid *self, GDateTime *date_time)
{
  g_autofree char *text = NULL;

  if (date_time)
    text = g_date_time_format (date_time, g_date_time_get_second (date_time) ? "%F %H:%M:%S" : "%F %H:%M");
  fl_grid_add_cell (self, FL_CELL_DATE_TIME, text);
}

char *
fl_grid_column_letters (int column)
{
  GString *letters = g_string_new (NULL);

  for (int rest = column; rest >= 0; rest = rest / 26 - 1)
    g_string_prepend_c (letters, (char)('A' + rest % 26));
  return g_string_free (letters, FALSE);
}

char *
fl_number_spell (double number, char *buffer)
{
  static const char *const formats[] = { "%.15g", "%.16g", "%.17g" };

  for (gsize i = 0; i < G_N_ELEMENTS (formats); i++)
    if (g_ascii_strtod (g_ascii_formatd (buffer, G_ASCII_DTOSTR_BUF_SIZE, formats[i], number), NULL)
        == number)
      break;
  return buffer;
}

gboolean
fl_grid_check_size (const char *name, int n_cells, GError **error)
{
  if (n_cells > FL_MAX_CELLS)
    g_set_error (error, FL_FORMAT_ERROR, FL_FORMAT_ERROR_TOO_LARGE,
                 _ ("%s is too large: the limit is %d cells."), name, FL_MAX_CELLS);
  return n_cells <= FL_MAX_CELLS;
}
