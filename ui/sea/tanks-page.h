/* An FPSO's tank level under the plan on show, and the offtakes that it needs. */
#pragma once

#include "ui/sea/study-page.h"

#define FL_TYPE_TANKS_PAGE (fl_tanks_page_get_type ())
G_DECLARE_FINAL_TYPE (FlTanksPage, fl_tanks_page, FL, TANKS_PAGE, FlStudyPage)

GtkWidget *fl_tanks_page_new (FlDocument *document);
