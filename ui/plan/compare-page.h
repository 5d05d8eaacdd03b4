/* The project's plans side by side, and the work that differs between two of them. */
#pragma once

#include "ui/document.h"

#include <adwaita.h>

#define FL_TYPE_COMPARE_PAGE (fl_compare_page_get_type ())
G_DECLARE_FINAL_TYPE (FlComparePage, fl_compare_page, FL, COMPARE_PAGE, AdwBin)

GtkWidget *fl_compare_page_new (FlDocument *document);
