/* A window: the start page, or one open project. */
#pragma once

#include "ui/document.h"

#include <adwaita.h>

#define FL_TYPE_WINDOW (fl_window_get_type ())
G_DECLARE_FINAL_TYPE (FlWindow, fl_window, FL, WINDOW, AdwApplicationWindow)

FlWindow *fl_window_new (GtkApplication *application);

/* The window that has this project open, or NULL. */
FlWindow *fl_window_find (GtkApplication *application, GFile *file);

/* NULL on the start page. */
FlDocument *fl_window_get_document (FlWindow *self);

/* Shows the project in place of the open one, or the start page for NULL. */
void fl_window_set_project (FlWindow *self, FlProject *project);

/* For a list of GFile. If the first is a project it is opened; else all are imported, into a new project when
 * none is open. */
void fl_window_open (FlWindow *self, GSList *files);

/* Makes and shows an empty project or, when the name is NULL, a fresh copy of the sample. */
void fl_window_create_project (FlWindow *self, const char *name);
/* Shows a fresh copy of the sample, which takes the place of the user's. */
void fl_window_restore_sample (FlWindow *self);
