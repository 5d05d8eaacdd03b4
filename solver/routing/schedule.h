/* The times of a ship's routes. */
#pragma once

#include "solver/model/timing.h"
#include "solver/routing/ship.h"

#define FL_SLACK_H 1e-6

/* A place for a job: after a visit of a route, or alone on a new route with this rank when after is FL_NONE.
 */
typedef struct
{
  FlShip *ship;
  int rank, after;
} FlPlace;

static inline gboolean
fl_same_route (FlPlace a, FlPlace b)
{
  return a.ship == b.ship && a.rank == b.rank;
}

/* Hands ships to fl_time_voyages, and keeps the berths that they hold. */
typedef struct FlWalker FlWalker;

FlWalker *fl_walker_new (const FlProblem *problem);
void fl_walker_free (FlWalker *self);

/* Sets the times, ports and cost of the ship's routes. Its berths must have been released. */
void fl_walker_time (FlWalker *self, FlShip *ship, gboolean quick);

/* The quick cost of the ship with the job at this place; INFINITY when a rule would break. */
double fl_walker_try (FlWalker *self, const FlPlace *place, int job);

void fl_walker_book (FlWalker *self, const FlShip *ship);
/* Kept voyages hold on to their berths, since they could not move if another ship took one meanwhile. */
void fl_walker_release (FlWalker *self, const FlShip *ship);

/* Works out each visit's slack. Returns whether every window can be met, and the hours not spent sailing. */
gboolean fl_ship_find_slack (FlShip *ship, const FlProblem *problem, double *idle_h);

static inline double
fl_node_call_h (const FlProblem *problem, int node)
{
  return problem->scenario->sites[problem->site_of_node[node]].call_h;
}
