/* The scenario's settings, as a form. */
#pragma once

#include "ui/document.h"

#include <adwaita.h>

#define FL_TYPE_SETTINGS_PAGE (fl_settings_page_get_type ())
G_DECLARE_FINAL_TYPE (FlSettingsPage, fl_settings_page, FL, SETTINGS_PAGE, AdwBin)

GtkWidget *fl_settings_page_new (FlDocument *document);
