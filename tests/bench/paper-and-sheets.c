/* Times the sample's PDF, which has to take under two seconds, and what a table editor does with 7,000 orders
 * and 100,000 items. */
#include "data/sample.h"
#include "data/tables/convert.h"
#include "solver/solver.h"
#include "ui/draw/pdf/report.h"
#include "ui/editors/sheet-clipboard.h"
#include "ui/editors/sheet-edits.h"
#include "ui/editors/sheet-paint.h"

#include <glib/gstdio.h>
#include <time.h>

#define PDF_TARGET_MS 2000.0
#define N_ORDERS 7000
#define N_ITEMS 100000

/* Prints and returns the processor time since the last call. */
static double
lap (const char *label)
{
  static clock_t last;
  double ms = 1000.0 * (double)(clock () - last) / CLOCKS_PER_SEC;

  if (label)
    g_print ("%-32s %8.1f ms\n", label, ms);
  last = clock ();
  return ms;
}

static double
time_pdf (const FlTables *sample)
{
  g_autoptr (FlProblems) problems = fl_problems_new ();
  g_autoptr (FlScenario) scenario = fl_tables_to_scenario (sample, problems);
  g_autoptr (FlEvaluation) plan =
      fl_solve (scenario, &(FlSolveOptions){ .iterations = 300, .threads = 1 }, NULL);
  g_autoptr (FlReport) report = NULL;

  lap (NULL);
  report = fl_report_new (plan, &(FlReportOptions){ .parts = FL_USUAL_REPORT_PARTS, .vessel = FL_NONE });
  g_bytes_unref (fl_report_to_pdf (report, NULL));
  return lap ("The sample's PDF");
}

static void
paste_new_rows (FlSheet *sheet, const GString *text, const char *label)
{
  g_autoptr (GError) error = NULL;

  lap (NULL);
  if (!fl_sheet_paste (sheet, text->str, &error))
    g_error ("%s", error->message);
  lap (label);
}

static void
fill (FlSheet *orders, FlSheet *items)
{
  g_autoptr (GString) text = g_string_new ("name\tkind\tsite\n");

  for (int i = 0; i < N_ORDERS; i++)
    g_string_append_printf (text, "Order %d\tdelivery\tP-18\n", i);
  paste_new_rows (orders, text, "Paste 7,000 orders");
  g_string_assign (text, "name\torder\tlength_m\twidth_m\n");
  for (int i = 0; i < N_ITEMS; i++)
    g_string_append_printf (text, "Box %d\tOrder %d\t%d\t2\n", i, i % N_ORDERS, 2 + i % 5);
  paste_new_rows (items, text, "Paste 100,000 items");
}

static void
time_drawing (FlSheet *sheet)
{
  FlSheetLayout layout = { .view = { 0, 1e6, 1400, 900 } };
  cairo_surface_t *surface = cairo_image_surface_create (CAIRO_FORMAT_RGB24, 1400, 900);
  g_autoptr (FlCanvas) canvas = fl_canvas_new (cairo_create (surface), fl_theme_get (FL_THEME_LIGHT));

  fl_sheet_layout_init (&layout, sheet);
  fl_sheet_layout_measure (&layout, canvas, 14);
  fl_sheet_paint (canvas, &layout, TRUE);
  layout.view.y += layout.view.height;
  lap (NULL);
  fl_sheet_paint (canvas, &layout, TRUE);
  lap ("Draw the next screen of items");
  fl_sheet_layout_clear (&layout);
  cairo_destroy (canvas->cr);
  cairo_surface_destroy (surface);
}

static void
time_sheets (const FlTables *sample, const char *path)
{
  g_autoptr (FlProject) project = fl_project_create (path, sample, NULL);
  g_autoptr (FlDocument) document = fl_document_new (project);
  g_autoptr (FlSheet) orders = fl_sheet_new (document, FL_TABLE_ORDERS);
  g_autoptr (FlSheet) items = fl_sheet_new (document, FL_TABLE_ITEMS);

  fill (orders, items);
  time_drawing (items);
  fl_sheet_sort (items, 0, FALSE);
  lap ("Sort the items by name");
  fl_sheet_move_cursor (items, (FlCellPlace){ 5, 2 }, FL_CURSOR_CELL);
  fl_sheet_enter_text (items, "7", NULL);
  lap ("Change and save one cell");
  fl_sheet_set_search (items, "box 777");
  lap ("Search them for a word");
  fl_sheet_set_search (items, "777");
  lap ("Search them for a number");
  fl_sheet_set_search (items, "");
  lap (NULL);
  fl_sheet_set_order (items, orders->newest_id);
  lap ("Show one order's items");
}

int
main (void)
{
  g_autoptr (FlTables) sample = fl_sample_tables ();
  g_autofree char *folder = g_dir_make_tmp ("fairlead-bench-XXXXXX", NULL);
  g_autofree char *path = g_build_filename (folder, "large.fairlead", NULL);
  double pdf_ms = time_pdf (sample);

  time_sheets (sample, path);
  g_remove (path);
  g_rmdir (folder);
  return pdf_ms > PDF_TARGET_MS;
}
