/* The page on which one table is edited. Sites come with a map, and orders with their items. */
#pragma once

#include "ui/document.h"

#include <adwaita.h>

#define FL_TYPE_TABLE_PAGE (fl_table_page_get_type ())
G_DECLARE_FINAL_TYPE (FlTablePage, fl_table_page, FL, TABLE_PAGE, AdwBin)

/* For any table but the settings. A page that is not on show costs nothing. */
GtkWidget *fl_table_page_new (FlDocument *document, FlTableId table);

/* Puts the cursor and the focus on a row and, unless it is -1, on a column: those of an FlProblem. */
void fl_table_page_reveal (FlTablePage *self, gint64 row_id, int column);
