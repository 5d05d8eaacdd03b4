/* A solution of a problem in which only distance and one load count, as rings of linked stops. Such a problem
 * needs no walk along a voyage, so a step touches a few cache lines and takes about half the general time.
 *
 * A job's stop has the job's index. Each tour has one more stop, its port. Edits are logged, and then either
 * committed or rolled back. */
#pragma once

#include "solver/routing/solution.h"

/* The tour of a job that is on none. */
#define FL_NO_TOUR 0
/* The legs of such a job's stop, so that a scan need not ask: no place beside it is ever the cheapest. */
#define FL_NO_LEG (-1e30F)
#define FL_MOST_REMOVED 255

typedef struct
{
  float leg_in, leg_out;
  guint16 before, after;
  guint16 node, node_before, node_after;
  guint16 tour;
  guint16 index; /* its own, so that a logged copy knows where it belongs */
} FlTourStop;

typedef struct
{
  double rate, capacity, fixed_cost;
  int n_idle;
} FlTourType;

/* It belongs to a type, and gets a ship only when it is stored. An empty one is free for use. */
typedef struct
{
  float rough_rate;
  float spare; /* the load that it can still take; never negative */
  double rate, load, distance;
  double capacity, fixed_cost;
  int n, type;
  int index;
  gboolean edited;
} FlTour;

typedef struct
{
  const FlProblem *problem;
  FlRandom random;
  double penalty;
  int port;     /* the node */
  double *load; /* by job */
  double all_load;
  FlTourType *types;

  FlTourStop *stops;
  int first_port; /* the stop of tour 0 */
  FlTour *tours;
  int n_tours;  /* no later one has been used */
  float *spare; /* by tour again, for vector scans; negative when it is empty */
  int n_used;
  const FlIndexList *jobs; /* that are on them */

  double cost, excess; /* as last committed */
  int n_overloaded;

  int removed[FL_MOST_REMOVED], n_removed;
  FlTourStop *log, *log_end;
  FlTour *saved; /* the edited tours, as they were */
  int n_edited;
  int *sequences[3]; /* scratch, each with room for all jobs */
} FlTours;

/* Gives the problem its rough distances if it is of this kind. */
void fl_tours_prepare (FlProblem *problem);

FlTours *fl_tours_new (const FlProblem *problem, FlRandom random);
void fl_tours_free (FlTours *self);

/* Takes the routes and the idle ships of a solution that serves all of its jobs. */
void fl_tours_load (FlTours *self, const FlSolution *solution);

/* An empty tour on an idle ship of this type. It must get a job before the next is opened. */
FlTour *fl_tours_open (FlTours *self, int type);
/* Moves the tour to another type, whether that has an idle ship or not. */
void fl_tours_retype (FlTours *self, FlTour *tour, int type);

/* Moves the stops that follow this one to the removed jobs. */
void fl_tours_cut (FlTours *self, int after, int count);
void fl_tours_link (FlTours *self, int after, int job);

/* Writes the tour's jobs, and returns how many there are. */
int fl_tours_read (const FlTours *self, const FlTour *tour, int *jobs);
/* Gives the tour these jobs in the place of its own. */
void fl_tours_write (FlTours *self, FlTour *tour, const int *jobs, int n_jobs);

/* A random one of the nearest jobs on other tours, or FL_NONE. */
int fl_tours_neighbour_elsewhere (FlTours *self, int job);

/* What the edits so far change in cost and penalties. */
double fl_tours_change (const FlTours *self);
void fl_tours_commit (FlTours *self);
void fl_tours_roll_back (FlTours *self);

/* Each of these is one instruction; MAX (0, x) becomes a branch that is seldom foreseen. */
static inline double
fl_larger (double a, double b)
{
  return a > b ? a : b;
}

static inline double
fl_smaller (double a, double b)
{
  return a < b ? a : b;
}

static inline double
fl_beyond (double load, double capacity)
{
  return fl_larger (load, capacity) - capacity;
}

static inline double
fl_tour_cost (const FlTour *tour)
{
  return tour->fixed_cost + tour->rate * tour->distance;
}

static inline double
fl_tour_excess (const FlTour *tour)
{
  return fl_beyond (tour->load, tour->capacity);
}

/* For a rough set of tours: on a large problem several share a bit. */
static inline guint64
fl_tour_bit (guint tour)
{
  return (guint64)1 << tour % 64;
}

static inline int
fl_tours_port_of (const FlTours *self, const FlTour *tour)
{
  return self->first_port + tour->index;
}

static inline FlTour *
fl_tours_of (const FlTours *self, int stop)
{
  return &self->tours[self->stops[stop].tour];
}

static inline const float *
fl_tours_distances (const FlTours *self, int node)
{
  return self->problem->rough + (gsize)node * self->problem->n_nodes;
}
