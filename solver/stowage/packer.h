/* Places pieces one by one in the open spaces of a deck, under every rule. */
#pragma once

#include "solver/random.h"
#include "solver/stowage/cargo.h"

typedef struct FlPacker FlPacker;

FlPacker *fl_packer_new (void);
void fl_packer_free (FlPacker *self);

/* Adds the pieces that are not placed to a valid layout. The first try takes them in a sensible sequence and
 * the others vary it. On failure the layout is the fullest that was found. */
gboolean fl_packer_complete (FlPacker *self, const FlCargo *cargo, FlRect *layout, int tries,
                             FlRandom *random);
