/* Says what the planner should know before trusting the plan on show, with a button that deals with it. */
#pragma once

#include "ui/document.h"

#include <gtk/gtk.h>

#define FL_TYPE_NOTICE_BAR (fl_notice_bar_get_type ())
G_DECLARE_FINAL_TYPE (FlNoticeBar, fl_notice_bar, FL, NOTICE_BAR, GtkBox)

/* It hides itself while there is nothing to say. */
GtkWidget *fl_notice_bar_new (FlDocument *document);
