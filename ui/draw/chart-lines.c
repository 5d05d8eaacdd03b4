/* Charts with two axes: lines, steps and histograms. */
#include "ui/draw/chart-private.h"
#include "ui/draw/labels.h"
#include "ui/draw/legend.h"
#include "ui/draw/time-axis.h"

#define LEAST_HEIGHT_FOR_AXES 80.0
#define MARGIN 10.0
#define TEXT_LINE 17.0
#define TIME_AXIS_HEIGHT 34.0

typedef struct
{
  FlCanvas *canvas;
  const FlChart *chart;
  FlPeriod x, y; /* the ranges shown */
  FlRect plot;
} Painter;

static void
widen (FlPeriod *range, double value)
{
  if (isfinite (value))
    *range = (FlPeriod){ MIN (range->from, value), MAX (range->until, value) };
}

static FlPeriod
with_some_extent (FlPeriod range)
{
  double room = MAX (1, fabs (range.from) * 0.01);

  if (range.from > range.until)
    return (FlPeriod){ 0, 1 };
  if (range.until - range.from > room * 1e-6)
    return range;
  return (FlPeriod){ range.from == 0 ? 0 : range.from - room, range.until + room };
}

static void
find_ranges (Painter *painter)
{
  const FlChart *chart = painter->chart;
  FlPeriod x = { INFINITY, -INFINITY }, y = x;
  gboolean from_zero = chart->scenario || chart->kind == FL_CHART_HISTOGRAM;
  double headroom;

  for (guint s = 0; s < chart->series->len; s++)
    for (int i = 0; i < g_array_index (chart->series, FlSeries, s).n_points; i++)
      {
        widen (&x, g_array_index (chart->series, FlSeries, s).points[i].x);
        widen (&y, g_array_index (chart->series, FlSeries, s).points[i].y);
      }
  for (guint i = 0; i < chart->notes->len; i++)
    {
      const FlChartNote *note = &g_array_index (chart->notes, FlChartNote, i);

      widen (note->kind == FL_NOTE_LIMIT ? &y : &x, note->from);
    }
  if (from_zero)
    widen (&y, 0);
  x = with_some_extent (x);
  y = with_some_extent (y);
  headroom = (y.until - y.from) * 0.1;
  painter->y = (FlPeriod){ y.from - (from_zero ? 0 : headroom),
                           y.until + headroom * (chart->notes->len > 0 ? 1.8 : 1) };
  headroom = chart->kind == FL_CHART_HISTOGRAM ? (x.until - x.from) * 0.04 : 0;
  painter->x = (FlPeriod){ x.from - headroom, x.until + headroom };
}

static double
x_of (const Painter *painter, double value)
{
  return fl_time_axis_x (painter->x, painter->plot, value);
}

static double
y_of (const Painter *painter, double value)
{
  return fl_rect_bottom (painter->plot)
         - (value - painter->y.from) / (painter->y.until - painter->y.from) * painter->plot.height;
}

static FlTextStyle
axis_style (const Painter *painter, FlAlign align)
{
  return (FlTextStyle){ .size = 10.5, .color = painter->canvas->theme->dim_text, .align = align };
}

/* Takes the room that its labels need from the left of the plot. */
static void
draw_value_axis (Painter *painter)
{
  FlTextStyle style = axis_style (painter, FL_ALIGN_RIGHT);
  double step = fl_round_step ((painter->y.until - painter->y.from) * 26 / MAX (painter->plot.height, 52));
  gboolean counts = painter->chart->scenario || painter->chart->kind == FL_CHART_HISTOGRAM;
  g_autoptr (GArray) ticks =
      fl_number_ticks (painter->y.from, painter->y.until, counts ? MAX (step, 1) : step);
  double width = 0;

  for (guint i = 0; i < ticks->len; i++)
    width =
        MAX (width, fl_canvas_text_width (painter->canvas, g_array_index (ticks, FlTick, i).label, &style));
  painter->plot.x += ceil (width) + 6;
  painter->plot.width -= ceil (width) + 6;
  for (guint i = 0; i < ticks->len; i++)
    {
      const FlTick *tick = &g_array_index (ticks, FlTick, i);
      double y = round (y_of (painter, tick->value));

      fl_canvas_fill_rect (painter->canvas, (FlRect){ painter->plot.x, y, painter->plot.width, 1 },
                           painter->canvas->theme->grid);
      fl_canvas_text (painter->canvas, painter->plot.x - 6, y, tick->label, &style);
    }
}

static void
draw_number_axis (const Painter *painter)
{
  FlTextStyle style = axis_style (painter, FL_ALIGN_CENTRE);
  double label_width = 34 + 8 * log10 (MAX (10, MAX (fabs (painter->x.from), fabs (painter->x.until))));
  double step =
      fl_round_step ((painter->x.until - painter->x.from) * label_width / MAX (painter->plot.width, 1));
  g_autoptr (GArray) ticks = fl_number_ticks (painter->x.from, painter->x.until, step);
  double bottom = fl_rect_bottom (painter->plot);

  for (guint i = 0; i < ticks->len; i++)
    {
      const FlTick *tick = &g_array_index (ticks, FlTick, i);
      double x = round (x_of (painter, tick->value));

      fl_canvas_fill_rect (painter->canvas, (FlRect){ x, bottom, 1, 4 }, painter->canvas->theme->rule);
      if (x + fl_canvas_text_width (painter->canvas, tick->label, &style) / 2
          < fl_rect_right (painter->plot) + MARGIN)
        fl_canvas_text (painter->canvas, x, bottom + 11, tick->label, &style);
    }
  if (painter->chart->x_title)
    fl_canvas_text (painter->canvas, painter->plot.x + painter->plot.width / 2, bottom + 10 + TEXT_LINE,
                    painter->chart->x_title, &style);
}

static void
draw_time_axis (const Painter *painter)
{
  FlRect plot = painter->plot;
  g_auto (FlTimeTicks) ticks = fl_time_ticks (&painter->chart->scenario->settings, painter->x, plot.width);

  fl_time_axis_draw_grid (painter->canvas, &ticks, painter->x, plot);
  fl_time_axis_draw (painter->canvas, &ticks, painter->x,
                     (FlRect){ plot.x, fl_rect_bottom (plot), plot.width, TIME_AXIS_HEIGHT }, (FlRect){ 0 });
}

static void
draw_heading (const Painter *painter, FlRect line)
{
  const FlChart *chart = painter->chart;
  FlTextStyle style = axis_style (painter, FL_ALIGN_LEFT);
  g_autoptr (GArray) legend = fl_legend_new ();
  double taken = 0;

  if (chart->y_title)
    taken = 18 + fl_canvas_text (painter->canvas, line.x, line.y + line.height / 2, chart->y_title, &style);
  for (guint s = 0; s < chart->series->len; s++)
    if (g_array_index (chart->series, FlSeries, s).name)
      fl_legend_add (legend, g_array_index (chart->series, FlSeries, s).name, fl_legend_sample_line, (int)s,
                     14);
  fl_legend_draw (painter->canvas, legend,
                  (FlRect){ line.x + taken, line.y, line.width - taken, line.height });
}

static void
draw_axes (Painter *painter, FlRect area)
{
  FlRect heading = { area.x + MARGIN, area.y + 3, area.width - 2 * MARGIN, FL_LEGEND_LINE_HEIGHT };
  double below =
      painter->chart->scenario ? TIME_AXIS_HEIGHT + 2 : 22 + (painter->chart->x_title ? TEXT_LINE : 0);
  double top = fl_rect_bottom (heading) + 5;

  painter->plot = (FlRect){ heading.x, top, heading.width, fl_rect_bottom (area) - below - top };
  draw_heading (painter, heading);
  draw_value_axis (painter);
  if (painter->chart->scenario)
    draw_time_axis (painter);
  else
    draw_number_axis (painter);
  fl_canvas_fill_rect (painter->canvas,
                       (FlRect){ painter->plot.x, fl_rect_bottom (painter->plot), painter->plot.width, 1 },
                       painter->canvas->theme->rule);
}

static void
trace_series (const Painter *painter, const FlSeries *series)
{
  for (int i = 0; i < series->n_points; i++)
    {
      double x = x_of (painter, series->points[i].x);

      if (i > 0 && series->shape == FL_SERIES_STEPS)
        cairo_line_to (painter->canvas->cr, x, y_of (painter, series->points[i - 1].y));
      cairo_line_to (painter->canvas->cr, x, y_of (painter, series->points[i].y));
    }
}

static void
draw_line (const Painter *painter, const FlSeries *series, FlColor color)
{
  cairo_t *cr = painter->canvas->cr;
  FlPoint last = series->points[series->n_points - 1];

  if (painter->chart->series->len == 1)
    {
      trace_series (painter, series);
      cairo_line_to (cr, x_of (painter, last.x), fl_rect_bottom (painter->plot));
      cairo_line_to (cr, x_of (painter, series->points[0].x), fl_rect_bottom (painter->plot));
      fl_canvas_fill (painter->canvas, fl_color_fade (color, 0.15));
    }
  trace_series (painter, series);
  fl_canvas_stroke (painter->canvas, color, 1.8, 0);
  if (painter->chart->scenario)
    return;
  cairo_arc (cr, x_of (painter, last.x), y_of (painter, last.y), 2.8, 0, 2 * G_PI);
  fl_canvas_fill (painter->canvas, color);
}

static void
draw_bars (const Painter *painter, const FlSeries *series, FlColor color)
{
  for (int i = 0; i + 1 < series->n_points; i++)
    {
      double left = round (x_of (painter, series->points[i].x)), top = y_of (painter, series->points[i].y);
      double width = round (x_of (painter, series->points[i + 1].x)) - left;

      fl_canvas_fill_rect (painter->canvas,
                           (FlRect){ left, top, MAX (1, width - 1), fl_rect_bottom (painter->plot) - top },
                           color);
    }
}

/* The line or the stretch that a note stands for. */
static FlRect
note_rect (const Painter *painter, const FlChartNote *note)
{
  FlRect plot = painter->plot;
  double left = round (x_of (painter, note->from));

  if (note->kind == FL_NOTE_LIMIT)
    return (FlRect){ plot.x, round (y_of (painter, note->from)) + 0.5, plot.width, 0 };
  if (note->kind == FL_NOTE_MARKER)
    return (FlRect){ left + 0.5, plot.y, 0, plot.height };
  return (FlRect){ left, plot.y, MAX (2, MIN (x_of (painter, note->until), fl_rect_right (plot)) - left),
                   plot.height };
}

static void
draw_note (const Painter *painter, const FlChartNote *note, FlLabelSpace *space)
{
  FlCanvas *canvas = painter->canvas;
  FlRect rect = note_rect (painter, note);
  FlColor color = note->kind == FL_NOTE_MARKER ? canvas->theme->text : canvas->theme->error;
  FlTextStyle style = { .size = 10.5, .color = color };
  FlRect label = { 0, 0, fl_canvas_text_width (canvas, note->label, &style) + 2, 12 };
  FlRect anchor = { rect.x, rect.y + 2, rect.width, label.height };

  if (note->kind == FL_NOTE_PERIOD)
    {
      fl_canvas_fill_rect (canvas, rect, fl_color_fade (color, 0.1));
      fl_canvas_hatch (canvas, rect, fl_color_fade (color, 0.35), 6);
      anchor.y = fl_rect_bottom (rect) - label.height - 4;
      anchor.width = 0;
    }
  else
    {
      cairo_move_to (canvas->cr, rect.x, rect.y);
      cairo_rel_line_to (canvas->cr, rect.width, rect.height);
      fl_canvas_stroke (canvas, color, 1, 5);
    }
  if (note->kind == FL_NOTE_LIMIT)
    anchor = (FlRect){ rect.x, rect.y - label.height - 1, 0, label.height };
  for (int line = 0; line < 3; line++, anchor.y += label.height + 3)
    if (fl_label_space_place (space, anchor, &label))
      {
        fl_canvas_fill_rect (canvas, label, fl_color_fade (canvas->theme->background, 0.88));
        fl_canvas_text (canvas, label.x + 1, label.y + label.height / 2, note->label, &style);
        return;
      }
}

void
fl_chart_draw_lines (FlCanvas *canvas, const FlChart *self, FlRect area)
{
  Painter painter = { canvas, self, .plot = fl_rect_grow (area, -3) };
  g_autoptr (FlLabelSpace) space = NULL;

  find_ranges (&painter);
  if (area.height >= LEAST_HEIGHT_FOR_AXES)
    draw_axes (&painter, area);
  for (guint s = 0; s < self->series->len; s++)
    {
      const FlSeries *series = &g_array_index (self->series, FlSeries, s);

      if (self->kind == FL_CHART_HISTOGRAM)
        draw_bars (&painter, series, fl_theme_color (canvas->theme, 0));
      else if (series->n_points > 0)
        draw_line (&painter, series, fl_theme_color (canvas->theme, (int)s));
    }
  space = fl_label_space_new (fl_rect_grow (painter.plot, 6));
  for (guint i = 0; i < self->notes->len; i++)
    if (isfinite (g_array_index (self->notes, FlChartNote, i).from))
      draw_note (&painter, &g_array_index (self->notes, FlChartNote, i), space);
}
