/* Sends a report to a printer. */
#pragma once

#include "ui/draw/pdf/report.h"

#include <gtk/gtk.h>

/* Takes the report, and shows the system's print dialog over the window. */
void fl_print_report (GtkWindow *parent, FlReport *report, FlPaper paper, const char *job_name);

/* The operation behind it, which owns the report. */
GtkPrintOperation *fl_print_operation_new (FlReport *report, FlPaper paper);
