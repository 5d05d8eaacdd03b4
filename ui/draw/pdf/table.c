#include "ui/draw/pdf/table.h"

#include <glib/gi18n.h>
#include <math.h>

#define MAX_COLUMNS 12
#define PADDING_X 4.0
#define PADDING_Y 3.0
#define TICK_SIZE 7.0
#define SPACE_AFTER 12.0
/* Room for the head and a few lines, below which a table starts on the next page. */
#define OPENING_ROOM 50.0

typedef struct
{
  FlLineStyle style;
  gboolean spans; /* its one cell lies across all columns */
  int n_cells;
  PangoLayout *cells[MAX_COLUMNS];
} Line;

struct FlPaperTable
{
  FlPages *pages;
  const FlPaperColumn *columns;
  int n_columns;
  Line head;
  GArray *lines;              /* of Line */
  double widths[MAX_COLUMNS]; /* with padding; 0 for a column that is left out */
};

static void
clear_line (gpointer data)
{
  Line *line = data;

  for (int i = 0; i < line->n_cells; i++)
    g_clear_object (&line->cells[i]);
}

static FlTypeStyle
type_of (const FlPaperTable *self, const Line *line)
{
  if (line == &self->head)
    return FL_TYPE_LABEL;
  if (line->style == FL_LINE_PLAIN)
    return FL_TYPE_BODY;
  return line->style == FL_LINE_QUIET ? FL_TYPE_NOTE : FL_TYPE_STRONG;
}

static void
add_cell (FlPaperTable *self, Line *line, const char *text)
{
  g_return_if_fail (line->n_cells < self->n_columns);

  line->cells[line->n_cells++] =
      text && *text ? fl_pages_layout (self->pages, type_of (self, line), text, -1) : NULL;
}

FlPaperTable *
fl_paper_table_new (FlPages *pages, const FlPaperColumn *columns, int n_columns)
{
  FlPaperTable *self = g_new0 (FlPaperTable, 1);

  g_assert (n_columns <= MAX_COLUMNS);
  self->pages = pages;
  self->columns = columns;
  self->n_columns = n_columns;
  self->lines = g_array_new (FALSE, FALSE, sizeof (Line));
  g_array_set_clear_func (self->lines, clear_line);
  for (int i = 0; i < n_columns; i++)
    add_cell (self, &self->head, columns[i].title ? _ (columns[i].title) : NULL);
  return self;
}

static Line *
line_at (const FlPaperTable *self, guint index)
{
  return &g_array_index (self->lines, Line, index);
}

void
fl_paper_table_line (FlPaperTable *self, FlLineStyle style)
{
  Line line = { .style = style };

  g_array_append_val (self->lines, line);
}

void
fl_paper_table_cell (FlPaperTable *self, const char *text)
{
  add_cell (self, line_at (self, self->lines->len - 1), text);
}

void
fl_paper_table_take (FlPaperTable *self, char *text)
{
  fl_paper_table_cell (self, text);
  g_free (text);
}

void
fl_paper_table_tick (FlPaperTable *self)
{
  Line *line = line_at (self, self->lines->len - 1);

  line->cells[line->n_cells++] = pango_layout_new (self->pages->pango);
}

void
fl_paper_table_band (FlPaperTable *self, char *text)
{
  fl_paper_table_line (self, FL_LINE_BAND);
  fl_paper_table_take (self, text);
  line_at (self, self->lines->len - 1)->spans = TRUE;
}

/* Keeps a column of numbers from running into the text on its right. */
static double
trailing_space (const FlPaperTable *self, int column)
{
  return column + 1 < self->n_columns && self->columns[column].align == FL_PAPER_NUMBER
                 && self->columns[column + 1].align == FL_PAPER_TEXT
             ? 6
             : 0;
}

static double
natural_width (const FlPaperTable *self, int column)
{
  double width = 0;

  for (guint i = 0; i < self->lines->len; i++)
    {
      const Line *line = line_at (self, i);

      if (!line->spans && line->cells[column])
        width =
            MAX (width, self->columns[column].align == FL_PAPER_TICK ? TICK_SIZE
                                                                     : fl_layout_width (line->cells[column]));
    }
  if (width == 0)
    return 0;
  if (self->head.cells[column])
    width = MAX (width, fl_layout_width (self->head.cells[column]));
  return width + trailing_space (self, column) + 2 * PADDING_X + 0.5;
}

/* Cuts the widest columns down to one width, so that only long texts wrap. */
static void
narrow_columns (FlPaperTable *self)
{
  double low = 0, high = self->pages->width;

  while (high - low > 0.01)
    {
      double limit = (low + high) / 2, total = 0;

      for (int i = 0; i < self->n_columns; i++)
        total += MIN (self->widths[i], limit);
      *(total > self->pages->width ? &high : &low) = limit;
    }
  for (int i = 0; i < self->n_columns; i++)
    self->widths[i] = MIN (self->widths[i], low);
}

static void
size_columns (FlPaperTable *self)
{
  double total = 0;

  for (int i = 0; i < self->n_columns; i++)
    total += self->widths[i] = natural_width (self, i);
  if (total > self->pages->width)
    narrow_columns (self);
  else if (total > 0)
    for (int i = 0; i < self->n_columns; i++)
      self->widths[i] *= self->pages->width / total;
}

static double
cell_width (const FlPaperTable *self, const Line *line, int column)
{
  return line->spans ? self->pages->width : self->widths[column];
}

static gboolean
is_tick (const FlPaperTable *self, const Line *line, int column)
{
  return self->columns[column].align == FL_PAPER_TICK && line != &self->head && !line->spans;
}

/* Wraps the cells that are too wide, and returns the height of the line. */
static double
fit_line (const FlPaperTable *self, const Line *line)
{
  double height = 0;

  for (int i = 0; i < line->n_cells; i++)
    {
      double room = cell_width (self, line, i) - 2 * PADDING_X;

      if (!line->cells[i] || room <= 0 || is_tick (self, line, i))
        continue;
      if (fl_layout_width (line->cells[i]) > room)
        pango_layout_set_width (line->cells[i], pango_units_from_double (room));
      height = MAX (height, fl_layout_height (line->cells[i]));
    }
  return height + 2 * PADDING_Y;
}

static void
print_cell (const FlPaperTable *self, const Line *line, int column, double x)
{
  cairo_t *cr = self->pages->cr;
  double y = self->pages->y + PADDING_Y + 0.7;
  double room = cell_width (self, line, column) - 2 * PADDING_X;

  if (is_tick (self, line, column))
    {
      cairo_set_source_rgb (cr, 0.35, 0.35, 0.35);
      cairo_set_line_width (cr, 0.5);
      cairo_rectangle (cr, x + room - TICK_SIZE, y, TICK_SIZE, TICK_SIZE);
      cairo_stroke (cr);
      return;
    }
  if (!line->spans && self->columns[column].align != FL_PAPER_TEXT)
    x += room - trailing_space (self, column) - fl_layout_width (line->cells[column]);
  fl_page_show (cr, line->cells[column], type_of (self, line), x, y);
}

static void
print_line (const FlPaperTable *self, const Line *line, gboolean heavy_rule)
{
  FlPages *pages = self->pages;
  double height = fit_line (self, line), x = pages->left;

  if (line->style == FL_LINE_BAND)
    fl_page_shade (pages->cr, x, pages->y + 0.35, pages->width, height - 0.35);
  for (int i = 0; i < line->n_cells; i++)
    {
      if (line->cells[i] && cell_width (self, line, i) > 0)
        print_cell (self, line, i, x + PADDING_X);
      x += self->widths[i];
    }
  pages->y += height;
  fl_page_rule (pages->cr, pages->left, pages->y, pages->width, heavy_rule);
}

static void
print_lines (const FlPaperTable *self)
{
  const Line *band = NULL;

  fl_pages_need (self->pages, OPENING_ROOM);
  print_line (self, &self->head, TRUE);
  for (guint i = 0; i < self->lines->len; i++)
    {
      const Line *line = line_at (self, i);
      const Line *next = i + 1 < self->lines->len ? line_at (self, i + 1) : NULL;
      double room = fit_line (self, line) + (next && line->style == FL_LINE_BAND ? fit_line (self, next) : 0);

      if (line->style == FL_LINE_BAND)
        band = line->spans ? line : NULL;
      if (fl_pages_need (self->pages, room))
        {
          print_line (self, &self->head, TRUE);
          if (band && band != line)
            print_line (self, band, FALSE);
        }
      print_line (self, line, next && next->style == FL_LINE_TOTAL);
    }
  self->pages->y += SPACE_AFTER;
}

void
fl_paper_table_finish (FlPaperTable *self)
{
  if (self->lines->len > 0)
    {
      size_columns (self);
      print_lines (self);
    }
  clear_line (&self->head);
  g_array_unref (self->lines);
  g_free (self);
}
