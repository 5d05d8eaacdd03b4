#include "solver/exact/tugs/network.h"

#include "solver/model/calendar.h"

static int
nearest_end (const FlScenario *scenario, int vessel, int site)
{
  int nearest = scenario->vessels[vessel].end;

  if (nearest != FL_ANY_PORT)
    return nearest;
  nearest = FL_NONE;
  for (int i = 0; i < scenario->n_ports; i++)
    {
      int port = scenario->ports[i];

      if (fl_vessel_may_end_at (scenario, vessel, port)
          && (nearest == FL_NONE
              || fl_scenario_distance (scenario, site, port)
                     < fl_scenario_distance (scenario, site, nearest)))
        nearest = port;
    }
  return nearest;
}

double
fl_network_distance (const FlTugNetwork *self, int tug, int from, int to)
{
  int site =
      from == self->n_tasks ? fl_network_tug (self, tug)->start : fl_network_task (self, from)->to_site;

  if (to < self->n_tasks)
    return fl_scenario_distance (self->scenario, site, fl_network_task (self, to)->site);
  if (from == self->n_tasks)
    return 0;

  int end = nearest_end (self->scenario, self->vessels[tug], site);

  return end == FL_NONE ? INFINITY : fl_scenario_distance (self->scenario, site, end);
}

double
fl_network_cost (const FlTugNetwork *self, int tug, int from, int to)
{
  const FlVessel *ship = fl_network_tug (self, tug);
  double distance = fl_network_distance (self, tug, from, to);

  if (isinf (distance))
    return INFINITY;
  if (to == self->n_tasks)
    return ship->distance_rate * distance;
  return ship->distance_rate * distance + ship->idle_cost_per_h * fl_network_task (self, to)->duration_h
         + (from == self->n_tasks ? ship->fixed_cost : 0);
}

static double
duration_of (const FlTugNetwork *self, int node)
{
  return node == self->n_tasks ? 0 : fl_network_task (self, node)->duration_h;
}

double
fl_network_hours (const FlTugNetwork *self, int tug, int from, int to)
{
  return duration_of (self, from)
         + fl_network_distance (self, tug, from, to) / fl_network_tug (self, tug)->speed;
}

double
fl_network_next_start (const FlTugNetwork *self, int tug, int task, double hour)
{
  const FlJob *job = fl_network_task (self, task);
  const FlSite *sites = self->scenario->sites;

  for (double before = -INFINITY; before < hour;)
    {
      before = hour;
      if (sites[job->site].closed.n_periods + sites[job->to_site].closed.n_periods > 0)
        {
          hour = fl_periods_next_gap (&sites[job->site].closed, hour, job->duration_h);
          hour = fl_periods_next_gap (&sites[job->to_site].closed, hour, job->duration_h);
        }
      if (tug != FL_NONE && fl_network_tug (self, tug)->out.n_periods > 0)
        hour = fl_periods_next_gap (&fl_network_tug (self, tug)->out, hour, job->duration_h);
    }
  return hour;
}

double
fl_network_arrival (const FlTugNetwork *self, int tug, int from, int to, double hour)
{
  const FlVessel *ship = fl_network_tug (self, tug);
  double sailing_h = fl_network_distance (self, tug, from, to) / ship->speed;

  hour += duration_of (self, from);
  if (sailing_h > 0 && ship->out.n_periods > 0)
    hour = fl_periods_next_gap (&ship->out, hour, sailing_h);
  return hour + sailing_h;
}

static double
last_change (const FlPeriods *periods)
{
  if (periods->n_periods == 0)
    return 0;

  const FlPeriod *last = &periods->periods[periods->n_periods - 1];

  return isinf (last->until) ? last->from : last->until;
}

/* Once all is released and open, a gap in which no tug works or sails can be closed at no cost. */
static double
find_horizon (const FlTugNetwork *self)
{
  const FlScenario *scenario = self->scenario;
  double released = 0, slowest = INFINITY, work_h = 0;

  for (int tug = 0; tug < self->n_tugs; tug++)
    {
      const FlVessel *ship = fl_network_tug (self, tug);

      released = fmax (released, fmax (ship->available_from, last_change (&ship->out)));
      slowest = MIN (slowest, ship->speed);
    }
  for (int task = 0; task < self->n_tasks; task++)
    {
      const FlJob *job = fl_network_task (self, task);
      double longest = 0;

      released =
          fmax (fmax (released, job->earliest), fmax (last_change (&scenario->sites[job->site].closed),
                                                      last_change (&scenario->sites[job->to_site].closed)));
      for (int from = 0; from < self->n_tasks + self->n_tugs && self->n_tugs > 0; from++)
        longest = fmax (longest, fl_network_distance (self, MAX (0, from - self->n_tasks),
                                                      MIN (from, self->n_tasks), task));
      work_h += job->duration_h + longest / slowest;
    }
  return released + work_h + 1;
}

FlTugNetwork *
fl_tug_network_new (const FlScenario *scenario)
{
  FlTugNetwork *self = g_new0 (FlTugNetwork, 1);

  self->scenario = scenario;
  self->jobs = g_new (int, scenario->n_jobs);
  self->vessels = g_new (int, scenario->n_vessels);
  self->limits = g_ptr_array_new_with_free_func ((GDestroyNotify)g_array_unref);
  for (int vessel = 0; vessel < scenario->n_vessels; vessel++)
    if (scenario->vessels[vessel].role == FL_ROLE_TUG)
      self->vessels[self->n_tugs++] = vessel;
  for (int job = 0; job < scenario->n_jobs; job++)
    if (scenario->jobs[job].kind == FL_JOB_TASK)
      {
        self->jobs[self->n_tasks++] = job;
        g_ptr_array_add (self->limits, fl_crew_limits (scenario, &scenario->jobs[job]));
      }
  self->suits = g_new (guint8, (gsize)self->n_tugs * self->n_tasks);
  for (int tug = 0; tug < self->n_tugs; tug++)
    for (int task = 0; task < self->n_tasks; task++)
      self->suits[(gsize)tug * self->n_tasks + task] =
          fl_tug_suits (scenario, fl_network_task (self, task), fl_network_tug (self, tug));
  self->horizon = find_horizon (self);
  return self;
}

void
fl_tug_network_free (FlTugNetwork *self)
{
  g_free (self->jobs);
  g_free (self->vessels);
  g_free (self->suits);
  g_ptr_array_unref (self->limits);
  g_free (self);
}

FlPeriod *
fl_network_windows (const FlTugNetwork *self)
{
  FlPeriod *windows = g_new (FlPeriod, self->n_tasks);
  double first = self->horizon;

  for (int tug = 0; tug < self->n_tugs; tug++)
    first = MIN (first, fl_network_tug (self, tug)->available_from);
  for (int task = 0; task < self->n_tasks; task++)
    windows[task] = (FlPeriod){ MAX (fl_network_task (self, task)->earliest, first),
                                MIN (fl_network_task (self, task)->latest, self->horizon) };
  return windows;
}
