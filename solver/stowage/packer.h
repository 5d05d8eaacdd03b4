/* Places pieces one by one in the open spaces of a deck, under every rule. */
#pragma once

#include "solver/random.h"
#include "solver/stowage/cargo.h"

typedef struct FlPacker FlPacker;

FlPacker *fl_packer_new (void);
void fl_packer_free (FlPacker *self);

/* Adds the pieces that are not placed to a valid layout. Each lot gets up to this many tries. On failure
 * the layout is valid, but still lacks some. */
gboolean fl_packer_complete (FlPacker *self, const FlCargo *cargo, FlRect *layout, int tries,
                             FlRandom *random);

/* The same from an empty deck, in a way that differs from call to call. */
gboolean fl_packer_pack (FlPacker *self, const FlCargo *cargo, FlRect *layout, int tries, FlRandom *random);
