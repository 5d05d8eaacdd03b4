/* A plan under search. It is changed in place: a ship is saved before its first edit, and then all edits are
 * either committed or rolled back. Loads may exceed capacity at a price; every other rule always holds. */
#pragma once

#include "solver/random.h"
#include "solver/routing/schedule.h"

typedef struct FlDeckGate FlDeckGate;

typedef struct
{
  int *items;
  int n;
} FlIndexList;

typedef struct
{
  int n_missing;
  double cost;
} FlScore;

/* A solution at rest. Jobs on none of its ships are unserved. */
typedef struct
{
  FlShip *ships;
  FlScore score;
} FlRoster;

typedef struct
{
  const FlProblem *problem;
  FlRandom random;
  FlShip *ships;
  FlShip **ship_of; /* by job; NULL when it is on no route, or on one that may not change */
  FlPlacement *placements;
  FlWalker *walker;
  FlDeckGate *deck_gate; /* NULL without layouts */

  /* A solution may hold only a part of the problem, while other threads work on the rest. */
  FlIndexList jobs, fleet;
  FlIndexList used;  /* ships */
  double *room;      /* beside used: the most that a route of the ship has to spare in the first dimension */
  FlIndexList *idle; /* ships, by type */
  FlIndexList unserved, removed; /* jobs; the removed wait to be inserted */

  double penalty;   /* for a unit of excess */
  double *price;    /* by job, of leaving it out */
  FlScore score;    /* as last committed */
  double excess;    /* as last committed */
  int n_overloaded; /* ships, as last committed */

  FlIndexList edited;     /* ships, since the last commit */
  FlIndexList unrecorded; /* ships, since the last fl_solution_record */
  FlShip *saved;
  FlIndexList saved_unserved;
  gboolean unserved_edited;
  struct FlShipState *states;
} FlSolution;

/* It holds the kept voyages, and every job is unserved. */
FlSolution *fl_solution_new (const FlProblem *problem, FlRandom random);
void fl_solution_free (FlSolution *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FlSolution, fl_solution_free)

/* Call before changing only a ship's layouts. */
void fl_solution_save (FlSolution *self, const FlShip *ship);

/* Call before changing a ship's routes, and fl_solution_settle after. */
void fl_solution_edit (FlSolution *self, FlShip *ship);

/* Drops the ship's empty routes, and times and prices the others. Returns whether time and ports hold. */
gboolean fl_solution_settle (FlSolution *self, FlShip *ship);

/* Settles every ship whose edit is still open, and lays out the decks that need it. */
gboolean fl_solution_settle_all (FlSolution *self);

/* Tries later departures on the edited ships, which insertions leave out for speed. */
void fl_solution_polish (FlSolution *self);

/* Moves a string of visits to the removed jobs. */
void fl_solution_remove (FlSolution *self, FlShip *ship, FlRoute *route, int first, int count);

void fl_solution_remove_job (FlSolution *self, int job);

/* Moves all jobs to the removed ones. Not where voyages are kept. */
void fl_solution_empty (FlSolution *self);

/* Moves the unserved job with this index to the removed ones. */
void fl_solution_retry (FlSolution *self, int index);
void fl_solution_leave_out (FlSolution *self, int job);

/* The ship that has the job, with the rank of its route and its visit. */
FlPlace fl_solution_locate (const FlSolution *self, int job);

/* A typical order's share of the cost, by which temperatures and penalties are set. */
double fl_solution_scale (const FlSolution *self);

/* What the edits so far change in cost, penalties and prices. */
double fl_solution_change (const FlSolution *self);
void fl_solution_commit (FlSolution *self);
void fl_solution_roll_back (FlSolution *self);

/* Takes these ships and unserved jobs of a roster; the whole of it when they are NULL. */
void fl_solution_load (FlSolution *self, const FlRoster *roster, const FlIndexList *ships,
                       const FlIndexList *unserved);

/* Copies the solution's ships to a roster. To be quick it skips those unchanged since it last did, so all
 * calls between two loads must name the same roster. */
void fl_solution_record (FlSolution *self, FlRoster *roster);
/* Copies all of the solution's ships. */
void fl_solution_copy_to (const FlSolution *self, FlRoster *roster);

static inline gboolean
fl_score_is_better (FlScore score, FlScore other)
{
  if (score.n_missing != other.n_missing)
    return score.n_missing < other.n_missing;
  return score.cost < other.cost - 1e-10 * fabs (score.cost);
}

static inline const FlShipType *
fl_solution_type (const FlSolution *self, const FlShip *ship)
{
  return &self->problem->types[ship->type];
}

/* NULL when the type has none. */
static inline FlShip *
fl_solution_idle_ship (const FlSolution *self, int type)
{
  const FlIndexList *idle = &self->idle[type];
  return idle->n > 0 ? &self->ships[idle->items[idle->n - 1]] : NULL;
}

static inline double
fl_change_cost (const FlProblem *problem, const FlOrder *order, const FlShip *ship)
{
  return order->previous_ship != FL_NONE && order->previous_ship != ship->index ? problem->change_cost : 0;
}

static inline FlIndexList
fl_index_list_new (int room)
{
  return (FlIndexList){ g_new (int, room + 1), 0 };
}

static inline void
fl_index_list_add (FlIndexList *list, int index)
{
  list->items[list->n++] = index;
}

static inline int
fl_index_list_pick (const FlIndexList *list, FlRandom *random)
{
  return list->items[fl_random_below (random, list->n)];
}
