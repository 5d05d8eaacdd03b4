#include "solver/tugs/plans.h"

#include "solver/tugs/tugs.h"

/* Keeps the pinned tugs, then the given ones. Fails when the given crew is wrong and no pin calls for
 * another. */
static gboolean
mend_crew (const FlTugProblem *problem, int task, int *crew, int n_crew)
{
  const FlTask *row = &problem->tasks[task];
  g_autofree double *prices = g_new (double, problem->n_tugs);
  gboolean right = n_crew == row->n_seats && fl_task_takes_crew (problem, task, crew, n_crew);

  for (int tug = 0; tug < problem->n_tugs; tug++)
    prices[tug] = isinf (fl_pairing (problem, task, tug)->surcharge) ? INFINITY : 2;
  for (int i = 0; i < n_crew; i++)
    if (isinf (prices[crew[i]]))
      right = FALSE;
    else
      prices[crew[i]] = fl_pairing (problem, task, crew[i])->pinned ? 0 : 1;
  return row->fixed_crew || right || (row->pinned && fl_task_cheapest_crew (problem, task, prices, crew));
}

/* The tug's first task in the plan that is still to be listed, or FL_NONE. */
static int
next_in_voyage (const FlTugProblem *problem, const FlVoyage *voyage, const int *rank, int *cursor)
{
  for (; problem->tug_of_vessel[voyage->vessel] != FL_NONE && *cursor < voyage->n_stops; ++*cursor)
    {
      int task = problem->task_of_job[voyage->stops[*cursor].job];

      if (task != FL_NONE && rank[task] == FL_NONE)
        return task;
    }
  return FL_NONE;
}

/* Ranks the tasks of the start plan so that every tug keeps its sequence. In a deadlock the task that began
 * first goes first. Returns their number; the others have FL_NONE. */
static int
rank_tasks (const FlTugProblem *problem, int *rank, int *order)
{
  const FlPlan *plan = problem->start;
  g_autofree int *cursors = g_new0 (int, plan->n_voyages);
  g_autofree int *absent = g_new0 (int, problem->n_tasks);
  g_autofree int *heads = g_new (int, plan->n_voyages);

  for (int task = 0; task < problem->n_tasks; task++)
    rank[task] = FL_NONE;
  for (int v = 0; v < plan->n_voyages; v++)
    {
      heads[v] = FL_NONE;
      for (int i = 0; next_in_voyage (problem, &plan->voyages[v], rank, &i) != FL_NONE; i++)
        absent[problem->task_of_job[plan->voyages[v].stops[i].job]]++;
    }
  for (int n_ranked = 0;; n_ranked++)
    {
      int best = FL_NONE;

      for (int v = 0; v < plan->n_voyages; v++)
        {
          int head = next_in_voyage (problem, &plan->voyages[v], rank, &cursors[v]);

          if (head != FL_NONE && head != heads[v])
            absent[head]--;
          heads[v] = head;
        }
      for (int v = 0; v < plan->n_voyages; v++)
        {
          if (heads[v] == FL_NONE)
            continue;

          int readier = best == FL_NONE ? 1 : (absent[heads[v]] == 0) - (absent[heads[best]] == 0);

          if (readier > 0
              || (readier == 0
                  && plan->voyages[v].stops[cursors[v]].start
                         < plan->voyages[best].stops[cursors[best]].start))
            best = v;
        }
      if (best == FL_NONE)
        return n_ranked;
      rank[heads[best]] = n_ranked;
      order[n_ranked] = heads[best];
    }
}

static void
adopt_task (FlTugRoster *self, int task, const int *rank, gboolean only_if_valid)
{
  const FlTugProblem *problem = self->problem;
  g_autofree int *crew = g_new (int, problem->n_tugs + 1);
  double start;
  int n_crew = fl_task_crew_in_plan (problem, task, problem->start, crew, &start), position = 0;

  if (fl_tug_roster_serves (self, task) || !mend_crew (problem, task, crew, n_crew))
    return;
  while (position < self->n_served && rank[self->order[position]] < rank[task])
    position++;
  if (only_if_valid)
    fl_tug_roster_try_add (self, task, position, crew);
  else
    fl_tug_roster_add (self, task, position, crew);
}

void
fl_tug_roster_adopt_start (FlTugRoster *self)
{
  const FlTugProblem *problem = self->problem;
  g_autofree int *rank = g_new (int, problem->n_tasks), *order = g_new (int, problem->n_tasks);
  g_autoptr (FlTugRoster) whole = fl_tug_roster_new (problem);
  int n_ranked = problem->start ? rank_tasks (problem, rank, order) : 0;

  for (int i = 0; i < n_ranked; i++)
    {
      adopt_task (whole, order[i], rank, FALSE);
      if (problem->tasks[order[i]].pinned)
        adopt_task (self, order[i], rank, FALSE);
    }
  fl_tug_roster_time (whole);
  if (whole->score.excess == 0)
    fl_tug_roster_copy (self, whole);
  fl_tug_roster_time (self);

  for (int i = 0; i < n_ranked; i++)
    adopt_task (self, order[i], rank, TRUE);
}

/* Sets the departure and the return that go with the starts. */
static void
frame_voyage (const FlTugProblem *problem, int tug, FlVoyage *voyage)
{
  const FlScenario *scenario = problem->scenario;
  const FlTug *own = &problem->tugs[tug];
  const FlStop *first = &voyage->stops[0], *last = &voyage->stops[voyage->n_stops - 1];
  const FlJob *job = &scenario->jobs[last->job];
  int home = fl_tug_home (problem, tug, job->to_site);

  voyage->from_site = own->row->start;
  voyage->end_site = home == FL_NONE ? own->row->start : home;
  voyage->depart = fl_tug_departure (
      own, first->start,
      fl_scenario_distance (scenario, voyage->from_site, scenario->jobs[first->job].site) * own->pace);
  voyage->back = fl_tug_arrival (problem, tug, FL_NONE, last->start + job->duration_h,
                                 fl_scenario_distance (scenario, job->to_site, voyage->end_site) * own->pace);
}

static const FlVoyage *
start_voyage (const FlTugProblem *problem, int tug)
{
  int first;

  if (!problem->start || fl_plan_vessel_voyages (problem->start, problem->tugs[tug].vessel, &first) == 0)
    return NULL;
  return &problem->start->voyages[first];
}

static void
write_voyage (const FlTugRoster *self, int tug, FlPlan *plan)
{
  const FlTugProblem *problem = self->problem;
  const FlVoyage *old = start_voyage (problem, tug);
  FlVoyage *voyage = fl_plan_add_voyage (plan, problem->scenario, problem->tugs[tug].vessel, FL_NONE);

  for (int seat = self->routes[tug].first; seat != FL_NONE; seat = self->seats[seat].after)
    {
      const FlTask *task = &problem->tasks[problem->seat_task[seat]];
      FlStop *stop = fl_voyage_add_stop (voyage, FL_NONE, task->job, self->start[problem->seat_task[seat]]);

      stop->pins = task->pins;
      for (int i = 0; old && i < old->n_stops; i++)
        if (old->stops[i].job == task->job)
          stop->pins |= old->stops[i].pins;
    }
  frame_voyage (problem, tug, voyage);
  if (old && problem->tugs[tug].closed)
    {
      voyage->pinned = old->pinned;
      voyage->end_site = old->end_site;
      voyage->back = old->back;
    }
}

FlPlan *
fl_tug_roster_to_plan (const FlTugRoster *self)
{
  FlPlan *plan = fl_plan_new (self->problem->scenario);

  plan->frozen_until = self->problem->frozen_until;
  for (int tug = 0; tug < self->problem->n_tugs; tug++)
    if (self->routes[tug].first != FL_NONE)
      write_voyage (self, tug, plan);
  return plan;
}

static void
retime_voyage (const FlTugRoster *roster, int tug, FlVoyage *voyage)
{
  const FlTugProblem *problem = roster->problem;
  double free = problem->tugs[tug].free_from;

  for (int i = 0; i < voyage->n_stops; i++)
    {
      FlStop *stop = &voyage->stops[i];
      int task = problem->task_of_job[stop->job];

      stop->start = task == FL_NONE ? free : roster->start[task];
      free = stop->start + problem->scenario->jobs[stop->job].duration_h;
    }
  frame_voyage (problem, tug, voyage);
}

void
fl_plan_time_tugs (FlPlan *plan, const FlScenario *scenario)
{
  g_autoptr (FlTugProblem) problem = fl_tug_problem_new (scenario, plan, TRUE);
  g_autoptr (FlTugRoster) roster = fl_tug_roster_new (problem);
  g_autofree int *rank = g_new (int, problem->n_tasks), *order = g_new (int, problem->n_tasks);
  int n_ranked = rank_tasks (problem, rank, order);

  for (int i = 0; i < n_ranked; i++)
    adopt_task (roster, order[i], rank, FALSE);
  fl_tug_roster_time (roster);
  for (int v = 0; v < plan->n_voyages; v++)
    {
      FlVoyage *voyage = &plan->voyages[v];
      int tug = problem->tug_of_vessel[voyage->vessel];

      if (tug != FL_NONE && voyage->n_stops > 0 && !voyage->pinned)
        retime_voyage (roster, tug, voyage);
    }
}
