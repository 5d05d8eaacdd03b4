#include "solver/model/calendar.h"

#include "solver/model/scenario-private.h"

#include <stdlib.h>

#define SLACK_H 1e-7
#define DAY_SECONDS 86400
/* Opening hours follow the time zone's rules over these days, and repeat every 24 hours outside them. */
#define DAYS_BEFORE_START 40
#define DAYS_AFTER_START 760
/* Over a century: beyond it hours have no date. */
#define FARTHEST_HOUR 1e6

GDateTime *
fl_calendar_date_time (const FlSettings *settings, double hour)
{
  if (!settings->has_start || !(fabs (hour) < FARTHEST_HOUR))
    return NULL;
  g_autoptr (GDateTime) instant = g_date_time_new_from_unix_utc (settings->start + llround (hour * 3600));
  return instant ? g_date_time_to_timezone (instant, settings->timezone) : NULL;
}

double
fl_calendar_hour (const FlSettings *settings, GDateTime *instant)
{
  return (double)(g_date_time_to_unix (instant) - settings->start) / 3600;
}

/* How many periods end by the hour. */
static int
count_ended (const FlPeriods *periods, double hour)
{
  int low = 0, high = periods->n_periods;
  while (low < high)
    {
      int middle = (low + high) / 2;
      if (periods->periods[middle].until <= hour)
        low = middle + 1;
      else
        high = middle;
    }
  return low;
}

const FlPeriod *
fl_periods_overlap (const FlPeriods *periods, double start, double end)
{
  int next = count_ended (periods, start + SLACK_H);
  return next < periods->n_periods && periods->periods[next].from < end - SLACK_H ? &periods->periods[next]
                                                                                  : NULL;
}

double
fl_periods_next_gap (const FlPeriods *periods, double start, double duration)
{
  for (const FlPeriod *met; (met = fl_periods_overlap (periods, start, start + duration));)
    start = met->until;
  return start;
}

static FlPeriod
opening_on_day (const FlPeriods *open, gint64 day)
{
  gint64 known = CLAMP (day, 0, open->n_periods - 1);
  double shift = 24.0 * (double)(day - known);
  return (FlPeriod){ open->periods[known].from + shift, open->periods[known].until + shift };
}

/* The day of the first opening period that ends at or after the hour. */
static gint64
day_of_opening (const FlPeriods *open, double hour)
{
  gint64 day = (gint64)((hour - open->periods[0].until) / 24) + 1;
  while (opening_on_day (open, day).until < hour - SLACK_H)
    day++;
  while (opening_on_day (open, day - 1).until >= hour - SLACK_H)
    day--;
  return day;
}

static gboolean
has_hours_at (const FlSite *site, double hour)
{
  return site->open && fabs (hour) < FARTHEST_HOUR;
}

FlPeriod
fl_site_opening (const FlSite *site, double hour)
{
  if (!has_hours_at (site, hour))
    return (FlPeriod){ -INFINITY, INFINITY };
  return opening_on_day (site->open, day_of_opening (site->open, hour));
}

/* A clock change shortens one day at most, so work that fits none of three days fits on no ordinary one. */
#define DAYS_TRIED 3

static double
next_open_start (const FlSite *site, double hour, double duration)
{
  if (!has_hours_at (site, hour))
    return hour;
  gint64 first = day_of_opening (site->open, hour + duration);
  for (gint64 day = first; day < first + DAYS_TRIED; day++)
    {
      FlPeriod period = opening_on_day (site->open, day);
      double start = MAX (hour, period.from);
      if (start + duration <= period.until + SLACK_H)
        return start;
    }
  return INFINITY;
}

static double
previous_open_start (const FlSite *site, double hour, double duration)
{
  if (!has_hours_at (site, hour))
    return hour;
  gint64 last = day_of_opening (site->open, hour) + 1;
  for (gint64 day = last; day >= last - DAYS_TRIED; day--)
    {
      FlPeriod period = opening_on_day (site->open, day);
      double start = MIN (hour, period.until - duration);
      if (start >= period.from - SLACK_H)
        return start;
    }
  return -INFINITY;
}

double
fl_site_next_start (const FlSite *site, double hour, double duration)
{
  for (;;)
    {
      hour = next_open_start (site, hour, duration);
      const FlPeriod *closure = fl_periods_overlap (&site->closed, hour, hour + duration);
      if (!closure)
        return hour;
      hour = closure->until;
    }
}

double
fl_site_previous_start (const FlSite *site, double hour, double duration)
{
  for (;;)
    {
      hour = previous_open_start (site, hour, duration);
      const FlPeriod *closure = fl_periods_overlap (&site->closed, hour, hour + duration);
      if (!closure)
        return hour;
      hour = closure->from - duration;
    }
}

static int
compare_waves (const void *a, const void *b)
{
  const FlWave *first = a, *second = b;
  if (first->site != second->site)
    return first->site < second->site ? -1 : 1;
  return (first->time > second->time) - (first->time < second->time);
}

/* How many forecast rows sort at or before this site and hour. */
static int
count_waves_until (const FlScenario *scenario, int site, double hour)
{
  const FlWave wanted = { .site = site, .time = hour };
  int low = 0, high = scenario->n_waves;
  while (low < high)
    {
      int middle = (low + high) / 2;
      if (compare_waves (&scenario->waves[middle], &wanted) <= 0)
        low = middle + 1;
      else
        high = middle;
    }
  return low;
}

/* The site whose forecast holds at this one: itself, or FL_NONE for the general series. */
static int
series_of (const FlScenario *scenario, int site)
{
  int end = count_waves_until (scenario, site, INFINITY);
  return end > 0 && scenario->waves[end - 1].site == site ? site : FL_NONE;
}

double
fl_scenario_wave_until (const FlScenario *scenario, int wave)
{
  const FlWave *row = &scenario->waves[wave];
  if (wave + 1 < scenario->n_waves && row[1].site == row->site)
    return row[1].time;
  return row->time + (wave > 0 && row[-1].site == row->site ? row->time - row[-1].time : 1);
}

double
fl_scenario_wave_height (const FlScenario *scenario, int site, double hour)
{
  int series = series_of (scenario, site);
  int wave = count_waves_until (scenario, series, hour) - 1;
  if (wave < 0 || scenario->waves[wave].site != series || hour >= fl_scenario_wave_until (scenario, wave))
    return NAN;
  return scenario->waves[wave].height_m;
}

double
fl_scenario_wave_limit (const FlScenario *scenario, int site)
{
  const FlSite *place = &scenario->sites[site];
  if (!isnan (place->wave_limit_m))
    return place->wave_limit_m;
  return fl_site_is_port (place) ? INFINITY : scenario->settings.weather.limit_m;
}

static void
add_period (FlPeriods *self, double from, double until)
{
  if (!(from < until))
    return;
  FlPeriod *last = self->n_periods > 0 ? &self->periods[self->n_periods - 1] : NULL;
  if (last && last->until == from)
    {
      last->until = until;
      return;
    }
  if ((self->n_periods & (self->n_periods - 1)) == 0)
    self->periods = g_renew (FlPeriod, self->periods, MAX (1, 2 * self->n_periods));
  self->periods[self->n_periods++] = (FlPeriod){ from, until };
}

static int
compare_periods (const void *a, const void *b)
{
  const FlPeriod *first = a, *second = b;
  return (first->from > second->from) - (first->from < second->from);
}

static void
merge_periods (FlPeriods *self)
{
  if (self->n_periods == 0)
    return;
  qsort (self->periods, self->n_periods, sizeof (FlPeriod), compare_periods);
  int last = 0;
  for (int i = 1; i < self->n_periods; i++)
    if (self->periods[i].from <= self->periods[last].until)
      self->periods[last].until = MAX (self->periods[last].until, self->periods[i].until);
    else
      self->periods[++last] = self->periods[i];
  self->n_periods = last + 1;
}

static void
close_for_storms (FlScenario *scenario, int site)
{
  int series = series_of (scenario, site);
  double limit = fl_scenario_wave_limit (scenario, site);
  int end = count_waves_until (scenario, series, INFINITY);
  for (int wave = count_waves_until (scenario, series, -INFINITY); wave < end; wave++)
    if (scenario->waves[wave].height_m > limit)
      add_period (&scenario->sites[site].closed, scenario->waves[wave].time,
                  fl_scenario_wave_until (scenario, wave));
}

static gint64
utc_offset (GTimeZone *zone, gint64 instant)
{
  return g_time_zone_get_offset (zone, g_time_zone_find_interval (zone, G_TIME_TYPE_UNIVERSAL, instant));
}

/* A clock time that is skipped or repeated is read with the offset from before the change. */
static double
hour_of_clock (const FlSettings *settings, gint64 clock)
{
  gint64 before = utc_offset (settings->timezone, clock - DAY_SECONDS);
  gint64 after = utc_offset (settings->timezone, clock + DAY_SECONDS);
  gboolean changed = before != after && utc_offset (settings->timezone, clock - before) != before
                     && utc_offset (settings->timezone, clock - after) == after;
  return (double)(clock - (changed ? after : before) - settings->start) / 3600;
}

static FlPeriods *
opening_periods_new (const FlSettings *settings, int opens, int closes)
{
  FlPeriods *open = g_new (FlPeriods, 1);
  open->n_periods = DAYS_BEFORE_START + DAYS_AFTER_START;
  open->periods = g_new (FlPeriod, open->n_periods);
  gint64 first_day = settings->start / DAY_SECONDS - DAYS_BEFORE_START;
  gint64 overnight = closes <= opens ? DAY_SECONDS : 0;
  for (int day = 0; day < open->n_periods; day++)
    {
      gint64 midnight = (first_day + day) * DAY_SECONDS;
      open->periods[day].from = hour_of_clock (settings, midnight + (gint64)opens * 60);
      open->periods[day].until = hour_of_clock (settings, midnight + overnight + (gint64)closes * 60);
    }
  return open;
}

static void
opening_periods_free (gpointer data)
{
  FlPeriods *open = data;
  g_free (open->periods);
  g_free (open);
}

static void
set_opening_hours (FlScenario *scenario, FlSite *site)
{
  if (site->opens == FL_NONE || site->closes == FL_NONE)
    return;
  gpointer hours = GINT_TO_POINTER (site->opens * 10000 + site->closes);
  if (!g_hash_table_contains (scenario->index->openings, hours))
    g_hash_table_insert (scenario->index->openings, hours,
                         opening_periods_new (&scenario->settings, site->opens, site->closes));
  site->open = g_hash_table_lookup (scenario->index->openings, hours);
}

void
fl_calendar_build (FlScenario *scenario)
{
  scenario->index->openings = g_hash_table_new_full (NULL, NULL, NULL, opening_periods_free);
  if (scenario->n_waves > 0)
    qsort (scenario->waves, scenario->n_waves, sizeof (FlWave), compare_waves);
  for (int i = 0; i < scenario->n_closures; i++)
    {
      const FlClosure *closure = &scenario->closures[i];
      if (closure->site != FL_NONE)
        add_period (&scenario->sites[closure->site].closed, closure->from, closure->until);
      if (closure->vessel != FL_NONE)
        add_period (&scenario->vessels[closure->vessel].out, closure->from, closure->until);
    }
  for (int i = 0; i < scenario->n_sites; i++)
    {
      set_opening_hours (scenario, &scenario->sites[i]);
      close_for_storms (scenario, i);
      merge_periods (&scenario->sites[i].closed);
    }
  for (int i = 0; i < scenario->n_vessels; i++)
    merge_periods (&scenario->vessels[i].out);
}
