/* The eight placement rules of the thesis on deck loading with a mixed fleet. Each puts one piece at a time
 * at a corner that the pieces before it have made. */
#pragma once

#include "solver/stowage/cargo.h"

/* Tries each rule in turn, the first six with three sequences of the pieces, until one places them all. */
gboolean fl_rules_pack (const FlCargo *cargo, FlRect *layout);
