/* How each thing on the Gantt chart looks, and the legend that explains it. */
#include "ui/draw/gantt-rows.h"
#include "ui/draw/legend.h"
#include "ui/draw/wording.h"

#include <glib/gi18n.h>

static void
draw_hollow (FlCanvas *canvas, FlRect bar, FlColor fill, FlColor line)
{
  fl_canvas_fill_rect (canvas, bar, line);
  if (bar.width > 2)
    fl_canvas_fill_rect (canvas, fl_rect_grow (bar, -1), fill);
}

static void
draw_dots (FlCanvas *canvas, FlRect bar, FlColor color)
{
  for (int x = 1; x < bar.width - 1; x += 4)
    cairo_rectangle (canvas->cr, bar.x + x, bar.y + bar.height / 2 - 1, 2, 2);
  fl_canvas_fill (canvas, color);
}

void
fl_gantt_draw_activity (FlCanvas *canvas, FlActivityKind kind, FlRect bar, FlColor color)
{
  const FlTheme *theme = canvas->theme;
  FlRect thin = { bar.x, bar.y + 2, bar.width, bar.height - 4 };

  switch (kind)
    {
    case FL_ACTIVITY_LOADING:
      draw_hollow (canvas, bar, fl_color_mix (color, theme->background, 0.72), color);
      break;
    case FL_ACTIVITY_SAILING:
      fl_canvas_fill_rect (canvas, (FlRect){ bar.x, bar.y + bar.height / 2 - 1, bar.width, 2 }, color);
      break;
    case FL_ACTIVITY_WAITING:
      draw_dots (canvas, bar, theme->dim_text);
      break;
    case FL_ACTIVITY_WAITING_FOR_TUGS:
      draw_hollow (canvas, thin, theme->background, theme->warning);
      fl_canvas_hatch (canvas, thin, theme->warning, 4);
      break;
    case FL_ACTIVITY_SET_UP:
      fl_canvas_fill_rect (canvas, (FlRect){ bar.x, bar.y + bar.height / 4, bar.width, bar.height / 2 },
                           color);
      break;
    case FL_ACTIVITY_ORDER:
      fl_canvas_fill_rect (canvas, bar, color);
      break;
    case FL_ACTIVITY_TASK:
      fl_canvas_rounded_rect (canvas, fl_rect_grow (bar, -0.5), 3);
      fl_canvas_fill_and_stroke (canvas, color, fl_color_mix (color, (FlColor){ 0 }, 0.4), 1);
      break;
    }
}

void
fl_gantt_draw_window (FlCanvas *canvas, double earliest_x, double due_x, double latest_x, double y,
                      FlColor color)
{
  cairo_move_to (canvas->cr, round (earliest_x) + 0.5, y - 4);
  cairo_line_to (canvas->cr, round (earliest_x) + 0.5, y + 0.5);
  cairo_line_to (canvas->cr, round (due_x) + 0.5, y + 0.5);
  cairo_line_to (canvas->cr, round (due_x) + 0.5, y - 4);
  fl_canvas_stroke (canvas, color, 1, 0);
  if (latest_x <= due_x)
    return;
  cairo_move_to (canvas->cr, round (latest_x) + 0.5, y - 4);
  cairo_line_to (canvas->cr, round (latest_x) + 0.5, y + 0.5);
  cairo_line_to (canvas->cr, round (due_x), y + 0.5);
  fl_canvas_stroke (canvas, color, 1, 3);
}

void
fl_gantt_draw_closure (FlCanvas *canvas, FlRect rect)
{
  fl_canvas_fill_rect (canvas, rect, fl_color_fade (canvas->theme->dim_text, 0.1));
  fl_canvas_hatch (canvas, rect, fl_color_fade (canvas->theme->dim_text, 0.4), 6);
}

void
fl_gantt_draw_storm (FlCanvas *canvas, FlRect rect)
{
  fl_canvas_fill_rect (canvas, rect, fl_color_fade (canvas->theme->accent, 0.1));
  fl_canvas_hatch (canvas, rect, fl_color_fade (canvas->theme->accent, 0.22), -9);
}

void
fl_gantt_draw_past (FlCanvas *canvas, FlRect rect)
{
  fl_canvas_fill_rect (canvas, rect, fl_color_fade (canvas->theme->dim_text, 0.16));
  fl_canvas_fill_rect (canvas, (FlRect){ round (fl_rect_right (rect)) - 1, rect.y, 2, rect.height },
                       canvas->theme->dim_text);
}

double
fl_gantt_draw_badges (FlCanvas *canvas, guint badges, double x, double y)
{
  for (FlBadge badge = 0; badge < FL_N_BADGES; badge++)
    if (badges & (1u << badge))
      {
        fl_draw_badge (canvas, badge, (FlPoint){ x + FL_BADGE_SIZE / 2, y });
        x += FL_BADGE_SIZE + 1;
      }
  return x;
}

static void
draw_activity_sample (FlCanvas *canvas, FlRect box, int kind)
{
  const FlTheme *theme = canvas->theme;

  fl_gantt_draw_activity (canvas, kind, box,
                          kind == FL_ACTIVITY_TASK ? fl_theme_cargo_color (theme, 0)
                                                   : fl_theme_color (theme, 0));
}

static void
draw_window_sample (FlCanvas *canvas, FlRect box, int unused)
{
  double end = fl_rect_right (box) - 1;

  fl_gantt_draw_window (canvas, box.x, end, end, box.y + 8, canvas->theme->dim_text);
}

static void
draw_shade_sample (FlCanvas *canvas, FlRect box, int shade)
{
  void (*const draw[]) (FlCanvas *, FlRect) = { fl_gantt_draw_closure, fl_gantt_draw_storm,
                                                fl_gantt_draw_past };

  draw[shade](canvas, box);
}

void
fl_gantt_draw_legend (FlCanvas *canvas, const FlGantt *self, FlRect area)
{
  const char *badges[] = { _ ("Broken rule"), _ ("Late"), _ ("Pinned") };
  const char *shades[] = { _ ("Closed or out"), _ ("Storm"), _ ("Has happened") };
  gboolean shaded[] = { self->has_closures, self->storms->len > 0,
                        isfinite (self->evaluation->plan->frozen_until) };
  g_autoptr (GArray) legend = fl_legend_new ();
  double height;

  for (FlActivityKind kind = 0; kind <= FL_ACTIVITY_TASK; kind++)
    if (self->activities & (1u << kind) && kind != FL_ACTIVITY_SET_UP)
      fl_legend_add (legend, fl_activity_label (kind), draw_activity_sample, (int)kind, 14);
  if (self->has_windows && self->activities)
    fl_legend_add (legend, _ ("Window"), draw_window_sample, 0, 14);
  for (int badge = 0; badge < (int)G_N_ELEMENTS (badges); badge++)
    if (self->badges & (1u << badge))
      fl_legend_add (legend, badges[badge], fl_draw_badge_sample, badge, FL_BADGE_SIZE);
  for (int shade = 0; shade < (int)G_N_ELEMENTS (shades); shade++)
    if (shaded[shade])
      fl_legend_add (legend, shades[shade], draw_shade_sample, shade, 14);
  height =
      FL_LEGEND_LINE_HEIGHT
      * MIN (fl_legend_count_lines (canvas, legend, area.width), floor (area.height / FL_LEGEND_LINE_HEIGHT));
  fl_legend_draw (canvas, legend,
                  (FlRect){ area.x, area.y + (area.height - height) / 2, area.width, height });
}
