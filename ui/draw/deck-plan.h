/* The picture of what one voyage carries: the deck to scale, or gauges where items have no positions. */
#pragma once

#include "ui/draw/canvas.h"
#include "ui/draw/scene.h"

typedef struct FlDeckPlan FlDeckPlan;

/* As the vessel leaves port when call is 0, and else at that call, with what is lifted off and on. */
FlDeckPlan *fl_deck_plan_new (const FlEvaluation *evaluation, int voyage, int call);
void fl_deck_plan_free (FlDeckPlan *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FlDeckPlan, fl_deck_plan_free)

/* “Leaving Macaé, Thu 08:00” or “After call 2: P-50, Thu 17:10, 9 off, 5 on”. */
char *fl_deck_plan_caption (const FlDeckPlan *self);

/* With the load figures and a legend of sites. It suits an area two to three times as wide as high. */
void fl_deck_plan_draw (FlCanvas *canvas, const FlDeckPlan *self, FlSelection selection, FlRect area);

/* The voyage's placed items (int): deliveries as they are loaded on the quay, from the bow to the stern,
 * then backload as it comes aboard. The picture numbers each item by its place here, from 1. */
GArray *fl_deck_loading_order (const FlEvaluation *evaluation, int voyage);

/* The item at a point or, where the picture has no items, the order. */
FlSelection fl_deck_plan_pick (const FlDeckPlan *self, FlRect area, FlPoint point);
/* The items that the picture shows aboard or without a place (int), in loading order. */
GArray *fl_deck_plan_items (const FlDeckPlan *self);

/* Where an item that was taken at one point of the canvas would stand when let go at another. */
FlPlacement fl_deck_plan_drag (const FlDeckPlan *self, FlRect area, int item, FlPoint from, FlPoint to);
/* The item in that place, over the picture, and the rule that it would break there, or NULL. */
void fl_deck_plan_draw_dragged (FlCanvas *canvas, const FlDeckPlan *self, FlRect area, int item,
                                FlPlacement place, const char *broken_rule);
