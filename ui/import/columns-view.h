/* The columns of one sheet: what each holds, how it was understood, and lists to say otherwise. */
#pragma once

#include "data/import/import.h"

#include <adwaita.h>

/* Signal "mapped": after it has changed the mapping. */
#define FL_TYPE_COLUMNS_VIEW (fl_columns_view_get_type ())
G_DECLARE_FINAL_TYPE (FlColumnsView, fl_columns_view, FL, COLUMNS_VIEW, AdwBin)

/* The mapping must last as long as the view. */
void fl_columns_view_show (FlColumnsView *self, const FlImport *import, const FlSourceSheet *sheet,
                           FlMapping *mapping);
