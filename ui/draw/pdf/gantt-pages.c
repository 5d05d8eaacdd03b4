/* The Gantt chart, a few days and as many rows as fit to the page. */
#include "solver/model/calendar.h"
#include "ui/draw/gantt.h"
#include "ui/draw/pdf/printing.h"

#include <glib/gi18n.h>

#define DAYS_PER_PAGE 4
/* A longer plan gets more days to the page instead. */
#define MOST_SPANS 16

/* The local midnight so many days after the day of the hour. */
static double
midnight (const FlSettings *settings, double hour, int days)
{
  g_autoptr (GDateTime) instant = fl_calendar_date_time (settings, hour);
  g_autoptr (GDateTime) day = NULL;
  g_autoptr (GDateTime) later = NULL;

  if (instant)
    day = g_date_time_new (settings->timezone, g_date_time_get_year (instant),
                           g_date_time_get_month (instant), g_date_time_get_day_of_month (instant), 0, 0, 0);
  if (day)
    later = g_date_time_add_days (day, days);
  return later ? fl_calendar_hour (settings, later) : 24 * (floor (hour / 24) + days);
}

static void
print_gantt_pages (FlPrinting *self, const FlGantt *gantt, FlPeriod hours)
{
  g_autofree char *period = fl_printing_period (self, hours);
  int row = 0;

  do
    {
      FlRect area;
      int n_rows;

      fl_pages_begin (self->pages, TRUE, fl_report_part_title (FL_REPORT_GANTT), period);
      fl_printing_note_clock_change (self, hours);
      area = fl_printing_begin_picture (self, floor (self->pages->bottom - self->pages->y));
      n_rows = (int)((area.height - FL_GANTT_AXIS_HEIGHT - FL_GANTT_LEGEND_HEIGHT) / FL_GANTT_ROW_HEIGHT);
      area.height = FL_GANTT_AXIS_HEIGHT + MIN (n_rows, fl_gantt_n_rows (gantt) - row) * FL_GANTT_ROW_HEIGHT;
      fl_gantt_draw (self->canvas, gantt, &self->scene, &(FlGanttFrame){ area, hours, row });
      fl_gantt_draw_legend (self->canvas, gantt,
                            (FlRect){ 0, area.height, area.width, FL_GANTT_LEGEND_HEIGHT });
      fl_printing_end_picture (self);
      row += n_rows;
    }
  while (row < fl_gantt_n_rows (gantt));
}

void
fl_print_gantt (FlPrinting *self)
{
  g_autoptr (FlGantt) gantt = fl_gantt_new (&self->scene, FL_GANTT_BY_VESSEL);
  FlPeriod span = fl_printing_span (self);
  double n_days = fmax (1, ceil ((span.until - midnight (self->settings, span.from, 0)) / 24));
  int days_per_page = (int)fmin (ceil (n_days / fmin (ceil (n_days / DAYS_PER_PAGE), MOST_SPANS)), 1e6);

  /* Without a calendar there are no days to split at, and the "hours" may be on any scale. */
  if (!self->settings->has_start)
    {
      print_gantt_pages (self, gantt, fl_gantt_span (gantt));
      return;
    }
  for (int page = 0; page <= MOST_SPANS; page++)
    {
      FlPeriod hours = { midnight (self->settings, span.from, page * days_per_page),
                         midnight (self->settings, span.from, (page + 1) * days_per_page) };

      print_gantt_pages (self, gantt, hours);
      if (hours.until >= span.until)
        break;
    }
}
