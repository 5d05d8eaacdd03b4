/* Which hours and rows of the Gantt chart are in view. The two scrollbars hold the numbers. */
#pragma once

#include "ui/draw/gantt.h"

#include <gtk/gtk.h>

typedef struct
{
  GtkScrollbar *time_bar, *row_bar;
  FlPeriod span;   /* of the chart */
  gboolean zoomed; /* until then the whole span is in view */
} FlGanttViewport;

/* For another chart, which may be NULL, or another size. */
void fl_gantt_viewport_update (FlGanttViewport *self, const FlGantt *gantt, FlRect area);
FlGanttFrame fl_gantt_viewport_frame (const FlGanttViewport *self, FlRect area);

/* The hour stays where it is. */
void fl_gantt_viewport_zoom (FlGanttViewport *self, double factor, double hour);
/* By canvas units; FALSE when it can go no further. */
gboolean fl_gantt_viewport_scroll (FlGanttViewport *self, FlRect area, double dx, double dy);
/* Scrolls a little when something is held near an edge, and says whether it did. */
gboolean fl_gantt_viewport_creep (FlGanttViewport *self, FlRect area, FlPoint pointer);
/* The hours may be NAN. */
void fl_gantt_viewport_reveal (FlGanttViewport *self, int row, FlPeriod hours);
