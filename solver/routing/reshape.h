/* Moves that ruin and recreate would take too many steps to make. Each changes the route of a served seed
 * whatever it costs, for a ruin and recreate to mend, and leaves ships to be settled. They return FALSE, with
 * nothing changed, when they find nothing to do. */
#pragma once

#include "solver/routing/solution.h"

/* Joins the route, cut at the seed, to a part of a neighbour's, and the other two parts to each other. With
 * only_strings the routes cross back further on. */
gboolean fl_reshape_cross (FlSolution *solution, int seed, gboolean only_strings);

/* Reverses the route between the seed and a neighbour on it. */
gboolean fl_reshape_turn (FlSolution *solution, int seed);

/* Gives the route to another ship, in exchange for one of that ship's or as a voyage more. */
gboolean fl_reshape_reassign (FlSolution *solution, int seed);

/* Makes a new voyage of the part of the route from the seed on. */
gboolean fl_reshape_split (FlSolution *solution, int seed);
