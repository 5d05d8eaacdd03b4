/* What a window without a project shows: the ways to get one, and the recent ones. */
#pragma once

#include <adwaita.h>

#define FL_TYPE_START_PAGE (fl_start_page_get_type ())
G_DECLARE_FINAL_TYPE (FlStartPage, fl_start_page, FL, START_PAGE, GtkBox)

GtkWidget *fl_start_page_new (void);
