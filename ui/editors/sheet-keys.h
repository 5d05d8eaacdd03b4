/* The keys that move a sheet's cursor, as they do in a spreadsheet. */
#pragma once

#include "ui/editors/sheet.h"

/* A run of Tab presses: Enter then goes back to the column in which it began. */
typedef struct
{
  int first_column;
  FlCellPlace reached;
} FlTabRun;

gboolean fl_key_is_enter (guint keyval);
gboolean fl_key_is_tab (guint keyval);

/* FALSE when the key is not one of them, or is a Tab that is to leave the sheet. */
gboolean fl_sheet_steer (FlSheet *sheet, FlTabRun *run, int lines_per_page, guint keyval,
                         GdkModifierType state);
