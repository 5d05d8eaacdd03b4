/* Sweeps through the hours at which one more tug can be at the task, and prices the cheapest crew at each. */
#include "solver/tugs/insertion.h"

#include <string.h>

/* The place in one tug's route that the sweep has reached. */
typedef struct
{
  int before, next; /* tasks, or FL_NONE */
  int next_seat;
  double arrive;
  double following_arrive; /* were it to do the next task first */
  double onward;           /* hours from the start of the task to the next, or home */
  double detour;           /* what the sailing costs, with the noise */
  double noise;
  double delay; /* what holding up the next task costs, at the hour last priced */
} Gap;

struct FlTugInserter
{
  const FlTugProblem *problem;
  const FlTugRoster *roster;
  int task;
  FlTugWhim whim;
  Gap *gaps;
  int *able; /* the tugs that can be in the crew */
  int n_able;
  double *prices;
  int *crew, *best_crew;
};

FlTugInserter *
fl_tug_inserter_new (const FlTugProblem *problem)
{
  FlTugInserter *self = g_new0 (FlTugInserter, 1);

  self->problem = problem;
  self->gaps = g_new0 (Gap, problem->n_tugs);
  self->able = g_new (int, problem->n_tugs);
  self->prices = g_new (double, problem->n_tugs);
  self->crew = g_new (int, problem->largest_crew);
  self->best_crew = g_new (int, problem->largest_crew);
  return self;
}

void
fl_tug_inserter_free (FlTugInserter *self)
{
  if (!self)
    return;
  g_free (self->gaps);
  g_free (self->able);
  g_free (self->prices);
  g_free (self->crew);
  g_free (self->best_crew);
  g_free (self);
}

static double
arrival_after (const FlTugInserter *self, int tug, int before)
{
  double sail = fl_tug_leg (self->problem, tug, before, self->task) * self->problem->tugs[tug].pace;

  return fl_tug_arrival (self->problem, tug, self->task, fl_tug_roster_free_after (self->roster, tug, before),
                         sail);
}

static void
measure_gap (FlTugInserter *self, int tug)
{
  const FlTugProblem *problem = self->problem;
  const FlTug *own = &problem->tugs[tug];
  Gap *gap = &self->gaps[tug];
  double onward = fl_tug_leg (problem, tug, self->task, gap->next);
  double distance = fl_tug_leg (problem, tug, gap->before, self->task) + onward
                    - fl_tug_leg (problem, tug, gap->before, gap->next);

  gap->arrive = arrival_after (self, tug, gap->before);
  gap->following_arrive = gap->next == FL_NONE ? INFINITY : arrival_after (self, tug, gap->next);
  gap->onward = problem->tasks[self->task].duration + onward * own->pace;
  gap->detour = distance * (own->row->distance_rate - own->pace * own->row->idle_cost_per_h) + gap->noise
                + fl_pairing (problem, self->task, tug)->surcharge;
  if (gap->before == FL_NONE && gap->next == FL_NONE && !own->must_sail && !self->whim.hopeful)
    gap->detour += own->row->fixed_cost;
}

/* Moves the gap past the tasks before this position. */
static gboolean
advance (FlTugInserter *self, Gap *gap, int position)
{
  gboolean moved = FALSE;

  for (; gap->next != FL_NONE && self->roster->position[gap->next] < position; moved = TRUE)
    {
      gap->before = gap->next;
      gap->next_seat = self->roster->seats[gap->next_seat].after;
      gap->next = fl_seat_task (self->problem, gap->next_seat);
    }
  return moved;
}

static double
waiting_cost (const FlTugInserter *self, int tug, double start)
{
  const FlTug *own = &self->problem->tugs[tug];
  const FlTugRoute *route = &self->roster->routes[tug];
  const Gap *gap = &self->gaps[tug];
  double sail = fl_tug_leg (self->problem, tug, FL_NONE, self->task) * own->pace;
  double depart = gap->before == FL_NONE ? fl_tug_departure (own, start, sail) : route->depart;
  double back = gap->next == FL_NONE ? start + gap->onward : route->back;
  double hours = route->first == FL_NONE ? 0 : route->back - route->depart;

  if (self->whim.hopeful && route->first != FL_NONE)
    return gap->onward * own->row->idle_cost_per_h;
  if (back - depart > own->row->max_voyage_h + FL_TUG_SLACK_H)
    return INFINITY;
  return (back - depart - hours) * own->row->idle_cost_per_h;
}

static double
price_tug (FlTugInserter *self, int tug, double start)
{
  const FlTugProblem *problem = self->problem;
  const FlVessel *vessel = problem->tugs[tug].row;
  Gap *gap = &self->gaps[tug];
  double reach = start + gap->onward;

  if (gap->arrive > start + FL_TUG_SLACK_H || reach > vessel->available_until + FL_TUG_SLACK_H)
    return INFINITY;
  if (vessel->out.n_periods > 0 && fl_task_next_start (problem, self->task, &tug, 1, start) > start)
    return INFINITY;
  gap->delay = 0;
  if (gap->next != FL_NONE && reach > self->roster->start[gap->next])
    gap->delay = fl_tug_roster_shift_cost (self->roster, gap->next, reach) * (1 + self->whim.caution);
  return gap->detour + gap->delay + (problem->minds_waiting ? waiting_cost (self, tug, start) : 0);
}

/* Tugs that go on to the same task hold it up only once. */
static double
price_crew (FlTugInserter *self, double start)
{
  double cost = 0;

  for (int i = 0; i < self->problem->tasks[self->task].n_seats; i++)
    {
      const Gap *gap = &self->gaps[self->crew[i]];
      double counted = 0;

      cost += price_tug (self, self->crew[i], start);
      for (int k = 0; k < i; k++)
        if (self->gaps[self->crew[k]].next == gap->next)
          counted = MAX (counted, self->gaps[self->crew[k]].delay);
      cost -= MIN (counted, gap->delay);
    }
  return cost;
}

static double
price_start (FlTugInserter *self, double start)
{
  int n_free = 0;

  for (int i = 0; i < self->n_able; i++)
    {
      int tug = self->able[i];

      self->prices[tug] = price_tug (self, tug, start);
      n_free += self->prices[tug] < INFINITY;
      if (!self->problem->tasks[self->task].pinned || !fl_pairing (self->problem, self->task, tug)->pinned)
        continue;
      if (self->prices[tug] == INFINITY)
        return INFINITY;
      self->prices[tug] = -INFINITY;
    }
  if (n_free < self->problem->tasks[self->task].n_seats
      || !fl_task_cheapest_crew (self->problem, self->task, self->prices, self->crew))
    return INFINITY;
  return price_crew (self, start);
}

static double
next_hour (const FlTugInserter *self, double start)
{
  double next = INFINITY;

  for (int i = 0; i < self->n_able; i++)
    {
      const Gap *gap = &self->gaps[self->able[i]];
      double free = gap->arrive;

      if (free <= start && self->problem->has_closures)
        free = fl_task_next_start (self->problem, self->task, &self->able[i], 1, start);
      if (free > start + FL_TUG_SLACK_H)
        next = MIN (next, free);
      else if (gap->next != FL_NONE)
        next = MIN (next, MAX (gap->following_arrive, self->roster->start[gap->next] + self->whim.overtake));
    }
  return MAX (next, start + FL_TUG_SLACK_H);
}

/* Returns the first hour at which any tug can be there. */
static double
open_gaps (FlTugInserter *self, FlRandom *random)
{
  double first = INFINITY;

  self->n_able = 0;
  for (int tug = 0; tug < self->problem->n_tugs; tug++)
    {
      int seat = self->roster->routes[tug].first;

      self->prices[tug] = INFINITY;
      if (isinf (fl_pairing (self->problem, self->task, tug)->surcharge))
        continue;
      self->able[self->n_able++] = tug;
      self->gaps[tug] = (Gap){ .before = FL_NONE,
                               .next = fl_seat_task (self->problem, seat),
                               .next_seat = seat,
                               .noise = self->whim.noise * (fl_random_unit (random) - 0.5)
                                        + self->whim.thrift * self->problem->tugs[tug].row->tug_class };
      first = MIN (first, self->problem->tugs[tug].free_from);
    }
  for (int i = 0; self->whim.earlier && i < self->problem->tasks[self->task].n_seats; i++)
    self->gaps[self->whim.earlier->crew[self->problem->tasks[self->task].first_seat + i]].noise -=
        self->whim.loyalty;
  return first;
}

/* Returns the position of the cheapest insertion, whose crew is in best_crew, or FL_NONE. */
static int
sweep (FlTugInserter *self, FlRandom *random)
{
  const FlTugRoster *roster = self->roster;
  const FlTask *row = &self->problem->tasks[self->task];
  double start = fmax (open_gaps (self, random), row->release), least = INFINITY;
  int position = 0, best = FL_NONE;

  for (gboolean first = TRUE;; first = FALSE, start = next_hour (self, start))
    {
      if (self->problem->has_closures)
        start = fl_task_next_start (self->problem, self->task, NULL, 0, start);
      if (isinf (start) || start > row->latest + FL_TUG_SLACK_H
          || fl_task_lateness_cost (row, start) > MAX (least, 0))
        return best;
      while (position < roster->n_served
             && roster->start[roster->order[position]] + self->whim.overtake < start)
        position++;
      for (int i = 0; i < self->n_able; i++)
        if (advance (self, &self->gaps[self->able[i]], position) || first)
          measure_gap (self, self->able[i]);

      double cost = price_start (self, start) + fl_task_lateness_cost (row, start);

      if (cost >= least)
        continue;
      least = cost;
      best = position;
      memcpy (self->best_crew, self->crew, row->n_seats * sizeof (int));
    }
}

gboolean
fl_tug_insert (FlTugInserter *self, FlTugRoster *roster, int task, FlTugWhim whim, FlRandom *random)
{
  const FlTask *row = &self->problem->tasks[task];
  FlTugScore before = roster->score;

  self->roster = roster;
  self->task = task;
  self->whim = whim;

  int position = row->n_seats > 0 ? sweep (self, random) : FL_NONE;

  if (position == FL_NONE)
    return FALSE;
  fl_tug_roster_add (roster, task, position, self->best_crew);
  fl_tug_roster_time (roster);
  if (row->pinned || fl_tug_score_beats (roster->score, before, whim.eager ? INFINITY : FL_TUG_SLACK_H))
    return TRUE;
  fl_tug_roster_drop (roster, task);
  fl_tug_roster_time (roster);
  return FALSE;
}
