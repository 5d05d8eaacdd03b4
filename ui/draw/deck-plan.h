/* The picture of what one voyage carries: the deck to scale, or gauges where items have no positions. */
#pragma once

#include "ui/draw/canvas.h"
#include "ui/draw/scene.h"

typedef struct FlDeckPlan FlDeckPlan;

/* As the vessel leaves port when call is 0, and else at that call, with what is lifted off and on. */
FlDeckPlan *fl_deck_plan_new (const FlEvaluation *evaluation, int voyage, int call);
void fl_deck_plan_free (FlDeckPlan *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FlDeckPlan, fl_deck_plan_free)

/* With the load figures and a legend of sites. It suits an area two to three times as wide as high. */
void fl_deck_plan_draw (FlCanvas *canvas, const FlDeckPlan *self, FlSelection selection, FlRect area);

/* The voyage's placed items (int): deliveries as they are loaded on the quay, from the bow to the stern,
 * then backload as it comes aboard. The picture numbers each item by its place here, from 1. */
GArray *fl_deck_loading_order (const FlEvaluation *evaluation, int voyage);
