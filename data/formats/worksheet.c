#include "data/formats/worksheet.h"

#include "data/formats/text.h"

#include <math.h>
#include <string.h>

#define MOST_ROWS 1048576
#define MOST_COLUMNS 16384
/* About what keeping one more string costs in memory. */
#define OVERHEAD_BYTES 40

typedef struct
{
  int row, column; /* from 1 */
} Place;

typedef struct
{
  Place top;
  int last_row;
} Merge;

/* Shared strings and inline strings are written alike, so one reader takes both kinds of part. */
typedef struct
{
  FlWorkbook *workbook;
  GString *text;
  gboolean in_text, in_phonetics;

  FlGrid *grid;
  GArray *merges;
  Place place;
  int stored_row;
  char type[12];
  guint64 style;
  gboolean has_formula, has_value;
} Reader;

/* A workbook writes _x000D_ for a character that XML cannot hold. */
static char *
finish_text (GString *text)
{
  if (strstr (text->str, "_x"))
    {
      g_autofree char *escaped = g_strdup (text->str);

      g_string_truncate (text, 0);
      for (const char *p = escaped; *p; p++)
        if (p[0] == '_' && p[1] == 'x' && strspn (p + 2, "0123456789abcdefABCDEF") == 4 && p[6] == '_')
          {
            gunichar c = (gunichar)g_ascii_strtoull (p + 2, NULL, 16);

            g_string_append_unichar (text, c && g_unichar_validate (c) ? c : 0xfffd);
            p += 6;
          }
        else
          g_string_append_c (text, *p);
    }
  return fl_text_trim (text->str);
}

/* "AB12"; a half that is missing or out of range is 0. */
static Place
read_place (const char *text)
{
  Place place = { 0, 0 };
  guint64 row;

  for (; g_ascii_isalpha (*text) && place.column <= MOST_COLUMNS; text++)
    place.column = 26 * place.column + g_ascii_toupper (*text) - 'A' + 1;
  row = g_ascii_strtoull (text, NULL, 10);
  return (Place){ row <= MOST_ROWS ? (int)row : 0, place.column <= MOST_COLUMNS ? place.column : 0 };
}

static gboolean
start_row (Reader *self, const char *reference)
{
  int row = *reference ? read_place (reference).row : self->place.row + 1;
  gboolean in_order = row > self->place.row && row <= MOST_ROWS;

  self->place = (Place){ row, 0 };
  return in_order;
}

static gboolean
start_cell (Reader *self, const char **names, const char **values)
{
  const char *reference = fl_xml_attribute (names, values, "r");
  int column = *reference ? read_place (reference).column : self->place.column + 1;
  gboolean in_order = self->place.row > 0 && column > self->place.column && column <= MOST_COLUMNS;

  self->place.column = column;
  self->style = g_ascii_strtoull (fl_xml_attribute (names, values, "s"), NULL, 10);
  self->has_formula = self->has_value = FALSE;
  g_strlcpy (self->type, fl_xml_attribute (names, values, "t"), sizeof self->type);
  g_string_truncate (self->text, 0);
  return in_order;
}

static void
add_merge (Reader *self, const char *range)
{
  const char *colon = strchr (range, ':');
  Merge merge = { read_place (range), colon ? read_place (colon + 1).row : 0 };

  if (merge.top.column > 0 && merge.last_row > merge.top.row)
    g_array_append_val (self->merges, merge);
}

static void
on_start (gpointer data, const char *element, const char **names, const char **values, GError **error)
{
  Reader *self = data;
  gboolean sound = TRUE;

  if (g_str_equal (element, "v") || g_str_equal (element, "t"))
    self->in_text = self->has_value = TRUE;
  else if (g_str_equal (element, "rPh"))
    self->in_phonetics = TRUE;
  else if (!self->grid)
    return;
  else if (g_str_equal (element, "c"))
    sound = start_cell (self, names, values);
  else if (g_str_equal (element, "row"))
    sound = start_row (self, fl_xml_attribute (names, values, "r"));
  else if (g_str_equal (element, "f"))
    self->has_formula = TRUE;
  else if (g_str_equal (element, "mergeCell"))
    add_merge (self, fl_xml_attribute (names, values, "ref"));
  if (!sound)
    fl_package_fail (&self->workbook->package, error);
}

static void
on_text (gpointer data, const char *text, gsize length)
{
  Reader *self = data;

  if (self->in_text && !self->in_phonetics)
    g_string_append_len (self->text, text, (gssize)length);
}

static FlCell
read_number (Reader *self, const char *text)
{
  static const FlNumberFormat general = { FL_CELL_NUMBER };
  const GArray *formats = self->workbook->formats;
  char *end;
  double number = g_ascii_strtod (text, &end);
  FlCellKind kind;

  if (*end || !isfinite (number))
    return (FlCell){ text, FL_CELL_FAULT };
  kind = fl_number_format_apply (
      self->style < formats->len ? &g_array_index (formats, FlNumberFormat, self->style) : &general, number,
      self->workbook->from_1904, self->text);
  return (FlCell){ self->text->str, kind };
}

/* The text is NULL when the workbook is damaged. */
static FlCell
read_cell (Reader *self)
{
  const GPtrArray *strings = self->workbook->strings;
  const char *text = finish_text (self->text);
  gboolean is_text = g_str_equal (self->type, "str") || g_str_equal (self->type, "inlineStr");
  guint64 index;

  if (self->has_formula && !*text && !(is_text && self->has_value))
    return (FlCell){ "=…", FL_CELL_FAULT };
  if (!*text || is_text || g_str_equal (self->type, "d"))
    return (FlCell){ text, FL_CELL_TEXT };
  if (g_str_equal (self->type, "b"))
    return (FlCell){ g_str_equal (text, "0") ? "FALSE" : "TRUE", FL_CELL_TEXT };
  if (g_str_equal (self->type, "e"))
    return (FlCell){ text, FL_CELL_FAULT };
  if (!g_str_equal (self->type, "s"))
    return read_number (self, text);
  index = g_ascii_strtoull (text, NULL, 10);
  return (FlCell){ index < strings->len ? strings->pdata[index] : NULL, FL_CELL_TEXT };
}

/* Puts the cell in a column (from 0) of the grid's last row, after any empty cells that it takes. */
static gboolean
put_cell (FlWorkbook *workbook, FlGrid *grid, int column, FlCell cell, GError **error)
{
  int length = fl_grid_row_length (grid, fl_grid_n_rows (grid) - 1);

  workbook->n_cells += column + 1 - length;
  if (!fl_grid_check_size (workbook->package.name, workbook->n_cells, error)
      || !fl_package_spend (&workbook->package, strlen (cell.text), error))
    return FALSE;
  for (; length < column; length++)
    fl_grid_add_text (grid, NULL);
  fl_grid_add_cell (grid, cell.kind, cell.text);
  return TRUE;
}

static void
end_cell (Reader *self, GError **error)
{
  FlCell cell = read_cell (self);

  if (!cell.text)
    fl_package_fail (&self->workbook->package, error);
  else if (*cell.text)
    {
      if (self->stored_row != self->place.row)
        fl_grid_add_numbered_row (self->grid, self->place.row);
      self->stored_row = self->place.row;
      put_cell (self->workbook, self->grid, self->place.column - 1, cell, error);
    }
}

static void
on_end (gpointer data, const char *element, GError **error)
{
  Reader *self = data;

  self->in_text = FALSE;
  if (g_str_equal (element, "rPh"))
    self->in_phonetics = FALSE;
  else if (self->grid && g_str_equal (element, "c"))
    end_cell (self, error);
  else if (!self->grid && g_str_equal (element, "si")
           && fl_package_spend (&self->workbook->package, OVERHEAD_BYTES, error))
    {
      g_ptr_array_add (self->workbook->strings, g_strdup (finish_text (self->text)));
      g_string_truncate (self->text, 0);
    }
}

static const FlPartReader part_reader = { on_start, on_end, on_text };

gboolean
fl_workbook_read_strings (FlWorkbook *self, const char *part, GError **error)
{
  g_autoptr (GString) text = g_string_new (NULL);
  Reader reader = { .workbook = self, .text = text };

  return fl_package_read (&self->package, part, &part_reader, &reader, error);
}

static int
compare_merges (gconstpointer first, gconstpointer second)
{
  return ((const Merge *)first)->top.row - ((const Merge *)second)->top.row;
}

/* Cells that are merged down a column show one value for all their rows, but only the first holds it. */
static FlGrid *
fill_merged_cells (FlWorkbook *workbook, const FlGrid *grid, GArray *merges, GError **error)
{
  g_autoptr (FlGrid) filled = fl_grid_new (fl_grid_name (grid));
  int n_columns = fl_grid_n_columns (grid);
  g_autofree FlCell *held = g_new0 (FlCell, n_columns);
  g_autofree int *held_until = g_new0 (int, n_columns);
  guint next = 0;

  g_array_sort (merges, compare_merges);
  for (int row = 0; row < fl_grid_n_rows (grid); row++)
    {
      int number = fl_grid_row_number (grid, row);

      for (; next < merges->len && g_array_index (merges, Merge, next).top.row <= number; next++)
        {
          Merge merge = g_array_index (merges, Merge, next);

          if (merge.top.row == number && merge.top.column <= n_columns)
            {
              held[merge.top.column - 1] = fl_grid_cell (grid, row, merge.top.column - 1);
              held_until[merge.top.column - 1] = merge.last_row;
            }
        }
      fl_grid_add_numbered_row (filled, number);
      for (int column = 0; column < n_columns; column++)
        if (!put_cell (workbook, filled, column,
                       number <= held_until[column] ? held[column] : fl_grid_cell (grid, row, column), error))
          return NULL;
    }
  return g_steal_pointer (&filled);
}

FlGrid *
fl_workbook_read_sheet (FlWorkbook *self, const char *part, const char *name, GError **error)
{
  g_autoptr (GString) text = g_string_new (NULL);
  g_autoptr (FlGrid) grid = fl_grid_new (name);
  g_autoptr (GArray) merges = g_array_new (FALSE, FALSE, sizeof (Merge));
  Reader reader = { .workbook = self, .text = text, .grid = grid, .merges = merges };

  if (!fl_package_read (&self->package, part, &part_reader, &reader, error))
    return NULL;
  return merges->len > 0 ? fill_merged_cells (self, grid, merges, error) : g_steal_pointer (&grid);
}
