/* The rules of the deck: where items stand during a voyage, and whether they may. */
#pragma once

#include "solver/model/fault.h"
#include "solver/model/plan.h"

/* An item on deck. Step 0 is the departure and step k follows the k-th stop; it is aboard for on <= step <
 * off. */
typedef struct
{
  int item;
  double x0, x1, y0, y1;
  int on, off;
  int call; /* where it is lifted offshore, from 1 */
  gboolean delivery;
} FlDeckBox;

/* The FlDeckBox of each placed item of the voyage, in the order of its stops. */
GArray *fl_deck_boxes (const FlScenario *scenario, const FlVoyage *voyage, const FlPlacement *placements);

/* The least gap between two items that are aboard together. */
double fl_deck_least_gap (const FlScenario *scenario, int item, int other_item);

/* Whether the layout keeps every rule. Broken ones are appended to faults (of FlFault) unless it is NULL. */
gboolean fl_deck_check (const FlScenario *scenario, const FlVoyage *voyage, const FlPlacement *placements,
                        GArray *faults);

/* The centre of the weight on deck at a step (of the area when nothing has a weight); FALSE when it is empty.
 */
gboolean fl_deck_centre (const FlScenario *scenario, const GArray *boxes, int step, FlPoint *centre);
