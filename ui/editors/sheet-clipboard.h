/* Cells as the tab-separated text that spreadsheets exchange. */
#pragma once

#include "ui/editors/sheet.h"

char *fl_sheet_copy (FlSheet *self, gboolean with_headings);

/* Puts the text at the top left of the selection, adding rows as needed; one line is repeated over all
 * selected lines. Text that begins with the table's headings is added as new rows, matched to the columns by
 * heading. With any mistake it changes nothing, and the error lists them. */
gboolean fl_sheet_paste (FlSheet *self, const char *text, GError **error);
