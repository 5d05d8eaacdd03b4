/* Shows one FlChart. It needs no state. */
#pragma once

#include "ui/draw/chart.h"
#include "ui/pictures/picture-view.h"

#define FL_TYPE_CHART_VIEW (fl_chart_view_get_type ())
G_DECLARE_FINAL_TYPE (FlChartView, fl_chart_view, FL, CHART_VIEW, FlPictureView)

/* Takes over the chart; NULL leaves the view blank. */
void fl_chart_view_set_chart (FlChartView *self, FlChart *chart);
