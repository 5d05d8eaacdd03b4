/* The table editors and the settings, with keyboard and pointer. */
#include "tests/window/steps.h"
#include "ui/editors/sheet-view.h"
#include "ui/pictures/map-view.h"

static const FlTable *
table (FlTableId id)
{
  return fl_tables_get (fl_project_get_tables (fl_document_get_project (fl_test_document ())), id);
}

static FlValue
value (FlTableId id, int row, const char *key)
{
  return fl_table_get (table (id), row, key);
}

static FlSheetLayout *
layout_of (const char *grid)
{
  return fl_sheet_view_get_layout (FL_SHEET_VIEW (fl_test_find (grid)));
}

static void
click_cell (const char *grid, int line, int column)
{
  FlRect cell = fl_sheet_layout_cell (layout_of (grid), (FlCellPlace){ line, column });

  fl_test_move_pointer (fl_test_find (grid), cell.x + cell.width / 3, cell.y + cell.height / 2);
  fl_test_click_button (1);
}

static void
open_page (const char *name)
{
  fl_test_open_sample ();
  fl_test_click (name);
}

static void
test_type_and_correct (void)
{
  open_page ("Fleet");
  click_cell ("Fleet table", 1, 2);
  fl_test_type ("Macea\n");
  fl_test_find ("*Did you mean “Macaé”?");
  fl_test_press ("Escape");
  g_assert_cmpstr (value (FL_TABLE_VESSELS, 1, "start").text, ==, "Macaé");

  fl_test_press ("Insert");
  fl_test_type ("Sirius\ttan\tacu\t\t12,5 kn\n");
  g_assert_cmpstr (value (FL_TABLE_VESSELS, 17, "role").text, ==, "tanker");
  g_assert_cmpstr (value (FL_TABLE_VESSELS, 17, "start").text, ==, "Açu");
  g_assert_cmpfloat (value (FL_TABLE_VESSELS, 17, "speed").number, ==, 12.5);
  g_assert_cmpint (layout_of ("Fleet table")->sheet->cursor.at.column, ==, 0);

  fl_test_click ("Add Tank…");
  fl_test_find ("Which Product?");
  fl_test_type ("brine\n");
  fl_test_find ("Fleet table");
  fl_test_press ("Up");
  fl_test_type ("400\n");
  g_assert_cmpfloat (value (FL_TABLE_VESSELS, 17, "tank_brine").number, ==, 400);
  fl_test_press ("ctrl+z");
  g_assert_true (fl_value_is_blank (value (FL_TABLE_VESSELS, 17, "tank_brine")));
}

static void
test_search_items_and_delete (void)
{
  open_page ("Orders");
  fl_test_press ("ctrl+f");
  fl_test_type ("rt-0002\n");
  fl_test_find ("Items of RT-0002");
  fl_test_click ("Catalogue");
  fl_test_click ("8 m basket*");
  fl_test_wait_until (table (FL_TABLE_ITEMS)->n_rows == 878);
  g_assert_cmpstr (value (FL_TABLE_ITEMS, 877, "order").text, ==, "RT-0002");
  g_assert_cmpfloat (value (FL_TABLE_ITEMS, 877, "length_m").number, ==, 8);

  click_cell ("Orders table", 0, FL_SHEET_MARGIN);
  fl_test_press ("Delete");
  fl_test_find ("*9 items*");
  fl_test_click ("Delete");
  fl_test_wait_until (table (FL_TABLE_ORDERS)->n_rows == 150);
  fl_test_find ("Nothing Found");
  fl_test_press ("ctrl+z");
  g_assert_cmpint (table (FL_TABLE_ITEMS)->n_rows, ==, 878);
}

static void
test_sort_copy_and_paste (void)
{
  GdkClipboard *clipboard;

  open_page ("Sites");
  clipboard = gtk_widget_get_clipboard (fl_test_find ("Sites table"));
  click_cell ("Sites table", FL_SHEET_MARGIN, 0);
  click_cell ("Sites table", 0, 4);
  fl_test_press ("ctrl+c");
  fl_test_press ("Down");
  fl_test_press ("shift+Down");
  fl_test_press ("ctrl+v");
  fl_test_wait_until (
      value (FL_TABLE_SITES, fl_table_find_name (table (FL_TABLE_SITES), "Enchova"), "call_h").number == 24);

  gdk_clipboard_set_text (clipboard,
                          "name\tkind\tlat\tlon\nP-70\tFPSO\t24 57 S\t42 28 W\nP-71\tboat\t-24\t-42\n");
  fl_test_press ("ctrl+v");
  fl_test_find ("Line 3, Kind: *boat*");
  fl_test_click ("Close");
  g_assert_cmpint (table (FL_TABLE_SITES)->n_rows, ==, 34);
}

static void
test_place_on_map (void)
{
  GtkWidget *map;

  open_page ("Sites");
  map = fl_test_find_type (FL_TYPE_MAP_VIEW);
  fl_test_click ("Add Site");
  fl_test_type ("Buoy\t");
  fl_test_click ("Place on Map");
  fl_test_move_pointer (map, gtk_widget_get_width (map) / 2.0, gtk_widget_get_height (map) * 0.8);
  fl_test_click_button (1);
  g_assert_cmpstr (value (FL_TABLE_SITES, 34, "name").text, ==, "Buoy");
  g_assert_cmpfloat (value (FL_TABLE_SITES, 34, "lat").number, <, -23);
  g_assert_cmpfloat_with_epsilon (value (FL_TABLE_SITES, 34, "lon").number, -40.7, 1);

  fl_view_state_select (fl_document_get_view_state (fl_test_document ()),
                        (FlSelection){ FL_NONE, FL_NONE, FL_NONE, 2, FL_NONE });
  g_assert_cmpint (layout_of ("Sites table")->sheet->cursor.at.line, ==, 2);
}

static void
test_settings (void)
{
  const FlSettings *settings;

  open_page ("Settings");
  fl_test_type ("Week <b>9\tBRL\tsoon\t");
  fl_test_find ("*“soon”*");
  fl_test_press ("Escape");
  fl_test_type ("\toslo\n");
  settings = &fl_document_get_scenario (fl_test_document ())->settings;
  g_assert_cmpstr (settings->name, ==, "Week <b>9");
  g_assert_cmpstr (settings->currency, ==, "BRL");
  g_assert_cmpstr (g_time_zone_get_identifier (settings->timezone), ==, "Europe/Oslo");
}

int
main (int argc, char **argv)
{
  fl_test_window_init (&argc, &argv);
  fl_test_window_add ("/editing/type-and-correct", test_type_and_correct);
  fl_test_window_add ("/editing/search-items-and-delete", test_search_items_and_delete);
  fl_test_window_add ("/editing/sort-copy-and-paste", test_sort_copy_and_paste);
  fl_test_window_add ("/editing/place-on-map", test_place_on_map);
  fl_test_window_add ("/editing/settings", test_settings);
  return fl_test_window_run ();
}
