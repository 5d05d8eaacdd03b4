/* Importing through the dialog. */
#include "tests/window/steps.h"

#define REGISTER                                                                                             \
  "Sigla;Dono;Classe;Latitude;Longitude;Hold\nP-99;X;Jaqueta;-22,5;-40,25;1.500\nP-98;Y;FPSO;-22,6;-40,5;\n"

static const FlTable *
table (FlTableId id)
{
  return fl_tables_get (fl_project_get_tables (fl_document_get_project (fl_test_document ())), id);
}

static void
import_text (const char *name, const char *text)
{
  g_assert_true (g_file_set_contents (fl_test_path (name), text, -1, NULL));
  fl_test_press ("ctrl+i");
  fl_test_choose_file (fl_test_path (name));
  fl_test_find ("How to Import");
}

static void
choose (const char *list, const char *choice)
{
  /* After a list has closed, GTK needs a motion before it knows where the pointer is. */
  fl_test_move_pointer (fl_test_find (list), 1, 1);
  fl_test_click (list);
  fl_test_wait_until (gtk_widget_get_ancestor (fl_test_find (choice), GTK_TYPE_POPOVER));
  fl_test_click (choice);
}

static void
test_map_undo_and_remember (void)
{
  int n_sites;

  fl_test_open_sample ();
  n_sites = table (FL_TABLE_SITES)->n_rows;
  import_text ("register.csv", REGISTER);
  choose ("Meaning of “Sigla”", "Name");
  choose ("Meaning of “Classe”", "Kind");
  fl_test_find ("*row 2, Classe: “Jaqueta” is none of these*");
  choose ("Answer to: What does “Jaqueta” mean?", "Platform");
  fl_test_find ("Sites: 2 rows added");
  fl_test_find ("*left out: “Dono”, “Hold”.");
  fl_test_press ("alt+i");
  fl_test_wait_until (table (FL_TABLE_SITES)->n_rows == n_sites + 2);
  g_assert_cmpstr (fl_table_get (table (FL_TABLE_SITES), n_sites, "kind").text, ==, "platform");
  g_assert_cmpfloat (fl_table_get (table (FL_TABLE_SITES), n_sites, "lon").number, ==, -40.25);

  fl_test_click ("Undo");
  fl_test_wait_until (table (FL_TABLE_SITES)->n_rows == n_sites);
  import_text ("next week.csv", REGISTER);
  fl_test_find ("Sites: 2 rows added");
  fl_test_click ("Cancel");
  g_assert_cmpint (table (FL_TABLE_SITES)->n_rows, ==, n_sites);
}

static void
test_scenario_from_start_page (void)
{
  g_autofree char *workbook =
      g_test_build_filename (G_TEST_DIST, "fixtures", "ordinary", "workbook.xlsx", NULL);

  fl_test_open (workbook);
  fl_test_find ("*Orders: 5 rows added*");
  choose ("File or sheet", "Vessels");
  fl_test_find ("11.5 kn*");
  choose ("Unit of “max_weight_t”", "kg");
  fl_test_find ("1.5 t*");
  fl_test_press ("alt+i");
  fl_test_wait_until (table (FL_TABLE_ORDERS)->n_rows == 5);
  g_assert_cmpfloat (fl_table_get (table (FL_TABLE_VESSELS), 0, "max_weight_t").number, ==, 1.5);
}

static void
test_opens_on_the_mistake (void)
{
  fl_test_open (g_test_get_filename (G_TEST_DIST, "fixtures", "refused", "unknown-site", NULL));
  fl_test_find ("1 Mistake");
  g_assert_nonnull (fl_test_look_for ("Meaning of “site”"));
  fl_test_click ("Leave out the rows with mistakes");
  fl_test_find ("*Orders: 4 rows added*");
}

/* A label of the window stands in for the file manager. */
static void
test_drop_a_file (void)
{
  const char *path = fl_test_path ("sites.csv");
  g_assert_true (g_file_set_contents (path, "name,kind,lat,lon\nP-99,platform,-22.5,-40.25\n", -1, NULL));
  fl_test_open_planned_sample ();
  int n_sites = table (FL_TABLE_SITES)->n_rows;

  g_autoptr (GFile) file = g_file_new_for_path (path);
  GSList files = { file, NULL };
  g_autoptr (GdkContentProvider) content = gdk_content_provider_new_typed (GDK_TYPE_FILE_LIST, &files);
  GtkDragSource *source = gtk_drag_source_new ();
  GtkWidget *label = fl_test_find ("Total cost");
  gtk_drag_source_set_content (source, content);
  gtk_widget_add_controller (label, GTK_EVENT_CONTROLLER (source));
  fl_test_move_pointer (label, 5, 5);
  fl_test_drag_to (label, 200, 200);

  fl_test_find ("Sites: 1 row added");
  fl_test_press ("alt+i");
  fl_test_wait_until (table (FL_TABLE_SITES)->n_rows == n_sites + 1);
}

int
main (int argc, char **argv)
{
  fl_test_window_init (&argc, &argv);
  fl_test_window_add ("/import/map-undo-and-remember", test_map_undo_and_remember);
  fl_test_window_add ("/import/scenario-from-start-page", test_scenario_from_start_page);
  fl_test_window_add ("/import/opens-on-the-mistake", test_opens_on_the_mistake);
  fl_test_window_add ("/import/drop-a-file", test_drop_a_file);
  return fl_test_window_run ();
}
