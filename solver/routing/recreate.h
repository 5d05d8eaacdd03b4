/* Puts the removed jobs back, one by one, each where it costs least. */
#pragma once

#include "solver/routing/insertion.h"

/* Jobs without a place are left out. It gives up, and returns FALSE, once the solution's change is sure to
 * pass the limit. */
gboolean fl_recreate (FlSolution *solution, FlInserter *inserter, double limit);

/* Inserts every unserved job that fits without excess, and commits. Returns early when the run was stopped
 * or is well out of time. */
void fl_construct (FlSolution *solution, FlInserter *inserter, const FlRun *run);
