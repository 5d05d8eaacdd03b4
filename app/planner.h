/* Runs the solver for a document on another thread, shows its best plan so far, and stores the last one.
 *
 * Signals:
 *   progress: a few times a second during a run
 *   replanned (const FlEvaluation *before): a run has changed the plan that it started from */
#pragma once

#include "solver/solver.h"
#include "ui/document.h"

#define FL_TYPE_PLANNER (fl_planner_get_type ())
G_DECLARE_FINAL_TYPE (FlPlanner, fl_planner, FL, PLANNER, GObject)

typedef enum
{
  FL_GOAL_NEW_PLAN,
  FL_GOAL_REPLAN, /* from the plan on show, with few changes */
  FL_GOAL_IMPROVE,
  FL_GOAL_PROVE,
} FlGoal;

typedef struct
{
  FlGoal goal;
  const FlMethod *method; /* NULL is auto */
  GHashTable *parameters; /* as in FlSolveOptions; the run takes a reference */
  double seconds;
  int threads;
  guint64 seed;
} FlRunRequest;

FlPlanner *fl_planner_new (FlDocument *document);

/* Not while the document is busy. */
void fl_planner_start (FlPlanner *self, const FlRunRequest *request);
/* The run ends soon, with its best plan. */
void fl_planner_stop (FlPlanner *self);
/* Ends a run before it returns, and stores the best plan so far. */
void fl_planner_finish (FlPlanner *self);

/* These are about the run under way. */
const FlRunRequest *fl_planner_get_request (FlPlanner *self);
double fl_planner_get_elapsed (FlPlanner *self);
/* Of FlPoint: the cost by the second. */
const GArray *fl_planner_get_curve (FlPlanner *self);
