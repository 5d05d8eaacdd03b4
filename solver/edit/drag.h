/* The places where a piece of work can go, each with its price. Listing them is cheap; a target is priced
 * when it is first asked for, so a view pays only for those that it shows. Not for use by two threads at
 * once. */
#pragma once

#include "solver/edit/move.h"

typedef struct FlDrag FlDrag;

FlDrag *fl_drag_new (const FlEvaluation *evaluation, FlPiece piece);
void fl_drag_free (FlDrag *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FlDrag, fl_drag_free)

/* How many targets the vessel has: none in another fleet or in the frozen past. */
int fl_drag_count (FlDrag *self, int vessel);
/* The vessel's targets are in order of time. They last as long as the drag. */
const FlTarget *fl_drag_target (FlDrag *self, int vessel, int index);

/* The target for a pointer over this vessel's row at this hour, or NULL. */
const FlTarget *fl_drag_nearest (FlDrag *self, int vessel, double hour);
/* The vessel's cheapest valid target that moves the piece, else the one that comes closest to being valid, or
 * NULL. */
const FlTarget *fl_drag_best (FlDrag *self, int vessel);
/* The same among the targets where the work would start by this time. */
const FlTarget *fl_drag_best_by (FlDrag *self, int vessel, double latest_start);

/* Prices any move of the dragged piece, such as FL_MOVE_OUT or FL_MOVE_START. */
FlTarget fl_drag_price (FlDrag *self, const FlMove *move);

/* "+USD 1,200" or "−USD 300". */
char *fl_format_cost_change (const FlSettings *settings, double change);
