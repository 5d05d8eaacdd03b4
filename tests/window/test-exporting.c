/* The export dialog, and printing. */
#include "tests/export/pdf-text.h"
#include "tests/support/scratch.h"
#include "tests/window/steps.h"
#include "ui/export/print.h"

static void
test_pdf (void)
{
  const char *path = fl_test_path ("week.pdf");
  g_autofree char *text = NULL;

  fl_test_open_planned_sample ();
  fl_test_click ("Export");
  fl_test_click ("*PDF*");
  fl_test_click ("Cargo manifests");
  fl_test_click ("Deck plans");
  fl_test_click ("Export…");
  fl_test_choose_file (path);
  fl_test_find ("Exported to “week.pdf”");
  text = pdf_text (path);
  assert_contains (text, "Campos Basin, one week · Plan 1");
  assert_contains (text, "Sailing order: ");
  g_assert_null (strstr (text, "Cargo manifest: "));
}

static void
test_print_gives_the_same_pages (void)
{
  FlReportOptions options = { .parts = FL_REPORT_BIT (FL_REPORT_GANTT) | FL_REPORT_BIT (FL_REPORT_TUGS),
                              .vessel = FL_NONE };
  const char *path = fl_test_path ("printed.pdf");
  g_autoptr (GtkPrintOperation) operation = NULL;
  g_autoptr (GError) error = NULL;
  g_autofree char *text = NULL;
  g_autofree char *last_page = NULL;
  FlReport *report;

  fl_test_open_planned_sample ();
  report = fl_report_new (fl_test_evaluation (), &options);
  last_page = g_strdup_printf ("Page %d of %d", fl_report_n_pages (report), fl_report_n_pages (report));
  operation = fl_print_operation_new (report, FL_PAPER_LETTER);
  gtk_print_operation_set_export_filename (operation, path);
  gtk_print_operation_run (operation, GTK_PRINT_OPERATION_ACTION_EXPORT, NULL, &error);
  g_assert_no_error (error);
  text = pdf_text (path);
  assert_contains (text, "Schedule");
  assert_contains (text, "Tug by tug");
  assert_contains (text, last_page);
}

int
main (int argc, char **argv)
{
  fl_test_window_init (&argc, &argv);
  fl_test_window_add ("/exporting/pdf", test_pdf);
  fl_test_window_add ("/exporting/print-gives-the-same-pages", test_print_gives_the_same_pages);
  return fl_test_window_run ();
}
