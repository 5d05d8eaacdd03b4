#include "app/run-bar.h"

#include "solver/model/format.h"
#include "ui/pictures/chart-view.h"

#include <glib/gi18n.h>

struct _FlRunBar
{
  GtkBox parent_instance;

  GtkLabel *status, *saving;
  GtkProgressBar *progress;
  FlChartView *curve;
};

G_DEFINE_FINAL_TYPE (FlRunBar, fl_run_bar, GTK_TYPE_BOX)

static void
fl_run_bar_class_init (FlRunBarClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  g_type_ensure (FL_TYPE_CHART_VIEW);
  gtk_widget_class_set_template_from_resource (widget_class, "/org/fairlead/Fairlead/run-bar.ui");
  gtk_widget_class_bind_template_child (widget_class, FlRunBar, status);
  gtk_widget_class_bind_template_child (widget_class, FlRunBar, saving);
  gtk_widget_class_bind_template_child (widget_class, FlRunBar, progress);
  gtk_widget_class_bind_template_child (widget_class, FlRunBar, curve);
}

static void
fl_run_bar_init (FlRunBar *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

static FlChart *
new_curve (const GArray *curve, double now)
{
  FlChart *chart = fl_chart_new_lines (NULL, NULL);
  g_autoptr (GArray) points = g_array_copy ((GArray *)curve);
  FlPoint last = { now, g_array_index (curve, FlPoint, curve->len - 1).y };

  g_array_append_val (points, last);
  fl_chart_add_series (chart, NULL, FL_SERIES_STEPS, &g_array_index (points, FlPoint, 0), (int)points->len);
  return chart;
}

static char *
describe_saving (const GArray *curve)
{
  double share =
      curve->len ? 1 - g_array_index (curve, FlPoint, curve->len - 1).y / g_array_index (curve, FlPoint, 0).y
                 : 0;
  g_autofree char *percent = fl_format_number (100 * share, 1);

  return share > 0 ? g_strdup_printf (_ ("%s%% below the first plan"), percent) : g_strdup ("");
}

static char *
describe_status (FlGoal goal, int elapsed, int seconds)
{
  if (goal == FL_GOAL_PROVE)
    return g_strdup_printf (_ ("Proving… %d s of at most %d"), elapsed, seconds);
  if (goal == FL_GOAL_REPLAN)
    return g_strdup_printf (_ ("Re-planning… %d s of %d"), elapsed, seconds);
  return g_strdup_printf (_ ("Planning… %d s of %d"), elapsed, seconds);
}

void
fl_run_bar_show_progress (FlRunBar *self, FlPlanner *planner)
{
  const FlRunRequest *request = fl_planner_get_request (planner);
  const GArray *curve = fl_planner_get_curve (planner);
  double elapsed = fl_planner_get_elapsed (planner);
  g_autofree char *status =
      describe_status (request->goal, (int)MIN (elapsed, request->seconds), (int)ceil (request->seconds));
  g_autofree char *saving = describe_saving (curve);

  gtk_label_set_text (self->status, status);
  gtk_label_set_text (self->saving, saving);
  gtk_progress_bar_set_fraction (self->progress, MIN (elapsed / request->seconds, 1));
  fl_chart_view_set_chart (self->curve, curve->len ? new_curve (curve, elapsed) : NULL);
}
