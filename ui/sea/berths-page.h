/* The use of each port's berths under the plan on show. */
#pragma once

#include "ui/sea/study-page.h"

#define FL_TYPE_BERTHS_PAGE (fl_berths_page_get_type ())
G_DECLARE_FINAL_TYPE (FlBerthsPage, fl_berths_page, FL, BERTHS_PAGE, FlStudyPage)

GtkWidget *fl_berths_page_new (FlDocument *document);
