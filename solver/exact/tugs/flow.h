/* The arc model for tugs without its time variables: each tug is a flow, and the tasks' windows decide which
 * arcs exist and what lateness and waiting they cost at least. The narrower the windows, the better its
 * bound. */
#pragma once

#include "solver/exact/mip.h"
#include "solver/exact/tugs/windows.h"

typedef struct
{
  int tug, from, to;
  double start; /* the first start of the task that it enters; INFINITY when the arc is closed */
} FlTugArc;

/* The columns are the arcs, then one for each task that is 1 when it is left out. */
typedef struct
{
  const FlTugNetwork *network;
  FlMip *mip;
  FlTugArc *arcs;
  int n_arcs, most_missing;

  int *legs;       /* arcs by tug, node and node; FL_NONE where there is none */
  int *visit_rows; /* by tug and task */
} FlTugFlow;

/* Has the arcs that these windows allow. */
FlTugFlow *fl_tug_flow_new (const FlTugNetwork *network, const FlPeriod *windows, const double *earliest,
                            int most_missing);
void fl_tug_flow_free (FlTugFlow *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FlTugFlow, fl_tug_flow_free)

/* Prices the arcs for narrower windows, and lifts all that was fixed. */
void fl_tug_flow_update (FlTugFlow *self, const FlPeriod *windows, const double *earliest);

/* Lets no tug go straight from one task to the other. */
void fl_tug_flow_close_leg (FlTugFlow *self, int from, int to);
/* Fixes that the task is done without the tug, or else that it is not. */
void fl_tug_flow_fix_visit (FlTugFlow *self, int tug, int task, gboolean value);
