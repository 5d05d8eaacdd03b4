#include "data/export/sheets.h"
#include "data/formats/csv.h"
#include "data/formats/text.h"
#include "data/formats/xlsx.h"
#include "data/plan/files.h"
#include "data/tables/convert.h"
#include "solver/solver.h"
#include "tests/import/trying.h"

/* A week in which the clocks go back at 03:00 on Sunday, with names that spreadsheets like to change. */
static FlTables *
awkward_week (void)
{
  g_autoptr (FlSource) source = source_of (
      "settings.csv", "key,value\nname,\"<b>a; \"\"b\"\", c\"\nstart,2027-10-30 12:00\ntimezone,Europe/Oslo",
      "sites.csv",
      "name,kind,x,y,opens,closes\n=1+1,base,0,0,,\n0012,rig,-1.125,0,,\n''@x,rig,0.1,1e-7,07:00,24:00\n_"
      "x0041_,rig,1,1,,",
      "vessels.csv", "name,role,start,speed,tank_Base oil,fixed_cost\n-5,supply,=1+1,1.125,1250,1234.567",
      "orders.csv",
      "name,kind,site,earliest,latest,service_h\n"
      "first,delivery,0012,2027-10-31 02:30+02:00,2027-10-31 02:30+02:00,0\n"
      "second,delivery,0012,2027-10-31 02:30+01:00,2027-10-31 02:30+01:00,0\n"
      "1-2,delivery,0012,2027-11-01 12:00,2027-11-01 12:00,1",
      NULL);
  g_autoptr (FlImportTrial) trial = try_source (source, NULL, NULL);

  g_assert_cmpstr (mistakes_of (trial), ==, "");
  return fl_tables_copy (trial->tables);
}

static const char *
output_path (FlSheetsFormat format)
{
  return scratch_path (format == FL_SHEETS_XLSX ? "out.xlsx" : "out");
}

/* The second export must also remove the first one's tables. */
static void
test_round_trip (gconstpointer data)
{
  FlSheetsFormat format = GPOINTER_TO_INT (data);
  FlTables *scenarios[] = { read_clean (), awkward_week () };

  for (gsize i = 0; i < G_N_ELEMENTS (scenarios); i++)
    {
      g_autoptr (FlTables) tables = scenarios[i];
      g_autoptr (FlTables) again = NULL;

      g_assert_true (fl_export_scenario (tables, output_path (format), format, NULL));
      again = read_path (output_path (format));
      g_assert_true (fl_tables_equal (tables, again));
    }
}

static void
test_brazilian_dates_tell_their_order (void)
{
  g_autoptr (FlSource) source = source_of ("settings.csv", "key,value\nstart,2027-04-03", NULL);
  g_autoptr (FlImportTrial) trial = try_source (source, NULL, NULL);
  g_autoptr (FlTables) again = NULL;

  g_assert_true (fl_export_scenario (trial->tables, scratch_path ("out"), FL_SHEETS_CSV_BRAZILIAN, NULL));
  again = read_path (scratch_path ("out"));
  g_assert_cmpstr (cell_of (again, FL_TABLE_SETTINGS, 0, "start"), ==, "2027-04-03 00:00");
}

static GPtrArray *
read_workbook (const char *path)
{
  g_autoptr (GBytes) bytes = fl_read_file (path, NULL);

  return fl_xlsx_read ("out.xlsx", bytes, NULL);
}

/* The columns from start_h to start of the order's row. */
static void
assert_starts (const FlGrid *schedule, const char *order, double hour, const char *start)
{
  int row = 0;

  while (!g_str_equal (fl_grid_text (schedule, row, 4), order))
    g_assert_cmpint (++row, <, fl_grid_n_rows (schedule));
  g_assert_cmpfloat (g_ascii_strtod (fl_grid_text (schedule, row, 5), NULL), ==, hour);
  g_assert_true (g_str_has_prefix (fl_grid_text (schedule, row, 7), start));
}

static void
test_plan_across_clock_change (void)
{
  g_autoptr (FlTables) tables = awkward_week ();
  g_autoptr (FlProblems) problems = fl_problems_new ();
  g_autoptr (FlScenario) scenario = fl_tables_to_scenario (tables, problems);
  g_autoptr (FlEvaluation) plan =
      fl_solve (scenario, &(FlSolveOptions){ .iterations = 50, .threads = 1 }, NULL);
  g_autoptr (GPtrArray) grids = fl_plan_to_grids (plan);
  g_autoptr (GPtrArray) sheets = NULL;
  g_autoptr (FlGrid) csv = NULL;
  g_autofree char *brazilian = NULL;

  g_assert_true (fl_export_grids (grids, scratch_path ("out.xlsx"), FL_SHEETS_XLSX, NULL));
  g_assert_true (fl_export_grids (grids, scratch_path ("out"), FL_SHEETS_CSV, NULL));
  g_assert_true (fl_export_grids (grids, scratch_path ("br"), FL_SHEETS_CSV_BRAZILIAN, NULL));
  sheets = read_workbook (scratch_path ("out.xlsx"));
  csv = fl_csv_read (scratch_path ("out/schedule.csv"), NULL);
  for (int i = 0; i < 2; i++)
    {
      const FlGrid *schedule = i ? csv : sheets->pdata[0];

      assert_starts (schedule, "first", 14.5, "2027-10-31 02:30");
      assert_starts (schedule, "second", 15.5, "2027-10-31 02:30");
      assert_starts (schedule, "1-2", 49, "2027-11-01 12:00");
      g_assert_cmpstr (fl_grid_text (schedule, 1, 3), ==, i ? "'=1+1" : "=1+1");
    }
  g_assert_cmpint (fl_grid_cell (sheets->pdata[0], 1, 5).kind, ==, FL_CELL_NUMBER);
  g_assert_cmpint (fl_grid_cell (sheets->pdata[0], fl_grid_n_rows (csv) - 1, 7).kind, ==, FL_CELL_DATE_TIME);
  brazilian = scratch_read ("br/schedule.csv");
  assert_contains (brazilian, ";1-2;49,000000;50,000000;01/11/2027 12:00;01/11/2027 13:00;");
}

static void
fill_in (FlGrid *sheet, const FlTable *table)
{
  for (int row = 0; row < table->n_rows; row++)
    {
      fl_grid_add_row (sheet);
      for (int column = 0; column < fl_grid_row_length (sheet, 1); column++)
        {
          const char *key = fl_grid_text (sheet, 1, column);

          g_assert_cmpuint (strlen (fl_grid_text (sheet, 0, column)), >, 20);
          fl_grid_add_text (sheet, fl_table_find_column (table, key) < 0
                                       ? ""
                                       : cell_of (table->owner, table->schema->id, row, key));
        }
    }
}

static void
test_template (void)
{
  g_autoptr (FlTables) clean = read_clean ();
  g_autoptr (FlTables) again = NULL;
  g_autoptr (FlSource) source = fl_source_new ();
  g_autoptr (FlTables) base = fl_tables_copy (clean);
  g_autoptr (FlImportTrial) trial = NULL;

  g_assert_true (fl_export_template (scratch_path ("blank.xlsx"), NULL));
  again = read_path (scratch_path ("blank.xlsx"));
  g_assert_cmpint (fl_tables_get (again, FL_TABLE_SITES)->n_rows, ==, 0);

  g_ptr_array_extend_and_steal (source->grids, read_workbook (scratch_path ("blank.xlsx")));
  for (FlTableId id = FL_TABLE_SITES; id < FL_N_TABLES; id++)
    fill_in (source->grids->pdata[id], fl_tables_get (clean, id));
  trial = try_source (source, NULL, base);
  g_assert_cmpstr (mistakes_of (trial), ==, "");
  g_assert_cmpuint (trial->import->notes->len, ==, 0);
  g_assert_cmpint (fl_tables_get (trial->import->tables, FL_TABLE_ITEMS)->n_rows, ==, 6);
  g_assert_cmpstr (cell_of (trial->import->tables, FL_TABLE_VESSELS, 0, "tank_water"), ==, "1200");
  g_assert_cmpstr (cell_of (trial->tables, FL_TABLE_SETTINGS, 0, "start"), ==, "2027-03-15 00:00");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_data_func ("/export/csv", GINT_TO_POINTER (FL_SHEETS_CSV), test_round_trip);
  g_test_add_data_func ("/export/brazilian", GINT_TO_POINTER (FL_SHEETS_CSV_BRAZILIAN), test_round_trip);
  g_test_add_data_func ("/export/workbook", GINT_TO_POINTER (FL_SHEETS_XLSX), test_round_trip);
  g_test_add_func ("/export/brazilian-dates-tell-their-order", test_brazilian_dates_tell_their_order);
  g_test_add_func ("/export/plan-across-clock-change", test_plan_across_clock_change);
  g_test_add_func ("/export/template", test_template);
  return g_test_run ();
}
