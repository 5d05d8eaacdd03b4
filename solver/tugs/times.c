/* Gives a roster its times and its score. */
#include "solver/model/calendar.h"
#include "solver/tugs/roster.h"

double
fl_tug_arrival (const FlTugProblem *problem, int tug, int next, double free, double sail)
{
  const FlTug *own = &problem->tugs[tug];

  /* No new leg begins in the past. */
  if (free < problem->frozen_until && next != FL_NONE && !problem->tasks[next].begun
      && problem->tasks[next].from != own->bound_for)
    free = problem->frozen_until;
  if (own->row->out.n_periods > 0 && sail > 0)
    free = fl_periods_next_gap (&own->row->out, free, sail);
  return free + sail;
}

double
fl_tug_departure (const FlTug *tug, double start, double sail)
{
  double depart = start - sail;

  if (tug->departed)
    return tug->free_from;
  for (int i = tug->row->out.n_periods - 1; i >= 0; i--)
    {
      FlPeriod out = tug->row->out.periods[i];

      if (out.from < depart + sail - FL_TUG_SLACK_H && depart < out.until - FL_TUG_SLACK_H)
        depart = out.from - sail;
    }
  return MAX (depart, tug->free_from);
}

double
fl_task_next_start (const FlTugProblem *problem, int task, const int *crew, int n_crew, double hour)
{
  const FlTask *row = &problem->tasks[task];
  const FlSite *sites = problem->scenario->sites;

  for (double tried = -INFINITY; tried < hour && isfinite (hour);)
    {
      tried = hour;
      hour = fl_periods_next_gap (&sites[row->from].closed, hour, row->duration);
      hour = fl_periods_next_gap (&sites[row->to].closed, hour, row->duration);
      for (int i = 0; i < n_crew; i++)
        hour = fl_periods_next_gap (&problem->tugs[crew[i]].row->out, hour, row->duration);
    }
  return hour;
}

/* Bounded, so that a closure without an end does not hide every other broken rule. */
static double
excess (double value, double limit)
{
  return value > limit + FL_TUG_SLACK_H ? 1 + MIN (value - limit, 1e6) : 0;
}

static void
time_task (FlTugRoster *self, int task, double start)
{
  const FlTugProblem *problem = self->problem;
  const FlTask *row = &problem->tasks[task];
  const int *crew = self->crew + row->first_seat;
  gboolean hindered = problem->has_closures || problem->frozen_until > -INFINITY;
  double cost = 0;

  for (int i = 0; i < row->n_seats; i++)
    {
      FlTugRoute *route = &self->routes[crew[i]];
      int seat = row->first_seat + i;
      double leg = fl_tug_leg (problem, crew[i], route->last_task, task);
      double sail = leg * problem->tugs[crew[i]].pace;
      double arrive =
          hindered ? fl_tug_arrival (problem, crew[i], task, route->free, sail) : route->free + sail;

      self->seats[seat] = (FlSeat){ route->last, FL_NONE, sail, arrive };
      *(route->last == FL_NONE ? &route->first : &self->seats[route->last].after) = seat;
      route->last = seat;
      route->last_task = task;
      route->distance += leg;
      cost += fl_pairing (problem, task, crew[i])->surcharge;
      start = MAX (start, arrive);
    }
  if (problem->has_closures)
    start = fl_task_next_start (problem, task, crew, row->n_seats, start);
  self->score.excess += excess (start, MIN (row->latest, G_MAXFLOAT));
  if (row->fixed_start || isinf (start))
    start = MAX (row->release, row->fixed_start ? -INFINITY : self->seats[row->first_seat].arrive);
  self->start[task] = start;
  self->score.cost += cost;
  self->score.penalties += fl_task_lateness_cost (row, start);
  for (int i = 0; i < row->n_seats; i++)
    self->routes[crew[i]].free = start + row->duration;
}

static void
finish_route (FlTugRoster *self, int tug)
{
  const FlTugProblem *problem = self->problem;
  const FlTug *own = &problem->tugs[tug];
  FlTugRoute *route = &self->routes[tug];

  if (route->first == FL_NONE)
    {
      self->score.missing += own->must_sail;
      return;
    }

  double home = fl_pairing (problem, route->last_task, tug)->home;

  route->distance += home;
  route->depart =
      fl_tug_departure (own, self->start[problem->seat_task[route->first]], self->seats[route->first].sail);
  route->back = fl_tug_arrival (problem, tug, FL_NONE, route->free, home * own->pace);

  double hours = MIN (route->back - route->depart, G_MAXFLOAT);

  self->score.cost += own->row->fixed_cost + route->distance * own->row->distance_rate
                      + (hours - route->distance * own->pace) * own->row->idle_cost_per_h;
  self->score.excess += excess (route->back, MIN (own->row->available_until, G_MAXFLOAT))
                        + excess (hours, own->row->max_voyage_h);
}

static gboolean
minds_waiting (const FlTug *tug)
{
  return tug->row->idle_cost_per_h > 0 || isfinite (tug->row->max_voyage_h);
}

static gboolean
opens_a_timed_voyage (const FlTugRoster *self, int task)
{
  const FlTask *row = &self->problem->tasks[task];

  for (int seat = row->first_seat; seat < row->first_seat + row->n_seats; seat++)
    if (self->seats[seat].before == FL_NONE && self->seats[seat].after != FL_NONE
        && minds_waiting (&self->problem->tugs[self->crew[seat]]))
      return TRUE;
  return FALSE;
}

/* When resuming, tasks that open a voyage keep the later start that they were given. */
static void
time_forwards (FlTugRoster *self, gboolean resuming)
{
  const FlTugProblem *problem = self->problem;

  self->score = (FlTugScore){ 0 };
  for (int tug = 0; tug < problem->n_tugs; tug++)
    self->routes[tug] = (FlTugRoute){ FL_NONE, FL_NONE, FL_NONE, problem->tugs[tug].free_from };
  for (int i = 0; i < self->n_served; i++)
    {
      int task = self->order[i];

      time_task (self, task,
                 resuming && opens_a_timed_voyage (self, task) ? self->start[task]
                                                               : problem->tasks[task].release);
    }
  for (int tug = 0; tug < problem->n_tugs; tug++)
    finish_route (self, tug);
  for (int task = 0; self->n_served < problem->n_tasks && task < problem->n_tasks; task++)
    {
      const FlJob *job = &problem->scenario->jobs[problem->tasks[task].job];

      if (fl_tug_roster_serves (self, task))
        continue;
      self->score.missing += fl_job_must_be_served (job);
      self->score.penalties += fl_job_must_be_served (job) ? 0 : job->unserved_cost;
    }
  self->score.cost += self->score.penalties;
}

/* The latest start that holds up no later task, as far as the idle hours saved are worth it. */
static double
put_off (const FlTugRoster *self, int task)
{
  const FlTugProblem *problem = self->problem;
  const FlTask *row = &problem->tasks[task];
  double start = self->start[task], latest = row->latest;
  double saving = 0, needed = 0;

  for (int seat = row->first_seat; seat < row->first_seat + row->n_seats; seat++)
    {
      const FlVessel *vessel = problem->tugs[self->crew[seat]].row;
      const FlTugRoute *route = &self->routes[self->crew[seat]];
      int after = self->seats[seat].after;
      gboolean opens = seat == route->first && !problem->tugs[self->crew[seat]].departed;
      double spare = vessel->max_voyage_h - (route->back - route->depart);

      if (after != FL_NONE)
        latest =
            MIN (latest, self->start[problem->seat_task[after]] - self->seats[after].sail - row->duration);
      else
        latest = MIN (latest, start + MIN (vessel->available_until - route->back, opens ? INFINITY : spare));
      saving += (opens - (after == FL_NONE)) * vessel->idle_cost_per_h;
      if (after != FL_NONE)
        needed = MAX (needed, -spare);
    }

  double worthwhile = saving > row->late_rate || row->late_rate == 0 ? INFINITY : row->due;

  latest = MIN (latest, MAX (saving < 0 ? start : worthwhile, start + needed));
  if (latest <= start || isinf (latest)
      || (problem->has_closures
          && fl_task_next_start (problem, task, self->crew + row->first_seat, row->n_seats, latest) > latest))
    return start;
  return latest;
}

void
fl_tug_roster_time (FlTugRoster *self)
{
  gboolean changed = FALSE;

  time_forwards (self, FALSE);
  if (!self->problem->minds_waiting)
    return;

  FlTugScore soonest = self->score;

  for (int i = self->n_served - 1; i >= 0; i--)
    {
      int task = self->order[i];
      double start = put_off (self, task);

      changed |= start > self->start[task];
      self->start[task] = start;
    }
  if (!changed)
    return;
  time_forwards (self, TRUE);
  if (!fl_tug_score_beats (self->score, soonest, -FL_TUG_SLACK_H))
    time_forwards (self, FALSE);
}
