#pragma once

#include "solver/exact/incumbent.h"

/* The search for supply vessels and tankers; see incumbent.h. */
double fl_search_voyages (FlIncumbent *best, int most_missing, FlBudget *budget);
