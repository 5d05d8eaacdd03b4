#include "ui/draw/pdf/printing.h"

#include "solver/model/calendar.h"
#include "ui/draw/map.h"
#include "ui/draw/wording.h"

#include <glib/gi18n.h>

/* Pictures are designed in screen pixels. */
#define POINTS_PER_PIXEL 0.7
#define CHART_HEIGHT 150.0

FlPrinting
fl_printing_make (const FlEvaluation *evaluation, int vessel)
{
  FlPrinting self = {
    .evaluation = evaluation,
    .scenario = evaluation->scenario,
    .settings = &evaluation->scenario->settings,
    .plan = evaluation->plan,
    .scene = fl_scene_make (evaluation),
  };

  self.scene.only_vessel = vessel;
  return self;
}

gboolean
fl_printing_shows_voyage (const FlPrinting *self, int voyage)
{
  return fl_scene_shows_vessel (&self->scene, self->plan->voyages[voyage].vessel);
}

gboolean
fl_printing_shows_job (const FlPrinting *self, int job)
{
  int first, n_voyages;

  if (self->scene.only_vessel == FL_NONE)
    return self->evaluation->jobs[job].voyage != FL_NONE;
  n_voyages = fl_plan_vessel_voyages (self->plan, self->scene.only_vessel, &first);
  for (int v = 0; v < n_voyages; v++)
    for (int stop = 0; stop < self->plan->voyages[first + v].n_stops; stop++)
      if (self->plan->voyages[first + v].stops[stop].job == job)
        return TRUE;
  return FALSE;
}

FlPeriod
fl_printing_span (const FlPrinting *self)
{
  FlPeriod span = { INFINITY, -INFINITY };

  for (int v = 0; v < self->plan->n_voyages; v++)
    if (fl_printing_shows_voyage (self, v))
      span = (FlPeriod){ fmin (span.from, self->evaluation->voyages[v].loading),
                         fmax (span.until, self->plan->voyages[v].back) };
  return span;
}

FlRect
fl_printing_begin_picture (FlPrinting *self, double height)
{
  self->canvas->cr = fl_pages_picture (self->pages, height);
  cairo_scale (self->canvas->cr, POINTS_PER_PIXEL, POINTS_PER_PIXEL);
  return (FlRect){ 0, 0, self->pages->width / POINTS_PER_PIXEL, height / POINTS_PER_PIXEL };
}

void
fl_printing_end_picture (FlPrinting *self)
{
  g_clear_pointer (&self->canvas->cr, cairo_destroy);
}

void
fl_printing_map (FlPrinting *self, const FlScene *scene, double height)
{
  FlRect area = fl_printing_begin_picture (self, height);
  FlMapFrame frame = fl_map_frame_fit (scene, area);

  fl_map_draw (self->canvas, scene, &frame);
  fl_canvas_rounded_rect (self->canvas, fl_rect_grow (area, -0.5), 0);
  fl_canvas_stroke (self->canvas, self->canvas->theme->rule, 1, 0);
  fl_printing_end_picture (self);
}

void
fl_printing_chart (FlPrinting *self, const FlChart *chart)
{
  FlRect area = fl_printing_begin_picture (self, CHART_HEIGHT);

  fl_chart_draw (self->canvas, chart, area);
  fl_printing_end_picture (self);
}

/* In hours; NAN without a calendar. */
static double
utc_offset (const FlPrinting *self, double hour)
{
  g_autoptr (GDateTime) instant = isfinite (hour) ? fl_calendar_date_time (self->settings, hour) : NULL;

  return instant ? (double)g_date_time_get_utc_offset (instant) / G_TIME_SPAN_HOUR : NAN;
}

void
fl_printing_note_clock_change (FlPrinting *self, FlPeriod period)
{
  double before = utc_offset (self, period.from), shift = utc_offset (self, period.until) - before;
  g_autofree char *amount = NULL;
  g_autofree char *day = NULL;
  g_autofree char *note = NULL;

  if (isnan (shift) || shift == 0)
    return;
  while (period.until - period.from > 0.01)
    {
      double middle = (period.from + period.until) / 2;

      *(utc_offset (self, middle) == before ? &period.from : &period.until) = middle;
    }
  amount = fl_format_duration (fabs (shift));
  day = fl_format_time (self->settings, period.until, FL_TIME_DAY);
  note = g_strdup_printf (
      shift > 0 ? _ ("The clocks go forward by %s on %s. Each time is as the clock then shows it.")
                : _ ("The clocks go back by %s on %s. Each time is as the clock then shows it."),
      amount, day);
  fl_pages_paragraph (self->pages, FL_TYPE_STRONG, note);
}

char *
fl_printing_time (const FlPrinting *self, double hour)
{
  return isfinite (hour) ? fl_format_time (self->settings, hour, FL_TIME_DATE) : NULL;
}

char *
fl_printing_short_time (const FlPrinting *self, double hour)
{
  return isfinite (hour) ? fl_format_time (self->settings, hour, FL_TIME_WEEKDAY) : NULL;
}

char *
fl_printing_period (const FlPrinting *self, FlPeriod period)
{
  g_autofree char *from = fl_printing_time (self, period.from);
  g_autofree char *until = fl_printing_time (self, period.until);

  /* Translators: from one time to another. */
  return from && until ? g_strdup_printf (_ ("%s to %s"), from, until) : NULL;
}

char *
fl_printing_distance (const FlPrinting *self, double distance)
{
  return distance > 0 ? fl_format_distance (self->settings, distance) : NULL;
}

char *
fl_printing_quantity (double value, int decimals, const char *unit)
{
  g_autofree char *number = value > 0 && isfinite (value) ? fl_format_number (value, decimals) : NULL;

  return number && unit ? g_strconcat (number, "\u00a0", unit, NULL) : g_steal_pointer (&number);
}

char *
fl_printing_lateness (double late_h)
{
  g_autofree char *duration = late_h > FL_TOLERANCE ? fl_format_duration (late_h) : NULL;

  return duration ? g_strdup_printf (_ ("late by %s"), duration) : NULL;
}

char *
fl_printing_position (const FlPrinting *self, int site)
{
  return self->settings->geographic ? fl_position_text (TRUE, self->scenario->sites[site].position) : NULL;
}

static const char *
kind_label (const FlJob *job)
{
  static const char *const kinds[] = {
    [FL_JOB_DELIVERY] = N_ ("Delivery"),
    [FL_JOB_BACKLOAD] = N_ ("Backload"),
    [FL_JOB_OFFTAKE] = N_ ("Offtake"),
    [FL_JOB_TASK] = N_ ("Task"),
  };

  return _ (kinds[job->kind]);
}

void
fl_printing_list (GString *list, const char *separator, char *text)
{
  if (text)
    g_string_append (g_string_append (list, list->len > 0 ? separator : ""), text);
  g_free (text);
}

char *
fl_printing_work (const FlPrinting *self, int job)
{
  const FlJob *order = &self->scenario->jobs[job];
  g_autoptr (GString) cargo = g_string_new (NULL);
  g_autofree char *volume = fl_printing_quantity (order->volume_m3, 0, "m³");

  if (order->n_items > 0)
    g_string_printf (cargo, ngettext ("%d lift", "%d lifts", order->n_items), order->n_items);
  if (volume && order->product != FL_NONE)
    fl_printing_list (cargo, ", ", g_strconcat (volume, " ", self->scenario->products[order->product], NULL));
  fl_printing_list (cargo, ", ", fl_printing_quantity (order->weight_t, 1, "t"));
  return g_strconcat (kind_label (order), cargo->len > 0 ? ": " : "", cargo->str, NULL);
}

int
fl_printing_call_end (const FlPrinting *self, int voyage, int first_stop)
{
  const FlStopReport *stops = self->evaluation->voyages[voyage].stops;
  int last = first_stop;

  while (last + 1 < self->plan->voyages[voyage].n_stops && stops[last + 1].call == stops[first_stop].call)
    last++;
  return last;
}
