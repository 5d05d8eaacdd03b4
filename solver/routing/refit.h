/* Changes which ship sails which route. */
#pragma once

#include "solver/routing/solution.h"

/* These two leave both ships to be settled. */
void fl_refit_swap (FlSolution *solution, FlShip *first, int first_rank, FlShip *second, int second_rank);
void fl_refit_move (FlSolution *solution, FlShip *ship, int rank, FlShip *target, int target_rank);

/* The rank at which a route of another ship fits best in time among this ship's routes. */
int fl_refit_rank_for (const FlProblem *problem, const FlShip *ship, const FlRoute *route);

/* Gives each edited route the ship that suits it best, idle or by exchange, where that lowers the cost. */
void fl_refit_edited (FlSolution *solution, gboolean exchanges);
