#include "data/formats/csv.h"
#include "data/formats/text.h"

#include <glib/gi18n.h>
#include <string.h>

#define SAMPLE_LINES 200

/* The comma comes last: it also occurs in numbers and names, so it is chosen when no other fits. */
static const char separators[] = "\t;|,";
enum
{
  COMMA = 3,
  N_SEPARATORS
};

typedef struct
{
  int count[N_SEPARATORS];
} LineSample;

static const char *
skip_line_end (const char *p)
{
  if (p[0] == '\r' && p[1] == '\n')
    return p + 2;
  return *p ? p + 1 : p;
}

/* Counts each separator outside quotes, in the first lines that have any. */
static int
sample_lines (const char *text, LineSample *samples)
{
  int n = 0;

  for (const char *p = text; *p && n < SAMPLE_LINES; p = skip_line_end (p))
    {
      gboolean cell_start = TRUE, any = FALSE;

      for (; *p && *p != '\n' && *p != '\r'; p++)
        {
          const char *separator = strchr (separators, *p);
          const char *closing = cell_start && *p == '"' ? strchr (p + 1, '"') : NULL;

          if (closing)
            p = closing;
          else if (separator)
            samples[n].count[separator - separators]++;
          any |= separator != NULL;
          cell_start = closing || separator || (cell_start && *p == ' ');
        }
      n += any;
    }
  return n;
}

/* Whether the separator splits a header and most lines below it. */
static gboolean
separator_fits (const LineSample *samples, int n, int separator)
{
  int header = 0, split = 0;

  while (header < n && samples[header].count[separator] <= samples[header].count[COMMA])
    header++;
  if (header == n)
    return FALSE;
  if (header > 0 && samples[header].count[COMMA] > 0
      && samples[header].count[COMMA] == samples[header - 1].count[COMMA])
    return FALSE;
  for (int i = header; i < n; i++)
    split += samples[i].count[separator] > 0;
  return 2 * split > n - header;
}

static char
find_separator (const char *text)
{
  LineSample samples[SAMPLE_LINES] = { 0 };
  int n = sample_lines (text, samples);

  for (int i = 0; i < COMMA; i++)
    if (separator_fits (samples, n, i))
      return separators[i];
  return ',';
}

typedef struct
{
  FlGrid *grid;
  const char *next;
  char stops[4]; /* the separator and the line ends */
  int row_number;
  GString *cell;
} Reader;

static gboolean
at_stop (const Reader *self, const char *p)
{
  return strchr (self->stops, *p) != NULL;
}

static const char *
skip_spaces (const char *p)
{
  return p + strspn (p, " ");
}

/* Copies what stands between the quotes; returns the place after them, or NULL when they never close. */
static const char *
read_quoted (const char *opening, GString *cell)
{
  for (const char *p = opening + 1; (opening = strchr (p, '"')); p = opening + 2)
    {
      g_string_append_len (cell, p, opening - p);
      if (opening[1] != '"')
        return skip_spaces (opening + 1);
      g_string_append_c (cell, '"');
    }
  return NULL;
}

static gboolean
read_cell (Reader *self, GError **error)
{
  const char *start = skip_spaces (self->next);

  g_string_truncate (self->cell, 0);
  if (*start == '"')
    {
      const char *end = read_quoted (start, self->cell);

      if (end && at_stop (self, end))
        {
          self->next = end;
          return TRUE;
        }
      /* Quotes around part of a cell are part of its text, but a lone one would swallow cells or rows. */
      if (!end || strpbrk (self->cell->str, self->stops))
        {
          g_set_error (error, FL_FORMAT_ERROR, FL_FORMAT_ERROR_INVALID,
                       _ ("%s, row %d: a cell begins with a quotation mark and does not end with one."),
                       fl_grid_name (self->grid), self->row_number);
          return FALSE;
        }
      g_string_truncate (self->cell, 0);
    }
  self->next = start + strcspn (start, self->stops);
  g_string_append_len (self->cell, start, self->next - start);
  return TRUE;
}

static gboolean
read_row (Reader *self, GError **error)
{
  int n_waiting = 0; /* empty cells, kept only if the row has more */
  gboolean started = FALSE;

  for (;; self->next++)
    {
      if (!read_cell (self, error)
          || !fl_grid_check_size (fl_grid_name (self->grid), fl_grid_n_cells (self->grid) + n_waiting + 1,
                                  error))
        return FALSE;
      if (*fl_text_trim (self->cell->str) && !started)
        {
          fl_grid_add_numbered_row (self->grid, self->row_number);
          for (started = TRUE; n_waiting > 0; n_waiting--)
            fl_grid_add_text (self->grid, NULL);
        }
      if (started)
        fl_grid_add_text (self->grid, self->cell->str);
      else
        n_waiting++;
      if (*self->next != self->stops[0])
        break;
    }
  self->next = skip_line_end (self->next);
  return TRUE;
}

FlGrid *
fl_csv_parse (const char *name, const char *text, char separator, GError **error)
{
  g_autoptr (FlGrid) grid = fl_grid_new (name);
  g_autoptr (GString) cell = g_string_new (NULL);
  Reader reader = { .grid = grid, .next = text, .stops = ",\r\n", .cell = cell };

  /* Excel's way to name the separator; it does not count that line as a row. */
  if (!separator && g_ascii_strncasecmp (text, "sep=", 4) == 0 && text[4] && strchr (separators, text[4]))
    {
      separator = text[4];
      reader.next = skip_line_end (text + strcspn (text, "\r\n"));
    }
  if (!separator)
    separator = find_separator (text);
  reader.stops[0] = separator;
  fl_grid_set_separator (grid, separator);
  for (reader.row_number = 1; *reader.next; reader.row_number++)
    if (!read_row (&reader, error))
      return NULL;
  return g_steal_pointer (&grid);
}

FlGrid *
fl_csv_read_bytes (const char *name, GBytes *bytes, GError **error)
{
  g_autofree char *text = fl_text_decode (name, bytes, error);

  return text ? fl_csv_parse (name, text, 0, error) : NULL;
}

FlGrid *
fl_csv_read (const char *path, GError **error)
{
  g_autoptr (GBytes) bytes = fl_read_file (path, error);
  g_autofree char *name = g_filename_display_basename (path);

  return bytes ? fl_csv_read_bytes (name, bytes, error) : NULL;
}
