/* The rules and costs that concern one voyage. */
#include "solver/model/calendar.h"
#include "solver/model/deck.h"
#include "solver/model/evaluator-private.h"
#include "solver/model/load.h"

typedef struct
{
  FlEvaluation *evaluation;
  const FlScenario *scenario;
  const FlVessel *ship;
  const FlVoyage *voyage;
  const FlVoyage *previous; /* the vessel's voyage before, or NULL */
  FlVoyageReport *report;
} Walk;

static void
add_fault (const Walk *walk, FlRule rule, int job, int site, double value, double limit)
{
  FlFault fault = fl_fault_make (rule, walk->voyage->vessel, job, value, limit);
  fault.site = site;
  g_array_append_val (walk->evaluation->faults, fault);
}

/* Written so that a time that is not a number breaks the rule. */
static void
need_at_least (const Walk *walk, FlRule rule, int job, double value, double limit)
{
  if (!(value >= limit - FL_TOLERANCE))
    add_fault (walk, rule, job, FL_NONE, value, limit);
}

static void
need_at_most (const Walk *walk, FlRule rule, int job, double value, double limit)
{
  if (value > limit + FL_TOLERANCE)
    add_fault (walk, rule, job, FL_NONE, value, limit);
}

static void
need_clear_of (const Walk *walk, const FlPeriods *periods, FlRule rule, int job, int site, double start,
               double end)
{
  const FlPeriod *met = fl_periods_overlap (periods, start + FL_TOLERANCE, end - FL_TOLERANCE);
  if (met)
    add_fault (walk, rule, job, site, met->from, met->until);
}

static void
need_site_working (const Walk *walk, int job, int site, double start, double end)
{
  need_clear_of (walk, &walk->scenario->sites[site].closed, FL_RULE_SITE_CLOSED, job, site, start, end);
}

static gboolean
is_open (const FlSite *site, double start, double end)
{
  return fl_site_opening (site, end - FL_TOLERANCE).from <= start + FL_TOLERANCE;
}

/* A tug may wait out a closure of its own, and a vessel already at sea may sail home through one. */
static gboolean
may_be_out_between_stops (const Walk *walk)
{
  return walk->ship->role == FL_ROLE_TUG || walk->report->loading < walk->evaluation->plan->frozen_until;
}

static void
check_departure (const Walk *walk)
{
  const FlVoyage *voyage = walk->voyage;
  const FlSite *port = &walk->scenario->sites[voyage->from_site];
  int lies_at = walk->previous ? walk->previous->end_site : walk->ship->start;
  double loading = walk->report->loading =
      voyage->depart - (walk->ship->role == FL_ROLE_TUG ? 0 : port->call_h);

  if (voyage->n_stops == 0)
    add_fault (walk, FL_RULE_EMPTY_VOYAGE, FL_NONE, FL_NONE, 0, 0);
  if (voyage->from_site != lies_at)
    add_fault (walk, FL_RULE_START_PORT, FL_NONE, lies_at, 0, 0);
  need_at_least (walk, FL_RULE_NOT_FREE, FL_NONE, loading,
                 walk->previous ? walk->previous->back : walk->ship->available_from);
  if (walk->ship->role == FL_ROLE_TUG)
    return;
  if (!is_open (port, voyage->depart, voyage->depart))
    add_fault (walk, FL_RULE_PORT_CLOSED, FL_NONE, voyage->from_site, voyage->depart, 0);
  need_site_working (walk, FL_NONE, voyage->from_site, loading, voyage->depart);
}

static void
check_order (const Walk *walk, const FlStop *stop, double end)
{
  const FlJob *job = &walk->scenario->jobs[stop->job];
  gboolean delivery = job->kind == FL_JOB_DELIVERY;
  if (!is_open (&walk->scenario->sites[job->site], stop->start, end))
    add_fault (walk, FL_RULE_OPENING_HOURS, stop->job, job->site, stop->start, 0);
  if (job->port != FL_NONE && job->port != (delivery ? walk->voyage->from_site : walk->voyage->end_site))
    add_fault (walk, FL_RULE_ORDER_PORT, stop->job, job->port, 0, 0);
  if (delivery)
    need_at_least (walk, FL_RULE_NOT_READY, stop->job, walk->report->loading, job->ready);
}

/* When a leg that could begin at the hour does. */
static double
leg_begins (const Walk *walk, double hour, double distance)
{
  if (walk->ship->role != FL_ROLE_TUG || distance == 0)
    return hour;
  double begins = fl_periods_next_gap (&walk->ship->out, hour - FL_TOLERANCE, distance / walk->ship->speed);
  if (isinf (begins))
    {
      need_clear_of (walk, &walk->ship->out, FL_RULE_VESSEL_OUT, FL_NONE, FL_NONE, hour, INFINITY);
      return hour;
    }
  return MAX (hour, begins);
}

static void
check_stop (const Walk *walk, int position, int from, double free)
{
  const FlStop *stop = &walk->voyage->stops[position];
  const FlJob *job = &walk->scenario->jobs[stop->job];
  FlStopReport *report = &walk->report->stops[position];
  gboolean is_task = job->kind == FL_JOB_TASK;

  walk->report->n_calls += is_task || position == 0 || job->site != from;
  report->call = walk->report->n_calls;
  report->distance = fl_scenario_distance (walk->scenario, from, job->site);
  report->leave = leg_begins (walk, free, report->distance);
  report->arrive = report->leave + report->distance / walk->ship->speed;
  report->end = stop->start + job->duration_h;
  report->late_h = MAX (0, stop->start - job->due);

  double setup = is_task || job->site == from ? 0 : walk->scenario->sites[job->site].call_h;
  if (fl_job_role (job) != walk->ship->role)
    add_fault (walk, FL_RULE_ROLE, stop->job, FL_NONE, 0, 0);
  need_at_least (walk, FL_RULE_TOO_SOON, stop->job, stop->start, report->arrive + setup);
  need_at_least (walk, FL_RULE_BEFORE_WINDOW, stop->job, stop->start, job->earliest);
  need_at_most (walk, FL_RULE_AFTER_WINDOW, stop->job, stop->start, job->latest);
  need_site_working (walk, stop->job, job->site, stop->start, report->end);
  if (job->to_site != job->site)
    need_site_working (walk, stop->job, job->to_site, stop->start, report->end);
  if (may_be_out_between_stops (walk) && stop->start >= walk->evaluation->plan->frozen_until)
    need_clear_of (walk, &walk->ship->out, FL_RULE_VESSEL_OUT, stop->job, FL_NONE, stop->start, report->end);
  if (!is_task)
    check_order (walk, stop, report->end);
}

static void
check_return (const Walk *walk, int from, double free)
{
  const FlVoyage *voyage = walk->voyage;
  FlVoyageReport *report = walk->report;
  report->home_distance = fl_scenario_distance (walk->scenario, from, voyage->end_site);
  report->home_leave = leg_begins (walk, free, report->home_distance);
  need_at_least (walk, FL_RULE_RETURN_TOO_SOON, FL_NONE, voyage->back,
                 report->home_leave + report->home_distance / walk->ship->speed);
  need_at_most (walk, FL_RULE_VOYAGE_TOO_LONG, FL_NONE, voyage->back - voyage->depart,
                walk->ship->max_voyage_h);
  need_at_most (walk, FL_RULE_BACK_TOO_LATE, FL_NONE, voyage->back, walk->ship->available_until);
  need_at_most (walk, FL_RULE_TOO_MANY_VOYAGES, FL_NONE, report->number, walk->ship->max_voyages);
  if (!fl_vessel_may_end_at (walk->scenario, voyage->vessel, voyage->end_site))
    add_fault (walk, FL_RULE_END_PORT, FL_NONE, voyage->end_site, 0, 0);
  if (!may_be_out_between_stops (walk))
    need_clear_of (walk, &walk->ship->out, FL_RULE_VESSEL_OUT, FL_NONE, FL_NONE, report->loading,
                   voyage->back);
}

static void
follow_cargo (const Walk *walk)
{
  const FlVoyage *voyage = walk->voyage;
  FlVoyageReport *report = walk->report;
  g_autofree int *jobs = g_new (int, voyage->n_stops);
  for (int i = 0; i < voyage->n_stops; i++)
    {
      const FlJob *job = &walk->scenario->jobs[jobs[i] = voyage->stops[i].job];
      if (job->kind == FL_JOB_DELIVERY)
        {
          report->weight_t += job->weight_t;
          report->area_m2 += job->area_m2;
        }
    }
  double weight = report->peak_weight_t = report->weight_t, area = report->peak_area_m2 = report->area_m2;
  for (int i = 0; i < voyage->n_stops; i++)
    {
      const FlJob *job = &walk->scenario->jobs[jobs[i]];
      double sign = job->kind == FL_JOB_DELIVERY ? -1 : 1;
      report->stops[i].weight_t = weight = MAX (0, weight + sign * job->weight_t);
      report->stops[i].area_m2 = area = MAX (0, area + sign * job->area_m2);
      report->peak_weight_t = MAX (report->peak_weight_t, weight);
      report->peak_area_m2 = MAX (report->peak_area_m2, area);
    }
  report->deck_use = walk->ship->deck_area_m2 > 0 ? report->peak_area_m2 / walk->ship->deck_area_m2 : NAN;
  fl_load_check (walk->scenario, voyage->vessel, jobs, voyage->n_stops, walk->evaluation->faults);
  fl_deck_check (walk->scenario, voyage, walk->evaluation->plan->placements, walk->evaluation->faults);
}

static void
price (const Walk *walk)
{
  const FlVessel *ship = walk->ship;
  FlVoyageReport *report = walk->report;
  report->distance = report->home_distance;
  for (int i = 0; i < walk->voyage->n_stops; i++)
    report->distance += report->stops[i].distance;
  report->sailing_h = report->distance / ship->speed;
  report->idle_h = walk->voyage->back - walk->voyage->depart - report->sailing_h;
  report->fuel_t =
      (report->sailing_h * ship->sailing_fuel_t_per_day + report->idle_h * ship->idle_fuel_t_per_day) / 24;
  report->co2_t = report->fuel_t * walk->scenario->settings.co2_per_fuel_t;
  report->cost = (FlCost){
    .fixed = walk->previous ? 0 : ship->fixed_cost,
    .distance = report->distance * ship->cost_per_distance,
    .sailing = report->sailing_h * ship->sailing_cost_per_h,
    .idle = report->idle_h * ship->idle_cost_per_h,
  };
}

void
fl_evaluate_voyage (FlEvaluation *evaluation, int voyage)
{
  const FlVoyage *own = &evaluation->plan->voyages[voyage];
  const Walk walk = {
    .evaluation = evaluation,
    .scenario = evaluation->scenario,
    .ship = &evaluation->scenario->vessels[own->vessel],
    .voyage = own,
    .previous = voyage > 0 && own[-1].vessel == own->vessel ? own - 1 : NULL,
    .report = &evaluation->voyages[voyage],
  };
  guint first_fault = evaluation->faults->len;
  walk.report->number = walk.previous ? walk.report[-1].number + 1 : 1;
  walk.report->stops = g_new0 (FlStopReport, own->n_stops);

  check_departure (&walk);
  int site = own->from_site;
  double free = own->depart;
  for (int position = 0; position < own->n_stops; position++)
    {
      check_stop (&walk, position, site, free);
      site = walk.scenario->jobs[own->stops[position].job].to_site;
      free = walk.report->stops[position].end;
    }
  check_return (&walk, site, free);
  follow_cargo (&walk);
  price (&walk);

  for (guint i = first_fault; i < evaluation->faults->len; i++)
    g_array_index (evaluation->faults, FlFault, i).voyage = voyage;
}
