/* What the editing and the loading of a solution share. */
#pragma once

#include "solver/routing/solution.h"

#include <string.h>

typedef struct FlShipState
{
  FlIndexList *list; /* used, or the idle ships of its type */
  int slot;
  gboolean saved, open, unrecorded;
} FlShipState;

/* Makes the lists, berths and placements agree with a ship that was copied in. */
void fl_solution_adopt (FlSolution *self, FlShip *ship);
void fl_solution_mark_unrecorded (FlSolution *self, int ship);
/* Adds these jobs' prices to the score or, with a sign of -1, takes them off. */
void fl_solution_score_unserved (FlSolution *self, const FlIndexList *jobs, int sign);

static inline void
fl_index_list_copy (FlIndexList *list, const FlIndexList *source)
{
  list->n = source->n;
  memcpy (list->items, source->items, source->n * sizeof (int));
}
