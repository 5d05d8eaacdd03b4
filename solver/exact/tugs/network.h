/* The tugs and tasks of a scenario as a network. Both are numbered from 0 among themselves. The node after
 * the last task is a tug's own start where an arc leaves it, and its end where an arc enters it. */
#pragma once

#include "solver/exact/tugs/crew.h"

typedef struct
{
  const FlScenario *scenario;
  int *jobs, *vessels;
  int n_tasks, n_tugs;
  GPtrArray *limits; /* each task's crew limits */
  guint8 *suits;     /* by tug and task */
  double horizon;    /* some best plan starts no task later */
} FlTugNetwork;

FlTugNetwork *fl_tug_network_new (const FlScenario *scenario);
void fl_tug_network_free (FlTugNetwork *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FlTugNetwork, fl_tug_network_free)

static inline const FlJob *
fl_network_task (const FlTugNetwork *self, int task)
{
  return &self->scenario->jobs[self->jobs[task]];
}

static inline const FlVessel *
fl_network_tug (const FlTugNetwork *self, int tug)
{
  return &self->scenario->vessels[self->vessels[tug]];
}

static inline gboolean
fl_network_suits (const FlTugNetwork *self, int tug, int task)
{
  return self->suits[(gsize)tug * self->n_tasks + task];
}

/* The length of an arc; from the start straight to the end it is 0, for the tug stays put. */
double fl_network_distance (const FlTugNetwork *self, int tug, int from, int to);
/* Its sailing, the fixed cost if it leaves the start, and the idle hours of the task that it enters. */
double fl_network_cost (const FlTugNetwork *self, int tug, int from, int to);
/* The hours from the start of one task, or from departure, to arrival at the next, without closures. */
double fl_network_hours (const FlTugNetwork *self, int tug, int from, int to);

/* The first start at or after the hour that meets no closure of the task's sites, nor of the tug unless that
 * is FL_NONE. */
double fl_network_next_start (const FlTugNetwork *self, int tug, int task, double hour);
/* When the tug gets over an arc, if it starts the task that the arc leaves, or departs, at the hour. */
double fl_network_arrival (const FlTugNetwork *self, int tug, int from, int to, double hour);

/* The starts that each task's own window and the horizon allow. */
FlPeriod *fl_network_windows (const FlTugNetwork *self);
