#include "solver/tugs/roster.h"

#include <string.h>

FlTugRoster *
fl_tug_roster_new (const FlTugProblem *problem)
{
  FlTugRoster *self = g_new0 (FlTugRoster, 1);

  self->problem = problem;
  self->order = g_new (int, problem->n_tasks + 1);
  self->crew = g_new (int, problem->n_seats + 1);
  self->start = g_new0 (double, problem->n_tasks);
  self->seats = g_new0 (FlSeat, problem->n_seats);
  self->routes = g_new0 (FlTugRoute, problem->n_tugs);
  self->position = g_new0 (int, problem->n_tasks);
  self->leeway = g_new0 (FlLeeway, problem->n_tasks);
  for (int seat = 0; seat < problem->n_seats; seat++)
    self->crew[seat] = FL_NONE;
  return self;
}

void
fl_tug_roster_free (FlTugRoster *self)
{
  if (!self)
    return;
  g_free (self->order);
  g_free (self->crew);
  g_free (self->start);
  g_free (self->seats);
  g_free (self->routes);
  g_free (self->position);
  g_free (self->leeway);
  g_free (self);
}

void
fl_tug_roster_copy (FlTugRoster *self, const FlTugRoster *source)
{
  memcpy (self->order, source->order, source->n_served * sizeof (int));
  memcpy (self->crew, source->crew, source->problem->n_seats * sizeof (int));
  self->n_served = source->n_served;
  self->score = source->score;
}

void
fl_tug_roster_add (FlTugRoster *self, int task, int position, const int *crew)
{
  const FlTask *row = &self->problem->tasks[task];

  memmove (self->order + position + 1, self->order + position, (self->n_served++ - position) * sizeof (int));
  self->order[position] = task;
  memcpy (self->crew + row->first_seat, crew, row->n_seats * sizeof (int));
}

void
fl_tug_roster_drop (FlTugRoster *self, int task)
{
  const FlTask *row = &self->problem->tasks[task];
  int position = 0;

  while (self->order[position] != task)
    position++;
  memmove (self->order + position, self->order + position + 1, (--self->n_served - position) * sizeof (int));
  for (int i = 0; i < row->n_seats; i++)
    self->crew[row->first_seat + i] = FL_NONE;
}

void
fl_tug_roster_try_add (FlTugRoster *self, int task, int position, const int *crew)
{
  double excess = self->score.excess;

  fl_tug_roster_add (self, task, position, crew);
  fl_tug_roster_time (self);
  if (self->score.excess <= excess + FL_TUG_SLACK_H)
    return;
  fl_tug_roster_drop (self, task);
  fl_tug_roster_time (self);
}

/* A task never overtakes one that shares a tug with it, even where a pinned start says otherwise. */
static gboolean
follows_on_a_tug (const FlTugRoster *self, int task, int other)
{
  const FlTask *row = &self->problem->tasks[task];

  for (int seat = row->first_seat; seat < row->first_seat + row->n_seats; seat++)
    if (fl_seat_task (self->problem, self->seats[seat].before) == other)
      return TRUE;
  return FALSE;
}

static void
sort_by_start (FlTugRoster *self)
{
  for (int i = 1; i < self->n_served; i++)
    {
      int task = self->order[i], k = i;

      for (; k > 0 && self->start[self->order[k - 1]] > self->start[task]
             && !follows_on_a_tug (self, task, self->order[k - 1]);
           k--)
        self->order[k] = self->order[k - 1];
      self->order[k] = task;
    }
}

/* Only one of the tugs that arrive last passes a task's pressure back, or it would be counted twice. */
static gboolean
holds_up (const FlTugRoster *self, int seat, int task)
{
  for (int other = self->problem->tasks[task].first_seat; other < seat; other++)
    if (self->seats[other].arrive >= self->start[task])
      return FALSE;
  return self->seats[seat].arrive >= self->start[task];
}

static FlLeeway
find_leeway (const FlTugRoster *self, int task)
{
  const FlTugProblem *problem = self->problem;
  const FlTask *row = &problem->tasks[task];
  gboolean late = self->start[task] > row->due;
  FlLeeway own = { late ? row->late_rate : 0, late ? INFINITY : row->due, row->late_rate, row->latest };

  for (int seat = row->first_seat; seat < row->first_seat + row->n_seats; seat++)
    {
      const FlTug *tug = &problem->tugs[self->crew[seat]];
      int after = self->seats[seat].after;

      if (after == FL_NONE)
        {
          double home = fl_pairing (problem, task, self->crew[seat])->home * tug->pace;

          own.limit = MIN (own.limit, tug->row->available_until - home - row->duration);
          continue;
        }

      int next = problem->seat_task[after];
      const FlLeeway *later = &self->leeway[next];
      double lead = row->duration + self->seats[after].sail;
      gboolean pressed = later->pressure > 0, held = pressed && holds_up (self, after, next);
      double calm = (pressed && !held ? self->start[next] : later->calm) - lead;

      own.limit = MIN (own.limit, later->limit - lead);
      own.pressure += held ? later->pressure : 0;
      if (calm < own.calm)
        {
          own.calm = calm;
          own.calm_rate = pressed && !held ? later->pressure : later->calm_rate;
        }
    }
  own.limit = MAX (own.limit, self->start[task]);
  return own;
}

void
fl_tug_roster_study (FlTugRoster *self)
{
  sort_by_start (self);
  for (int i = self->n_served - 1; i >= 0; i--)
    {
      self->position[self->order[i]] = i;
      self->leeway[self->order[i]] = find_leeway (self, self->order[i]);
    }
}
