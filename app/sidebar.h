/* The list of tables, plans and studies. A click activates the action "project.show-page". */
#pragma once

#include "ui/document.h"

#include <adwaita.h>

#define FL_TYPE_SIDEBAR (fl_sidebar_get_type ())
G_DECLARE_FINAL_TYPE (FlSidebar, fl_sidebar, FL, SIDEBAR, AdwBin)

void fl_sidebar_set_document (FlSidebar *self, FlDocument *document);

/* Marks the page with this name as the one on show. */
void fl_sidebar_mark_page (FlSidebar *self, const char *name);
