/* Ends the test with the first rule that a plan breaks. */
#pragma once

#include "solver/model/evaluator.h"

void assert_valid (const FlEvaluation *plan);
/* Also names the seed of the random scenario. */
void assert_valid_for_seed (const FlEvaluation *plan, guint64 seed);
