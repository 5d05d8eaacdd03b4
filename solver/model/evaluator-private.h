#pragma once

#include "solver/model/evaluator.h"

/* Times, checks and prices one voyage. The vessel's earlier voyages have been done. */
void fl_evaluate_voyage (FlEvaluation *evaluation, int voyage);
