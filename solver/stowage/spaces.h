/* The free part of a deck as its maximal rectangles, which overlap. */
#pragma once

#include "solver/stowage/cargo.h"

typedef struct
{
  FlRect *rects;
  int n_rects, capacity;
  FlSize least; /* smaller spaces are dropped */
} FlSpaces;

void fl_spaces_reset (FlSpaces *self, FlSize deck, FlSize least);
void fl_spaces_copy (FlSpaces *self, const FlSpaces *source);
void fl_spaces_take (FlSpaces *self, FlRect taken);
void fl_spaces_clear (FlSpaces *self);
