/* Finds the cheapest place for a job, and puts it there. */
#pragma once

#include "solver/routing/solution.h"

typedef struct FlInserter FlInserter;

FlInserter *fl_inserter_new (FlSolution *solution);
void fl_inserter_free (FlInserter *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FlInserter, fl_inserter_free)

typedef struct
{
  double limit;          /* only a place that costs less will do */
  double blink;          /* the chance of overlooking a place */
  gboolean thorough;     /* scan distant routes in full, too */
  gboolean alone;        /* only on a new route */
  const FlShip *only_on; /* may be NULL */
} FlInsertion;

/* The place has no ship when none will do. */
typedef struct
{
  FlPlace place;
  double cost; /* with the penalty for excess */
} FlOffer;

/* The cheapest offer that keeps the rules of time. Decks are not looked at. */
FlOffer fl_inserter_quote (FlInserter *self, int job, const FlInsertion *how);

/* Inserts the job at the cheapest place that keeps every rule, and returns the cost; INFINITY when there is
 * none. The ship is settled. */
double fl_inserter_insert (FlInserter *self, int job, const FlInsertion *how);
