/* All of a window that has a project open: header bar, sidebar, pages and the run. */
#pragma once

#include "ui/document.h"

#include <adwaita.h>

#define FL_TYPE_PROJECT_VIEW (fl_project_view_get_type ())
G_DECLARE_FINAL_TYPE (FlProjectView, fl_project_view, FL, PROJECT_VIEW, GtkBox)

FlProjectView *fl_project_view_new (FlDocument *document);

FlDocument *fl_project_view_get_document (FlProjectView *self);

/* By its name in pages.h. Returns the page, or NULL when there is no such name. */
GtkWidget *fl_project_view_show_page (FlProjectView *self, const char *name);

/* Ends a run and stores its best plan. Call it before the view goes. */
void fl_project_view_close (FlProjectView *self);
