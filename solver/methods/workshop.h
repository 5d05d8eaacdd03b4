/* What the published routing methods share: a solution that never exceeds capacity, its best state, and the
 * run that they report to. */
#pragma once

#include "solver/methods/methods.h"
#include "solver/routing/insertion.h"

typedef struct
{
  const FlRun *run;
  const FlProblem *problem;
  FlSolution *solution;
  FlInserter *inserter;
  FlRoster *bare; /* only the voyages that must stay */
  FlRoster *best;
  gint64 iteration, reported;
  double blink; /* the chance that an insertion overlooks a place */
} FlWorkshop;

/* Plans the run's fleet with the method, on one thread. Its solution starts with the run's start plan, or
 * with no work served. */
FlPlan *fl_workshop_run (const FlRun *run, guint64 seed, void (*method) (FlWorkshop *workshop));

/* Inserts a job, or each removed one in turn, where it costs least, or leaves it out. They do not commit. */
void fl_workshop_insert (FlWorkshop *self, int job);
void fl_workshop_insert_removed (FlWorkshop *self);

/* Inserts the unserved jobs, the one with the least key first (in the scenario's order without a key), and
 * commits. Where a tight fleet leaves work that must be served, Fairlead's own search makes room for it. */
void fl_workshop_complete (FlWorkshop *self, double (*key) (const FlProblem *problem, int job));

/* Keeps and reports the committed solution if it is the best so far, and says whether it is. */
gboolean fl_workshop_keep_if_best (FlWorkshop *self);

double fl_workshop_progress (const FlWorkshop *self);

static inline gboolean
fl_workshop_is_over (const FlWorkshop *self)
{
  return fl_workshop_progress (self) >= 1;
}
