/* Excel workbooks. */
#pragma once

#include "data/formats/grid.h"

/* Whether the bytes begin as a workbook of any age does. */
gboolean fl_xlsx_is_workbook (GBytes *bytes);

/* A grid for each sheet. Formulas give the result that was saved with them. The name is for messages. */
GPtrArray *fl_xlsx_read (const char *name, GBytes *bytes, GError **error);

/* A sheet for each grid that has rows, with real numbers and dates. Text is never taken for a formula. */
gboolean fl_xlsx_write (const char *path, GPtrArray *grids, GError **error);

/* For a workbook that is more than grids. The function adds the sheets, and returns FALSE when one of them
 * has no room for its rows. */
struct lxw_workbook;
typedef gboolean (*FlXlsxFill) (struct lxw_workbook *workbook, gpointer data);
gboolean fl_xlsx_write_with (const char *path, FlXlsxFill fill, gpointer data, GError **error);
