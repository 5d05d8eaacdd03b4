/* A Lagrangian bound from walks: voyages that keep one load limit and may serve an order again, though not
 * straight after the next one (the q-routes of Christofides, Mingozzi and Toth 1981). Its prices also show
 * which voyages cannot be part of a cheaper plan. The fleet's forced and shared costs are not included. */
#pragma once

#include "solver/exact/voyages/fleet.h"

typedef struct FlWalks FlWalks;

/* Starts from these prices of the orders. NULL when the fleet is too large for the budget. */
FlWalks *fl_walks_new (const FlFleet *fleet, const double *prices, double cutoff, FlBudget *budget);
void fl_walks_free (FlWalks *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FlWalks, fl_walks_free)

double fl_walks_bound (const FlWalks *self);

/* A bound on the plans with a voyage of this kind that begins with these orders at this cost. The last order
 * is FL_NONE when the voyage is complete. */
double fl_walks_bound_with (const FlWalks *self, int kind, guint64 orders, int last, double cost);
