/* One voyage from a given departure, round opening hours, closures and full berths. */
#include "solver/model/calendar.h"
#include "solver/model/evaluator.h"
#include "solver/model/timing-private.h"

static inline gboolean
is_unrestricted (const FlSite *site)
{
  return !site->open && site->closed.n_periods == 0 && site->berths == 0;
}

static gboolean
berths_are_full (const Timer *timer, int site, double start, double end, FlPeriod *full)
{
  return timer->context->berths
         && fl_berths_find_full (timer->context->berths, site, timer->vessel, start, end, full);
}

static double
next_work (const Timer *timer, const FlJob *job, double hour)
{
  for (FlPeriod full;; hour = full.until)
    {
      hour = fl_site_next_start (&timer->scenario->sites[job->site], hour, job->duration_h);
      if (!berths_are_full (timer, job->site, hour, hour + job->duration_h, &full))
        return hour;
    }
}

static double
previous_work (const Timer *timer, const FlJob *job, double hour)
{
  for (FlPeriod full;; hour = full.from - job->duration_h)
    {
      hour = fl_site_previous_start (&timer->scenario->sites[job->site], hour, job->duration_h);
      if (!berths_are_full (timer, job->site, hour, hour + job->duration_h, &full))
        return hour;
    }
}

/* What keeps a vessel from loading until this departure: a closure, or others in every berth. */
static gboolean
loading_is_blocked (const Timer *timer, int site, double depart, FlPeriod *block)
{
  const FlSite *port = &timer->scenario->sites[site];
  const FlPeriod *closure = fl_periods_overlap (&port->closed, depart - port->call_h, depart);
  if (closure)
    *block = *closure;
  return closure || berths_are_full (timer, site, depart - port->call_h, depart, block);
}

double
fl_timer_next_departure (const Timer *timer, int site, double hour)
{
  const FlSite *port = &timer->scenario->sites[site];
  for (FlPeriod block; !is_unrestricted (port); hour = block.until + port->call_h)
    {
      hour = fl_site_next_start (port, hour, 0);
      if (!loading_is_blocked (timer, site, hour, &block))
        break;
    }
  return hour;
}

static double
previous_departure (const Timer *timer, int site, double hour)
{
  const FlSite *port = &timer->scenario->sites[site];
  for (FlPeriod block; !is_unrestricted (port); hour = block.from)
    {
      hour = fl_site_previous_start (port, hour, 0);
      if (!loading_is_blocked (timer, site, hour, &block))
        break;
    }
  return hour;
}

static double
start_at_restricted_site (const Timer *timer, Pass *pass, int index, double hour)
{
  const FlJob *job = &timer->scenario->jobs[index];
  const FlSite *site = &timer->scenario->sites[job->site];
  double start = next_work (timer, job, hour);
  if (isfinite (start))
    return start;
  const FlPeriod *closure = fl_periods_overlap (&site->closed, hour, INFINITY);
  if (closure && isinf (site->closed.periods[site->closed.n_periods - 1].until))
    break_rule (pass, FL_RULE_SITE_CLOSED, index, job->site, closure->from, closure->until);
  else
    break_rule (pass, FL_RULE_OPENING_HOURS, index, job->site, hour, 0);
  return hour;
}

static inline double
first_start (const Timer *timer, Pass *pass, int index, double ready)
{
  const FlJob *job = &timer->scenario->jobs[index];
  double start = MAX (ready, job->earliest);
  if (is_unrestricted (&timer->scenario->sites[job->site]))
    return start;
  return start_at_restricted_site (timer, pass, index, start);
}

/* What has happened, and what is pinned, moves only when the vessel cannot be there. */
static double
kept_start (const Timer *timer, Pass *pass, const FlVoyage *voyage, const FlStop *stop, double ready)
{
  double frozen_until = timer->context->frozen_until;
  gboolean reachable = stop->start >= ready - FL_TOLERANCE;
  if (reachable && (voyage->pinned || stop->start < frozen_until))
    return stop->start;
  double start = first_start (timer, pass, stop->job, reachable ? stop->start : ready);
  return fabs (start - stop->start) <= FL_TOLERANCE ? stop->start : start;
}

static double
kept_return (const Timer *timer, const FlVoyage *voyage, double possible)
{
  if (!(voyage->back >= possible - FL_TOLERANCE))
    return possible;
  if (voyage->pinned || voyage->back <= possible + FL_TOLERANCE)
    return voyage->back;
  return CLAMP (timer->context->frozen_until, possible, voyage->back);
}

static inline void
note_bends_of_stop (Pass *pass, const FlSite *site, const FlJob *job, double start)
{
  if (job->late_cost_per_h > 0)
    note_bend (pass, pass->waiting_h + MAX (0, job->due - start));
  note_bend (pass, pass->waiting_h + job->latest - start);
  if (site->open)
    note_bend (pass, pass->waiting_h + fl_site_opening (site, start + job->duration_h).until - start
                         - job->duration_h);
}

typedef enum
{
  SAIL_SOON,
  SAIL_NOTING_BENDS,
  SAIL_AS_KEPT
} Manner;

/* Inlined for each manner, so that the search pays only for the first. */
static inline Pass
sail (const Timer *timer, FlVoyage *voyage, double depart, Manner manner)
{
  const FlScenario *scenario = timer->scenario;
  const double pace = 1 / timer->ship->speed;
  Pass pass = { .steady_h = INFINITY };
  double now = voyage->depart = depart, distance = 0;
  int at = voyage->from_site;
  for (FlStop *stop = voyage->stops; stop < voyage->stops + voyage->n_stops; stop++)
    {
      const FlJob *job = &scenario->jobs[stop->job];
      if (job->site != at)
        {
          double leg = fl_scenario_distance (scenario, at, job->site);
          distance += leg;
          now += leg * pace + scenario->sites[job->site].call_h;
          at = job->site;
        }
      double start = manner == SAIL_AS_KEPT ? kept_start (timer, &pass, voyage, stop, now)
                                            : first_start (timer, &pass, stop->job, now);
      pass.waiting_h += start - now;
      if (start > job->due)
        pass.cost += (start - job->due) * job->late_cost_per_h;
      if (start > job->latest + SLACK_H)
        break_rule (&pass, FL_RULE_AFTER_WINDOW, stop->job, at, start, job->latest);
      if (manner == SAIL_NOTING_BENDS)
        note_bends_of_stop (&pass, &scenario->sites[at], job, start);
      stop->start = start;
      now = start + job->duration_h;
    }
  double leg = fl_scenario_distance (scenario, at, voyage->end_site);
  distance += leg;
  now += leg * pace;
  voyage->back = manner == SAIL_AS_KEPT ? kept_return (timer, voyage, now) : now;
  pass.cost += distance * timer->ship->distance_rate
               + (voyage->back - depart - distance * pace) * timer->ship->idle_cost_per_h;
  if (voyage->back > timer->ship->available_until + SLACK_H)
    break_rule (&pass, FL_RULE_BACK_TOO_LATE, FL_NONE, FL_NONE, voyage->back, timer->ship->available_until);
  return pass;
}

Pass
fl_timer_sail_soon (const Timer *timer, FlVoyage *voyage, double depart)
{
  return sail (timer, voyage, depart, SAIL_SOON);
}

Pass
fl_timer_sail_noting_bends (const Timer *timer, FlVoyage *voyage)
{
  return sail (timer, voyage, voyage->depart, SAIL_NOTING_BENDS);
}

Pass
fl_timer_sail_as_kept (const Timer *timer, FlVoyage *voyage)
{
  return sail (timer, voyage, voyage->depart, SAIL_AS_KEPT);
}

/* The latest departure that neither delays the return nor makes any work later than it may be. */
static double
latest_departure (const Timer *timer, const FlVoyage *voyage)
{
  const FlScenario *scenario = timer->scenario;
  double now = voyage->back;
  int at = voyage->end_site;
  for (int i = voyage->n_stops - 1; i >= 0; i--)
    {
      const FlStop *stop = &voyage->stops[i];
      const FlJob *job = &scenario->jobs[stop->job];
      if (job->site != at)
        now -= fl_scenario_distance (scenario, job->site, at) / timer->ship->speed
               + (i + 1 < voyage->n_stops ? scenario->sites[at].call_h : 0);
      at = job->site;
      now = MIN (now - job->duration_h, MIN (job->latest, job->due));
      if (now > stop->start && !is_unrestricted (&scenario->sites[at]))
        now = previous_work (timer, job, now);
      now = MAX (now, stop->start);
    }
  if (voyage->from_site != at)
    now -= fl_scenario_distance (scenario, voyage->from_site, at) / timer->ship->speed
           + scenario->sites[at].call_h;
  return previous_departure (timer, voyage->from_site, now);
}

Pass
fl_timer_cut_waiting (const Timer *timer, FlVoyage *voyage, Pass pass)
{
  if (pass.waiting_h <= SLACK_H)
    return pass;
  double depart = latest_departure (timer, voyage);
  return depart > voyage->depart + SLACK_H ? fl_timer_sail_soon (timer, voyage, depart) : pass;
}
