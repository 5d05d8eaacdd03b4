/* Puts removed jobs back on tours, each where it costs least. */
#pragma once

#include "solver/routing/tours/tours.h"

typedef struct FlPlacer FlPlacer;

FlPlacer *fl_placer_new (FlTours *tours);
void fl_placer_free (FlPlacer *self);

/* Gives up once the edits cost more than the limit. */
gboolean fl_placer_recreate (FlPlacer *self, double limit);
