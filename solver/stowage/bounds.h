/* Quick proofs that a load cannot fit a deck. */
#pragma once

#include "solver/stowage/cargo.h"

typedef struct FlBounds FlBounds;

FlBounds *fl_bounds_new (const FlScenario *scenario);
void fl_bounds_free (FlBounds *self);

/* The largest share of the deck that the lots, in sailing order, are sure to take at one time, counting the
 * clearance and the space that their shapes must waste. No layout exists above FL_FULL_DECK. */
float fl_bounds_fill (FlBounds *self, int vessel, const FlLot *lots, int n_lots);

#define FL_FULL_DECK 1.0001F
