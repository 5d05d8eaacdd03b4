/* The Gantt chart. Its rows are worked out once for a plan, and any part of it can then be drawn. */
#pragma once

#include "ui/draw/activity.h"
#include "ui/draw/canvas.h"
#include "ui/draw/scene.h"

#define FL_GANTT_AXIS_HEIGHT 38.0
#define FL_GANTT_ROW_HEIGHT 28.0 /* also of a group's heading */
#define FL_GANTT_NAMES_WIDTH 148.0
#define FL_GANTT_LEGEND_HEIGHT 24.0

typedef enum
{
  FL_GANTT_BY_VESSEL,
  FL_GANTT_BY_SITE, /* a row for each site with orders, and one for each task */
} FlGanttGrouping;

/* What part of the chart is shown, and where on the canvas. The area includes the axis and the names. */
typedef struct
{
  FlRect area;
  FlPeriod hours;
  double first_row;
} FlGanttFrame;

typedef struct FlGantt FlGantt;

/* For the scene's evaluation and filter; selection and cursor may change afterwards. */
FlGantt *fl_gantt_new (const FlScene *scene, FlGanttGrouping grouping);
void fl_gantt_free (FlGantt *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FlGantt, fl_gantt_free)

int fl_gantt_n_rows (const FlGantt *self);
/* The hours that hold everything shown, with a small margin. */
FlPeriod fl_gantt_span (const FlGantt *self);

void fl_gantt_draw (FlCanvas *canvas, const FlGantt *self, const FlScene *scene, const FlGanttFrame *frame);
/* One line that explains the marks which this chart uses. */
void fl_gantt_draw_legend (FlCanvas *canvas, const FlGantt *self, FlRect area);

/* The part of the frame in which the rows run. */
FlRect fl_gantt_frame_plot (const FlGanttFrame *self);
double fl_gantt_frame_x (const FlGanttFrame *self, double hour);
double fl_gantt_frame_hour (const FlGanttFrame *self, double x);
/* A row from the left of the plot to its right, whether it is in view or not. */
FlRect fl_gantt_frame_row (const FlGanttFrame *self, int row);

/* What is at a point of the canvas. */
typedef struct
{
  int row;                    /* FL_NONE on the axis and below the last row */
  int vessel, site;           /* whose row it is */
  const FlActivity *activity; /* or NULL; it lasts as long as the chart */
  FlSelection selection;      /* what a click there selects */
} FlGanttHit;

FlGanttHit fl_gantt_pick (const FlGantt *self, const FlGanttFrame *frame, FlPoint point);

/* The row and the hours of what is selected; FALSE when it is not on the chart. A whole row has NAN hours. */
gboolean fl_gantt_locate (const FlGantt *self, FlSelection selection, int *row, FlPeriod *hours);
/* For the arrow keys: the next or previous work in the row, or the nearest in the next or previous row. */
FlSelection fl_gantt_step (const FlGantt *self, FlSelection selection, int along, int down);
