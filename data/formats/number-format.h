/* A workbook holds dates, times and padded codes as plain numbers: only the cell's format tells them apart.
 * Private to this folder. */
#pragma once

#include "data/formats/grid.h"

typedef struct
{
  FlCellKind kind;
  gboolean percent;
  int least_digits; /* of a code such as 0000 */
  char suffix[24];  /* a unit that the format shows after the number */
} FlNumberFormat;

/* The code is NULL for a built-in format. */
FlNumberFormat fl_number_format_read (int id, const char *code);

/* Writes the number as a grid spells it, and returns the kind of cell. */
FlCellKind fl_number_format_apply (const FlNumberFormat *format, double number, gboolean from_1904,
                                   GString *text);
