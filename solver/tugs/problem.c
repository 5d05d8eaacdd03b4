#include "solver/tugs/problem.h"

/* A change of tug must save this share of what a leg costs on average. */
#define CHANGE_PRICE 0.5

int
fl_tug_home (const FlTugProblem *self, int tug, int site)
{
  const FlScenario *scenario = self->scenario;
  const FlVessel *row = self->tugs[tug].row;
  int home = FL_NONE;

  if (row->end != FL_ANY_PORT)
    return row->end;
  for (const int *port = scenario->ports; port < scenario->ports + scenario->n_ports; port++)
    if (fl_vessel_may_end_at (scenario, self->tugs[tug].vessel, *port)
        && (home == FL_NONE
            || fl_scenario_distance (scenario, site, *port) < fl_scenario_distance (scenario, site, home)))
      home = *port;
  return home;
}

/* Each place takes the weakest tug that is strong enough for it, or stays empty if that one is too strong. */
gboolean
fl_task_takes_crew (const FlTugProblem *self, int task, const int *crew, int n_crew)
{
  const FlJob *job = &self->scenario->jobs[self->tasks[task].job];
  int place = 0;

  for (int seated = 0, weaker = G_MININT; seated < n_crew;)
    {
      int class = G_MAXINT, count = 0;

      for (int i = 0; i < n_crew; i++)
        {
          int own = self->tugs[crew[i]].row->tug_class;

          if (own <= weaker || own > class)
            continue;
          count = own < class ? 1 : count + 1;
          class = own;
        }
      while (place<job->crew_size &&class - job->crew[place]> self->scenario->settings.class_step_up)
        place++;
      place += count;
      if (place > job->crew_size || job->crew[place - 1] > class)
        return FALSE;
      seated += count;
      weaker = class;
    }
  return TRUE;
}

/* The sets of tugs that can be seated form a matroid, so the greedy choice is the best. */
gboolean
fl_task_cheapest_crew (const FlTugProblem *self, int task, double *prices, int *crew)
{
  for (int n_crew = 0; n_crew < self->tasks[task].n_seats;)
    {
      int cheapest = FL_NONE;
      double least = INFINITY;

      for (int tug = 0; tug < self->n_tugs; tug++)
        if (prices[tug] < least)
          {
            least = prices[tug];
            cheapest = tug;
          }
      if (cheapest == FL_NONE)
        return FALSE;
      prices[cheapest] = INFINITY;
      crew[n_crew] = cheapest;
      if (fl_task_takes_crew (self, task, crew, n_crew + 1))
        n_crew++;
      else
        for (int tug = 0; tug < self->n_tugs; tug++)
          if (self->tugs[tug].row->tug_class == self->tugs[cheapest].row->tug_class)
            prices[tug] = INFINITY;
    }
  return TRUE;
}

int
fl_task_crew_in_plan (const FlTugProblem *self, int task, const FlPlan *plan, int *crew, double *start)
{
  int n_crew = 0;

  *start = -INFINITY;
  for (int v = 0; plan && v < plan->n_voyages; v++)
    {
      const FlVoyage *voyage = &plan->voyages[v];
      int tug = self->tug_of_vessel[voyage->vessel];

      for (int i = 0; tug != FL_NONE && i < voyage->n_stops; i++)
        if (voyage->stops[i].job == self->tasks[task].job && (n_crew == 0 || crew[n_crew - 1] != tug))
          {
            crew[n_crew++] = tug;
            *start = fmax (*start, voyage->stops[i].start);
          }
    }
  return n_crew;
}

static void
list_tugs (FlTugProblem *self)
{
  const FlScenario *scenario = self->scenario;

  self->tugs = g_new (FlTug, scenario->n_vessels);
  self->tug_of_vessel = g_new (int, scenario->n_vessels);
  for (int v = 0; v < scenario->n_vessels; v++)
    {
      const FlVessel *row = &scenario->vessels[v];

      self->tug_of_vessel[v] = row->role == FL_ROLE_TUG ? self->n_tugs : FL_NONE;
      if (row->role != FL_ROLE_TUG)
        continue;
      self->tugs[self->n_tugs++] = (FlTug){ .vessel = v,
                                            .row = row,
                                            .pace = 1 / row->speed,
                                            .free_from = fmax (row->available_from, self->frozen_until),
                                            .bound_for = FL_NONE };
      self->has_closures |= row->out.n_periods > 0;
      self->minds_waiting |= row->idle_cost_per_h > 0 || isfinite (row->max_voyage_h);
    }
}

static void
list_tasks (FlTugProblem *self)
{
  const FlScenario *scenario = self->scenario;

  self->tasks = g_new (FlTask, scenario->n_jobs);
  self->task_of_job = g_new (int, scenario->n_jobs);
  for (int j = 0; j < scenario->n_jobs; j++)
    {
      const FlJob *job = &scenario->jobs[j];

      self->task_of_job[j] = job->kind == FL_JOB_TASK ? self->n_tasks : FL_NONE;
      if (job->kind != FL_JOB_TASK)
        continue;
      self->tasks[self->n_tasks++] = (FlTask){ .job = j,
                                               .from = job->site,
                                               .to = job->to_site,
                                               .duration = job->duration_h,
                                               .release = fmax (job->earliest, self->frozen_until),
                                               .due = job->due,
                                               .latest = job->latest,
                                               .late_rate = job->late_cost_per_h,
                                               .n_seats = job->crew_size };
      self->has_optional |= !fl_job_must_be_served (job);
      self->has_closures |= scenario->sites[job->site].closed.n_periods > 0;
      self->has_closures |= scenario->sites[job->to_site].closed.n_periods > 0;
    }
}

static void
pin_stop (FlTugProblem *self, int tug, const FlVoyage *voyage, const FlStop *stop)
{
  int index = self->task_of_job[stop->job];
  FlTask *task = &self->tasks[index];
  gboolean begun = stop->start < self->frozen_until;

  task->pins |= stop->pins & FL_PIN_START;
  if (voyage->pinned || begun || (stop->pins & FL_PIN_VESSEL))
    task->pinned = fl_pairing (self, index, tug)->pinned = TRUE;
  if (!task->begun && (voyage->pinned || begun || (stop->pins & FL_PIN_START)))
    {
      task->pinned = task->fixed_start = TRUE;
      task->release = task->latest = stop->start;
      task->begun = task->fixed_crew = begun;
    }
  if (!begun && self->tugs[tug].departed && self->tugs[tug].bound_for == FL_NONE)
    self->tugs[tug].bound_for = task->from;
}

static void
pin_voyage (FlTugProblem *self, int index, const FlVoyage *voyage)
{
  FlTug *tug = &self->tugs[index];
  const FlPeriods *out = &tug->row->out;

  if (voyage->n_stops == 0 || tug->departed)
    return;
  tug->departed = voyage->pinned || voyage->depart < self->frozen_until;
  tug->closed = voyage->pinned || voyage->back < self->frozen_until;
  if (tug->departed)
    tug->free_from = voyage->depart;
  /* A tug that breaks down on its way out is let off, or some task would have to wait for it. */
  tug->must_sail =
      tug->departed && (out->n_periods == 0 || out->periods[out->n_periods - 1].until <= self->frozen_until);
  for (int i = 0; i < voyage->n_stops; i++)
    if (self->task_of_job[voyage->stops[i].job] != FL_NONE)
      pin_stop (self, index, voyage, &voyage->stops[i]);
}

static void
pair (FlTugProblem *self, int task, int tug)
{
  FlPairing *pairing = fl_pairing (self, task, tug);
  int site = self->tasks[task].to;
  int home = fl_tug_home (self, tug, site);
  gboolean able = home != FL_NONE && !self->tugs[tug].closed && self->tugs[tug].row->max_voyages > 0
                  && fl_task_takes_crew (self, task, &tug, 1);

  pairing->home = home == FL_NONE ? 0 : fl_scenario_distance (self->scenario, site, home);
  pairing->surcharge = able || pairing->pinned ? 0 : INFINITY;
}

static gboolean
pins_allow_a_crew (const FlTugProblem *self, int task, int *crew)
{
  g_autofree double *prices = g_new (double, self->n_tugs);
  int n_pinned = 0;

  for (int tug = 0; tug < self->n_tugs; tug++)
    {
      prices[tug] = fl_pairing (self, task, tug)->surcharge;
      if (fl_pairing (self, task, tug)->pinned)
        crew[n_pinned++] = tug;
    }
  return fl_task_takes_crew (self, task, crew, n_pinned) && fl_task_cheapest_crew (self, task, prices, crew);
}

static void
number_seats (FlTugProblem *self, gboolean crews_as_given)
{
  g_autofree int *crew = g_new (int, self->n_tugs + 1);

  for (int t = 0; t < self->n_tasks; t++)
    {
      FlTask *task = &self->tasks[t];
      double start;

      task->fixed_crew |= crews_as_given || (task->pinned && !pins_allow_a_crew (self, t, crew));
      if (task->fixed_crew)
        task->n_seats = fl_task_crew_in_plan (self, t, self->start, crew, &start);
      for (int i = 0; task->fixed_crew && i < task->n_seats; i++)
        {
          fl_pairing (self, t, crew[i])->pinned = TRUE;
          fl_pairing (self, t, crew[i])->surcharge = 0;
        }
      /* A task that needs more tugs than there are is left out like one that needs none. */
      if (task->n_seats > self->n_tugs)
        task->n_seats = 0;
      self->has_pins |= task->pinned;
      task->first_seat = self->n_seats;
      self->n_seats += task->n_seats;
      self->largest_crew = MAX (self->largest_crew, task->n_seats);
    }
  self->seat_task = g_new (int, self->n_seats);
  for (int t = 0; t < self->n_tasks; t++)
    for (int i = 0; i < self->tasks[t].n_seats; i++)
      self->seat_task[self->tasks[t].first_seat + i] = t;
}

FlTugProblem *
fl_tug_problem_new (const FlScenario *scenario, const FlPlan *start, gboolean crews_as_given)
{
  FlTugProblem *self = g_new0 (FlTugProblem, 1);

  self->scenario = scenario;
  self->start = start;
  self->frozen_until = start ? start->frozen_until : -INFINITY;
  list_tugs (self);
  list_tasks (self);
  self->pairings = g_new0 (FlPairing, (gsize)self->n_tasks * self->n_tugs);
  for (int v = 0; start && v < start->n_voyages; v++)
    if (self->tug_of_vessel[start->voyages[v].vessel] != FL_NONE)
      pin_voyage (self, self->tug_of_vessel[start->voyages[v].vessel], &start->voyages[v]);
  for (int task = 0; task < self->n_tasks; task++)
    for (int tug = 0; tug < self->n_tugs; tug++)
      pair (self, task, tug);
  number_seats (self, crews_as_given);
  return self;
}

void
fl_tug_problem_free (FlTugProblem *self)
{
  if (!self)
    return;
  g_free (self->tasks);
  g_free (self->tugs);
  g_free (self->seat_task);
  g_free (self->task_of_job);
  g_free (self->tug_of_vessel);
  g_free (self->pairings);
  g_free (self);
}

static double
mean_leg_cost (const FlTugProblem *self, const FlPlan *plan)
{
  const FlScenario *scenario = self->scenario;
  double cost = 0;
  int n_legs = 0;

  for (int v = 0; v < plan->n_voyages; v++)
    {
      const FlVoyage *voyage = &plan->voyages[v];
      int site = voyage->from_site;

      for (int i = 0; self->tug_of_vessel[voyage->vessel] != FL_NONE && i < voyage->n_stops; i++, n_legs++)
        {
          const FlJob *job = &scenario->jobs[voyage->stops[i].job];

          cost += scenario->vessels[voyage->vessel].distance_rate
                  * fl_scenario_distance (scenario, site, job->site);
          site = job->to_site;
        }
    }
  return cost / MAX (n_legs, 1);
}

void
fl_tug_problem_stay_close (FlTugProblem *self, const FlPlan *previous)
{
  g_autofree int *crew = g_new (int, self->n_tugs);
  double price = fmax (CHANGE_PRICE * mean_leg_cost (self, previous), 1e-3);

  for (int task = 0; task < self->n_tasks; task++)
    {
      double start;
      int n_crew = fl_task_crew_in_plan (self, task, previous, crew, &start);

      for (int tug = 0; n_crew > 0 && tug < self->n_tugs; tug++)
        fl_pairing (self, task, tug)->surcharge += price;
      for (int i = 0; i < n_crew; i++)
        fl_pairing (self, task, crew[i])->surcharge -= price;
    }
}
