/* A ship and its routes as the search holds them: flat arrays that are reused, so the loop does not allocate.
 */
#pragma once

#include "solver/routing/problem.h"

typedef struct
{
  int job; /* FL_NONE at the ports */
  int node;
  double leg; /* to the next visit */
} FlVisit;

/* With these three, whether an order can follow a visit is known without walking the route. */
typedef struct
{
  double early; /* the earliest that the visit can end */
  double late;  /* the latest that it can start */
  double busy;  /* the hours from departure to its end, without waiting */
} FlSlack;

/* A voyage. Visits 1 to n are its orders; 0 and n + 1 are its ports. */
typedef struct
{
  int n;
  int room_for; /* visits that the arrays hold */
  FlVisit *visits;
  double *peak; /* by dimension */
  double distance;
  double excess;   /* of the peaks over the ship's capacity */
  gboolean edited; /* its loads and legs are out of date */
  gboolean restow; /* its layout may no longer hold */

  FlSlack *slack;  /* by visit, unless the clock is FL_CLOCK_NONE */
  double *profile; /* with mixed loads, by visit and dimension: the peak until it, then the peak from it on */
  FlVoyage timed;  /* with FL_CLOCK_WALK */
  double waiting_h;
  const FlVoyage *kept; /* what it stands for, if it may not change */
  FlPlacement *layout;  /* in copies only: its items, order by order */
  int layout_room;
} FlRoute;

typedef struct
{
  int index, type;
  FlRoute *routes; /* in sailing order; those past n_routes only keep their arrays */
  int n_routes, room_for;
  double cost, excess;
  double quick_cost; /* before later departures are tried; insertions are priced against it */
  gboolean holds;    /* it keeps the rules of time and ports */
} FlShip;

/* Works out the legs, distance and loads of a route whose visits or ship have changed. */
void fl_route_measure (FlRoute *route, const FlProblem *problem, const FlShipType *type);

/* Puts the job after a visit, and measures the route again. */
void fl_route_insert (FlRoute *route, const FlProblem *problem, const FlShipType *type, int after, int job);

/* These leave the route to be measured. */
void fl_route_append (FlRoute *route, const FlProblem *problem, int job);
void fl_route_cut (FlRoute *route, int first, int count);

void fl_route_load_layout (const FlRoute *route, const FlProblem *problem, FlPlacement *placements);

FlShip *fl_ships_new (const FlProblem *problem);
void fl_ships_free (FlShip *ships, const FlProblem *problem);

/* Layouts are taken from the placements or, when those are NULL, from the source, which is then a copy. */
void fl_ship_copy (FlShip *ship, const FlShip *source, const FlProblem *problem,
                   const FlPlacement *placements);

/* An empty route with this rank. Pointers to the ship's routes lapse. */
FlRoute *fl_ship_open_route (FlShip *ship, const FlProblem *problem, int rank);
void fl_ship_close_route (FlShip *ship, int rank);

static inline double
fl_excess_over (const FlProblem *problem, const double *peak, const FlShipType *type)
{
  double excess = 0;
  for (int d = 0; d < problem->n_dimensions; d++)
    excess += MAX (0, peak[d] - type->capacity[d]);
  return excess;
}

/* The peaks that an order after this visit adds to, with mixed loads. */
static inline const double *
fl_route_peak_around (const FlRoute *route, const FlProblem *problem, int visit, gboolean pickup)
{
  return route->profile + (gsize)(2 * visit + pickup) * problem->n_dimensions;
}

static inline gboolean
fl_route_suits (const FlRoute *route, const FlProblem *problem, int type)
{
  for (int i = 1; i <= route->n; i++)
    if (!fl_problem_suits (problem, route->visits[i].job, type))
      return FALSE;
  return TRUE;
}

/* The distance that the route would save without this visit. */
static inline double
fl_route_detour (const FlRoute *route, const FlProblem *problem, int visit)
{
  const FlVisit *before = &route->visits[visit - 1];
  return before->leg + before[1].leg - fl_problem_distance (problem, before->node, before[2].node);
}
