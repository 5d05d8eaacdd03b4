#include "ui/draw/time-axis.h"

#define PADDING 4.0

static void
draw_upper_line (FlCanvas *canvas, const GArray *ticks, FlPeriod hours, FlRect area)
{
  FlTextStyle style = { .size = 11.5, .bold = TRUE };

  for (guint i = 0; i < ticks->len; i++)
    {
      const FlTick *tick = &g_array_index (ticks, FlTick, i);
      double x = round (fl_time_axis_x (hours, area, tick->value));
      double end = i + 1 < ticks->len ? fl_time_axis_x (hours, area, tick[1].value) : fl_rect_right (area);
      double left = MAX (x, area.x) + PADDING;

      if (x > area.x)
        fl_canvas_fill_rect (canvas, (FlRect){ x, area.y, 1, area.height }, canvas->theme->rule);
      if (left + fl_canvas_text_width (canvas, tick->label, &style) < end)
        fl_canvas_text (canvas, left, area.y + area.height * 0.29, tick->label, &style);
    }
}

static void
draw_lower_line (FlCanvas *canvas, const GArray *ticks, FlPeriod hours, FlRect area, FlRect covered)
{
  FlTextStyle style = { .size = 10.5, .color = canvas->theme->dim_text };
  double free_from = area.x;

  for (guint i = 0; i < ticks->len; i++)
    {
      const FlTick *tick = &g_array_index (ticks, FlTick, i);
      double x = round (fl_time_axis_x (hours, area, tick->value));
      double end = x + PADDING + fl_canvas_text_width (canvas, tick->label, &style);

      if (x < area.x)
        continue;
      fl_canvas_fill_rect (canvas, (FlRect){ x, area.y + area.height * 0.6, 1, area.height * 0.4 },
                           canvas->theme->rule);
      if (x < free_from || end > fl_rect_right (area)
          || fl_rects_overlap (covered, (FlRect){ x, area.y, end - x, area.height }))
        continue;
      fl_canvas_text (canvas, x + PADDING, area.y + area.height * 0.74, tick->label, &style);
      free_from = end - 1;
    }
}

void
fl_time_axis_draw (FlCanvas *canvas, const FlTimeTicks *ticks, FlPeriod hours, FlRect area, FlRect covered)
{
  fl_canvas_clip (canvas, area);
  draw_lower_line (canvas, ticks->lower, hours, area, covered);
  draw_upper_line (canvas, ticks->upper, hours, area);
  fl_canvas_unclip (canvas);
}

void
fl_time_axis_draw_grid (FlCanvas *canvas, const FlTimeTicks *ticks, FlPeriod hours, FlRect area)
{
  const FlTheme *theme = canvas->theme;

  for (guint i = 0; i < ticks->lower->len; i++)
    {
      const FlTick *tick = &g_array_index (ticks->lower, FlTick, i);
      double x = round (fl_time_axis_x (hours, area, tick->value));

      if (x >= area.x)
        fl_canvas_fill_rect (canvas, (FlRect){ x, area.y, 1, area.height },
                             tick->strong ? fl_color_mix (theme->rule, theme->grid, 0.3) : theme->grid);
    }
}
