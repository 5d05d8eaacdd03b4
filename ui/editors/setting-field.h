/* The control for one setting: a list of keywords, or a field that is saved on Enter and on leaving it. */
#pragma once

#include "ui/document.h"

#include <adwaita.h>

#define FL_TYPE_SETTING_FIELD (fl_setting_field_get_type ())
G_DECLARE_FINAL_TYPE (FlSettingField, fl_setting_field, FL, SETTING_FIELD, AdwBin)

/* The field is a column of the settings table. */
GtkWidget *fl_setting_field_new (FlDocument *document, int field);
