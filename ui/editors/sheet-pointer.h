/* What the mouse does on a sheet: select, open a cell, sort, widen a column, and ask for a tooltip or menu.
 */
#pragma once

#include "ui/editors/sheet-view.h"

void fl_sheet_view_watch_pointer (FlSheetView *view);
