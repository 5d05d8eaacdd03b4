/* The editor of any table: its sheet with a tool bar, a search and a line of help. */
#pragma once

#include "ui/editors/sheet-view.h"

#include <adwaita.h>

#define FL_TYPE_TABLE_EDITOR (fl_table_editor_get_type ())
G_DECLARE_FINAL_TYPE (FlTableEditor, fl_table_editor, FL, TABLE_EDITOR, AdwBin)

GtkWidget *fl_table_editor_new (FlSheet *sheet);

FlSheet *fl_table_editor_get_sheet (FlTableEditor *self);
FlSheetView *fl_table_editor_get_view (FlTableEditor *self);

/* Puts a button that only this table has in the tool bar. */
void fl_table_editor_add_tool (FlTableEditor *self, GtkWidget *tool);
void fl_table_editor_end_search (FlTableEditor *self);
