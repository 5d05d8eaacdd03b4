#include "solver/sea/replay.h"

#include "solver/model/calendar.h"
#include "solver/sea/weather.h"

#define LOADING (-1)

/* Where a vessel has got to. */
typedef struct
{
  int vessel;
  int voyage, end_voyage; /* it has finished when they are equal */
  int stop;               /* the next one, or LOADING */
  int site;
  double now; /* when it is ready for the next stop */
  double departed, sailing_h;
  double *berth; /* the one that it has just used, or NULL */
} Progress;

/* One tug's part in a task. */
typedef struct
{
  int job, voyage, stop;
  double start;
} Part;

struct FlReplay
{
  const FlEvaluation *evaluation;
  const FlScenario *scenario;
  const FlPlan *plan;
  FlSeaState *sea;
  Progress *vessels;
  double **berths; /* by site, when each berth falls free; NULL without a limit that could bind */
  GArray *parts;   /* by planned start, each task's together */
  FlOutcome outcome;
};

static int
compare_parts (gconstpointer first, gconstpointer second)
{
  const Part *a = first, *b = second;
  if (a->start != b->start)
    return a->start < b->start ? -1 : 1;
  return a->job - b->job;
}

static GArray *
list_parts (const FlEvaluation *evaluation)
{
  GArray *parts = g_array_new (FALSE, FALSE, sizeof (Part));

  for (int v = 0; v < evaluation->plan->n_voyages; v++)
    {
      const FlVoyage *voyage = &evaluation->plan->voyages[v];
      if (evaluation->scenario->vessels[voyage->vessel].role != FL_ROLE_TUG)
        continue;
      for (int s = 0; s < voyage->n_stops; s++)
        {
          int job = voyage->stops[s].job;
          Part part = { job, v, s, evaluation->jobs[job].start };
          g_array_append_val (parts, part);
        }
    }
  g_array_sort (parts, compare_parts);
  return parts;
}

FlReplay *
fl_replay_new (const FlEvaluation *evaluation)
{
  const FlScenario *scenario = evaluation->scenario;
  const FlPlan *plan = evaluation->plan;
  FlReplay *self = g_new0 (FlReplay, 1);

  self->evaluation = evaluation;
  self->scenario = scenario;
  self->plan = plan;
  self->sea = fl_sea_state_new (scenario, fmax (0, plan->frozen_until), evaluation->span.until);
  self->vessels = g_new0 (Progress, scenario->n_vessels);
  self->berths = g_new0 (double *, scenario->n_sites);
  for (int s = 0; s < scenario->n_sites; s++)
    if (scenario->sites[s].berths > 0 && scenario->sites[s].berths < scenario->n_vessels)
      self->berths[s] = g_new (double, scenario->sites[s].berths);
  self->parts = list_parts (evaluation);
  self->outcome.work = g_new0 (FlPeriod, scenario->n_jobs);
  self->outcome.back = g_new0 (double, plan->n_voyages);
  return self;
}

void
fl_replay_free (FlReplay *self)
{
  for (int s = 0; s < self->scenario->n_sites; s++)
    g_free (self->berths[s]);
  g_free (self->berths);
  fl_sea_state_free (self->sea);
  g_free (self->vessels);
  g_array_unref (self->parts);
  g_free (self->outcome.work);
  g_free (self->outcome.back);
  g_free (self);
}

/* Plan files round their times, so a hair's delay is none. */
static double
not_before (double planned, double possible)
{
  return possible <= planned + FL_TOLERANCE ? planned : possible;
}

static void
sail (FlReplay *self, Progress *at, int to)
{
  double arrival = fl_sea_state_sail (self->sea, at->vessel, at->site, to, at->now);
  at->sailing_h += arrival - at->now;
  at->now = arrival;
  at->site = to;
}

static void
sail_home (FlReplay *self, Progress *at)
{
  const FlVessel *vessel = &self->scenario->vessels[at->vessel];
  const FlVoyage *voyage = &self->plan->voyages[at->voyage];
  const FlCost *planned = &self->evaluation->voyages[at->voyage].cost;

  sail (self, at, voyage->end_site);
  at->now = not_before (voyage->back, at->now);
  self->outcome.back[at->voyage] = at->now;
  self->outcome.cost += planned->fixed + planned->distance + at->sailing_h * vessel->sailing_cost_per_h
                        + (at->now - at->departed - at->sailing_h) * vessel->idle_cost_per_h;
  at->sailing_h = 0;
  at->voyage++;
  at->stop = LOADING;
}

static void
record_work (FlReplay *self, int job, double start, double end)
{
  const FlJob *work = &self->scenario->jobs[job];
  self->outcome.work[job] = (FlPeriod){ start, end };
  self->outcome.cost += work->late_cost_per_h * fmax (0, start - work->due);
}

/* The first start that both the site's calendar and the waves allow. */
static double
first_order_start (FlReplay *self, const FlJob *order, double planned, double hour)
{
  const FlSite *site = &self->scenario->sites[order->site];

  for (;;)
    {
      hour = fl_sea_state_next_workable (self->sea, order->site, hour);
      double open = hour == planned ? hour : fl_site_next_start (site, hour, order->duration_h);
      if (open <= hour || isinf (open))
        return hour;
      hour = open;
    }
}

/* When work that goes on at the hour must next break off. */
static double
next_break (const FlSite *site, double hour)
{
  const FlPeriod *closure = fl_periods_overlap (&site->closed, hour, INFINITY);
  return fmin (fl_site_opening (site, hour).until, closure ? closure->from : INFINITY);
}

static double
finish_order (FlReplay *self, const FlJob *order, double hour)
{
  const FlSite *site = &self->scenario->sites[order->site];
  double left = order->duration_h;

  while (left > 0 && isfinite (hour))
    {
      hour = fl_sea_state_work (self->sea, order->site, hour, next_break (site, hour) + FL_TOLERANCE, &left);
      if (left > 0)
        {
          double resumed = fl_site_next_start (site, hour, FL_TOLERANCE);
          if (isinf (resumed))
            return hour + left;
          hour = resumed;
        }
    }
  return hour;
}

static double *
first_free_berth (FlReplay *self, int site)
{
  double *berths = self->berths[site];
  double *first = berths;

  for (int b = 1; berths && b < self->scenario->sites[site].berths; b++)
    if (berths[b] < *first)
      first = &berths[b];
  return first;
}

/* When the vessel can have a berth for work of this length, which it then holds in at->berth. */
static double
take_berth (FlReplay *self, Progress *at, double duration_h)
{
  if (!at->berth && duration_h > 0)
    at->berth = first_free_berth (self, at->site);
  return at->berth ? not_before (at->now, *at->berth) : at->now;
}

static void
load (FlReplay *self, Progress *at)
{
  const FlSite *port = &self->scenario->sites[at->site];
  double planned = self->evaluation->voyages[at->voyage].loading;
  double hour = take_berth (self, at, port->call_h);
  double left = port->call_h;

  if (hour > planned)
    {
      hour = fl_periods_next_gap (&self->scenario->vessels[at->vessel].out, hour, port->call_h);
      hour = fl_periods_next_gap (&port->closed, hour, port->call_h);
    }
  hour = fl_sea_state_work (self->sea, at->site, hour, INFINITY, &left);
  if (at->berth)
    *at->berth = hour;

  double depart = self->plan->voyages[at->voyage].depart;
  if (not_before (depart, hour) > depart)
    {
      double open = fl_site_next_start (port, hour, 0);
      depart = isinf (open) ? hour : open;
    }
  at->now = at->departed = depart;
}

static void
work_order (FlReplay *self, Progress *at)
{
  const FlStop *stop = &self->plan->voyages[at->voyage].stops[at->stop];
  const FlJob *order = &self->scenario->jobs[stop->job];
  double start = first_order_start (self, order, stop->start, take_berth (self, at, order->duration_h));

  at->now = finish_order (self, order, start);
  if (at->berth)
    *at->berth = at->now;
  record_work (self, stop->job, start, at->now);
}

/* Brings the vessel to where it is ready for its next loading or order. It keeps its berth only to go
 * straight on with the same call. */
static void
approach (FlReplay *self, Progress *at)
{
  double was = at->now;

  if (at->stop == self->plan->voyages[at->voyage].n_stops)
    sail_home (self, at);
  if (at->voyage == at->end_voyage)
    return;

  const FlVoyage *voyage = &self->plan->voyages[at->voyage];
  if (at->stop == LOADING)
    {
      at->site = voyage->from_site;
      at->now = not_before (self->evaluation->voyages[at->voyage].loading, at->now);
      at->berth = NULL;
      return;
    }

  int site = self->scenario->jobs[voyage->stops[at->stop].job].site;
  if (site != at->site)
    {
      sail (self, at, site);
      at->now += self->scenario->sites[site].call_h;
      at->berth = NULL;
    }
  at->now = not_before (voyage->stops[at->stop].start, at->now);
  if (at->now > was + FL_TOLERANCE)
    at->berth = NULL;
}

/* Goes on until the vessel must queue for a berth, where others may be ready before it. */
static void
advance (FlReplay *self, Progress *at)
{
  do
    {
      if (at->stop == LOADING)
        load (self, at);
      else
        work_order (self, at);
      at->stop++;
      approach (self, at);
    }
  while (at->voyage < at->end_voyage && (at->berth || !self->berths[at->site]));
}

static Progress *
first_ready (FlReplay *self)
{
  Progress *first = NULL;

  for (int v = 0; v < self->scenario->n_vessels; v++)
    {
      Progress *at = &self->vessels[v];
      if (at->voyage < at->end_voyage && self->scenario->vessels[v].role != FL_ROLE_TUG
          && (!first || at->now < first->now))
        first = at;
    }
  return first;
}

static Progress *
tug_of (FlReplay *self, const Part *part)
{
  return &self->vessels[self->plan->voyages[part->voyage].vessel];
}

static double
first_task_start (FlReplay *self, const Part *crew, int n_tugs, double hour)
{
  const FlScenario *scenario = self->scenario;
  const FlJob *task = &scenario->jobs[crew->job];

  for (;;)
    {
      double start = hour = fl_sea_state_next_workable (self->sea, task->site, hour);
      if (hour == crew->start)
        return hour;
      start = fl_periods_next_gap (&scenario->sites[task->site].closed, start, task->duration_h);
      start = fl_periods_next_gap (&scenario->sites[task->to_site].closed, start, task->duration_h);
      for (int t = 0; t < n_tugs; t++)
        start = fl_periods_next_gap (&scenario->vessels[tug_of (self, &crew[t])->vessel].out, start,
                                     task->duration_h);
      if (start <= hour || isinf (start))
        return hour;
      hour = start;
    }
}

static void
work_task (FlReplay *self, const Part *crew, int n_tugs)
{
  const FlJob *task = &self->scenario->jobs[crew->job];
  double gathered = crew->start;
  double left = task->duration_h;

  for (int t = 0; t < n_tugs; t++)
    {
      Progress *at = tug_of (self, &crew[t]);
      at->now = fmax (at->now, self->evaluation->voyages[crew[t].voyage].stops[crew[t].stop].leave);
      sail (self, at, task->site);
      gathered = not_before (gathered, at->now);
    }

  double start = first_task_start (self, crew, n_tugs, gathered);
  double end = fl_sea_state_work (self->sea, task->site, start, INFINITY, &left);
  record_work (self, crew->job, start, end);
  for (int t = 0; t < n_tugs; t++)
    {
      tug_of (self, &crew[t])->now = end;
      tug_of (self, &crew[t])->site = task->to_site;
    }
}

static void
replay_tugs (FlReplay *self)
{
  const Part *parts = (const Part *)self->parts->data;

  for (guint first = 0, end = 0; first < self->parts->len; first = end)
    {
      while (end < self->parts->len && parts[end].job == parts[first].job)
        end++;
      work_task (self, &parts[first], (int)(end - first));
    }
  for (int v = 0; v < self->scenario->n_vessels; v++)
    {
      Progress *at = &self->vessels[v];
      if (self->scenario->vessels[v].role == FL_ROLE_TUG && at->voyage < at->end_voyage)
        {
          at->now = fmax (at->now, self->evaluation->voyages[at->voyage].home_leave);
          sail_home (self, at);
        }
    }
}

static void
reset (FlReplay *self)
{
  for (int s = 0; s < self->scenario->n_sites; s++)
    for (int b = 0; self->berths[s] && b < self->scenario->sites[s].berths; b++)
      self->berths[s][b] = -INFINITY;

  for (int first = 0, end = 0; first < self->plan->n_voyages; first = end)
    {
      const FlVoyage *voyage = &self->plan->voyages[first];
      while (end < self->plan->n_voyages && self->plan->voyages[end].vessel == voyage->vessel)
        end++;
      self->vessels[voyage->vessel] = (Progress){
        .vessel = voyage->vessel,
        .voyage = first,
        .end_voyage = end,
        .stop = LOADING,
        .site = voyage->from_site,
        .now = self->evaluation->voyages[first].loading,
        .departed = voyage->depart,
      };
    }
  self->outcome.cost = self->evaluation->cost.unserved;
}

const FlOutcome *
fl_replay_run (FlReplay *self, guint64 seed, int number)
{
  fl_sea_state_sample (self->sea, seed, number);
  reset (self);
  for (Progress *at; (at = first_ready (self));)
    advance (self, at);
  replay_tugs (self);
  return &self->outcome;
}
