#pragma once

#include "solver/exact/voyages/settle.h"

/* Offers the plan that is made of these columns. Their voyages may not suit one another, in which case the
 * evaluator turns it down. */
void fl_realise_columns (const FlVoyageColumns *columns, const int *chosen, int n_chosen,
                         FlDeckOracle *oracle, FlIncumbent *best, FlBudget *budget);
