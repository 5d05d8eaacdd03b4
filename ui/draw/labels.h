/* Keeps labels off each other and off symbols. Those placed first get the best places, and one that finds no
 * room is left out. */
#pragma once

#include "ui/draw/canvas.h"

typedef struct FlLabelSpace FlLabelSpace;

FlLabelSpace *fl_label_space_new (FlRect area);
void fl_label_space_free (FlLabelSpace *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FlLabelSpace, fl_label_space_free)

void fl_label_space_reserve (FlLabelSpace *self, FlRect rect);
/* Reserves the rectangle if it is free and inside the area. */
gboolean fl_label_space_claim (FlLabelSpace *self, FlRect rect);
/* Finds and reserves a place beside the symbol, best on its right. The label's size is given in *label,
 * which gets the place. */
gboolean fl_label_space_place (FlLabelSpace *self, FlRect symbol, FlRect *label);
