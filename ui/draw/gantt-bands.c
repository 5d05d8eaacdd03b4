/* Tasks on the Gantt chart. Tugs in neighbouring rows share one block, and a band joins the blocks. */
#include "ui/draw/gantt-rows.h"

#define TOP_INSET 3.0
#define BOTTOM_INSET 5.0
/* A name is shown whole, or not at all, in less room than this. */
#define LEAST_CUT_LABEL 28.0
/* With more tasks in view, bands would hide each other, and a line at the start stands for each. */
#define MAX_FILLED_BANDS 24

static gboolean
is_in_view (const FlBand *band, const FlGanttFrame *frame)
{
  return band->hours.until >= frame->hours.from && band->hours.from <= frame->hours.until;
}

static FlRect
block_rect (const FlBand *band, const FlGanttFrame *frame, guint first, guint last)
{
  double left = round (fl_gantt_frame_x (frame, band->hours.from));
  double top = fl_gantt_frame_row (frame, g_array_index (band->rows, int, first)).y + TOP_INSET;
  double bottom =
      fl_rect_bottom (fl_gantt_frame_row (frame, g_array_index (band->rows, int, last))) - BOTTOM_INSET;

  return (FlRect){ left, top, MAX (3, round (fl_gantt_frame_x (frame, band->hours.until)) - left),
                   bottom - top };
}

static FlColor
band_color (const FlCanvas *canvas, const FlBand *band)
{
  return fl_theme_cargo_color (canvas->theme, band->task);
}

void
fl_gantt_draw_band_links (FlCanvas *canvas, const FlGantt *self, const FlScene *scene,
                          const FlGanttFrame *frame)
{
  int n_in_view = 0;

  for (guint i = 0; i < self->bands->len; i++)
    n_in_view += is_in_view (&g_array_index (self->bands, FlBand, i), frame);
  for (guint i = 0; i < self->bands->len; i++)
    {
      const FlBand *band = &g_array_index (self->bands, FlBand, i);
      FlRect whole = block_rect (band, frame, 0, band->rows->len - 1);
      FlColor color = band_color (canvas, band);
      gboolean selected = band->task == scene->selection.job;
      gboolean filled = selected || n_in_view <= MAX_FILLED_BANDS;

      if (!is_in_view (band, frame) || band->rows->len == 1)
        continue;
      if (filled)
        fl_canvas_fill_rect (canvas, whole, fl_color_fade (color, selected ? 0.45 : 0.2));
      fl_canvas_fill_rect (canvas, (FlRect){ whole.x, whole.y + 3, 1, whole.height - 6 },
                           fl_color_fade (fl_color_mix (color, canvas->theme->text, 0.25),
                                          filled                                 ? 1
                                          : canvas->theme->kind == FL_THEME_DARK ? 0.25
                                                                                 : 0.5));
    }
}

/* The name stays in view while any of the block is. */
static void
label_block (FlCanvas *canvas, const FlBand *band, const char *text, FlRect block, FlRect plot)
{
  FlTextStyle style = { .size = 11, .color = fl_color_ink (band_color (canvas, band)) };
  double top = MAX (block.y, plot.y), bottom = MIN (fl_rect_bottom (block), fl_rect_bottom (plot));
  double y = bottom - top >= FL_GANTT_BAR_HEIGHT ? (top + bottom) / 2 : fl_rect_centre (block).y;
  double x = MAX (block.x, plot.x) + (block.width < 2 * LEAST_CUT_LABEL ? 2 : 4), room;

  if (band->badges)
    {
      FlCanvas on_pale = { canvas->cr, fl_theme_get (FL_THEME_LIGHT), canvas->texts };

      x = fl_gantt_draw_badges (&on_pale, band->badges, x, y);
    }
  room = MIN (fl_rect_right (block), fl_rect_right (plot)) - x - 2;
  if (room < LEAST_CUT_LABEL)
    style.size = 8.5;
  if (room < MIN (LEAST_CUT_LABEL, fl_canvas_text_width (canvas, text, &style)))
    return;
  style.max_width = room;
  style.keep_end = room >= 70;
  fl_canvas_text (canvas, x, y, text, &style);
}

static void
draw_band (FlCanvas *canvas, const FlGantt *self, const FlBand *band, gboolean selected,
           const FlGanttFrame *frame)
{
  const int *rows = &g_array_index (band->rows, int, 0);
  const char *text = self->grouping == FL_GANTT_BY_VESSEL ? self->evaluation->scenario->jobs[band->task].name
                                                          : band->tugs->str;
  FlRect plot = fl_gantt_frame_plot (frame);

  for (guint first = 0, last = 0; first < band->rows->len; first = ++last)
    {
      FlRect block;

      while (last + 1 < band->rows->len && rows[last + 1] == rows[last] + 1)
        last++;
      block = block_rect (band, frame, first, last);
      if (!fl_rects_overlap (block, plot))
        continue;
      fl_gantt_draw_activity (canvas, FL_ACTIVITY_TASK, block, band_color (canvas, band));
      label_block (canvas, band, text, block, plot);
      if (selected)
        {
          fl_canvas_rounded_rect (canvas, block, 3);
          fl_canvas_stroke (canvas, canvas->theme->text, 2, 0);
        }
    }
}

void
fl_gantt_draw_bands (FlCanvas *canvas, const FlGantt *self, const FlScene *scene, const FlGanttFrame *frame)
{
  for (guint i = 0; i < self->bands->len; i++)
    {
      const FlBand *band = &g_array_index (self->bands, FlBand, i);

      if (is_in_view (band, frame))
        draw_band (canvas, self, band, band->task == scene->selection.job, frame);
    }
}
