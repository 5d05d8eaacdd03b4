/* Plans with a vessel less or more, side by side. */
#pragma once

#include "ui/sea/study-page.h"

#define FL_TYPE_FLEET_PAGE (fl_fleet_page_get_type ())
G_DECLARE_FINAL_TYPE (FlFleetPage, fl_fleet_page, FL, FLEET_PAGE, FlStudyPage)

GtkWidget *fl_fleet_page_new (FlDocument *document);
