#include "tests/window/steps.h"

#include "solver/solver.h"
#include "ui/pictures/gantt-view.h"

#include <glib/gstdio.h>

#define FEW_ITERATIONS 300
#define NAMES_WIDTH 100

void
fl_test_open_sample (void)
{
  fl_test_click ("Open the Sample");
  fl_test_wait_until (fl_test_document ());
  fl_test_settle ();
}

static gboolean
is_busy (void)
{
  return fl_document_is_busy (fl_test_document ());
}

void
fl_test_run_briefly (const char *button)
{
  g_autoptr (FlEvaluation) before = fl_evaluation_ref (fl_test_evaluation ());

  fl_test_click (button);
  fl_test_wait_until (fl_test_evaluation () != before
                      && (fl_test_evaluation ()->n_unserved == 0 || !is_busy ()));
  /* The key is harmless when the run has ended meanwhile; a click would land on something else. */
  fl_test_press ("ctrl+period");
  fl_test_wait_until (!is_busy ());
  fl_test_settle ();
}

void
fl_test_open_planned_sample (void)
{
  FlSolveOptions options = { .iterations = FEW_ITERATIONS, .threads = 1, .seed = 1 };
  g_autoptr (FlEvaluation) plan = NULL;

  fl_test_open_sample ();
  plan = fl_solve (fl_document_get_scenario (fl_test_document ()), &options, NULL);
  g_assert_true (fl_document_add_plan (fl_test_document (), NULL, plan));
  fl_test_settle ();
}

/* The middle of where a click in the chart would select the job or, without one, just the vessel. */
static FlPoint
find_in_chart (GtkWidget *chart, int job, int vessel)
{
  FlPictureView *view = FL_PICTURE_VIEW (chart);
  FlPoint sum = { 0, 0 };
  int count = 0;

  for (int y = 0; y < gtk_widget_get_height (chart); y += 4)
    for (int x = 0; x < (job == FL_NONE ? NAMES_WIDTH : gtk_widget_get_width (chart)); x++)
      {
        FlSelection picked = FL_PICTURE_VIEW_GET_CLASS (view)->pick (view, (FlPoint){ x, y });

        if (picked.job == job && (job != FL_NONE || picked.vessel == vessel))
          {
            sum = (FlPoint){ sum.x + x, sum.y + y };
            count++;
          }
      }
  g_assert_cmpint (count, >, 0);
  return (FlPoint){ round (sum.x / count), round (sum.y / count) };
}

void
fl_test_point_at_job (int job)
{
  GtkWidget *chart = fl_test_find_type (FL_TYPE_GANTT_VIEW);
  FlPoint point = find_in_chart (chart, job, FL_NONE);

  fl_test_move_pointer (chart, point.x, point.y);
}

void
fl_test_drag_to_vessel (int vessel)
{
  GtkWidget *chart = fl_test_find_type (FL_TYPE_GANTT_VIEW);
  FlPoint point = find_in_chart (chart, FL_NONE, vessel);

  fl_test_drag_to (chart, point.x, point.y);
}

int
fl_test_vessel_of (int job)
{
  int voyage = fl_test_evaluation ()->jobs[job].voyage;

  return voyage == FL_NONE ? FL_NONE : fl_test_evaluation ()->plan->voyages[voyage].vessel;
}

void
fl_test_import (const char *path)
{
  fl_test_open (path);
  fl_test_find ("What Will Change");
  fl_test_press ("alt+i");
  fl_test_wait_until (fl_test_top_window () == GTK_WINDOW (fl_test_window ()));
}

char *
fl_test_export_schedule (void)
{
  char *schedule = NULL;

  g_assert_cmpint (g_mkdir (fl_test_path ("out"), 0700), ==, 0);
  fl_test_click ("Export");
  fl_test_click ("Plan as Spreadsheet…");
  fl_test_click ("Format");
  fl_test_click ("CSV");
  fl_test_click ("Export…");
  fl_test_choose_file (fl_test_path ("out"));
  fl_test_wait_until (fl_test_top_window () == GTK_WINDOW (fl_test_window ()));
  g_assert_true (g_file_get_contents (fl_test_path ("out/schedule.csv"), &schedule, NULL, NULL));
  return schedule;
}
