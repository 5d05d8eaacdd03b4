/* The stress test of the plan on show. */
#pragma once

#include "ui/sea/study-page.h"

#define FL_TYPE_STRESS_PAGE (fl_stress_page_get_type ())
G_DECLARE_FINAL_TYPE (FlStressPage, fl_stress_page, FL, STRESS_PAGE, FlStudyPage)

GtkWidget *fl_stress_page_new (FlDocument *document);
