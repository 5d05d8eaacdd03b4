#include "ui/draw/chart-private.h"
#include "ui/draw/ticks.h"

#define MOST_BARS 30

static void
clear_series (gpointer data)
{
  g_free (((FlSeries *)data)->name);
  g_free (((FlSeries *)data)->points);
}

static void
clear_note (gpointer data)
{
  g_free (((FlChartNote *)data)->label);
}

static void
clear_plan (gpointer data)
{
  g_free (((FlChartPlan *)data)->name);
  fl_evaluation_unref (((FlChartPlan *)data)->evaluation);
}

static GArray *
array_new (guint element_size, GDestroyNotify clear)
{
  GArray *array = g_array_new (FALSE, FALSE, element_size);

  g_array_set_clear_func (array, clear);
  return array;
}

FlChart *
fl_chart_new_lines (const char *x_title, const char *y_title)
{
  FlChart *self = g_new0 (FlChart, 1);

  self->x_title = g_strdup (x_title);
  self->y_title = g_strdup (y_title);
  self->series = array_new (sizeof (FlSeries), clear_series);
  self->notes = array_new (sizeof (FlChartNote), clear_note);
  self->plans = array_new (sizeof (FlChartPlan), clear_plan);
  return self;
}

FlChart *
fl_chart_new_timeline (const FlScenario *scenario, const char *y_title)
{
  FlChart *self = fl_chart_new_lines (NULL, y_title);

  self->scenario = fl_scenario_ref (scenario);
  return self;
}

FlChart *
fl_chart_new_histogram (const double *values, int n_values, const char *x_title, const char *y_title)
{
  FlChart *self = fl_chart_new_lines (x_title, y_title);
  FlPoint bars[MOST_BARS + 3] = { 0 };
  double low = INFINITY, high = -INFINITY, width;
  int n_bars;

  self->kind = FL_CHART_HISTOGRAM;
  for (int i = 0; i < n_values; i++)
    if (isfinite (values[i]))
      {
        low = MIN (low, values[i]);
        high = MAX (high, values[i]);
      }
  if (low > high)
    return self;
  width = fl_round_step (MAX ((high - low) / MOST_BARS, MAX (fabs (high) * 1e-4, 1e-6)));
  low = floor (low / width) * width;
  n_bars = MIN ((int)((high - low) / width) + 1, MOST_BARS + 2);
  for (int bar = 0; bar <= n_bars; bar++)
    bars[bar].x = low + bar * width;
  for (int i = 0; i < n_values; i++)
    if (isfinite (values[i]))
      bars[CLAMP ((int)((values[i] - low) / width), 0, n_bars - 1)].y++;
  fl_chart_add_series (self, NULL, FL_SERIES_STEPS, bars, n_bars + 1);
  return self;
}

FlChart *
fl_chart_new_costs (const FlEvaluation *const *evaluations, const char *const *names, int n_plans)
{
  FlChart *self = fl_chart_new_lines (NULL, NULL);

  self->kind = FL_CHART_COSTS;
  for (int i = 0; i < n_plans; i++)
    {
      FlChartPlan plan = { g_strdup (names ? names[i] : ""), fl_evaluation_ref (evaluations[i]) };

      g_array_append_val (self->plans, plan);
    }
  return self;
}

void
fl_chart_free (FlChart *self)
{
  g_free (self->x_title);
  g_free (self->y_title);
  g_clear_pointer (&self->scenario, fl_scenario_unref);
  g_array_unref (self->series);
  g_array_unref (self->notes);
  g_array_unref (self->plans);
  g_free (self);
}

void
fl_chart_add_series (FlChart *self, const char *name, FlSeriesShape shape, const FlPoint *points,
                     int n_points)
{
  FlSeries series = { g_strdup (name), shape, g_new (FlPoint, n_points), 0 };

  for (int i = 0; i < n_points; i++)
    if (isfinite (points[i].x) && isfinite (points[i].y))
      series.points[series.n_points++] = points[i];
  g_array_append_val (self->series, series);
}

static void
add_note (FlChart *self, FlNoteKind kind, double from, double until, const char *label)
{
  FlChartNote note = { kind, from, until, g_strdup (label ? label : "") };

  g_array_append_val (self->notes, note);
}

void
fl_chart_add_limit (FlChart *self, double y, const char *label)
{
  add_note (self, FL_NOTE_LIMIT, y, y, label);
}

void
fl_chart_add_marker (FlChart *self, double x, const char *label)
{
  add_note (self, FL_NOTE_MARKER, x, x, label);
}

void
fl_chart_add_period (FlChart *self, FlPeriod period, const char *label)
{
  add_note (self, FL_NOTE_PERIOD, period.from, period.until, label);
}

void
fl_chart_draw (FlCanvas *canvas, const FlChart *self, FlRect area)
{
  fl_canvas_clip (canvas, area);
  if (self->kind == FL_CHART_COSTS)
    fl_chart_draw_costs (canvas, self, area);
  else
    fl_chart_draw_lines (canvas, self, area);
  fl_canvas_unclip (canvas);
}
