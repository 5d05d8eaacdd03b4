/* The Gantt chart, with its legend, grouping and zoom, and planning by dragging. */
#pragma once

#include "ui/pictures/picture-view.h"

#define FL_TYPE_GANTT_VIEW (fl_gantt_view_get_type ())
G_DECLARE_FINAL_TYPE (FlGanttView, fl_gantt_view, FL, GANTT_VIEW, FlPictureView)

GtkWidget *fl_gantt_view_new (FlViewState *state);

/* What a GtkDragSource offers so that an order or task can be dropped on the chart. */
GdkContentProvider *fl_gantt_view_job_content (int job);
