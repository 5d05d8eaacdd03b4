/* What lies in the rows of the Gantt chart, from the back to the front. */
#include "solver/model/calendar.h"
#include "ui/draw/gantt-rows.h"

#include <glib/gi18n.h>

#define BAR_TOP 12.0
#define TUG_BAR_TOP 7.0 /* with no captions over it */
#define CAPTION_MIDDLE 6.0
#define WINDOW_LEVEL 26.0
#define MAX_DAYS_WITH_OPENING_HOURS 60

typedef struct
{
  FlCanvas *canvas;
  const FlTheme *theme;
  const FlEvaluation *evaluation;
  const FlScenario *scenario;
  const FlGanttFrame *frame;
  FlSelection selection;
  const FlRow *row;
  FlRect area; /* of the row */
  gboolean lone_vessel;
} Painter;

static gboolean
is_in_view (const Painter *painter, double from, double until)
{
  return until >= painter->frame->hours.from && from <= painter->frame->hours.until;
}

static FlRect
stretch (const Painter *painter, double from, double until, double top, double height)
{
  double left = round (fl_gantt_frame_x (painter->frame, from));

  return (FlRect){ left, painter->area.y + top, round (fl_gantt_frame_x (painter->frame, until)) - left,
                   height };
}

static void
shade (const Painter *painter, double from, double until)
{
  if (from < until && is_in_view (painter, from, until))
    fl_canvas_fill_rect (painter->canvas, stretch (painter, from, until, 0, FL_GANTT_ROW_HEIGHT),
                         fl_color_fade (painter->theme->dim_text, 0.09));
}

static void
shade_off_hours (const Painter *painter, const FlSite *site)
{
  double hour = painter->frame->hours.from;

  if (!site->open || painter->frame->hours.until - hour > 24 * MAX_DAYS_WITH_OPENING_HOURS)
    return;
  for (int day = 0; day <= MAX_DAYS_WITH_OPENING_HOURS + 1 && hour < painter->frame->hours.until; day++)
    {
      FlPeriod open = fl_site_opening (site, hour + FL_TOLERANCE);

      shade (painter, hour, open.from);
      hour = open.until;
    }
}

static void
draw_closures (const Painter *painter)
{
  for (int i = 0; i < painter->scenario->n_closures; i++)
    {
      const FlClosure *closure = &painter->scenario->closures[i];
      FlRect rect = stretch (painter, closure->from, closure->until, 1, FL_GANTT_ROW_HEIGHT - 2);
      double left = MAX (rect.x, painter->area.x) + 5;
      FlTextStyle style = { .size = 10.5,
                            .color = painter->theme->dim_text,
                            .max_width = fl_rect_right (rect) - left - 3,
                            .halo = painter->theme->background };

      if (closure->vessel != painter->row->vessel || closure->site != painter->row->site
          || !is_in_view (painter, closure->from, closure->until))
        continue;
      fl_gantt_draw_closure (painter->canvas, rect);
      if (style.max_width > 30)
        fl_canvas_text (painter->canvas, left, fl_rect_centre (rect).y, closure->reason, &style);
    }
}

static void
draw_selected_voyage (const Painter *painter)
{
  const FlVoyage *voyage = &painter->evaluation->plan->voyages[painter->selection.voyage];
  FlRect rect = stretch (painter, painter->evaluation->voyages[painter->selection.voyage].loading,
                         voyage->back, 4, FL_GANTT_ROW_HEIGHT - 8);

  fl_canvas_rounded_rect (painter->canvas, fl_rect_grow (rect, 3.5), 5);
  fl_canvas_fill_and_stroke (painter->canvas, fl_color_fade (painter->theme->accent, 0.13),
                             fl_color_fade (painter->theme->accent, 0.55), 1);
}

static void
draw_backdrop (const Painter *painter)
{
  const FlRow *row = painter->row;

  if (row->kind == FL_ROW_HEADING)
    return;
  if (row->kind == FL_ROW_SITE)
    shade_off_hours (painter, &painter->scenario->sites[row->site]);
  if (row->kind == FL_ROW_VESSEL)
    {
      shade (painter, -INFINITY, painter->scenario->vessels[row->vessel].available_from);
      shade (painter, painter->scenario->vessels[row->vessel].available_until, INFINITY);
    }
  draw_closures (painter);
  if (row->kind == FL_ROW_VESSEL && row->vessel == painter->selection.vessel
      && painter->selection.voyage != FL_NONE)
    draw_selected_voyage (painter);
}

static void
draw_window (const Painter *painter, const FlJob *job, FlColor color)
{
  double due = MIN (job->due, job->latest);

  if (fl_job_has_window (job))
    fl_gantt_draw_window (painter->canvas, fl_gantt_frame_x (painter->frame, job->earliest),
                          fl_gantt_frame_x (painter->frame, due),
                          fl_gantt_frame_x (painter->frame, isfinite (job->latest) ? job->latest : due),
                          painter->area.y + WINDOW_LEVEL, color);
}

/* A task's window is drawn once, under its first tug, in the task's colour. */
static void
draw_usual_window (const Painter *painter, const FlMark *mark)
{
  const FlTheme *theme = painter->theme;
  const FlJob *job = &painter->scenario->jobs[mark->job];
  gboolean task = job->kind == FL_JOB_TASK;
  gboolean shown =
      task ? painter->evaluation->jobs[mark->job].voyage == mark->activity.voyage || painter->lone_vessel
           : painter->row->shows_windows;

  if (shown && fl_job_has_window (job))
    fl_gantt_draw_window (painter->canvas, fl_gantt_frame_x (painter->frame, job->earliest),
                          fl_gantt_frame_x (painter->frame, MIN (job->due, job->latest)), -INFINITY,
                          painter->area.y + WINDOW_LEVEL,
                          fl_color_mix (theme->dim_text,
                                        task ? fl_theme_cargo_color (theme, mark->job) : theme->background,
                                        0.35));
}

static void
draw_timing (const Painter *painter, const FlMark *mark)
{
  const FlJob *job = &painter->scenario->jobs[mark->job];

  if (mark->job == painter->selection.job)
    draw_window (painter, job, painter->theme->text);
  else
    draw_usual_window (painter, mark);
  if (mark->activity.from > job->due + FL_TOLERANCE)
    fl_canvas_fill_rect (painter->canvas,
                         stretch (painter, job->due, mark->activity.from, WINDOW_LEVEL - 1, 2),
                         painter->theme->error);
}

static FlRect
bar_of (const Painter *painter, const FlMark *mark)
{
  gboolean tug = painter->scenario->vessels[mark->vessel].role == FL_ROLE_TUG;
  FlRect bar = stretch (painter, mark->activity.from, mark->activity.until, tug ? TUG_BAR_TOP : BAR_TOP,
                        FL_GANTT_BAR_HEIGHT);

  bar.height /= mark->n_lanes;
  bar.y += mark->lane * bar.height;
  if (mark->activity.kind == FL_ACTIVITY_ORDER)
    bar.width = bar.width >= 8 ? bar.width - 1 : MAX (bar.width, 2);
  return bar;
}

static void
draw_mark (const Painter *painter, const FlMark *mark)
{
  FlRect bar = bar_of (painter, mark);
  FlColor color = fl_theme_color (painter->theme, mark->vessel);
  FlTextStyle style = { .size = 9.5, .color = fl_color_ink (color), .align = FL_ALIGN_CENTRE };
  const char *name;

  fl_gantt_draw_activity (painter->canvas, mark->activity.kind, bar, color);
  if (mark->activity.kind != FL_ACTIVITY_ORDER || bar.width < 20 || mark->n_lanes > 1)
    return;
  name = painter->scenario->jobs[mark->job].name;
  bar.width = MIN (fl_rect_right (bar), fl_rect_right (painter->area)) - MAX (bar.x, painter->area.x);
  bar.x = MAX (bar.x, painter->area.x);
  if (fl_canvas_text_width (painter->canvas, name, &style) + 4 <= bar.width)
    fl_canvas_text (painter->canvas, fl_rect_centre (bar).x, fl_rect_centre (bar).y, name, &style);
}

/* A site on its own picks out all work there. */
static gboolean
is_selected (const Painter *painter, const FlMark *mark)
{
  if (mark->activity.kind != FL_ACTIVITY_ORDER)
    return FALSE;
  if (painter->selection.job != FL_NONE)
    return mark->job == painter->selection.job;
  if (painter->row->kind == FL_ROW_SITE)
    return mark->activity.voyage == painter->selection.voyage;
  return mark->activity.site == painter->selection.site;
}

static void
draw_marks (const Painter *painter)
{
  const GArray *marks = painter->row->marks;

  for (guint i = 0; i < marks->len; i++)
    {
      const FlMark *mark = &g_array_index (marks, FlMark, i);

      if (fl_mark_is_work (mark))
        draw_timing (painter, mark);
      if (mark->activity.kind != FL_ACTIVITY_TASK
          && is_in_view (painter, mark->activity.from, mark->activity.until))
        draw_mark (painter, mark);
    }
  for (guint i = 0; i < marks->len; i++)
    if (is_selected (painter, &g_array_index (marks, FlMark, i)))
      {
        fl_canvas_rounded_rect (painter->canvas,
                                fl_rect_grow (bar_of (painter, &g_array_index (marks, FlMark, i)), 1), 2);
        fl_canvas_stroke (painter->canvas, painter->theme->text, 2, 0);
      }
}

static void
draw_unserved_task (const Painter *painter, const FlJob *task)
{
  FlRect bar =
      stretch (painter, task->earliest, task->earliest + task->duration_h, 4, FL_GANTT_ROW_HEIGHT - 9);

  draw_window (painter, task, painter->theme->dim_text);
  fl_canvas_rounded_rect (painter->canvas, fl_rect_grow (bar, -0.5), 3);
  fl_canvas_stroke (painter->canvas, painter->theme->dim_text, 1, 4);
  fl_canvas_text (painter->canvas, fl_rect_right (bar) + 5, fl_rect_centre (bar).y,
                  C_ ("one order or task", "Unserved"),
                  &(FlTextStyle){ .size = 10.5, .color = painter->theme->dim_text });
}

/* Where the first caption with badges after this one begins. */
static double
next_badge_x (const Painter *painter, guint caption)
{
  const GArray *captions = painter->row->captions;

  for (guint i = caption + 1; i < captions->len; i++)
    if (g_array_index (captions, FlCaption, i).badges)
      return fl_gantt_frame_x (painter->frame, g_array_index (captions, FlCaption, i).hour);
  return INFINITY;
}

/* Badges come first: a name gives way to them, and to the name before it. */
static void
draw_captions (const Painter *painter)
{
  double free_from = -INFINITY, y = painter->area.y + CAPTION_MIDDLE;

  for (guint i = 0; i < painter->row->captions->len; i++)
    {
      const FlCaption *caption = &g_array_index (painter->row->captions, FlCaption, i);
      double x = fl_gantt_frame_x (painter->frame, caption->hour);
      FlTextStyle style = { .size = 9.5, .color = painter->theme->dim_text, .max_width = 120 };
      double end;

      if (x < painter->area.x || x > fl_rect_right (painter->area)
          || x < free_from - (caption->badges ? 8 : 0))
        continue;
      x = fl_gantt_draw_badges (painter->canvas, caption->badges, x, y);
      end = x + fl_canvas_text_width (painter->canvas, caption->text, &style);
      if (end < MIN (next_badge_x (painter, i), fl_rect_right (painter->area)))
        x += fl_canvas_text (painter->canvas, x, y, caption->text, &style);
      free_from = x > fl_gantt_frame_x (painter->frame, caption->hour) ? x + 5 : free_from;
    }
}

static void
draw_foreground (const Painter *painter)
{
  draw_marks (painter);
  draw_captions (painter);
  if (painter->row->kind == FL_ROW_TASK && painter->row->marks->len == 0)
    draw_unserved_task (painter, &painter->scenario->jobs[painter->row->task]);
}

static void
for_rows_in_view (Painter *painter, const FlGantt *self, void (*draw) (const Painter *))
{
  int first;
  int end = fl_gantt_rows_in_view (self, painter->frame, &first);

  for (int row = first; row < end; row++)
    {
      painter->row = fl_gantt_row (self, row);
      painter->area = fl_gantt_frame_row (painter->frame, row);
      draw (painter);
    }
}

void
fl_gantt_draw_plot (FlCanvas *canvas, const FlGantt *self, const FlScene *scene, const FlGanttFrame *frame)
{
  FlRect plot = fl_gantt_frame_plot (frame);
  Painter painter = { canvas,
                      canvas->theme,
                      self->evaluation,
                      self->evaluation->scenario,
                      frame,
                      scene->selection,
                      NULL,
                      plot,
                      scene->only_vessel != FL_NONE };
  double frozen_until = self->evaluation->plan->frozen_until;

  for (guint i = 0; i < self->storms->len; i++)
    {
      FlPeriod storm = g_array_index (self->storms, FlPeriod, i);

      if (is_in_view (&painter, storm.from, storm.until))
        fl_gantt_draw_storm (canvas, stretch (&painter, storm.from, storm.until, 0, plot.height));
    }
  if (frozen_until > frame->hours.from)
    fl_gantt_draw_past (canvas, stretch (&painter, -INFINITY, frozen_until, 0, plot.height));
  for_rows_in_view (&painter, self, draw_backdrop);
  fl_gantt_draw_band_links (canvas, self, scene, frame);
  for_rows_in_view (&painter, self, draw_foreground);
  fl_gantt_draw_bands (canvas, self, scene, frame);
}
