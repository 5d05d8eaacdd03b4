/* One fleet's part of a scenario, laid out for the search. Immutable, and shared by its threads. */
#pragma once

#include "solver/run.h"

/* How much of the clock a problem needs. A scenario pays only for the rules that it uses. */
typedef enum
{
  FL_CLOCK_NONE,    /* no time can break a rule */
  FL_CLOCK_WINDOWS, /* earliest and latest times decide an insertion in constant time */
  FL_CLOCK_WALK,    /* they only filter; fl_time_voyages has the last word */
} FlClock;

typedef struct
{
  int node;
  gboolean pickup;
  double *load; /* by dimension, in units of the mean order */
  double size;  /* its largest load */
  double setup_h, duration_h, ready, earliest, latest;
  double price;         /* of leaving it out; NAN when it must be served */
  double cheapest_trip; /* no voyage of its own costs less */
  double port_distance;
  int pinned_ship, previous_ship; /* FL_NONE when there is none */
  gboolean suits_all;             /* every type may carry it */
  int *near;                      /* the orders nearest in place and time, nearest first */
} FlOrder;

/* Vessels that are alike. */
typedef struct
{
  const FlVessel *vessel;
  double *capacity;  /* by dimension */
  double rate, pace; /* cost and hours per distance */
  int start_node, end_node;
  int *ships;
  int n_ships;
} FlShipType;

/* Jobs keep the scenario's indices. A ship is a vessel of this fleet, and a node is a site that it may visit.
 */
typedef struct
{
  FlScenario *scenario; /* see fl_kept_scenario */
  FlOrder *orders;      /* by job */
  int *jobs;            /* those that the search may move */
  int n_jobs;
  int n_near;

  int *vessel_of_ship, *type_of_ship;
  int n_ships;
  FlShipType *types;
  int n_types;
  guint8 *suits; /* by job and type */

  int *node_of_site, *site_of_node;
  int n_nodes;
  double *from,
      *into; /* distances, a row for each origin and for each destination; one table when symmetric */

  float *rough; /* the same in half the cache, where tours can hold the problem; else NULL */

  int n_dimensions; /* the limits that can bind, tightest first */
  FlClock clock;
  gboolean mixed_loads; /* deliveries and pickups share voyages */
  gboolean has_layouts;
  gboolean several_voyages;
  double orders_per_site;
  gboolean shared_sites; /* sites often have several orders */
  gboolean has_optional;

  FlPlan *kept;         /* the voyages that are pinned or have begun */
  const FlPlan *others; /* see FlRun */
  double change_cost;   /* of moving an order off its previous ship */
  double missing_cost;  /* of leaving out an order that must be served: more than serving it ever costs */
} FlProblem;

FlProblem *fl_problem_new (const FlRun *run);
void fl_problem_free (FlProblem *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FlProblem, fl_problem_free)

static inline double
fl_problem_distance (const FlProblem *self, int from, int to)
{
  return self->from[(gsize)from * self->n_nodes + to];
}

static inline gboolean
fl_problem_suits (const FlProblem *self, int job, int type)
{
  return self->suits[(gsize)job * self->n_types + type];
}

/* For how many missing orders it counts when left out: a pin goes before other work that must be served. */
static inline int
fl_order_rank (const FlOrder *order)
{
  return order->pinned_ship != FL_NONE ? 100 : 1;
}

/* What the search pays for leaving a job out. */
static inline double
fl_order_price (const FlProblem *self, int job)
{
  const FlOrder *order = &self->orders[job];
  return isnan (order->price) ? self->missing_cost * fl_order_rank (order) : order->price;
}

/* A penalty for excess that outweighs leaving a job out. */
static inline double
fl_prohibitive_penalty (const FlProblem *self)
{
  return 1e15 * self->missing_cost;
}
