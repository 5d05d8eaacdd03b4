/* Asks what to export or print, and does it. */
#pragma once

#include "ui/document.h"

#include <adwaita.h>

#define FL_TYPE_EXPORT_DIALOG (fl_export_dialog_get_type ())
G_DECLARE_FINAL_TYPE (FlExportDialog, fl_export_dialog, FL, EXPORT_DIALOG, AdwWindow)

/* The dialog opens on what is named: "pdf", "plan", "scenario", "template", "map", "gantt" or "deck". */
void fl_export_dialog_open (GtkWindow *parent, FlDocument *document, const char *what);
/* The same choice of pages as for the PDF, sent to a printer. */
void fl_export_dialog_print (GtkWindow *parent, FlDocument *document);
