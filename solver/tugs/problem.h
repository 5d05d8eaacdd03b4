/* The tugs and tasks of a scenario, numbered from 0, with the planner's pins folded in. */
#pragma once

#include "solver/model/plan.h"

/* Less than the evaluator's tolerance, more than rounding. */
#define FL_TUG_SLACK_H 1e-5

typedef struct
{
  int job;
  int from, to;
  double duration;
  double release, due, latest;
  double late_rate;
  int first_seat, n_seats; /* one seat for each tug of its crew */
  FlPins pins;             /* that every stop of it carries */
  gboolean pinned;         /* it stays in the plan, whatever rule that breaks */
  gboolean fixed_start;    /* at its release */
  gboolean fixed_crew;
  gboolean begun;
} FlTask;

typedef struct
{
  int vessel;
  const FlVessel *row;
  double pace;        /* hours for a unit of distance */
  double free_from;   /* when it can leave, or when it left */
  gboolean departed;  /* so it leaves at free_from */
  gboolean must_sail; /* or a departure that has happened would vanish */
  gboolean closed;    /* its voyage is pinned or over */
  int bound_for;      /* the site it was heading for when the past ended, or FL_NONE */
} FlTug;

/* A task and a tug. */
typedef struct
{
  double surcharge; /* for a change to the previous plan; INFINITY when the tug cannot be in the crew */
  double home;      /* distance from the end of the task to the tug's port */
  gboolean pinned;
} FlPairing;

typedef struct
{
  const FlScenario *scenario;
  const FlPlan *start; /* may be NULL */
  double frozen_until;
  FlTask *tasks;
  FlTug *tugs;
  int n_tasks, n_tugs, n_seats;
  int largest_crew;
  int *seat_task;
  int *task_of_job, *tug_of_vessel; /* FL_NONE for other fleets */
  FlPairing *pairings;
  gboolean has_closures, has_optional, has_pins;
  gboolean minds_waiting; /* some tug pays for idle hours or has a longest voyage */
} FlTugProblem;

/* With crews_as_given, each task has the seats that the start plan fills, right or wrong. */
FlTugProblem *fl_tug_problem_new (const FlScenario *scenario, const FlPlan *start, gboolean crews_as_given);
void fl_tug_problem_free (FlTugProblem *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FlTugProblem, fl_tug_problem_free)

/* Puts a price on each tug that joins a crew of the previous plan. */
void fl_tug_problem_stay_close (FlTugProblem *self, const FlPlan *previous);

/* Writes the different tugs that do the task in the plan, and returns how many there are. */
int fl_task_crew_in_plan (const FlTugProblem *self, int task, const FlPlan *plan, int *crew, double *start);

/* Whether each of these tugs can have a place of its own in the task's crew. */
gboolean fl_task_takes_crew (const FlTugProblem *self, int task, const int *crew, int n_crew);

/* Fills the crew with the cheapest tugs that can form it, and spoils the prices, which are by tug. Fails when
 * that needs one whose price is INFINITY. */
gboolean fl_task_cheapest_crew (const FlTugProblem *self, int task, double *prices, int *crew);

/* The port where the tug ends a voyage whose last work is at this site. */
int fl_tug_home (const FlTugProblem *self, int tug, int site);

static inline FlPairing *
fl_pairing (const FlTugProblem *self, int task, int tug)
{
  return &self->pairings[(gsize)task * self->n_tugs + tug];
}

/* From one task to the next. FL_NONE is the tug's start, or its way home. */
static inline double
fl_tug_leg (const FlTugProblem *self, int tug, int from, int to)
{
  if (to == FL_NONE)
    return from == FL_NONE ? 0 : fl_pairing (self, from, tug)->home;
  return fl_scenario_distance (self->scenario,
                               from == FL_NONE ? self->tugs[tug].row->start : self->tasks[from].to,
                               self->tasks[to].from);
}

static inline double
fl_task_lateness_cost (const FlTask *task, double start)
{
  return start > task->due ? (start - task->due) * task->late_rate : 0;
}
