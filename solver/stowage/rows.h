/* The plainest layout, for a deck with room to spare: rows across it, call after call. */
#pragma once

#include "solver/stowage/cargo.h"

typedef enum
{
  FL_ROWS_EVEN,    /* a row holds one call's pieces of about one length */
  FL_ROWS_BY_CALL, /* one call's pieces */
  FL_ROWS_FULL,
  FL_N_ROW_STYLES
} FlRowStyle;

/* Centres each row, with its pieces arranged to balance the weights so far. Pieces that have no room in their
 * row are left unplaced. Returns how many those are. */
int fl_rows_lay_out (const FlCargo *cargo, const double *weights, FlRowStyle style, FlRect *layout);
