/* A solution: a sequence of the served tasks and a crew for each. Every tug does its tasks in that sequence,
 * so one pass gives all the times and tugs can never wait for each other in a circle. */
#pragma once

#include "solver/tugs/problem.h"

/* Compared field by field. */
typedef struct
{
  double excess; /* one for each broken rule, and the hours by which it is broken */
  int missing;
  double cost;
  double penalties; /* the part of the cost that is for late and unserved work */
} FlTugScore;

typedef struct
{
  int before, after; /* the tug's neighbouring seats, or FL_NONE */
  double sail;       /* hours of the leg to it */
  double arrive;     /* at the soonest */
} FlSeat;

typedef struct
{
  int first, last; /* seats; FL_NONE when the tug is not used */
  int last_task;
  double free;
  double distance;
  double depart, back;
} FlTugRoute;

/* What happens when a task starts at another time. */
typedef struct
{
  double pressure;  /* lateness for each hour, its own and that of the tasks that wait for it */
  double calm;      /* the start from which one more task is late */
  double calm_rate; /* and what an hour costs that one */
  double limit;     /* the start from which a rule breaks */
} FlLeeway;

typedef struct
{
  const FlTugProblem *problem;
  int *order;
  int n_served;
  int *crew; /* the tug in each seat; FL_NONE for an unserved task */

  /* Set by fl_tug_roster_time. */
  double *start;
  FlSeat *seats;
  FlTugRoute *routes;
  FlTugScore score;

  /* Set by fl_tug_roster_study. */
  int *position;
  FlLeeway *leeway;
} FlTugRoster;

/* With nothing served. */
FlTugRoster *fl_tug_roster_new (const FlTugProblem *problem);
void fl_tug_roster_free (FlTugRoster *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FlTugRoster, fl_tug_roster_free)

/* Copies the decisions and the score, but not the times. */
void fl_tug_roster_copy (FlTugRoster *self, const FlTugRoster *source);

void fl_tug_roster_add (FlTugRoster *self, int task, int position, const int *crew);
/* Adds the task to a timed roster unless that breaks a rule further. The roster is timed afterwards. */
void fl_tug_roster_try_add (FlTugRoster *self, int task, int position, const int *crew);
void fl_tug_roster_drop (FlTugRoster *self, int task);

void fl_tug_roster_time (FlTugRoster *self);
/* Sorts a timed roster by start, and works out how its tasks bear on each other. */
void fl_tug_roster_study (FlTugRoster *self);

/* When a tug that is free at this hour can be at the next task, or home (FL_NONE), after this many hours of
 * sailing. */
double fl_tug_arrival (const FlTugProblem *problem, int tug, int next, double free, double sail);
/* The last departure that has the tug at its first task in time. */
double fl_tug_departure (const FlTug *tug, double start, double sail);
/* The first start from this hour on at which both sites are open and none of the tugs is out. */
double fl_task_next_start (const FlTugProblem *problem, int task, const int *crew, int n_crew, double hour);

static inline gboolean
fl_tug_roster_serves (const FlTugRoster *self, int task)
{
  const FlTask *row = &self->problem->tasks[task];

  return row->n_seats > 0 && self->crew[row->first_seat] != FL_NONE;
}

static inline int
fl_seat_task (const FlTugProblem *problem, int seat)
{
  return seat == FL_NONE ? FL_NONE : problem->seat_task[seat];
}

/* When a tug is done with a task, or with FL_NONE, when it can leave. */
static inline double
fl_tug_roster_free_after (const FlTugRoster *self, int tug, int task)
{
  return task == FL_NONE ? self->problem->tugs[tug].free_from
                         : self->start[task] + self->problem->tasks[task].duration;
}

/* About what it costs when the task starts at this hour instead; INFINITY when a rule would break. */
static inline double
fl_tug_roster_shift_cost (const FlTugRoster *self, int task, double start)
{
  const FlLeeway *leeway = &self->leeway[task];

  if (start > leeway->limit + FL_TUG_SLACK_H)
    return INFINITY;
  return leeway->pressure * (start - self->start[task]) + leeway->calm_rate * MAX (start - leeway->calm, 0);
}

/* Whether the score is better than the other would be if that cost this much more. */
static inline gboolean
fl_tug_score_beats (FlTugScore score, FlTugScore other, double allowance)
{
  if (fabs (score.excess - other.excess) > FL_TUG_SLACK_H)
    return score.excess < other.excess;
  if (score.missing != other.missing)
    return score.missing < other.missing;
  return score.cost < other.cost + allowance;
}

/* What a seat costs on average in sailing, waiting and hire: the scale of most changes. Never 0. */
static inline double
fl_tug_roster_leg_cost (const FlTugRoster *self)
{
  return fmax (self->score.cost - self->score.penalties, 1e-3 * self->score.cost + 1e-6)
         / self->problem->n_seats;
}
