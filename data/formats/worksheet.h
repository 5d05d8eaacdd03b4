/* The cells of one sheet of a workbook. Private to this folder. */
#pragma once

#include "data/formats/number-format.h"
#include "data/formats/package.h"

/* What the sheets of a workbook share. */
typedef struct
{
  FlPackage package;
  GPtrArray *strings;
  GArray *formats; /* an FlNumberFormat for each style */
  gboolean from_1904;
  int n_cells;
} FlWorkbook;

gboolean fl_workbook_read_strings (FlWorkbook *self, const char *part, GError **error);
FlGrid *fl_workbook_read_sheet (FlWorkbook *self, const char *part, const char *name, GError **error);
