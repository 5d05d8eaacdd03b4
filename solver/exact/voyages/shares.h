/* A bound that takes no search: each order pays a share of the voyage that serves it. */
#pragma once

#include "solver/exact/voyages/fleet.h"

/* Also sets each order's share. The fleet's forced and shared costs are not included. */
double fl_bound_by_shares (const FlFleet *fleet, double *shares, FlBudget *budget);
