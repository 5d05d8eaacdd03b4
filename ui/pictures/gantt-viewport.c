#include "ui/pictures/gantt-viewport.h"

#define FEWEST_HOURS 2.0
#define MOST_HOURS (45 * 24.0)
#define CREEP_ZONE 10.0
#define CREEP_STEP 6.0

static GtkAdjustment *
hours_of (const FlGanttViewport *self)
{
  return gtk_scrollbar_get_adjustment (self->time_bar);
}

static GtkAdjustment *
rows_of (const FlGanttViewport *self)
{
  return gtk_scrollbar_get_adjustment (self->row_bar);
}

static void
configure (GtkScrollbar *bar, double value, double page, double lower, double upper)
{
  gtk_adjustment_configure (gtk_scrollbar_get_adjustment (bar), value, lower, MAX (upper, lower + page),
                            page / 10, page * 0.9, page);
  gtk_widget_set_child_visible (GTK_WIDGET (bar), upper - lower > page * 1.001);
}

static void
show_hours (FlGanttViewport *self, double from, double length)
{
  configure (self->time_bar, from, length, self->span.from, self->span.until);
}

void
fl_gantt_viewport_update (FlGanttViewport *self, const FlGantt *gantt, FlRect area)
{
  FlGanttFrame frame = fl_gantt_viewport_frame (self, area);

  self->span = gantt ? fl_gantt_span (gantt) : (FlPeriod){ 0, 1 };
  self->zoomed &= gantt != NULL;
  if (!self->zoomed)
    frame.hours = self->span;
  show_hours (self, frame.hours.from, frame.hours.until - frame.hours.from);
  configure (self->row_bar, frame.first_row, fl_gantt_frame_plot (&frame).height / FL_GANTT_ROW_HEIGHT, 0,
             gantt ? fl_gantt_n_rows (gantt) : 0);
}

FlGanttFrame
fl_gantt_viewport_frame (const FlGanttViewport *self, FlRect area)
{
  double from = gtk_adjustment_get_value (hours_of (self));

  return (FlGanttFrame){ area,
                         { from, from + gtk_adjustment_get_page_size (hours_of (self)) },
                         gtk_adjustment_get_value (rows_of (self)) };
}

void
fl_gantt_viewport_zoom (FlGanttViewport *self, double factor, double hour)
{
  double from = gtk_adjustment_get_value (hours_of (self)),
         before = gtk_adjustment_get_page_size (hours_of (self));
  double length = CLAMP (before / factor, FEWEST_HOURS, MAX (MOST_HOURS, self->span.until - self->span.from));

  self->zoomed = TRUE;
  show_hours (self, hour - (hour - from) * length / before, length);
}

static gboolean
shift (GtkAdjustment *adjustment, double step)
{
  double before = gtk_adjustment_get_value (adjustment);

  gtk_adjustment_set_value (adjustment, before + step);
  return gtk_adjustment_get_value (adjustment) != before;
}

gboolean
fl_gantt_viewport_scroll (FlGanttViewport *self, FlRect area, double dx, double dy)
{
  FlGanttFrame frame = fl_gantt_viewport_frame (self, area);
  gboolean along =
      shift (hours_of (self), fl_gantt_frame_hour (&frame, dx) - fl_gantt_frame_hour (&frame, 0));

  return shift (rows_of (self), dy / FL_GANTT_ROW_HEIGHT) || along;
}

gboolean
fl_gantt_viewport_creep (FlGanttViewport *self, FlRect area, FlPoint pointer)
{
  FlGanttFrame frame = { area };
  FlRect plot = fl_gantt_frame_plot (&frame);
  int right = (pointer.x > fl_rect_right (plot) - CREEP_ZONE)
              - (pointer.x >= plot.x && pointer.x < plot.x + CREEP_ZONE);
  int down = (pointer.y > fl_rect_bottom (plot) - CREEP_ZONE) - (pointer.y < plot.y);

  return fl_gantt_viewport_scroll (self, area, right * CREEP_STEP, down * CREEP_STEP);
}

void
fl_gantt_viewport_reveal (FlGanttViewport *self, int row, FlPeriod hours)
{
  double from = gtk_adjustment_get_value (hours_of (self)),
         length = gtk_adjustment_get_page_size (hours_of (self));

  gtk_adjustment_clamp_page (rows_of (self), row, row + 1);
  if (hours.until < from || hours.from > from + length)
    gtk_adjustment_set_value (hours_of (self), hours.from - length / 4);
}
