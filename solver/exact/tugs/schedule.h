/* Turns a whole solution of the flow model into plans. */
#pragma once

#include "solver/exact/tugs/flow.h"

/* Offers the plan with the solution's sequences, and returns a bound on its cost within these windows. */
double fl_offer_flow (const FlTugFlow *flow, const FlPeriod *windows, FlIncumbent *best, FlBudget *budget);
