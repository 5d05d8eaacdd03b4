#include "ui/draw/ticks.h"

#include "solver/model/calendar.h"
#include "solver/model/format.h"

#include <glib/gi18n.h>

#define MAX_TICKS 400
#define CLOCK_WIDTH 42.0
#define DAY_WIDTH 84.0
#define WEEKDAY_WIDTH 46.0
#define DATE_WIDTH 17.0
#define MAX_CALENDAR_HOURS (24 * 366 * 3)

static void
clear_tick (gpointer tick)
{
  g_free (((FlTick *)tick)->label);
}

static GArray *
ticks_new (void)
{
  GArray *ticks = g_array_new (FALSE, FALSE, sizeof (FlTick));

  g_array_set_clear_func (ticks, clear_tick);
  return ticks;
}

static void
add_tick (GArray *ticks, double value, gboolean strong, char *label)
{
  FlTick tick = { value, strong, label };

  g_array_append_val (ticks, tick);
}

double
fl_round_step (double least)
{
  double power = pow (10, floor (log10 (least)));
  double digit = least / power;

  return power * (digit <= 1 ? 1 : digit <= 2 ? 2 : digit <= 5 ? 5 : 10);
}

GArray *
fl_number_ticks (double low, double high, double step)
{
  GArray *ticks = ticks_new ();
  double first = ceil (low / step - 1e-9);
  int decimals = (int)CLAMP (ceil (-log10 (step) - 1e-9), 0, 6);

  for (int i = 0; i < MAX_TICKS && (first + i) * step <= high + step * 1e-9; i++)
    add_tick (ticks, (first + i) * step, FALSE, fl_format_number ((first + i) * step + 0.0, decimals));
  return ticks;
}

/* Hours between marks: a part of a day, or whole days. */
static double
hour_step (double least)
{
  static const double steps[] = { 0.25, 0.5, 1, 2, 3, 6, 12, 24 };

  for (gsize i = 0; i < G_N_ELEMENTS (steps); i++)
    if (steps[i] >= least)
      return steps[i];
  return 24 * fl_round_step (least / 24);
}

static void
add_plain_hours (FlTimeTicks *self, FlPeriod hours, double hour_width)
{
  double step = hour_step (CLOCK_WIDTH / hour_width);
  double first = ceil (hours.from / step);

  add_tick (self->upper, -INFINITY, FALSE, g_strdup (_ ("Hours from the start")));
  for (int i = 0; i < MAX_TICKS && (first + i) * step <= hours.until; i++)
    {
      double hour = (first + i) * step + 0.0;

      add_tick (self->lower, hour, step < 24 && fmod (hour, 24) == 0, fl_format_amount (hour));
    }
}

/* Where the clocks skip midnight, the day begins when they resume. */
static GDateTime *
day_start (const FlSettings *settings, const GDate *date)
{
  return g_date_time_new (settings->timezone, g_date_get_year (date), g_date_get_month (date),
                          g_date_get_day (date), 0, 0, 0);
}

/* Steps through real time and reads the local clock, so that a day may have 23 or 25 hours. */
static void
add_clock_ticks (GArray *ticks, const FlSettings *settings, FlPeriod day, FlPeriod hours, double step)
{
  double stride = MIN (step, 0.5);

  for (int i = 0; day.from + i * stride < day.until - 1e-6; i++)
    {
      double hour = day.from + i * stride;
      g_autoptr (GDateTime) local = NULL;

      if (hour < hours.from || hour > hours.until)
        continue;
      local = fl_calendar_date_time (settings, hour);
      if (i == 0
          || (g_date_time_get_hour (local) * 60 + g_date_time_get_minute (local)) % (int)(step * 60) == 0)
        add_tick (ticks, hour, i == 0, fl_format_time (settings, hour, FL_TIME_CLOCK));
    }
}

static void
add_date_ticks (FlTimeTicks *self, GDateTime *midnight, double hour, double day_width)
{
  gboolean monday = g_date_time_get_day_of_week (midnight) == 1;
  gboolean first = g_date_time_get_day_of_month (midnight) == 1;

  if (first || self->upper->len == 0)
    /* Translators: a month on the time axis, as in “March 2027”; see g_date_time_format. */
    add_tick (self->upper, hour, TRUE, g_date_time_format (midnight, _ ("%OB %Y")));
  if (day_width >= WEEKDAY_WIDTH)
    /* Translators: a day on the time axis, as in “Thu 4”; see g_date_time_format. */
    add_tick (self->lower, hour, TRUE, g_date_time_format (midnight, _ ("%a %-d")));
  else if (day_width >= DATE_WIDTH || (monday && 7 * day_width >= DATE_WIDTH))
    add_tick (self->lower, hour, monday, g_date_time_format (midnight, "%-d"));
}

static void
add_calendar (FlTimeTicks *self, const FlSettings *settings, GDateTime *first, FlPeriod hours,
              double hour_width)
{
  GDate date;

  g_date_clear (&date, 1);
  g_date_set_dmy (&date, g_date_time_get_day_of_month (first), g_date_time_get_month (first),
                  g_date_time_get_year (first));
  for (FlPeriod day = { 0, -INFINITY }; day.until <= hours.until;)
    {
      g_autoptr (GDateTime) midnight = day_start (settings, &date);
      g_autoptr (GDateTime) next = NULL;

      g_date_add_days (&date, 1);
      next = day_start (settings, &date);
      if (!midnight || !next)
        return;
      day = (FlPeriod){ fl_calendar_hour (settings, midnight), fl_calendar_hour (settings, next) };
      if (24 * hour_width < DAY_WIDTH)
        add_date_ticks (self, midnight, day.from, 24 * hour_width);
      else
        {
          add_tick (self->upper, day.from, TRUE, fl_format_time (settings, day.from, FL_TIME_DAY));
          add_clock_ticks (self->lower, settings, day, hours, hour_step (CLOCK_WIDTH / hour_width));
        }
    }
}

FlTimeTicks
fl_time_ticks (const FlSettings *settings, FlPeriod hours, double width)
{
  FlTimeTicks ticks = { ticks_new (), ticks_new () };
  g_autoptr (GDateTime) first = fl_calendar_date_time (settings, hours.from);
  double span = hours.until - hours.from;

  if (!(span > 0 && width > 0))
    return ticks;
  if (first && span <= MAX_CALENDAR_HOURS)
    add_calendar (&ticks, settings, first, hours, width / span);
  else
    add_plain_hours (&ticks, hours, width / span);
  return ticks;
}

void
fl_time_ticks_clear (FlTimeTicks *self)
{
  g_clear_pointer (&self->upper, g_array_unref);
  g_clear_pointer (&self->lower, g_array_unref);
}
