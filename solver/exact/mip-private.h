/* What mip.c, which holds a programme, shares with mip-glpk.c, which solves it. */
#pragma once

#include "solver/exact/mip.h"

/* A row or a column. */
typedef struct
{
  double lower, upper;
  double cost;
  double result; /* a column's value, a row's dual */
  double reduced_cost;
  const char *name;
  int last_term; /* FL_NONE without terms */
  guint8 status; /* GLPK's place in the basis; 0 until it has been solved */
  gboolean integer;
} FlMipLine;

/* The terms of a column form a list, so that models can be built by row or by column. */
typedef struct
{
  int row, previous;
  double factor;
} FlMipTerm;

struct FlMip
{
  GArray *rows, *columns, *terms;
  GStringChunk *names;
  double objective, bound;
};

static inline FlMipLine *
fl_mip_row (const FlMip *self, int row)
{
  return &g_array_index (self->rows, FlMipLine, row);
}

static inline FlMipLine *
fl_mip_column (const FlMip *self, int column)
{
  return &g_array_index (self->columns, FlMipLine, column);
}
