/* The "table." actions of a table editor, with their keys. */
#pragma once

#include "ui/editors/table-editor.h"

void fl_table_actions_install (GtkWidgetClass *editor_class);
/* Enables those that make sense for the selection. */
void fl_table_actions_update (FlTableEditor *editor);

/* The buttons for "table.add-member" on a table with a family of columns, and for "table.add-unit". */
GtkWidget *fl_member_button_new (FlTableId table);
GtkWidget *fl_catalogue_button_new (void);

/* Tells the user why an edit was refused, unless the error is NULL. */
void fl_table_editor_report (FlTableEditor *editor, const GError *error);
