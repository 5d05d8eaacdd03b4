#include "ui/export/print.h"

#include "ui/dialogs.h"

#include <glib/gi18n.h>

static void
on_page_setup (GtkPrintOperation *operation, GtkPrintContext *context, int page, GtkPageSetup *setup,
               FlReport *report)
{
  double width, height;

  fl_report_page_size (report, page, &width, &height);
  gtk_page_setup_set_orientation (setup, width > height ? GTK_PAGE_ORIENTATION_LANDSCAPE
                                                        : GTK_PAGE_ORIENTATION_PORTRAIT);
}

/* The printer may hold other paper than the pages were laid out for. */
static void
on_draw_page (GtkPrintOperation *operation, GtkPrintContext *context, int page, FlReport *report)
{
  cairo_t *cr = gtk_print_context_get_cairo_context (context);
  double width, height, scale;

  fl_report_page_size (report, page, &width, &height);
  scale =
      MIN (gtk_print_context_get_width (context) / width, gtk_print_context_get_height (context) / height);
  cairo_scale (cr, scale, scale);
  fl_report_draw_page (report, page, cr);
}

GtkPrintOperation *
fl_print_operation_new (FlReport *report, FlPaper paper)
{
  GtkPrintOperation *operation = gtk_print_operation_new ();
  g_autoptr (GtkPageSetup) setup = gtk_page_setup_new ();
  g_autoptr (GtkPaperSize) size =
      gtk_paper_size_new (paper == FL_PAPER_LETTER ? GTK_PAPER_NAME_LETTER : GTK_PAPER_NAME_A4);

  gtk_page_setup_set_paper_size (setup, size);
  gtk_print_operation_set_default_page_setup (operation, setup);
  gtk_print_operation_set_n_pages (operation, fl_report_n_pages (report));
  gtk_print_operation_set_unit (operation, GTK_UNIT_POINTS);
  gtk_print_operation_set_use_full_page (operation, TRUE);
  g_object_set_data_full (G_OBJECT (operation), "fl-report", report, (GDestroyNotify)fl_report_free);
  g_signal_connect (operation, "request-page-setup", G_CALLBACK (on_page_setup), report);
  g_signal_connect (operation, "draw-page", G_CALLBACK (on_draw_page), report);
  return operation;
}

static void
on_done (GtkPrintOperation *operation, GtkPrintOperationResult result, GtkWidget *parent)
{
  g_autoptr (GError) error = NULL;

  if (result == GTK_PRINT_OPERATION_RESULT_ERROR)
    gtk_print_operation_get_error (operation, &error);
  if (error)
    fl_show_error (parent, _ ("Could Not Print"), error->message);
}

void
fl_print_report (GtkWindow *parent, FlReport *report, FlPaper paper, const char *job_name)
{
  g_autoptr (GtkPrintOperation) operation = fl_print_operation_new (report, paper);

  gtk_print_operation_set_job_name (operation, job_name);
  gtk_print_operation_set_allow_async (operation, TRUE);
  g_signal_connect_object (operation, "done", G_CALLBACK (on_done), parent, 0);
  gtk_print_operation_run (operation, GTK_PRINT_OPERATION_ACTION_PRINT_DIALOG, parent, NULL);
}
