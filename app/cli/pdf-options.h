/* The options that ask for a PDF, for every command that has a plan. */
#pragma once

#include "app/cli/input.h"
#include "ui/draw/pdf/report.h"

/* Start it zeroed. */
typedef struct
{
  char *path, *parts, *paper, *vessel;
  char *project;
  FlReportOptions report; /* set by fl_pdf_options_read */
} FlPdfOptions;

void fl_pdf_options_clear (FlPdfOptions *self);

/* The command's own options followed by --pdf, --parts, --paper and --vessel. */
GOptionEntry *fl_pdf_options_add_entries (FlPdfOptions *self, const GOptionEntry *own);
/* Checks what was given and fills in the report's options. */
gboolean fl_pdf_options_read (FlPdfOptions *self, const FlInput *input, const char *input_path,
                              GError **error);

/* These three do nothing without --pdf. */

/* Whether the file's folder is there, or is the one that the command is about to make (which may be NULL). */
gboolean fl_pdf_options_check_path (const FlPdfOptions *self, const char *new_folder, GError **error);
/* About how long writing will take, without the fleet study. */
double fl_pdf_options_seconds (const FlPdfOptions *self, const FlScenario *scenario);
gboolean fl_pdf_options_write (const FlPdfOptions *self, const FlEvaluation *plan, const char *plan_name,
                               GError **error);
