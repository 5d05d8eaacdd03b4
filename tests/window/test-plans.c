/* Named plans, the lists beside a plan, and the other ways to run. */
#include "data/tables/edit.h"
#include "solver/edit/pins.h"
#include "tests/window/steps.h"

#include <glib/gstdio.h>

static FlProject *
project (void)
{
  return fl_document_get_project (fl_test_document ());
}

static void
select_job (int job)
{
  fl_view_state_select_job (fl_document_get_view_state (fl_test_document ()), job);
  fl_test_settle ();
}

static void
leave_unserved (int job)
{
  select_job (job);
  fl_test_click ("Move or Pin");
  fl_test_click ("Leave Unserved");
  fl_test_wait_until (fl_test_vessel_of (job) == FL_NONE);
}

static void
test_duplicate_compare_delete (void)
{
  g_autofree char *dropped = NULL;

  fl_test_open_planned_sample ();
  fl_test_click ("Plan Menu");
  fl_test_click ("Duplicate…");
  fl_test_find ("Duplicate the Plan");
  fl_test_type ("Leaner\n");
  fl_test_wait_until (fl_project_find_plan (project (), "Leaner"));
  leave_unserved (0);
  dropped = g_strdup_printf ("%s*", fl_test_evaluation ()->scenario->jobs[0].name);

  fl_test_click ("Compare Plans");
  fl_test_find ("Vessel days");
  fl_test_find ("No longer served");
  fl_test_find (dropped);
  fl_test_wait_until (!fl_test_look_for ("…"));

  fl_test_click ("Plan Menu");
  fl_test_click ("Delete");
  fl_test_find ("Nothing to Compare Yet");
  g_assert_cmpint (fl_test_evaluation ()->n_unserved, ==, 0);
  fl_test_press ("ctrl+z");
  fl_test_wait_until (fl_project_find_plan (project (), "Leaner"));
}

static void
test_drag_unserved_work (void)
{
  int vessel;
  GtkWidget *row;

  fl_test_open_planned_sample ();
  fl_test_click ("Schedule");
  vessel = fl_test_vessel_of (0);
  leave_unserved (0);
  fl_test_find ("Who could take*");

  fl_test_click ("1 unserved*");
  row = fl_test_find (fl_test_evaluation ()->scenario->jobs[0].name);
  fl_test_move_pointer (row, 10, 5);
  fl_test_drag_to_vessel (vessel);
  fl_test_wait_until (fl_test_vessel_of (0) == vessel);
}

static void
test_move_and_pin_by_keyboard (void)
{
  fl_test_open_planned_sample ();
  leave_unserved (0);
  fl_test_press ("ctrl+m");
  fl_test_find ("The best place on each vessel");
  fl_test_click ("Move");
  fl_test_wait_until (fl_test_vessel_of (0) != FL_NONE
                      && fl_test_top_window () == GTK_WINDOW (fl_test_window ()));
  g_assert_true (fl_evaluation_is_valid (fl_test_evaluation ()));
  fl_test_press ("ctrl+k");
  fl_test_wait_until (
      fl_pins_hold (fl_test_evaluation (), (FlPiece){ FL_PIECE_JOB, 0, FL_NONE }, FL_PIN_VESSEL));
}

static void
change_cell (FlTableId table, int row, const char *key, FlValue value)
{
  FlTables *draft = fl_project_draft (project ());

  fl_table_put (fl_tables_get (draft, table), row, key, value);
  g_assert_true (fl_document_commit_tables (fl_test_document (), draft, "Change"));
}

static void
test_check_before_the_run (void)
{
  fl_test_open_sample ();
  change_cell (FL_TABLE_ITEMS, 0, "length_m", fl_value_number (95));
  fl_test_click ("Plan");
  fl_test_find ("Some Work Cannot Be Served");
  fl_test_find ("*95*");
  fl_test_click ("Cancel");
  g_assert_false (fl_document_is_busy (fl_test_document ()));

  change_cell (FL_TABLE_VESSELS, 0, "speed", FL_BLANK);
  fl_test_click ("Plan");
  fl_test_click ("Show the First");
  fl_test_find ("Fleet table");
}

static void
test_advanced_and_prove (void)
{
  static const char *const files[][2] = {
    { "small/sites.csv", "name,kind,x,y\nQuay,base,0,0\nA,platform,30,0\nB,platform,30,40\n" },
    { "small/vessels.csv", "name,role,start,speed,cost_per_distance\nPetrel,supply,Quay,10,1\n" },
    { "small/orders.csv", "name,kind,site\nFood,delivery,A\nPipe,delivery,B\n" },
  };

  g_assert_cmpint (g_mkdir (fl_test_path ("small"), 0700), ==, 0);
  for (guint i = 0; i < G_N_ELEMENTS (files); i++)
    g_assert_true (g_file_set_contents (fl_test_path (files[i][0]), files[i][1], -1, NULL));
  fl_test_import (fl_test_path ("small"));

  fl_test_click ("More Ways to Plan");
  fl_test_click ("Advanced…");
  fl_test_find ("Seed");
  fl_test_run_briefly ("Plan");
  fl_test_click ("More Ways to Plan");
  fl_test_click ("Prove");
  fl_test_wait_until (!fl_document_is_busy (fl_test_document ()));
  fl_test_find ("Total cost · Proven the best possible");
  g_assert_cmpfloat_with_epsilon (fl_test_evaluation ()->cost.total, 30 + 40 + 50, 1e-6);
}

int
main (int argc, char **argv)
{
  fl_test_window_init (&argc, &argv);
  fl_test_window_add ("/plans/duplicate-compare-delete", test_duplicate_compare_delete);
  fl_test_window_add ("/plans/drag-unserved-work", test_drag_unserved_work);
  fl_test_window_add ("/plans/move-and-pin-by-keyboard", test_move_and_pin_by_keyboard);
  fl_test_window_add ("/plans/check-before-the-run", test_check_before_the_run);
  fl_test_window_add ("/plans/advanced-and-prove", test_advanced_and_prove);
  return fl_test_window_run ();
}
