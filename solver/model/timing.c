/* Each voyage first gets its earliest return, which leaves the most room for the next, and the latest
 * departure that still makes it. Then, where idling costs money, later departures are tried. */
#include "solver/model/timing.h"

#include "solver/model/calendar.h"
#include "solver/model/evaluator.h"

#define SLACK_H 1e-6
/* Far enough past a closing time to be put off to the next opening. */
#define NUDGE_H 1e-5
#define MOST_DEPARTURES_TRIED 16

typedef struct
{
  const FlTimingContext *context;
  const FlScenario *scenario;
  const FlVessel *ship;
  int vessel;
} Timer;

/* One voyage, sailed from a given departure. */
typedef struct
{
  double cost, waiting_h;
  double steady_h; /* a delay of the departure up to this changes the cost at an even rate */
  FlRule broken;
  int job, site;
  double value, limit;
} Pass;

static inline void
break_rule (Pass *pass, FlRule rule, int job, int site, double value, double limit)
{
  if (pass->broken != FL_RULE_NONE)
    return;
  pass->broken = rule;
  pass->job = job;
  pass->site = site;
  pass->value = value;
  pass->limit = limit;
}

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

static double
next_departure (const Timer *timer, int site, double hour)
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

static inline void
note_bend (Pass *pass, double delay)
{
  if (delay > SLACK_H && delay < pass->steady_h)
    pass->steady_h = delay;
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

/* Sets the voyage's times from this departure on. */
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

static Pass
sail_soon (const Timer *timer, FlVoyage *voyage, double depart)
{
  return sail (timer, voyage, depart, SAIL_SOON);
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

static Pass
cut_waiting (const Timer *timer, FlVoyage *voyage, Pass pass)
{
  if (pass.waiting_h <= SLACK_H)
    return pass;
  double depart = latest_departure (timer, voyage);
  return depart > voyage->depart + SLACK_H ? sail_soon (timer, voyage, depart) : pass;
}

static double
loading_of (const FlScenario *scenario, const FlVoyage *voyage)
{
  return voyage->depart - scenario->sites[voyage->from_site].call_h;
}

static const FlPeriod *
time_out_during (const Timer *timer, const FlVoyage *voyage)
{
  if (timer->ship->out.n_periods == 0)
    return NULL;
  return fl_periods_overlap (&timer->ship->out, loading_of (timer->scenario, voyage), voyage->back);
}

static double
hours_too_long (const Timer *timer, const FlVoyage *voyage)
{
  double excess = voyage->back - voyage->depart - timer->ship->max_voyage_h;
  return excess > SLACK_H ? excess : 0;
}

/* Steps through the departures at which the cost bends, and keeps the cheapest that is short enough.
 * With only_to_shorten it keeps the first that is. */
static Pass
leave_later (const Timer *timer, FlVoyage *voyage, double back_by, gboolean only_to_shorten)
{
  const FlSite *port = &timer->scenario->sites[voyage->from_site];
  const double last_worth_trying = voyage->back + 24;
  Pass pass = sail (timer, voyage, voyage->depart, SAIL_NOTING_BENDS);
  double best_depart = voyage->depart, best_cost = hours_too_long (timer, voyage) > 0 ? INFINITY : pass.cost;

  for (int tried = 0; tried < MOST_DEPARTURES_TRIED && pass.waiting_h > SLACK_H; tried++)
    {
      if (pass.cost - pass.waiting_h * timer->ship->idle_cost_per_h >= best_cost
          || (only_to_shorten && isfinite (best_cost)))
        break;
      note_bend (&pass, pass.waiting_h);
      note_bend (&pass, hours_too_long (timer, voyage));
      note_bend (&pass, fl_site_opening (port, voyage->depart).until - voyage->depart);
      double depart =
          next_departure (timer, voyage->from_site, voyage->depart + MAX (pass.steady_h, NUDGE_H));
      if (depart > last_worth_trying)
        break;
      cut_waiting (timer, voyage, sail_soon (timer, voyage, depart));
      pass = sail (timer, voyage, voyage->depart, SAIL_NOTING_BENDS);
      if (pass.broken || voyage->back > back_by + SLACK_H || time_out_during (timer, voyage))
        break;
      if (hours_too_long (timer, voyage) == 0 && pass.cost < best_cost - SLACK_H)
        {
          best_cost = pass.cost;
          best_depart = voyage->depart;
        }
    }
  return sail_soon (timer, voyage, best_depart);
}

static double
cargo_ready (const Timer *timer, const FlVoyage *voyage)
{
  double ready = -INFINITY;
  for (int i = 0; i < voyage->n_stops; i++)
    {
      const FlJob *job = &timer->scenario->jobs[voyage->stops[i].job];
      if (job->kind == FL_JOB_DELIVERY)
        ready = MAX (ready, job->ready);
    }
  return ready;
}

static Pass
sail_at_first_chance (const Timer *timer, FlVoyage *voyage, double free)
{
  const FlSite *port = &timer->scenario->sites[voyage->from_site];
  double ready = cargo_ready (timer, voyage);
  double loading = MAX (MAX (free, timer->context->frozen_until), ready);
  for (;;)
    {
      double depart = next_departure (timer, voyage->from_site, loading + port->call_h);
      Pass pass = sail_soon (timer, voyage, isinf (depart) ? loading + port->call_h : depart);
      if (isinf (depart))
        break_rule (&pass, FL_RULE_SITE_CLOSED, FL_NONE, voyage->from_site,
                    port->closed.periods[port->closed.n_periods - 1].from, INFINITY);
      const FlPeriod *out = time_out_during (timer, voyage);
      if (out && isinf (out->until))
        break_rule (&pass, FL_RULE_VESSEL_OUT, FL_NONE, FL_NONE, out->from, out->until);
      if (!out || isinf (out->until))
        return pass;
      loading = out->until;
    }
}

static Pass
time_free_voyage (const Timer *timer, FlVoyage *voyage, double free)
{
  Pass pass = sail_at_first_chance (timer, voyage, free);
  Pass shortened = cut_waiting (timer, voyage, pass);
  if (pass.broken)
    {
      pass.cost = shortened.cost;
      return pass;
    }
  pass = shortened;
  if (hours_too_long (timer, voyage) > 0 && hours_too_long (timer, voyage) <= pass.waiting_h + SLACK_H)
    pass = leave_later (timer, voyage, INFINITY, TRUE);
  if (hours_too_long (timer, voyage) > 0)
    break_rule (&pass, FL_RULE_VOYAGE_TOO_LONG, FL_NONE, FL_NONE, voyage->back - voyage->depart,
                timer->ship->max_voyage_h);
  return pass;
}

static void
check_kept_stops (const Timer *timer, const FlVoyage *voyage, Pass *pass)
{
  double loading = loading_of (timer->scenario, voyage);
  for (int i = 0; i < voyage->n_stops; i++)
    {
      const FlStop *stop = &voyage->stops[i];
      const FlJob *job = &timer->scenario->jobs[stop->job];
      const FlPeriod *out =
          fl_periods_overlap (&timer->ship->out, stop->start, stop->start + job->duration_h);
      if (job->kind == FL_JOB_DELIVERY && loading < job->ready - FL_TOLERANCE)
        break_rule (pass, FL_RULE_NOT_READY, stop->job, FL_NONE, loading, job->ready);
      if (out && stop->start >= timer->context->frozen_until)
        break_rule (pass, FL_RULE_VESSEL_OUT, stop->job, FL_NONE, out->from, out->until);
    }
}

static Pass
time_kept_voyage (const Timer *timer, FlVoyage *voyage, double free)
{
  Pass pass = sail (timer, voyage, voyage->depart, SAIL_AS_KEPT);
  double loading = loading_of (timer->scenario, voyage);
  check_kept_stops (timer, voyage, &pass);
  if (hours_too_long (timer, voyage) > FL_TOLERANCE)
    break_rule (&pass, FL_RULE_VOYAGE_TOO_LONG, FL_NONE, FL_NONE, voyage->back - voyage->depart,
                timer->ship->max_voyage_h);
  if (timer->context->trust_kept)
    pass.broken = FL_RULE_NONE;
  if (loading < free - FL_TOLERANCE && !(timer->context->trust_kept && free == timer->ship->available_from))
    break_rule (&pass, FL_RULE_NOT_FREE, FL_NONE, FL_NONE, loading, free);
  return pass;
}

gboolean
fl_voyage_is_kept (const FlScenario *scenario, const FlVoyage *voyage, double frozen_until)
{
  return isfinite (voyage->depart) && (voyage->pinned || loading_of (scenario, voyage) < frozen_until);
}

static gboolean
is_kept (const Timer *timer, const FlVoyage *voyage)
{
  return fl_voyage_is_kept (timer->scenario, voyage, timer->context->frozen_until);
}

/* Adds up the cost of the voyages and keeps the first fault among them. */
static Pass
time_in_turn (const Timer *timer, FlVoyage *voyages, int n_voyages, double free)
{
  Pass total = { 0 };
  for (FlVoyage *voyage = voyages; voyage < voyages + n_voyages; voyage++)
    {
      Pass pass = is_kept (timer, voyage) ? time_kept_voyage (timer, voyage, free)
                                          : time_free_voyage (timer, voyage, free);
      total.cost += pass.cost;
      total.waiting_h += pass.waiting_h;
      if (pass.broken)
        break_rule (&total, pass.broken, pass.job, pass.site, pass.value, pass.limit);
      free = voyage->back;
    }
  return total;
}

/* Lets the first of these voyages leave later where that lowers their cost, and returns the saving. */
static double
save_idling (const Timer *timer, FlVoyage *voyages, int n_voyages)
{
  double depart = voyages->depart, back = voyages->back;
  Pass before = sail_soon (timer, voyages, depart);
  if (before.waiting_h <= SLACK_H)
    return 0;
  double saving = before.cost - leave_later (timer, voyages, INFINITY, FALSE).cost;
  if (n_voyages == 1 || voyages->back <= loading_of (timer->scenario, &voyages[1]))
    return saving;

  Pass delayed = time_in_turn (timer, voyages + 1, n_voyages - 1, voyages->back);
  double delayed_back = voyages->back;
  Pass undelayed = time_in_turn (timer, voyages + 1, n_voyages - 1, back);
  if (!delayed.broken && delayed.cost - undelayed.cost < saving)
    {
      time_in_turn (timer, voyages + 1, n_voyages - 1, delayed_back);
      return saving - (delayed.cost - undelayed.cost);
    }
  sail_soon (timer, voyages, depart);
  return before.cost - leave_later (timer, voyages, loading_of (timer->scenario, &voyages[1]), FALSE).cost;
}

/* The port that the voyage's orders ask for, at its start or at its end. */
static int
port_asked_for (const FlScenario *scenario, const FlVoyage *voyage, gboolean at_start)
{
  for (int i = 0; i < voyage->n_stops; i++)
    {
      const FlJob *job = &scenario->jobs[voyage->stops[i].job];
      if (job->port != FL_NONE && (job->kind == FL_JOB_DELIVERY) == at_start)
        return job->port;
    }
  return FL_NONE;
}

static int
choose_end (const Timer *timer, const FlVoyage *voyage, const FlVoyage *next)
{
  const FlScenario *scenario = timer->scenario;
  if (timer->ship->end != FL_ANY_PORT)
    return timer->ship->end;
  int port = port_asked_for (scenario, voyage, FALSE);
  if (port == FL_NONE && next)
    port = is_kept (timer, next) ? next->from_site : port_asked_for (scenario, next, TRUE);
  if (port != FL_NONE && fl_vessel_may_end_at (scenario, timer->vessel, port))
    return port;

  int last = scenario->jobs[voyage->stops[voyage->n_stops - 1].job].site;
  double shortest = INFINITY;
  port = timer->ship->start;
  for (int i = 0; i < scenario->n_ports; i++)
    {
      int site = scenario->ports[i];
      double distance = fl_scenario_distance (scenario, last, site);
      if (next)
        distance += fl_scenario_distance (scenario, site, scenario->jobs[next->stops->job].site);
      if (distance < shortest && fl_vessel_may_end_at (scenario, timer->vessel, site))
        {
          shortest = distance;
          port = site;
        }
    }
  return port;
}

static void
choose_ports (const Timer *timer, FlVoyage *voyages, int n_voyages, Pass *total)
{
  int at = timer->ship->start;
  for (FlVoyage *voyage = voyages; voyage < voyages + n_voyages; at = voyage++->end_site)
    {
      if (is_kept (timer, voyage))
        {
          if (voyage->from_site != at && !(timer->context->trust_kept && voyage == voyages))
            break_rule (total, FL_RULE_START_PORT, FL_NONE, at, 0, 0);
          if (timer->context->trust_kept)
            continue;
        }
      else
        {
          voyage->from_site = at;
          voyage->end_site = choose_end (timer, voyage, voyage + 1 < voyages + n_voyages ? voyage + 1 : NULL);
        }
      for (int i = 0; i < voyage->n_stops; i++)
        {
          const FlJob *job = &timer->scenario->jobs[voyage->stops[i].job];
          if (job->port != FL_NONE
              && job->port != (job->kind == FL_JOB_DELIVERY ? voyage->from_site : voyage->end_site))
            break_rule (total, FL_RULE_ORDER_PORT, voyage->stops[i].job, job->port, 0, 0);
        }
    }
  if (n_voyages > timer->ship->max_voyages)
    break_rule (total, FL_RULE_TOO_MANY_VOYAGES, FL_NONE, FL_NONE, n_voyages, timer->ship->max_voyages);
}

static FlFault
fault_of (const Timer *timer, const Pass *pass)
{
  FlFault fault = fl_fault_make (pass->broken, timer->vessel, FL_NONE, pass->value, pass->limit);
  if (pass->broken)
    {
      fault.job = pass->job;
      fault.site = pass->site;
    }
  return fault;
}

FlTiming
fl_time_voyages (const FlTimingContext *context, FlVoyage *voyages, int n_voyages)
{
  if (n_voyages == 0)
    return (FlTiming){ 0, fl_fault_make (FL_RULE_NONE, FL_NONE, FL_NONE, 0, 0) };

  const Timer timer = { context, context->scenario, &context->scenario->vessels[voyages->vessel],
                        voyages->vessel };
  Pass ports = { 0 };
  choose_ports (&timer, voyages, n_voyages, &ports);
  Pass total = time_in_turn (&timer, voyages, n_voyages, timer.ship->available_from);
  if (!context->quick && !total.broken && total.waiting_h > SLACK_H && timer.ship->idle_cost_per_h > 0)
    for (int i = 0; i < n_voyages; i++)
      if (!is_kept (&timer, &voyages[i]))
        total.cost -= save_idling (&timer, voyages + i, n_voyages - i);

  return (FlTiming){ timer.ship->fixed_cost + total.cost, fault_of (&timer, ports.broken ? &ports : &total) };
}

FlFault
fl_time_kept_voyage (const FlTimingContext *context, FlVoyage *voyage)
{
  const Timer timer = { context, context->scenario, &context->scenario->vessels[voyage->vessel],
                        voyage->vessel };
  Pass pass = time_kept_voyage (&timer, voyage, -INFINITY);
  return fault_of (&timer, &pass);
}

FlTiming
fl_plan_time_vessel (FlPlan *plan, const FlScenario *scenario, int vessel)
{
  g_autoptr (FlBerths) berths = scenario->has_berths ? fl_berths_new (scenario) : NULL;
  for (int i = 0; berths && i < plan->n_voyages; i++)
    if (plan->voyages[i].vessel != vessel)
      fl_berths_book (berths, &plan->voyages[i]);
  const FlTimingContext context = { scenario, berths, plan->frozen_until };
  int first, n_voyages = fl_plan_vessel_voyages (plan, vessel, &first);
  return fl_time_voyages (&context, n_voyages > 0 ? &plan->voyages[first] : NULL, n_voyages);
}
