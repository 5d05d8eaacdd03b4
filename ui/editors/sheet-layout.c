#include "ui/editors/sheet-layout.h"

#include "ui/editors/choices.h"

/* Enough lines to size a column by, however long the table is. */
#define SAMPLED_LINES 300
#define EDGE_REACH 4.0
#define LEAST_WIDTH 36.0

void
fl_sheet_layout_init (FlSheetLayout *self, FlSheet *sheet)
{
  self->sheet = g_object_ref (sheet);
  self->edges = g_array_new (FALSE, TRUE, sizeof (double));
  self->dragged = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
}

void
fl_sheet_layout_clear (FlSheetLayout *self)
{
  g_clear_object (&self->sheet);
  g_clear_pointer (&self->edges, g_array_unref);
  g_clear_pointer (&self->dragged, g_hash_table_unref);
}

static double
edge (const FlSheetLayout *self, int column)
{
  return g_array_index (self->edges, double, column);
}

static const char *
column_key (const FlSheetLayout *self, int column)
{
  return self->sheet->table->columns[fl_sheet_field (self->sheet, column)].key;
}

/* Room to type in, in text heights, while the column is still empty. */
static double
usual_width (const FlColumn *spec)
{
  switch (spec->type)
    {
    case FL_COLUMN_NAME:
    case FL_COLUMN_TIME:
      return 8;
    case FL_COLUMN_LATITUDE:
    case FL_COLUMN_LONGITUDE:
      return 6;
    case FL_COLUMN_REFERENCE:
    case FL_COLUMN_TEXT:
    case FL_COLUMN_KEYWORD:
      return 4.5;
    default:
      return 3;
    }
}

static char *
longest_text (FlSheet *sheet, int column)
{
  int n_lines = (int)sheet->rows->len, step = n_lines / SAMPLED_LINES + 1;
  const FlColumn *spec = fl_sheet_spec (sheet, column);
  char *longest = g_strdup (fl_column_is_chosen (spec) ? fl_column_fallback_label (spec) : "");

  for (int line = n_lines - 1; line >= 0; line -= step)
    {
      g_autofree char *text = fl_sheet_cell_text (sheet, (FlCellPlace){ line, column });

      if (strlen (text) > strlen (longest))
        {
          g_free (longest);
          longest = g_steal_pointer (&text);
        }
    }
  return longest;
}

static double
fitting_width (const FlSheetLayout *self, FlCanvas *canvas, int column)
{
  const FlColumn *spec = fl_sheet_spec (self->sheet, column);
  g_autofree char *label = fl_table_column_label (self->sheet->table, fl_sheet_field (self->sheet, column));
  g_autofree char *longest = longest_text (self->sheet, column);
  double head =
      fl_canvas_text_width (canvas, label, &(FlTextStyle){ .size = self->text_size - 1, .bold = TRUE });
  /* The longest text need not be the widest. */
  double text = 1.08 * fl_canvas_text_width (canvas, longest, &(FlTextStyle){ .size = self->text_size });
  double width = CLAMP (text, usual_width (spec) * self->text_size, 20 * self->text_size)
                 + (fl_column_is_chosen (spec) ? FL_SHEET_ARROW_WIDTH - 4 : 0);

  return ceil (MAX (MIN (head, 20 * self->text_size), width) + 2 * FL_SHEET_PADDING + 1);
}

void
fl_sheet_layout_measure (FlSheetLayout *self, FlCanvas *canvas, double text_size)
{
  int n_digits = MAX (2, (int)log10 (self->sheet->rows->len + 1) + 1);
  double x = ceil (n_digits * 0.55 * text_size + 26);

  self->text_size = text_size;
  self->line_height = ceil (2.1 * text_size);
  self->head_height = ceil (2.9 * text_size);
  g_array_set_size (self->edges, 0);
  g_array_append_val (self->edges, x);
  for (int column = 0; column < self->sheet->cursor.size.column; column++)
    {
      int dragged = GPOINTER_TO_INT (g_hash_table_lookup (self->dragged, column_key (self, column)));

      x += dragged > 0 ? dragged : fitting_width (self, canvas, column);
      g_array_append_val (self->edges, x);
    }
}

void
fl_sheet_layout_set_width (FlSheetLayout *self, int column, double width)
{
  int whole = (int)MAX (width, LEAST_WIDTH);
  double growth = whole - (edge (self, column + 1) - edge (self, column));

  g_hash_table_insert (self->dragged, g_strdup (column_key (self, column)), GINT_TO_POINTER (whole));
  for (guint i = column + 1; i < self->edges->len; i++)
    g_array_index (self->edges, double, i) += growth;
}

double
fl_sheet_layout_width (const FlSheetLayout *self)
{
  return edge (self, (int)self->edges->len - 1);
}

double
fl_sheet_layout_height (const FlSheetLayout *self)
{
  return self->head_height + self->sheet->cursor.size.line * self->line_height;
}

int
fl_sheet_layout_n_frozen (const FlSheetLayout *self)
{
  return fl_table_schema_is_named (self->sheet->table->schema) && edge (self, 1) < 0.6 * self->view.width;
}

double
fl_sheet_layout_frozen_width (const FlSheetLayout *self)
{
  return edge (self, fl_sheet_layout_n_frozen (self));
}

FlRect
fl_sheet_layout_cell (const FlSheetLayout *self, FlCellPlace place)
{
  FlRect cell = { 0, 0, edge (self, 0), self->head_height };

  if (place.column != FL_SHEET_MARGIN)
    {
      cell.x =
          edge (self, place.column) - (place.column < fl_sheet_layout_n_frozen (self) ? 0 : self->view.x);
      cell.width = edge (self, place.column + 1) - edge (self, place.column);
    }
  if (place.line != FL_SHEET_MARGIN)
    {
      cell.y = self->head_height + place.line * self->line_height - self->view.y;
      cell.height = self->line_height;
    }
  return cell;
}

FlCellPlace
fl_sheet_layout_pick (const FlSheetLayout *self, double x, double y)
{
  FlCellPlace place = { FL_SHEET_MARGIN, FL_SHEET_MARGIN };
  double unscrolled = x < fl_sheet_layout_frozen_width (self) ? x : x + self->view.x;

  if (y >= self->head_height)
    place.line = (int)((y - self->head_height + self->view.y) / self->line_height);
  while (place.column + 1 < (int)self->edges->len && unscrolled >= edge (self, place.column + 1))
    place.column++;
  return place;
}

int
fl_sheet_layout_pick_edge (const FlSheetLayout *self, double x, double y)
{
  FlCellPlace before = fl_sheet_layout_pick (self, x - EDGE_REACH, y);
  FlCellPlace after = fl_sheet_layout_pick (self, x + EDGE_REACH, y);

  return before.line == FL_SHEET_MARGIN && before.column != after.column ? before.column : -1;
}
