/* Thin lines drawn straight into pixels. Cairo takes some 40 µs for a line across the screen, which is too
 * long for the thousands of legs of a large plan. */
#pragma once

#include "solver/model/scenario.h"
#include "ui/draw/canvas.h"

typedef struct FlHairlines FlHairlines;

FlHairlines *fl_hairlines_new (FlRect area);
void fl_hairlines_free (FlHairlines *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FlHairlines, fl_hairlines_free)

/* The colour is taken as opaque. What lies outside the area is left out. */
void fl_hairlines_add (FlHairlines *self, FlPoint from, FlPoint to, FlColor color);
void fl_hairlines_paint (FlCanvas *canvas, FlHairlines *self);
