#include "ui/pictures/chart-view.h"

struct _FlChartView
{
  FlPictureView parent_instance;

  FlChart *chart;
};

G_DEFINE_FINAL_TYPE (FlChartView, fl_chart_view, FL_TYPE_PICTURE_VIEW)

static void
fl_chart_view_draw (FlPictureView *view, FlCanvas *canvas, FlRect area)
{
  FlChartView *self = FL_CHART_VIEW (view);

  if (self->chart)
    fl_chart_draw (canvas, self->chart, area);
}

static void
fl_chart_view_finalize (GObject *object)
{
  g_clear_pointer (&FL_CHART_VIEW (object)->chart, fl_chart_free);
  G_OBJECT_CLASS (fl_chart_view_parent_class)->finalize (object);
}

static void
fl_chart_view_class_init (FlChartViewClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = fl_chart_view_finalize;
  FL_PICTURE_VIEW_CLASS (klass)->draw = fl_chart_view_draw;
  gtk_widget_class_set_accessible_role (GTK_WIDGET_CLASS (klass), GTK_ACCESSIBLE_ROLE_IMG);
}

static void
fl_chart_view_init (FlChartView *self)
{
  GtkWidget *area = gtk_drawing_area_new ();

  adw_bin_set_child (ADW_BIN (self), area);
  fl_picture_view_set_area (FL_PICTURE_VIEW (self), GTK_DRAWING_AREA (area));
}

void
fl_chart_view_set_chart (FlChartView *self, FlChart *chart)
{
  g_clear_pointer (&self->chart, fl_chart_free);
  self->chart = chart;
  fl_picture_view_redraw (FL_PICTURE_VIEW (self));
}
