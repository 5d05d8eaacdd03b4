/* Changes to the shape of tours that insertions alone would seldom find. Each begins at the seed, may
 * overload tours, and returns whether it changed any. */
#pragma once

#include "solver/routing/tours/tours.h"

/* Exchanges the tails of the seed's tour and a neighbour's, or strings of about the same load. */
gboolean fl_bend_cross (FlTours *tours, int seed, gboolean only_strings);

/* Reverses the stretch between the seed and a neighbour on its tour. */
gboolean fl_bend_turn (FlTours *tours, int seed);

/* Gives the tail of the tour to an idle ship. */
gboolean fl_bend_split (FlTours *tours, int seed);

/* Moves the tour to an idle ship, or swaps ships with another tour. */
gboolean fl_bend_reassign (FlTours *tours, int seed);

/* Moves each edited tour to the idle ship that suits it best or, with swaps, to another tour's. */
void fl_bend_refit (FlTours *tours, gboolean swaps);
