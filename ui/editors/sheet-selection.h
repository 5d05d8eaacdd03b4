/* Between a sheet's cursor and the selection that the map, the chart and the deck share. Rows and the
 * scenario's indices differ, so the two meet by name. */
#pragma once

#include "ui/editors/sheet.h"

/* Selects what the cursor's row stands for, if anything. */
void fl_sheet_share_cursor (FlSheet *sheet);
/* Moves the cursor to the row of what is selected, if the sheet shows one. */
void fl_sheet_follow_selection (FlSheet *sheet);
