/* The bundled land of the whole world: Natural Earth at 1:10 million, which is in the public domain.
 * scripts/convert-coastline.py writes land.bin and describes its format. */
#pragma once

#include "solver/land.h"

/* Unpacked on first use, from any thread, and kept for good. */
const FlLand *fl_coastline_get (void);
