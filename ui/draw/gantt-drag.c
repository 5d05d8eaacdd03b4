#include "ui/draw/gantt-drag.h"

#include "solver/model/format.h"
#include "ui/draw/gantt-rows.h"

#include <glib/gi18n.h>

struct FlGanttDrag
{
  const FlGantt *gantt;
  const FlEvaluation *evaluation;
  FlDrag *drag;
  FlPiece piece;
  FlStretch stretch;
  FlPeriod hours; /* of the piece where it is */
  int vessel;     /* that has it now, or FL_NONE */
  double taken_at;
  int *n_priced; /* by vessel */
  FlPoint pointer;
  int row; /* of the target; FL_NONE without one */
  FlTarget target;
};

gboolean
fl_gantt_find_piece (const FlGantt *gantt, const FlGanttHit *hit, gboolean one_order, FlPiece *piece)
{
  const FlEvaluation *evaluation = gantt->evaluation;
  const FlVoyage *voyage;
  gboolean tug;

  if (!hit->activity || hit->vessel == FL_NONE)
    return FALSE;
  voyage = &evaluation->plan->voyages[hit->activity->voyage];
  tug = evaluation->scenario->vessels[hit->vessel].role == FL_ROLE_TUG;
  if (hit->selection.job != FL_NONE)
    *piece = (FlPiece){ tug || one_order ? FL_PIECE_JOB : FL_PIECE_CALL, hit->selection.job,
                        tug ? hit->vessel : FL_NONE };
  else if (!tug && voyage->n_stops > 0)
    *piece = (FlPiece){ FL_PIECE_VOYAGE, voyage->stops[0].job, FL_NONE };
  else
    return FALSE;
  return !fl_piece_is_frozen (evaluation, *piece);
}

static FlPeriod
hours_of (const FlEvaluation *evaluation, FlPiece piece, FlStretch stretch)
{
  const FlVoyage *voyage = &evaluation->plan->voyages[stretch.voyage];
  const FlVoyageReport *report = &evaluation->voyages[stretch.voyage];

  if (piece.kind == FL_PIECE_VOYAGE)
    return (FlPeriod){ report->loading, voyage->back };
  return (FlPeriod){ voyage->stops[stretch.first].start,
                     report->stops[stretch.first + stretch.count - 1].end };
}

FlGanttDrag *
fl_gantt_drag_new (const FlGantt *gantt, FlPiece piece, double hour)
{
  const FlEvaluation *evaluation = gantt->evaluation;
  FlGanttDrag *self = g_new (FlGanttDrag, 1);

  *self = (FlGanttDrag){ .gantt = gantt,
                         .evaluation = evaluation,
                         .drag = fl_drag_new (evaluation, piece),
                         .piece = piece,
                         .stretch = fl_piece_locate (evaluation, piece),
                         .hours = { 0, evaluation->scenario->jobs[piece.job].duration_h },
                         .vessel = FL_NONE,
                         .taken_at = hour,
                         .n_priced = g_new0 (int, evaluation->scenario->n_vessels),
                         .row = FL_NONE };
  if (self->stretch.voyage != FL_NONE)
    {
      self->hours = hours_of (evaluation, piece, self->stretch);
      self->vessel = evaluation->plan->voyages[self->stretch.voyage].vessel;
    }
  return self;
}

void
fl_gantt_drag_free (FlGanttDrag *self)
{
  fl_drag_free (self->drag);
  g_free (self->n_priced);
  g_free (self);
}

/* To the whole hour or, zoomed in, to the quarter. */
static gboolean
aim_at_start (FlGanttDrag *self, const FlGanttFrame *frame, double hour)
{
  double step = frame->hours.until - frame->hours.from > 72 ? 1 : 0.25;
  FlMove move = { FL_MOVE_START,       self->piece,
                  self->vessel,        self->stretch.voyage,
                  self->stretch.first, round ((self->hours.from + hour - self->taken_at) / step) * step };

  if (fabs (hour - self->taken_at) < step)
    return FALSE;
  if (self->row == FL_NONE || self->target.move.kind != FL_MOVE_START
      || self->target.move.start != move.start)
    self->target = fl_drag_price (self->drag, &move);
  return TRUE;
}

static gboolean
aim (FlGanttDrag *self, const FlGanttFrame *frame, int vessel)
{
  double hour = fl_gantt_frame_hour (frame, self->pointer.x);
  gboolean over_name = self->pointer.x < fl_gantt_frame_plot (frame).x;
  const FlTarget *target;

  if (vessel == self->vessel && !over_name && !isnan (self->taken_at))
    {
      if (self->piece.tug != FL_NONE)
        return aim_at_start (self, frame, hour);
      if (hour >= MIN (self->hours.from, self->taken_at) && hour <= MAX (self->hours.until, self->taken_at))
        return FALSE;
    }
  target = over_name ? fl_drag_best (self->drag, vessel) : fl_drag_nearest (self->drag, vessel, hour);
  if (target)
    self->target = *target;
  return target && !target->stays;
}

void
fl_gantt_drag_move (FlGanttDrag *self, const FlGanttFrame *frame, FlPoint pointer)
{
  FlGanttHit hit = fl_gantt_pick (self->gantt, frame, pointer);

  self->pointer = pointer;
  if (hit.vessel != FL_NONE && fl_rect_contains (frame->area, pointer.x, pointer.y)
      && aim (self, frame, hit.vessel))
    self->row = hit.row;
  else
    self->row = FL_NONE;
}

const FlTarget *
fl_gantt_drag_target (const FlGanttDrag *self)
{
  return self->row == FL_NONE ? NULL : &self->target;
}

gboolean
fl_gantt_drag_price_next (FlGanttDrag *self, const FlGanttFrame *frame)
{
  int first;
  int end = fl_gantt_rows_in_view (self->gantt, frame, &first);

  for (int row = first; row < end; row++)
    {
      int vessel = fl_gantt_row (self->gantt, row)->vessel;

      if (vessel != FL_NONE && self->n_priced[vessel] < fl_drag_count (self->drag, vessel))
        {
          fl_drag_target (self->drag, vessel, self->n_priced[vessel]++);
          return TRUE;
        }
    }
  return FALSE;
}

/* A place out of view is shown at the edge. */
static double
target_x (const FlGanttFrame *frame, FlRect row, const FlTarget *target)
{
  return CLAMP (round (fl_gantt_frame_x (frame, target->hour)), row.x + 5, fl_rect_right (row) - 5);
}

static void
draw_dot (FlCanvas *canvas, const FlGanttFrame *frame, FlRect row, const FlTarget *target, FlColor fill)
{
  fl_canvas_rounded_rect (canvas, fl_rect_around ((FlPoint){ target_x (frame, row, target), row.y + 18 }, 4),
                          4);
  fl_canvas_fill_and_stroke (canvas, fill, canvas->theme->good, 2.2);
}

/* Rings the row's valid places. The cheapest is filled, and its price ends the row. */
static void
draw_row_targets (FlCanvas *canvas, FlGanttDrag *self, const FlGanttFrame *frame, int vessel, FlRect row)
{
  const FlTheme *theme = canvas->theme;
  const FlTarget *best = NULL;
  g_autofree char *price = NULL;
  FlRect chip;

  for (int i = 0; i < self->n_priced[vessel]; i++)
    {
      const FlTarget *target = fl_drag_target (self->drag, vessel, i);

      if (target->fault.rule != FL_RULE_NONE || target->stays)
        continue;
      if (!best || target->cost_change < best->cost_change)
        best = target;
      draw_dot (canvas, frame, row, target, theme->background);
    }
  if (!best)
    {
      if (vessel != self->vessel && self->n_priced[vessel] == fl_drag_count (self->drag, vessel))
        fl_canvas_fill_rect (canvas, (FlRect){ frame->area.x, row.y, frame->area.width, row.height },
                             fl_color_fade (theme->background, 0.6));
      return;
    }
  draw_dot (canvas, frame, row, best, theme->good);
  price = fl_format_cost_change (&self->evaluation->scenario->settings, best->cost_change);
  chip = fl_chip_measure (canvas, 0, fl_rect_centre (row).y, price);
  chip.x = fl_rect_right (row) - chip.width - 14;
  fl_canvas_fill_rect (canvas, (FlRect){ frame->area.x, row.y, frame->area.width, row.height - 1 },
                       fl_color_fade (theme->good, 0.07));
  fl_draw_chip (canvas, chip, price, fl_color_mix (theme->good, theme->background, 0.78));
}

static void
draw_outline (FlCanvas *canvas, const FlGanttFrame *frame, FlRect row, FlPeriod hours, FlColor color)
{
  double left = MAX (row.x, fl_gantt_frame_x (frame, hours.from));
  FlRect box = { left - 1, row.y + 4, MAX (4, fl_gantt_frame_x (frame, hours.until) - left + 2),
                 row.height - 6 };

  fl_canvas_rounded_rect (canvas, box, 3);
  fl_canvas_set_color (canvas, fl_color_fade (color, 0.2));
  cairo_fill_preserve (canvas->cr);
  fl_canvas_stroke (canvas, color, 1.5, 3);
}

static void
draw_target (FlCanvas *canvas, const FlGanttDrag *self, const FlGanttFrame *frame, FlPoint callout)
{
  const FlScenario *scenario = self->evaluation->scenario;
  const FlTarget *target = &self->target;
  gboolean valid = target->fault.rule == FL_RULE_NONE;
  FlColor color = valid ? canvas->theme->good : canvas->theme->error;
  FlRect row = fl_gantt_frame_row (frame, self->row);
  g_autofree char *price = fl_format_cost_change (&scenario->settings, target->cost_change);
  g_autofree char *start = fl_format_time (&scenario->settings, target->start, FL_TIME_WEEKDAY);
  g_autofree char *rule = valid ? NULL : fl_fault_describe (&target->fault, scenario);
  /* Translators: the change in cost and the new start, as in “+USD 1,200, starts Thu 08:00”. */
  g_autofree char *text =
      valid ? g_strdup_printf (_ ("%s, starts %s"), price, start) : g_strconcat ("⚠ ", rule, NULL);

  if (target->move.kind == FL_MOVE_START)
    draw_outline (canvas, frame, row,
                  (FlPeriod){ target->move.start, target->move.start + self->hours.until - self->hours.from },
                  color);
  else
    {
      double x = target_x (frame, row, target);

      fl_canvas_rounded_rect (canvas, (FlRect){ x - 2, row.y, 4, row.height }, 2);
      fl_canvas_fill_and_stroke (canvas, color, canvas->theme->background, 1);
    }
  fl_draw_callout (canvas, frame->area, callout, text, color);
}

void
fl_gantt_drag_draw (FlCanvas *canvas, FlGanttDrag *self, const FlGanttFrame *frame)
{
  FlRect plot = fl_gantt_frame_plot (frame);
  int first;
  int end = fl_gantt_rows_in_view (self->gantt, frame, &first);
  FlPoint callout = { self->pointer.x + 12, MAX (self->pointer.y - 46, frame->area.y + 10) };
  g_autofree char *what = self->row == FL_NONE ? fl_piece_describe (self->evaluation, self->piece)
                                               : fl_move_describe (self->evaluation, &self->target.move);

  fl_canvas_clip (canvas, (FlRect){ frame->area.x, plot.y, frame->area.width, plot.height });
  for (int row = first; row < end; row++)
    {
      int vessel = fl_gantt_row (self->gantt, row)->vessel;

      if (vessel == FL_NONE)
        continue;
      draw_row_targets (canvas, self, frame, vessel, fl_gantt_frame_row (frame, row));
      if (vessel == self->vessel)
        draw_outline (canvas, frame, fl_gantt_frame_row (frame, row), self->hours, canvas->theme->text);
    }
  fl_canvas_unclip (canvas);
  if (self->row != FL_NONE)
    draw_target (canvas, self, frame, (FlPoint){ callout.x, callout.y + 20 });
  fl_draw_callout (canvas, frame->area, callout, what, canvas->theme->text);
}
