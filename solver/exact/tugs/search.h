#pragma once

#include "solver/exact/incumbent.h"

/* The search for tugs; see incumbent.h. */
double fl_search_tugs (FlIncumbent *best, int most_missing, FlBudget *budget);
