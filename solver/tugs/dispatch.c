#include "solver/tugs/dispatch.h"

#include <string.h>

/* Temperatures, in hours that an average task is late. */
#define HOT_H 20.0
#define COLD_H 1.0
#define LONGEST_SHIFT 12

typedef struct
{
  int task;
  double patience; /* hours that it waits for a tug of one class less */
} Entry;

typedef struct
{
  const FlTugProblem *problem;
  double leg_cost, missing_cost;
  int *last_task; /* by tug, like the next three */
  double *free, *arrive, *legs, *prices;
  int *crew; /* by seat */
} Dispatcher;

/* The start with the tugs that can be there first; INFINITY without a crew. */
static double
first_start (Dispatcher *self, Entry entry, int *crew)
{
  const FlTugProblem *problem = self->problem;
  const FlTask *task = &problem->tasks[entry.task];
  double start = task->release;

  for (int tug = 0; tug < problem->n_tugs; tug++)
    {
      self->legs[tug] = fl_tug_leg (problem, tug, self->last_task[tug], entry.task);
      self->arrive[tug] = self->free[tug] + self->legs[tug] * problem->tugs[tug].pace;
      if (isinf (fl_pairing (problem, entry.task, tug)->surcharge))
        self->arrive[tug] = INFINITY;
      self->prices[tug] = MAX (self->arrive[tug], start) + entry.patience * problem->tugs[tug].row->tug_class;
    }
  if (task->n_seats == 0 || !fl_task_cheapest_crew (problem, entry.task, self->prices, crew))
    return INFINITY;
  for (int i = 0; i < task->n_seats; i++)
    start = MAX (start, self->arrive[crew[i]]);
  return start;
}

/* Of the tugs that are there in time it takes the weakest, and of those the nearest. */
static double
send_crew (Dispatcher *self, Entry entry)
{
  const FlTugProblem *problem = self->problem;
  const FlTask *task = &problem->tasks[entry.task];
  double price = problem->scenario->jobs[task->job].unserved_cost;
  int *crew = self->crew + task->first_seat;
  double start = first_start (self, entry, crew),
         cost = isinf (start) ? INFINITY : fl_task_lateness_cost (task, start);

  if (isinf (start) || start > task->latest || cost > price)
    {
      for (int i = 0; i < task->n_seats; i++)
        crew[i] = FL_NONE;
      return isnan (price) ? self->missing_cost : price;
    }
  for (int tug = 0; tug < problem->n_tugs; tug++)
    {
      const FlVessel *vessel = problem->tugs[tug].row;

      self->prices[tug] = self->arrive[tug] > start ? INFINITY
                                                    : self->legs[tug] * vessel->distance_rate
                                                          + 4 * self->leg_cost * vessel->tug_class;
    }
  fl_task_cheapest_crew (problem, entry.task, self->prices, crew);
  for (int i = 0; i < task->n_seats; i++)
    {
      cost += self->legs[crew[i]] * problem->tugs[crew[i]].row->distance_rate;
      self->free[crew[i]] = start + task->duration;
      self->last_task[crew[i]] = entry.task;
    }
  return cost;
}

/* Gives up once the cost is above the limit. */
static double
dispatch (Dispatcher *self, const Entry *entries, double limit)
{
  double cost = 0;

  for (int tug = 0; tug < self->problem->n_tugs; tug++)
    {
      self->last_task[tug] = FL_NONE;
      self->free[tug] = self->problem->tugs[tug].free_from;
    }
  for (int i = 0; i < self->problem->n_tasks && cost <= limit; i++)
    cost += send_crew (self, entries[i]);
  return cost;
}

static void
vary (const FlTugProblem *problem, Entry *entries, FlRandom *random)
{
  int n = problem->n_tasks, from = fl_random_below (random, n), kind = fl_random_below (random, 8);
  int reach = fl_random_below (random, 4) == 0 ? n : LONGEST_SHIFT;
  int first = MAX (0, from - reach), to = first + fl_random_below (random, MIN (n, from + reach + 1) - first);
  Entry moved = entries[from];

  if (kind < 2)
    moved.patience = moved.patience > 0 ? 0 : problem->tasks[moved.task].duration * fl_random_unit (random);
  if (kind == 0)
    to = from;
  if (kind > 4)
    entries[from] = entries[to];
  else if (from < to)
    memmove (entries + from, entries + from + 1, (to - from) * sizeof (Entry));
  else
    memmove (entries + to + 1, entries + to, (from - to) * sizeof (Entry));
  entries[to] = moved;
}

static double
mean_late_rate (const FlTugProblem *problem)
{
  double sum = 0;

  for (int task = 0; task < problem->n_tasks; task++)
    sum += problem->tasks[task].late_rate;
  return sum / problem->n_tasks;
}

static void
anneal (Dispatcher *self, Entry *best, const FlRun *run, int n_steps, FlRandom *random)
{
  gsize size = self->problem->n_tasks * sizeof (Entry);
  g_autofree Entry *current = g_memdup2 (best, size), *trial = g_malloc (size);
  double cost = dispatch (self, current, INFINITY), least = cost;
  double scale = MAX (mean_late_rate (self->problem), self->leg_cost);

  for (int step = 0; step < n_steps && (step % 64 > 0 || !fl_run_is_over (run)); step++)
    {
      double limit =
          cost - scale * HOT_H * pow (COLD_H / HOT_H, (double)step / n_steps) * log (fl_random_unit (random));

      memcpy (trial, current, size);
      vary (self->problem, trial, random);

      double trial_cost = dispatch (self, trial, limit);

      if (trial_cost > limit)
        continue;
      cost = trial_cost;
      memcpy (current, trial, size);
      if (cost < least)
        memcpy (best, current, size);
      least = MIN (least, cost);
    }
}

void
fl_tug_dispatch (FlTugRoster *roster, const FlRun *run, int n_steps, FlRandom *random)
{
  const FlTugProblem *problem = roster->problem;
  gsize n_tugs = problem->n_tugs;
  g_autofree double *numbers = g_new (double, 4 * n_tugs);
  g_autofree int *last_task = g_new (int, n_tugs), *crew = g_new (int, problem->n_seats);
  g_autofree Entry *entries = g_new0 (Entry, problem->n_tasks);
  Dispatcher self = { problem,
                      fl_tug_roster_leg_cost (roster),
                      2 * roster->score.cost + 1,
                      last_task,
                      numbers,
                      numbers + n_tugs,
                      numbers + 2 * n_tugs,
                      numbers + 3 * n_tugs,
                      crew };

  for (int task = 0, n_unserved = 0; task < problem->n_tasks; task++)
    {
      if (task < roster->n_served)
        entries[task].task = roster->order[task];
      if (!fl_tug_roster_serves (roster, task))
        entries[roster->n_served + n_unserved++].task = task;
    }
  anneal (&self, entries, run, n_steps, random);
  dispatch (&self, entries, INFINITY);

  while (roster->n_served > 0)
    fl_tug_roster_drop (roster, roster->order[roster->n_served - 1]);
  fl_tug_roster_time (roster);
  for (int i = 0; i < problem->n_tasks; i++)
    {
      const FlTask *task = &problem->tasks[entries[i].task];

      if (task->n_seats > 0 && crew[task->first_seat] != FL_NONE)
        fl_tug_roster_try_add (roster, entries[i].task, roster->n_served, crew + task->first_seat);
    }
}
