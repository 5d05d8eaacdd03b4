/* Where time is plentiful, the flow model lets a tug circle among tasks without ever sailing there. */
#pragma once

#include "solver/exact/tugs/flow.h"

/* Adds rows, true at every node, that cut such circles out of the solution. Returns how many. */
int fl_cut_subtours (FlTugFlow *flow, FlBudget *budget);
