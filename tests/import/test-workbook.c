#include "data/formats/xlsx.h"
#include "tests/support/scratch.h"
#include "tests/support/zip.h"

#define STYLES                                                                                               \
  "<s><numFmt numFmtId='164' formatCode='0000'/><numFmt numFmtId='165' formatCode='#,##0\\ \"kg\"'/>"        \
  "<numFmt numFmtId='166' formatCode='[$-416]dd/mm/yy;@'/><numFmt numFmtId='167' formatCode='[h]:mm'/>"      \
  "<cellStyleXfs><xf numFmtId='22'/></cellStyleXfs><cellXfs><xf numFmtId='0'/><xf numFmtId='164'/>"          \
  "<xf numFmtId='165'/><xf numFmtId='166'/><xf numFmtId='167'/><xf numFmtId='9'/></cellXfs></s>"

static void
add_part (FlTestZip *zip, const char *name, const char *text, int copies)
{
  g_autoptr (GBytes) bytes = g_bytes_new (text, strlen (text));

  fl_test_zip_add (zip, name, bytes, copies);
}

static GBytes *
make_workbook (const char *properties, const char *string, const char *sheet, int copies)
{
  FlTestZip *zip = fl_test_zip_new (TRUE);
  g_autofree char *workbook =
      g_strdup_printf ("<w><workbookPr %s/><x:sheet name='S' r:id='a'/></w>", properties);
  g_autofree char *strings = g_strdup_printf ("<sst><si>%s</si></sst>", string);

  add_part (zip, "xl/_rels/workbook.xml.rels",
            "<r><R Id='a' Type='/worksheet' Target='s.xml'/><R Type='/styles' Target='/xl/y.xml'/>"
            "<R Type='/sharedStrings' Target='t.xml'/></r>",
            1);
  add_part (zip, "xl/workbook.xml", workbook, 1);
  add_part (zip, "xl/y.xml", STYLES, 1);
  add_part (zip, "xl/t.xml", strings, 1);
  add_part (zip, "xl/s.xml", sheet, copies);
  return fl_test_zip_finish (zip);
}

static void
assert_cell (const char *properties, const char *cell, FlCellKind kind, const char *text)
{
  g_autofree char *sheet = g_strdup_printf ("<w><row r='3'><c r='B3' %s</c></row></w>", cell);
  g_autoptr (GBytes) bytes =
      make_workbook (properties, "<r><t>P-</t></r><r><t>1_x0038_</t></r><rPh><t>no</t></rPh>", sheet, 1);
  g_autoptr (GPtrArray) grids = fl_xlsx_read ("w.xlsx", bytes, NULL);

  g_assert_cmpint (fl_grid_row_number (grids->pdata[0], 0), ==, 3);
  g_assert_cmpstr (fl_grid_text (grids->pdata[0], 0, 1), ==, text);
  g_assert_cmpint (fl_grid_cell (grids->pdata[0], 0, 1).kind, ==, kind);
}

static void
test_cells (void)
{
  assert_cell ("", "t='s'><v>0</v>", FL_CELL_TEXT, "P-18");
  assert_cell ("", "><v>2.4399999999999999</v>", FL_CELL_NUMBER, "2.44");
  assert_cell ("", "s='1'><v>12</v>", FL_CELL_NUMBER, "0012");
  assert_cell ("", "s='2'><v>800</v>", FL_CELL_NUMBER, "800 kg");
  assert_cell ("", "s='5'><v>0.07</v>", FL_CELL_NUMBER, "7%");
  assert_cell ("", "s='3'><v>46462.249999999</v>", FL_CELL_DATE_TIME, "2027-03-16 06:00");
  assert_cell ("date1904='1'", "s='3'><v>45000.25</v>", FL_CELL_DATE_TIME, "2027-03-16 06:00");
  assert_cell ("", "s='4'><v>1.25</v>", FL_CELL_CLOCK, "30:00");
  assert_cell ("", "><f>1+1</f><v>2</v>", FL_CELL_NUMBER, "2");
  assert_cell ("", "><f>1+1</f><v/>", FL_CELL_FAULT, "=…");
  assert_cell ("", "t='e'><v>#N/A</v>", FL_CELL_FAULT, "#N/A");
}

static void
test_merged_cells (void)
{
  g_autoptr (GBytes) bytes = make_workbook ("", "",
                                            "<w><row><c><v>1</v></c><c><v>7</v></c></row><row><c><v>2</v></"
                                            "c></row><row><c><v>3</v></c></row><mergeCell ref='B1:B2'/></w>",
                                            1);
  g_autoptr (GPtrArray) grids = fl_xlsx_read ("w.xlsx", bytes, NULL);

  g_assert_cmpstr (fl_grid_text (grids->pdata[0], 1, 1), ==, "7");
  g_assert_cmpstr (fl_grid_text (grids->pdata[0], 2, 1), ==, "");
}

static void
assert_refused (GBytes *taken, const char *words)
{
  g_autoptr (GBytes) bytes = taken;
  g_autoptr (GError) error = NULL;

  g_assert_null (fl_xlsx_read ("w.xlsx", bytes, &error));
  assert_contains (error->message, words);
}

static void
test_damaged (void)
{
  g_autoptr (GBytes) whole = make_workbook ("", "", "<w/>", 1);

  assert_refused (g_bytes_new_from_bytes (whole, 0, g_bytes_get_size (whole) / 2), "damaged");
  assert_refused (make_workbook ("", "", "<w><row>", 1), "damaged");
  assert_refused (make_workbook ("", "", "<w><row><c t='s'><v>9</v></c></row></w>", 1), "damaged");
  assert_refused (make_workbook ("", "", "<w><row r='2000000'/></w>", 1), "damaged");
  assert_refused (g_bytes_new ("\xd0\xcf\x11\xe0", 4), "old .xls format");
}

static void
test_too_large (void)
{
  g_autofree char *spaces = g_strnfill (1 << 20, ' ');

  assert_refused (make_workbook ("", "", spaces, FL_MAX_FILE_MB + 1), "unpacks to more than the limit");
  assert_refused (make_workbook ("", "", "<row><c r='XFD'><v>1</v></c></row>", 1000), "cells");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/workbook/cells", test_cells);
  g_test_add_func ("/workbook/merged-cells", test_merged_cells);
  g_test_add_func ("/workbook/damaged", test_damaged);
  g_test_add_func ("/workbook/too-large", test_too_large);
  return g_test_run ();
}
