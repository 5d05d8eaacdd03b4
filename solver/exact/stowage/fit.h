/* Decides whether the items of a voyage have a layout, by a search that misses none. */
#pragma once

#include "solver/exact/budget.h"

typedef enum
{
  FL_FIT_UNKNOWN,
  FL_FIT_YES,
  FL_FIT_NO
} FlFit;

/* The orders are served in this sequence. Placements are by item of the scenario, and change only on a yes.
 */
FlFit fl_fit_exactly (const FlScenario *scenario, const FlVoyage *voyage, gboolean sequential,
                      FlPlacement *placements, FlBudget *budget);
