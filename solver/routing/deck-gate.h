/* Decides when the search asks for stowage, which is its dearest check, and how hard. */
#pragma once

#include "solver/routing/solution.h"

FlDeckGate *fl_deck_gate_new (FlSolution *solution);
void fl_deck_gate_free (FlDeckGate *self);

/* While it defers, the gate only guesses whether loads fit, and leaves their routes marked to be stowed. Most
 * changes are refused for their cost, and so are never laid out. The gate may be NULL. */
void fl_deck_gate_defer (FlDeckGate *self, gboolean defers);

/* Whether the route is worth scanning for the job. It is asked before anything else, so it is cheap. */
gboolean fl_deck_gate_has_room (FlDeckGate *self, const FlShip *ship, const FlRoute *route, int job);

/* Lays out the deck with the job at this place, and writes the layout only if it fits. */
gboolean fl_deck_gate_admit (FlDeckGate *self, const FlPlace *place, int job);

/* Whether another place on a route is worth trying after this many were refused. */
gboolean fl_deck_gate_tries_again (const FlDeckGate *self, int refusals);

/* Lays out a route that has a new ship or new orders, and clears its mark. */
gboolean fl_deck_gate_restow (FlDeckGate *self, const FlShip *ship, FlRoute *route);
