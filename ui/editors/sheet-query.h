/* Searching and sorting the rows of a sheet. */
#pragma once

#include "ui/editors/sheet.h"

/* Appends the rows (int) that belong on the sheet, in the table's order. */
void fl_sheet_filter_rows (FlSheet *self, GArray *rows);
/* Blank cells go last either way, and "P-9" comes before "P-18". */
void fl_sheet_sort_rows (FlSheet *self, GArray *rows);
