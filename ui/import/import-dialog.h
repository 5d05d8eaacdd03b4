/* Shows how files were understood, asks what cannot be told, and imports them as one step of undo. */
#pragma once

#include "ui/document.h"

#include <adwaita.h>

/* Signal "finished" (gboolean imported): once, as the dialog closes. */
#define FL_TYPE_IMPORT_DIALOG (fl_import_dialog_get_type ())
G_DECLARE_FINAL_TYPE (FlImportDialog, fl_import_dialog, FL, IMPORT_DIALOG, AdwWindow)

/* Presents the dialog for a list of GFile: folders, workbooks, CSV files or one benchmark file. */
FlImportDialog *fl_import_dialog_open (GtkWindow *parent, FlDocument *document, GSList *files);
