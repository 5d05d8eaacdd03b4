/* Shortest passages round a coast: an A* search over the corners that see each other. */
#pragma once

#include "solver/sea/coast.h"

typedef struct FlPilot FlPilot;

/* Passages run between the given points of the coast's plane. The coast must outlive the pilot. */
FlPilot *fl_pilot_new (const FlCoast *coast, const FlPoint *ends, int n_ends);
void fl_pilot_free (FlPilot *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FlPilot, fl_pilot_free)

/* The turning points (FlPoint, in degrees) between two ends that do not see each other. NULL when there is no
 * way, or when the atomic stop flag, which may be NULL, is set. Passages from one end are quickest asked in a
 * row. */
GArray *fl_pilot_find_passage (FlPilot *self, int from, int to, const int *stop);

/* Whether a passage was not found that might have been beyond the rim of the coast. */
gboolean fl_pilot_wants_more_sea (const FlPilot *self);
