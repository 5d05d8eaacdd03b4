/* Opening, running, closing and opening again. */
#include "app/pages.h"
#include "app/project-files.h"
#include "app/sample-project.h"
#include "tests/window/steps.h"

static const FlPlanInfo *
plan_info (void)
{
  return fl_document_get_plan_info (fl_test_document ());
}

static void
start_long_run (void)
{
  fl_test_click ("More Ways to Plan");
  fl_test_click ("Thorough*");
  fl_test_wait_until (fl_test_evaluation ()->n_unserved == 0);
  g_assert_true (fl_document_is_busy (fl_test_document ()));
}

static void
assert_export_has_all_work (void)
{
  g_autofree char *schedule = fl_test_export_schedule ();

  for (int j = 0; j < fl_test_evaluation ()->scenario->n_jobs; j++)
    g_assert_nonnull (strstr (schedule, fl_test_evaluation ()->scenario->jobs[j].name));
}

static void
test_plan_stop_export_reopen (void)
{
  double cost;

  fl_test_open_sample ();
  fl_test_find ("*Not for navigation*");
  start_long_run ();
  fl_test_click ("Stop");
  fl_test_wait_until (plan_info ());
  g_assert_true (fl_evaluation_is_valid (fl_test_evaluation ()));
  g_assert_cmpint (fl_test_evaluation ()->n_unserved, ==, 0);
  cost = fl_test_evaluation ()->cost.total;

  assert_export_has_all_work ();

  fl_test_restart ();
  fl_test_open_sample ();
  fl_test_find ("Plan 1");
  g_assert_false (plan_info ()->out_of_date);
  g_assert_cmpfloat_with_epsilon (fl_test_evaluation ()->cost.total, cost, 0.01);
}

static void
test_import_plan_export (void)
{
  fl_test_import (g_test_get_filename (G_TEST_DIST, "fixtures", "campos-715", NULL));
  g_assert_cmpint (fl_test_evaluation ()->scenario->n_jobs, ==, 715);
  fl_test_run_briefly ("Plan");
  g_assert_true (fl_evaluation_is_valid (fl_test_evaluation ()));
  assert_export_has_all_work ();
}

static void
test_cancelled_import_leaves_nothing (void)
{
  fl_test_open (g_test_get_filename (G_TEST_DIST, "fixtures", "campos-715", NULL));
  fl_test_click ("Cancel");
  fl_test_find ("Open the Sample");
  g_assert_null (fl_test_look_for ("Recent"));
  g_assert_false (g_file_test (fl_test_path ("Fairlead/campos-715.fairlead"), G_FILE_TEST_EXISTS));
}

static void
test_close_during_run (void)
{
  fl_test_open_sample ();
  start_long_run ();
  fl_test_restart ();

  fl_test_open_sample ();
  g_assert_nonnull (plan_info ());
  g_assert_true (fl_evaluation_is_valid (fl_test_evaluation ()));
  g_assert_cmpint (fl_test_evaluation ()->n_unserved, ==, 0);
}

static void
test_recent_project_and_size (void)
{
  fl_test_click ("New Project");
  fl_test_find ("Create");
  fl_test_type ("Week <b>9\n");
  fl_test_find ("Enter Sites");
  gtk_window_set_default_size (GTK_WINDOW (fl_test_window ()), 1300, 740);
  fl_test_wait_until (gtk_widget_get_allocated_width (GTK_WIDGET (fl_test_window ())) == 1300);

  fl_test_restart ();
  g_assert_cmpint (gtk_widget_get_allocated_width (GTK_WIDGET (fl_test_window ())), ==, 1300);
  fl_test_click ("Week -b-9");
  fl_test_find ("Week <b>9");
}

/* Whatever kept a reference to the document would keep its file locked. */
static void
test_every_page_lets_go (void)
{
  int n_pages;
  const FlPage *pages = fl_pages (&n_pages);
  FlProject *project = NULL;

  fl_test_open_planned_sample ();
  g_set_weak_pointer (&project, fl_document_get_project (fl_test_document ()));
  fl_test_click ("Deck");
  fl_test_click ("Costs");
  for (int i = 0; i < n_pages; i++)
    fl_test_click (fl_page_get_label (&pages[i]));
  fl_test_press ("ctrl+w");
  fl_test_find ("Open the Sample");
  fl_test_wait_until (project == NULL);
}

static void
test_foreign_file (void)
{
  const char *path = fl_test_path ("notes.fairlead");
  g_autofree char *contents = NULL;

  g_assert_true (g_file_set_contents (path, "Remember the milk", -1, NULL));
  fl_test_open (path);
  fl_test_find ("Could Not Open the Project");
  fl_test_find ("*notes.fairlead*");
  fl_test_click ("Close");
  g_assert_null (fl_test_document ());
  g_assert_true (g_file_get_contents (path, &contents, NULL, NULL));
  g_assert_cmpstr (contents, ==, "Remember the milk");
}

static void
test_damaged_sample (void)
{
  g_autofree char *path = fl_sample_path ();

  g_object_unref (fl_project_create_sample (NULL));
  g_assert_cmpint (truncate (path, 20000), ==, 0);
  fl_test_click ("Open the Sample");
  fl_test_find ("Your copy of the sample is damaged*");
  fl_test_click ("Restore");
  fl_test_wait_until (fl_test_document ());
  g_assert_cmpint (fl_test_evaluation ()->scenario->n_vessels, ==, 17);
}

static void
test_project_in_use (void)
{
  g_autoptr (FlProject) other = fl_project_create_sample (NULL);

  fl_test_open (fl_project_get_path (other));
  fl_test_click ("Open Read-Only");
  fl_test_find ("This project is open read-only.");
  g_assert_null (fl_test_look_for ("Plan"));
}

static void
test_unwritable_folder (void)
{
  g_autofree char *folder = fl_projects_folder ();

  g_assert_true (g_file_set_contents (folder, "", -1, NULL));
  fl_test_click ("New Project");
  fl_test_click ("Create");
  fl_test_find ("Could Not Create the Project");
  g_assert_null (fl_test_document ());
}

int
main (int argc, char **argv)
{
  fl_test_window_init (&argc, &argv);
  fl_test_window_add ("/projects/plan-stop-export-reopen", test_plan_stop_export_reopen);
  fl_test_window_add ("/projects/import-plan-export", test_import_plan_export);
  fl_test_window_add ("/projects/cancelled-import-leaves-nothing", test_cancelled_import_leaves_nothing);
  fl_test_window_add ("/projects/close-during-run", test_close_during_run);
  fl_test_window_add ("/projects/recent-project-and-size", test_recent_project_and_size);
  fl_test_window_add ("/projects/every-page-lets-go", test_every_page_lets_go);
  fl_test_window_add ("/projects/foreign-file", test_foreign_file);
  fl_test_window_add ("/projects/damaged-sample", test_damaged_sample);
  fl_test_window_add ("/projects/project-in-use", test_project_in_use);
  fl_test_window_add ("/projects/unwritable-folder", test_unwritable_folder);
  return fl_test_window_run ();
}
