/* A piece of work on its way across the Gantt chart: where it would land, at what price, and how that is
 * shown. */
#pragma once

#include "solver/edit/drag.h"
#include "ui/draw/gantt.h"

typedef struct FlGanttDrag FlGanttDrag;

/* The chart is grouped by vessel and outlives the drag. The piece was taken at this hour, which is NAN when
 * it comes from outside the chart. */
FlGanttDrag *fl_gantt_drag_new (const FlGantt *gantt, FlPiece piece, double hour);
void fl_gantt_drag_free (FlGanttDrag *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FlGanttDrag, fl_gantt_drag_free)

/* The piece that a press takes hold of: a task, a call, the whole voyage between its calls or, when asked
 * for, one order. FALSE where there is none or it has already happened. */
gboolean fl_gantt_find_piece (const FlGantt *gantt, const FlGanttHit *hit, gboolean one_order,
                              FlPiece *piece);

/* Over a vessel's name the piece goes to that vessel's best place. Along its own row a task changes its
 * start. */
void fl_gantt_drag_move (FlGanttDrag *self, const FlGanttFrame *frame, FlPoint pointer);
/* Where it would land; NULL when nothing would change. */
const FlTarget *fl_gantt_drag_target (const FlGanttDrag *self);

/* Prices one more of the targets in view, so that they light up bit by bit; FALSE when all are priced. */
gboolean fl_gantt_drag_price_next (FlGanttDrag *self, const FlGanttFrame *frame);

void fl_gantt_drag_draw (FlCanvas *canvas, FlGanttDrag *self, const FlGanttFrame *frame);
