/* The look of a sheet. */
#pragma once

#include "ui/editors/sheet-layout.h"

/* Only what is in view is drawn. The cursor is fainter without the focus. */
void fl_sheet_paint (FlCanvas *canvas, const FlSheetLayout *layout, gboolean focused);
