/* The rows of a Gantt chart. Only the chart's own files include this. */
#pragma once

#include "ui/draw/gantt.h"
#include "ui/draw/symbols.h"

typedef enum
{
  FL_ROW_HEADING,
  FL_ROW_VESSEL,
  FL_ROW_SITE,
  FL_ROW_TASK,
} FlRowKind;

typedef struct
{
  FlActivity activity;
  int vessel;
  int job;           /* of work and of the set-up before it; else FL_NONE */
  int lane, n_lanes; /* vessels that are at a site together share the height of its row */
} FlMark;

/* The words and badges over a call or a loading. */
typedef struct
{
  double hour;
  const char *text;
  guint badges; /* 1 << FlBadge */
} FlCaption;

typedef struct
{
  FlRowKind kind;
  const char *name;
  int vessel, site, task;
  GArray *marks;    /* of FlMark, by their start */
  GArray *captions; /* of FlCaption, by their hour */
  guint badges;
  gboolean shows_windows; /* all of them, not only that of the selection */
} FlRow;

/* A task, across the rows of its tugs. */
typedef struct
{
  int task;
  FlPeriod hours;
  GArray *rows; /* of int, ascending */
  GString *tugs;
  guint badges;
} FlBand;

struct FlGantt
{
  FlEvaluation *evaluation;
  FlGanttGrouping grouping;
  GArray *rows;   /* of FlRow */
  GArray *bands;  /* of FlBand */
  GArray *storms; /* of FlPeriod, sorted and apart */
  FlPeriod span;
  guint activities; /* 1 << FlActivityKind, for those on the chart */
  guint badges;
  gboolean has_windows, has_closures;
};

static inline FlRow *
fl_gantt_row (const FlGantt *self, int row)
{
  return &g_array_index (self->rows, FlRow, row);
}

static inline gboolean
fl_mark_is_work (const FlMark *mark)
{
  return mark->activity.kind == FL_ACTIVITY_ORDER || mark->activity.kind == FL_ACTIVITY_TASK;
}

static inline gboolean
fl_job_has_window (const FlJob *job)
{
  return isfinite (MIN (job->due, job->latest));
}

gboolean fl_row_is_selected (const FlRow *row, FlSelection selection);

/* The rows that reach into the frame: from *first to before the one returned. */
int fl_gantt_rows_in_view (const FlGantt *self, const FlGanttFrame *frame, int *first);

/* How things look, for the chart and for its legend. */
#define FL_GANTT_BAR_HEIGHT 12.0
void fl_gantt_draw_activity (FlCanvas *canvas, FlActivityKind kind, FlRect bar, FlColor color);
/* From the earliest start past the due time to the latest, which may be the same. */
void fl_gantt_draw_window (FlCanvas *canvas, double earliest_x, double due_x, double latest_x, double y,
                           FlColor color);
void fl_gantt_draw_closure (FlCanvas *canvas, FlRect rect);
void fl_gantt_draw_storm (FlCanvas *canvas, FlRect rect);
void fl_gantt_draw_past (FlCanvas *canvas, FlRect rect);
/* Draws them rightwards from x, and returns where they end. */
double fl_gantt_draw_badges (FlCanvas *canvas, guint badges, double x, double y);

/* What lies in the plot. */
void fl_gantt_draw_plot (FlCanvas *canvas, const FlGantt *self, const FlScene *scene,
                         const FlGanttFrame *frame);
void fl_gantt_draw_bands (FlCanvas *canvas, const FlGantt *self, const FlScene *scene,
                          const FlGanttFrame *frame);
void fl_gantt_draw_band_links (FlCanvas *canvas, const FlGantt *self, const FlScene *scene,
                               const FlGanttFrame *frame);
