/* A page or a plan in the sidebar. */
#pragma once

#include "app/pages.h"

#define FL_TYPE_SIDEBAR_ROW (fl_sidebar_row_get_type ())
G_DECLARE_FINAL_TYPE (FlSidebarRow, fl_sidebar_row, FL, SIDEBAR_ROW, GtkListBoxRow)

/* The page is NULL for a plan. */
FlSidebarRow *fl_sidebar_row_new (const FlPage *page);

const FlPage *fl_sidebar_row_get_page (FlSidebarRow *self);
/* 0 unless it shows a stored plan. */
gint64 fl_sidebar_row_get_plan_id (FlSidebarRow *self);

/* A table's number of rows, and whether it has mistakes. */
void fl_sidebar_row_show_table (FlSidebarRow *self, FlProject *project);
/* A stored plan or, for NULL, the one that is missing or being made. */
void fl_sidebar_row_show_plan (FlSidebarRow *self, FlDocument *document, const FlPlanInfo *info);
