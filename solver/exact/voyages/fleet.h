/* The orders and kinds of vessel of one fleet, with what is known of them before any search. Orders are
 * numbered from 0 among those that some vessel might serve. */
#pragma once

#include "solver/exact/incumbent.h"

/* Vessels that are alike. The arrays of numbers are by order, and hold for any voyage that serves it. */
typedef struct
{
  const FlVessel *ship;
  GArray *vessels;
  GArray *starts, *ends; /* the ports that a voyage may leave from and return to */
  int most_voyages;      /* of one vessel */
  double voyage_fixed;   /* the part of the fixed cost that any one voyage may be charged */
  double *out, *home;    /* the shortest distances, also by way of other sites */
  double *earliest;      /* INFINITY when this kind cannot serve the order */
} FlVesselKind;

/* Weight, deck area or a tank. */
typedef struct
{
  double *amounts;    /* by order */
  double *capacities; /* by kind */
  double pressure;    /* how many of the largest vessel the orders fill, in the busier direction */
  gboolean outbound;  /* that direction */
} FlLimit;

typedef struct
{
  const FlScenario *scenario;
  int *jobs; /* by order */
  FlVesselKind *kinds;
  FlLimit *limits; /* the tightest first */
  int n_orders, n_kinds, n_limits;
  int most_missing;         /* of these orders; negative when too many cannot be served at all */
  double forced_cost;       /* of the orders that cannot be served */
  double shared_fixed;      /* fixed cost that any plan pays besides its voyage_fixed */
  gboolean sails_again;     /* some vessel may make several voyages */
  gboolean clock_is_steady; /* opening hours repeat every 24 hours */
} FlFleet;

/* NULL when the budget runs out. */
FlFleet *fl_fleet_new (const FlScenario *scenario, FlRole role, int most_missing, FlBudget *budget);
void fl_fleet_free (FlFleet *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FlFleet, fl_fleet_free)

static inline const FlJob *
fl_fleet_order (const FlFleet *self, int order)
{
  return &self->scenario->jobs[self->jobs[order]];
}

/* How many voyages the vessels of a kind can make together. */
static inline int
fl_fleet_voyages_of (const FlFleet *self, const FlVesselKind *kind)
{
  return (int)MIN ((gint64)kind->vessels->len * kind->most_voyages, self->n_orders);
}

/* The order's load on the limit if it goes in the busier direction, else 0. */
static inline double
fl_limit_amount (const FlLimit *limit, const FlFleet *fleet, int order)
{
  return (fl_fleet_order (fleet, order)->kind == FL_JOB_DELIVERY) == limit->outbound ? limit->amounts[order]
                                                                                     : 0;
}

/* The set-up time of the order for a vessel that comes from the site. */
static inline double
fl_order_setup (const FlScenario *scenario, int from, const FlJob *order)
{
  return order->site == from ? 0 : scenario->sites[order->site].call_h;
}

/* Idle hours at work and lateness that the order costs on any voyage of this kind; may be INFINITY. */
double fl_fleet_least_cost (const FlFleet *self, const FlVesselKind *kind, int order);
