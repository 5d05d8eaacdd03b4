/* Small charts. A chart copies what it is given. */
#pragma once

#include "solver/model/evaluator.h"
#include "ui/draw/canvas.h"

typedef struct FlChart FlChart;

typedef enum
{
  FL_SERIES_LINE,
  FL_SERIES_STEPS, /* each value holds until the next point */
} FlSeriesShape;

/* Lines over plain numbers, such as the cost over the seconds of a run. Titles name the unit or are NULL. */
FlChart *fl_chart_new_lines (const char *x_title, const char *y_title);
/* Lines over the hours of a scenario, shown as dates. The value axis starts at zero. */
FlChart *fl_chart_new_timeline (const FlScenario *scenario, const char *y_title);
/* How often the values fall in each range. */
FlChart *fl_chart_new_histogram (const double *values, int n_values, const char *x_title,
                                 const char *y_title);
/* Cost by part of one plan, or of several side by side. Names may be NULL for one plan. */
FlChart *fl_chart_new_costs (const FlEvaluation *const *evaluations, const char *const *names, int n_plans);
void fl_chart_free (FlChart *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FlChart, fl_chart_free)

/* Points ascend in x. A series with a name is listed in the legend. */
void fl_chart_add_series (FlChart *self, const char *name, FlSeriesShape shape, const FlPoint *points,
                          int n_points);
/* A level line, such as a capacity. */
void fl_chart_add_limit (FlChart *self, double y, const char *label);
/* An upright line, such as the planned cost in a histogram. */
void fl_chart_add_marker (FlChart *self, double x, const char *label);
/* A hatched stretch of x, such as a production stop. */
void fl_chart_add_period (FlChart *self, FlPeriod period, const char *label);

/* Axes and legend are left out when the area is lower than 80. */
void fl_chart_draw (FlCanvas *canvas, const FlChart *self, FlRect area);
