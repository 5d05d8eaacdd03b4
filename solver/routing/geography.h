#pragma once

#include "solver/routing/problem.h"

/* Numbers the nodes and fills in their distances. */
void fl_problem_map_sites (FlProblem *self, FlRole role);

/* Lists each order's neighbours. */
void fl_problem_find_neighbours (FlProblem *self);
