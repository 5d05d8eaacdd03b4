/* The strongest packer, for pieces that are all aboard at one time. */
#pragma once

#include "solver/random.h"
#include "solver/stowage/cargo.h"

typedef struct FlSkyline FlSkyline;

FlSkyline *fl_skyline_new (void);
void fl_skyline_free (FlSkyline *self);

/* Turns to the deliveries of a cargo, or to its backload when it has none. */
void fl_skyline_begin (FlSkyline *self, const FlCargo *cargo);

/* One try at a layout of those pieces, which learns from the tries before. The others are left unplaced. */
gboolean fl_skyline_pack (FlSkyline *self, FlRect *layout, FlRandom *random);
