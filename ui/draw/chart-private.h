/* What a chart holds. Only the charts' own files include this. */
#pragma once

#include "ui/draw/chart.h"

typedef enum
{
  FL_CHART_LINES,
  FL_CHART_HISTOGRAM,
  FL_CHART_COSTS,
} FlChartKind;

typedef struct
{
  char *name;
  FlSeriesShape shape;
  FlPoint *points;
  int n_points;
} FlSeries;

typedef enum
{
  FL_NOTE_LIMIT,
  FL_NOTE_MARKER,
  FL_NOTE_PERIOD,
} FlNoteKind;

typedef struct
{
  FlNoteKind kind;
  double from, until; /* the same for a line */
  char *label;
} FlChartNote;

typedef struct
{
  char *name;
  FlEvaluation *evaluation;
} FlChartPlan;

struct FlChart
{
  FlChartKind kind;
  char *x_title, *y_title;
  FlScenario *scenario; /* only when x is in hours */
  GArray *series;       /* of FlSeries; a histogram has one, with a point at the edge of each bar */
  GArray *notes;        /* of FlChartNote */
  GArray *plans;        /* of FlChartPlan */
};

void fl_chart_draw_lines (FlCanvas *canvas, const FlChart *self, FlRect area);
void fl_chart_draw_costs (FlCanvas *canvas, const FlChart *self, FlRect area);
