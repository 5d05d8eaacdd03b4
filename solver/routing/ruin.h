/* Takes work out of a solution. Ships are left to be settled. */
#pragma once

#include "solver/routing/solution.h"

/* Removes strings of visits from routes near the seed (Christiaens and Vanden Berghe 2020), about this many
 * jobs in all. Where sites have several orders, strings may grow to whole calls. */
void fl_ruin_strings (FlSolution *solution, int seed, double mean_removed);

/* Removes the whole route of the seed, which is served. */
void fl_ruin_route (FlSolution *solution, int seed);

/* Empties the edited ships that no longer keep the rules of time, which a removal can cause: a detour may be
 * a short cut, and an order may have led the ship to the port that a later one needs. Returns whether it did.
 */
gboolean fl_ruin_broken (FlSolution *solution);

/* Removes strings from edited routes until none carries more than its ship can. */
void fl_ruin_overloads (FlSolution *solution);
