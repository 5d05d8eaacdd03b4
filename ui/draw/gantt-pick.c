/* Between the canvas and the chart: where things are, and what is where. */
#include "ui/draw/gantt-rows.h"
#include "ui/draw/time-axis.h"

/* How far from short work a click still takes it. */
#define REACH 3.0

FlRect
fl_gantt_frame_plot (const FlGanttFrame *self)
{
  return (FlRect){ self->area.x + FL_GANTT_NAMES_WIDTH, self->area.y + FL_GANTT_AXIS_HEIGHT,
                   MAX (self->area.width - FL_GANTT_NAMES_WIDTH, 1),
                   MAX (self->area.height - FL_GANTT_AXIS_HEIGHT, 1) };
}

double
fl_gantt_frame_x (const FlGanttFrame *self, double hour)
{
  return fl_time_axis_x (self->hours, fl_gantt_frame_plot (self), hour);
}

double
fl_gantt_frame_hour (const FlGanttFrame *self, double x)
{
  FlRect plot = fl_gantt_frame_plot (self);

  return self->hours.from + (x - plot.x) / plot.width * (self->hours.until - self->hours.from);
}

FlRect
fl_gantt_frame_row (const FlGanttFrame *self, int row)
{
  FlRect plot = fl_gantt_frame_plot (self);

  return (FlRect){ plot.x, plot.y + round ((row - self->first_row) * FL_GANTT_ROW_HEIGHT), plot.width,
                   FL_GANTT_ROW_HEIGHT };
}

int
fl_gantt_rows_in_view (const FlGantt *self, const FlGanttFrame *frame, int *first)
{
  double end = frame->first_row + fl_gantt_frame_plot (frame).height / FL_GANTT_ROW_HEIGHT;

  *first = MAX (0, (int)floor (frame->first_row));
  return MIN (fl_gantt_n_rows (self), (int)ceil (end - 1e-6));
}

static FlSelection
select_mark (const FlMark *mark)
{
  return (FlSelection){ mark->vessel, mark->activity.voyage, mark->job, FL_NONE, FL_NONE };
}

static FlSelection
select_row (const FlRow *row)
{
  return (FlSelection){ row->vessel, FL_NONE, row->task, row->site, FL_NONE };
}

static const FlMark *
find_mark (const FlRow *row, const FlGanttFrame *frame, double x)
{
  const FlMark *found = NULL;
  double nearest = INFINITY;

  for (guint i = 0; i < row->marks->len; i++)
    {
      const FlMark *mark = &g_array_index (row->marks, FlMark, i);
      double distance = MAX (0, MAX (fl_gantt_frame_x (frame, mark->activity.from) - x,
                                     x - fl_gantt_frame_x (frame, mark->activity.until)));

      if (distance > REACH)
        continue;
      distance += mark->job == FL_NONE ? REACH : 0;
      if (distance < nearest)
        {
          nearest = distance;
          found = mark;
        }
    }
  return found;
}

FlGanttHit
fl_gantt_pick (const FlGantt *self, const FlGanttFrame *frame, FlPoint point)
{
  FlGanttHit hit = { FL_NONE, FL_NONE, FL_NONE, NULL, FL_SELECTION_NONE };
  FlRect plot = fl_gantt_frame_plot (frame);
  int index = (int)floor (frame->first_row + (point.y - plot.y) / FL_GANTT_ROW_HEIGHT);
  const FlRow *row;
  const FlMark *mark;

  if (point.y < plot.y || point.y > fl_rect_bottom (plot) || index < 0 || index >= fl_gantt_n_rows (self))
    return hit;
  row = fl_gantt_row (self, index);
  hit = (FlGanttHit){ index, row->vessel, row->site, NULL, FL_SELECTION_NONE };
  mark = point.x >= plot.x ? find_mark (row, frame, point.x) : NULL;
  if (mark)
    {
      hit.activity = &mark->activity;
      hit.selection = select_mark (mark);
    }
  else if (point.x < plot.x)
    hit.selection = select_row (row);
  return hit;
}

static gboolean
is_selected (const FlMark *mark, FlSelection selection)
{
  if (selection.job != FL_NONE)
    return fl_mark_is_work (mark) && mark->job == selection.job && mark->activity.voyage == selection.voyage;
  return mark->activity.voyage == selection.voyage;
}

static gboolean
locate_marks (const FlRow *row, FlSelection selection, FlPeriod *hours)
{
  *hours = (FlPeriod){ NAN, NAN };
  for (guint i = 0; i < row->marks->len; i++)
    {
      const FlMark *mark = &g_array_index (row->marks, FlMark, i);

      if (is_selected (mark, selection))
        *hours = (FlPeriod){ fmin (hours->from, mark->activity.from), mark->activity.until };
    }
  return !isnan (hours->from);
}

gboolean
fl_row_is_selected (const FlRow *row, FlSelection selection)
{
  if (row->kind == FL_ROW_VESSEL)
    return row->vessel == selection.vessel;
  if (row->kind == FL_ROW_TASK)
    return row->task == selection.job;
  return row->kind == FL_ROW_SITE && row->site == selection.site;
}

gboolean
fl_gantt_locate (const FlGantt *self, FlSelection selection, int *row, FlPeriod *hours)
{
  for (*row = 0; *row < fl_gantt_n_rows (self); ++*row)
    if (locate_marks (fl_gantt_row (self, *row), selection, hours))
      return TRUE;
  for (*row = 0; *row < fl_gantt_n_rows (self); ++*row)
    if (fl_row_is_selected (fl_gantt_row (self, *row), selection))
      return TRUE;
  return FALSE;
}

static FlSelection
step_along (const FlRow *row, FlSelection selection, int along)
{
  int n_marks = (int)row->marks->len;
  int at = along > 0 ? -1 : n_marks;

  for (int i = n_marks - 1; i >= 0; i--)
    if (is_selected (&g_array_index (row->marks, FlMark, i), selection))
      at = i - (selection.job == FL_NONE && along > 0);
  for (at += along; at >= 0 && at < n_marks; at += along)
    if (fl_mark_is_work (&g_array_index (row->marks, FlMark, at)))
      return select_mark (&g_array_index (row->marks, FlMark, at));
  return selection;
}

static FlSelection
nearest_work (const FlRow *row, double hour)
{
  FlSelection found = select_row (row);
  double nearest = INFINITY;

  for (guint i = 0; i < row->marks->len; i++)
    {
      const FlMark *mark = &g_array_index (row->marks, FlMark, i);

      if (fl_mark_is_work (mark) && fabs (mark->activity.from - hour) < nearest)
        {
          nearest = fabs (mark->activity.from - hour);
          found = select_mark (mark);
        }
    }
  return found;
}

FlSelection
fl_gantt_step (const FlGantt *self, FlSelection selection, int along, int down)
{
  FlPeriod hours = { NAN, NAN };
  int row;

  if (!fl_gantt_locate (self, selection, &row, &hours))
    {
      row = -1;
      down = 1;
    }
  if (down == 0)
    return step_along (fl_gantt_row (self, row), selection, along);
  for (row += down; row >= 0 && row < fl_gantt_n_rows (self); row += down)
    if (fl_gantt_row (self, row)->kind != FL_ROW_HEADING)
      return nearest_work (fl_gantt_row (self, row), fmax (hours.from, self->span.from));
  return selection;
}
