#include "ui/editors/sheet-paint.h"

#include "solver/model/format.h"
#include "ui/editors/choices.h"

#include <glib/gi18n.h>

typedef struct
{
  FlCanvas *canvas;
  const FlTheme *theme;
  const FlSheetLayout *layout;
  FlSheet *sheet;
  gboolean focused;
  int first_line, end_line;
} Painter;

static gboolean
is_figure (const FlColumn *spec)
{
  return spec->type == FL_COLUMN_NUMBER || spec->type == FL_COLUMN_INTEGER || spec->type == FL_COLUMN_CLOCK
         || spec->type == FL_COLUMN_LATITUDE || spec->type == FL_COLUMN_LONGITUDE;
}

static void
paint_text (const Painter *self, FlRect cell, double y, const char *text, FlTextStyle style)
{
  style.max_width = MAX (1, cell.width - 2 * FL_SHEET_PADDING);
  fl_canvas_text (self->canvas,
                  style.align == FL_ALIGN_RIGHT ? fl_rect_right (cell) - FL_SHEET_PADDING
                                                : cell.x + FL_SHEET_PADDING,
                  y, text, &style);
}

static void
paint_borders (const Painter *self, FlRect cell, FlColor color)
{
  fl_canvas_fill_rect (self->canvas, (FlRect){ fl_rect_right (cell) - 1, cell.y, 1, cell.height }, color);
  fl_canvas_fill_rect (self->canvas, (FlRect){ cell.x, fl_rect_bottom (cell) - 1, cell.width, 1 }, color);
}

static void
paint_arrow (const Painter *self, double x, double y, gboolean up, FlColor color)
{
  double rise = up ? -4 : 4;

  cairo_move_to (self->canvas->cr, x - 4, y - rise / 2);
  cairo_rel_line_to (self->canvas->cr, 4, rise);
  cairo_rel_line_to (self->canvas->cr, 4, -rise);
  fl_canvas_stroke (self->canvas, color, 1.6, 0);
}

/* What a blank stands for, where that is worth showing: the usual choice, an order's sums over its items, or
 * a prompt. */
static char *
implied_text (FlSheet *sheet, FlCellPlace place)
{
  const FlScenario *scenario = sheet->scenario;
  const FlColumn *spec = fl_sheet_spec (sheet, place.column);
  const char *key = spec->key;
  int row = fl_sheet_row (sheet, place.line), job;
  gboolean is_weight = g_str_equal (key, "weight_t");

  if (row < 0)
    return place.column == 0 ? g_strdup (_ ("Type to add…")) : NULL;
  if (fl_column_is_chosen (spec))
    return g_strdup (fl_column_fallback_label (spec));
  if (sheet->id != FL_TABLE_ORDERS || (!is_weight && !g_str_equal (key, "area_m2"))
      || !fl_table_text (sheet->table, row, 0))
    return NULL;
  job = fl_scenario_find_job (scenario, fl_table_text (sheet->table, row, 0));
  if (job == FL_NONE || scenario->jobs[job].n_items == 0)
    return NULL;
  return fl_format_number (is_weight ? scenario->jobs[job].weight_t : scenario->jobs[job].area_m2, 1);
}

static void
paint_problem_corner (const Painter *self, FlRect cell)
{
  fl_canvas_fill_rect (self->canvas, cell, fl_color_fade (self->theme->error, 0.12));
  cairo_move_to (self->canvas->cr, cell.x, cell.y);
  cairo_rel_line_to (self->canvas->cr, 8, 0);
  cairo_rel_line_to (self->canvas->cr, -8, 8);
  fl_canvas_fill (self->canvas, self->theme->error);
}

static void
paint_cursor (const Painter *self, FlRect cell, const FlColumn *spec)
{
  fl_canvas_rounded_rect (self->canvas, (FlRect){ cell.x + 1, cell.y + 1, cell.width - 3, cell.height - 3 },
                          2);
  fl_canvas_stroke (self->canvas, fl_color_fade (self->theme->accent, self->focused ? 1 : 0.35), 2, 0);
  if (fl_column_is_chosen (spec))
    paint_arrow (self, fl_rect_right (cell) - FL_SHEET_ARROW_WIDTH / 2 - 3, cell.y + cell.height / 2, FALSE,
                 self->theme->dim_text);
}

static void
paint_cell (const Painter *self, FlCellPlace place, FlRect cell)
{
  const FlCursor *cursor = &self->sheet->cursor;
  const FlColumn *spec = fl_sheet_spec (self->sheet, place.column);
  g_autofree char *text = fl_sheet_cell_text (self->sheet, place);
  g_autofree char *implied = *text ? NULL : implied_text (self->sheet, place);
  FlTextStyle style = { .size = self->layout->text_size,
                        .align = is_figure (spec) ? FL_ALIGN_RIGHT : FL_ALIGN_LEFT };

  if (fl_cursor_holds (cursor, place))
    fl_canvas_fill_rect (self->canvas, cell, fl_color_fade (self->theme->accent, self->focused ? 0.16 : 0.1));
  else if (place.line == cursor->at.line)
    fl_canvas_fill_rect (self->canvas, cell, fl_color_fade (self->theme->accent, 0.06));
  if (fl_sheet_cell_problem (self->sheet, place))
    paint_problem_corner (self, cell);
  paint_borders (self, cell, self->theme->grid);
  if (implied)
    style.color = fl_color_fade (self->theme->dim_text, 0.85);
  if (implied || *text)
    paint_text (self, cell, cell.y + cell.height / 2, implied ? implied : text, style);
  if (place.line == cursor->at.line && place.column == cursor->at.column)
    paint_cursor (self, cell, spec);
}

static void
paint_heading (const Painter *self, int column, FlRect cell)
{
  int field = fl_sheet_field (self->sheet, column);
  const FlTableColumn *source = &self->sheet->table->columns[field];
  g_autofree char *label = fl_table_column_label (self->sheet->table, field);
  const char *unit = fl_sheet_unit (self->sheet, field);
  gboolean sorted = g_strcmp0 (self->sheet->sort_key, source->key) == 0;
  FlAlign align = is_figure (source->spec) ? FL_ALIGN_RIGHT : FL_ALIGN_LEFT;
  double size = self->layout->text_size, lower = 0.72 * cell.height;

  paint_borders (self, cell, self->theme->rule);
  paint_text (self, cell, 0.33 * cell.height, label,
              (FlTextStyle){ size - 1, TRUE, sorted ? self->theme->accent : self->theme->text, align });
  if (unit)
    paint_text (self, cell, lower, unit, (FlTextStyle){ size - 2, FALSE, self->theme->dim_text, align });
  if (sorted)
    paint_arrow (self, align == FL_ALIGN_RIGHT ? cell.x + 12 : fl_rect_right (cell) - 12, lower,
                 !self->sheet->descending, self->theme->accent);
}

static void
paint_line_number (const Painter *self, int line, FlRect cell)
{
  g_autofree char *number =
      fl_sheet_row (self->sheet, line) < 0 ? g_strdup ("+") : g_strdup_printf ("%d", line + 1);
  gboolean selected = gtk_bitset_contains (self->sheet->cursor.lines, line);
  double middle = cell.y + cell.height / 2;

  fl_canvas_fill_rect (self->canvas, cell,
                       fl_color_mix (self->theme->panel, self->theme->accent, selected ? 0.18 : 0));
  paint_borders (self, cell, self->theme->grid);
  paint_text (self, cell, middle, number,
              (FlTextStyle){ self->layout->text_size - 2, FALSE, self->theme->dim_text, FL_ALIGN_RIGHT });
  if (!fl_sheet_line_problem (self->sheet, line))
    return;
  cairo_arc (self->canvas->cr, 9, middle, 6, 0, 2 * G_PI);
  fl_canvas_fill (self->canvas, self->theme->error);
  fl_canvas_text (self->canvas, 9, middle, "!",
                  &(FlTextStyle){ 10, TRUE, self->theme->background, FL_ALIGN_CENTRE });
}

/* The columns from first to before end, clipped to what lies right of x. */
static void
paint_columns (const Painter *self, int first, int end, double x)
{
  const FlSheetLayout *layout = self->layout;
  FlRect head = { x, 0, layout->view.width - x, layout->head_height };
  FlRect body = { x, head.height, head.width, layout->view.height - head.height };

  for (int column = first; column < end; column++)
    {
      FlRect heading = fl_sheet_layout_cell (layout, (FlCellPlace){ FL_SHEET_MARGIN, column });

      if (!fl_rects_overlap (heading, head))
        continue;
      fl_canvas_clip (self->canvas, head);
      if (column != FL_SHEET_MARGIN)
        paint_heading (self, column, heading);
      fl_canvas_unclip (self->canvas);
      fl_canvas_clip (self->canvas, body);
      for (FlCellPlace place = { self->first_line, column }; place.line < self->end_line; place.line++)
        if (column == FL_SHEET_MARGIN)
          paint_line_number (self, place.line, fl_sheet_layout_cell (layout, place));
        else
          paint_cell (self, place, fl_sheet_layout_cell (layout, place));
      fl_canvas_unclip (self->canvas);
    }
}

void
fl_sheet_paint (FlCanvas *canvas, const FlSheetLayout *layout, gboolean focused)
{
  FlCellPlace size = layout->sheet->cursor.size;
  const FlRect *view = &layout->view;
  Painter self = {
    .canvas = canvas,
    .theme = canvas->theme,
    .layout = layout,
    .sheet = layout->sheet,
    .focused = focused,
    .first_line = (int)(view->y / layout->line_height),
    .end_line = MIN (size.line, fl_sheet_layout_pick (layout, 0, view->height).line + 1),
  };
  int n_frozen = fl_sheet_layout_n_frozen (layout);
  double frozen_width = fl_sheet_layout_frozen_width (layout);

  fl_canvas_fill_rect (canvas, (FlRect){ 0, 0, view->width, view->height }, self.theme->background);
  fl_canvas_fill_rect (canvas, (FlRect){ 0, 0, view->width, layout->head_height }, self.theme->panel);
  fl_canvas_fill_rect (canvas, (FlRect){ 0, layout->head_height - 1, view->width, 1 }, self.theme->rule);
  paint_columns (&self, FL_SHEET_MARGIN, n_frozen, 0);
  paint_columns (&self, n_frozen, size.column, frozen_width);
  if (view->x > 0)
    fl_canvas_fill_rect (canvas,
                         (FlRect){ frozen_width - 1, 0, 2, fl_sheet_layout_height (layout) - view->y },
                         self.theme->rule);
}
