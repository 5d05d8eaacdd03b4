/* The frame of the Gantt chart: the axis, the names and the time cursor, round the plot. */
#include "solver/model/format.h"
#include "ui/draw/gantt-rows.h"
#include "ui/draw/time-axis.h"

#include <glib/gi18n.h>

#define NAME_INDENT 26.0

static void
draw_row_sign (FlCanvas *canvas, const FlScenario *scenario, const FlRow *row, FlPoint centre)
{
  if (row->kind == FL_ROW_SITE)
    {
      const FlSite *site = &scenario->sites[row->site];

      fl_draw_site (canvas, site->kind, centre, fl_site_is_port (site) ? 6.5 : 4.5, canvas->theme->text);
      return;
    }
  fl_canvas_rounded_rect (canvas, fl_rect_around (centre, 5), 3);
  fl_canvas_fill (canvas, row->kind == FL_ROW_VESSEL ? fl_theme_color (canvas->theme, row->vessel)
                                                     : fl_theme_cargo_color (canvas->theme, row->task));
}

/* Badges and a tug's class stand at the right of the name. Returns where they begin. */
static double
draw_name_notes (FlCanvas *canvas, const FlScenario *scenario, const FlRow *row, FlRect cell)
{
  double x = fl_rect_right (cell) - 6, y = fl_rect_centre (cell).y;

  if (row->kind == FL_ROW_VESSEL && scenario->vessels[row->vessel].role == FL_ROLE_TUG)
    {
      /* Translators: a tug's class, as short as can be. */
      g_autofree char *text = g_strdup_printf (_ ("C%d"), scenario->vessels[row->vessel].tug_class);

      x -= 4
           + fl_canvas_text (
               canvas, x, y, text,
               &(FlTextStyle){ .size = 10, .color = canvas->theme->dim_text, .align = FL_ALIGN_RIGHT });
    }
  for (FlBadge badge = 0; badge < FL_N_BADGES; badge++)
    if (row->badges & (1u << badge))
      {
        x -= FL_BADGE_SIZE + 1;
        fl_gantt_draw_badges (canvas, 1u << badge, x, y);
      }
  return x;
}

static void
draw_name (FlCanvas *canvas, const FlScene *scene, const FlRow *row, FlRect cell)
{
  const FlScenario *scenario = scene->evaluation->scenario;
  const FlTheme *theme = canvas->theme;
  FlTextStyle style = { .bold = fl_row_is_selected (row, scene->selection),
                        .keep_end = TRUE,
                        .color = row->marks->len > 0 ? theme->text : theme->dim_text };

  if (style.bold)
    fl_canvas_fill_rect (canvas, cell, fl_color_fade (theme->accent, 0.14));
  draw_row_sign (canvas, scenario, row, (FlPoint){ cell.x + NAME_INDENT / 2 + 2, fl_rect_centre (cell).y });
  style.max_width = draw_name_notes (canvas, scenario, row, cell) - cell.x - NAME_INDENT;
  fl_canvas_text (canvas, cell.x + NAME_INDENT, fl_rect_centre (cell).y, row->name, &style);
}

static void
draw_rows (FlCanvas *canvas, const FlGantt *self, const FlScene *scene, const FlGanttFrame *frame)
{
  const FlTheme *theme = canvas->theme;
  int first;
  int end = fl_gantt_rows_in_view (self, frame, &first);

  for (int r = first; r < end; r++)
    {
      const FlRow *row = fl_gantt_row (self, r);
      FlRect line = { frame->area.x, fl_gantt_frame_row (frame, r).y, frame->area.width,
                      FL_GANTT_ROW_HEIGHT };

      if (row->kind == FL_ROW_HEADING)
        {
          fl_canvas_fill_rect (canvas, line, theme->panel);
          fl_canvas_text (canvas, line.x + 10, fl_rect_centre (line).y, row->name,
                          &(FlTextStyle){ .size = 11,
                                          .bold = TRUE,
                                          .color = theme->dim_text,
                                          .max_width = FL_GANTT_NAMES_WIDTH - 14 });
        }
      else
        draw_name (canvas, scene, row, (FlRect){ line.x, line.y, FL_GANTT_NAMES_WIDTH, line.height });
      fl_canvas_fill_rect (canvas, (FlRect){ line.x, fl_rect_bottom (line) - 1, line.width, 1 }, theme->grid);
    }
}

static void
draw_axis_and_cursor (FlCanvas *canvas, const FlScene *scene, const FlGanttFrame *frame,
                      const FlTimeTicks *ticks)
{
  g_autofree char *time =
      fl_format_time (&scene->evaluation->scenario->settings, scene->cursor, FL_TIME_WEEKDAY);
  gboolean has_cursor = scene->cursor >= frame->hours.from && scene->cursor <= frame->hours.until;
  FlRect plot = fl_gantt_frame_plot (frame), chip = fl_chip_measure (canvas, 0, plot.y - 10, time);
  double x = round (fl_gantt_frame_x (frame, scene->cursor));

  chip.x = MAX (plot.x, MIN (x - chip.width / 2, fl_rect_right (plot) - chip.width));
  fl_time_axis_draw (canvas, ticks, frame->hours,
                     (FlRect){ plot.x, frame->area.y, plot.width, FL_GANTT_AXIS_HEIGHT },
                     has_cursor ? chip : (FlRect){ 0 });
  if (!has_cursor)
    return;
  fl_canvas_fill_rect (canvas, (FlRect){ x - 1, plot.y - 2, 2, plot.height + 2 }, canvas->theme->accent);
  fl_draw_chip (canvas, chip, time, canvas->theme->accent);
}

void
fl_gantt_draw (FlCanvas *canvas, const FlGantt *self, const FlScene *scene, const FlGanttFrame *frame)
{
  const FlTheme *theme = canvas->theme;
  FlRect area = frame->area, plot = fl_gantt_frame_plot (frame);
  g_auto (FlTimeTicks) ticks =
      fl_time_ticks (&self->evaluation->scenario->settings, frame->hours, plot.width);

  fl_canvas_fill_rect (canvas, area, theme->background);
  fl_canvas_clip (canvas, (FlRect){ area.x, plot.y, area.width, plot.height });
  fl_time_axis_draw_grid (canvas, &ticks, frame->hours, plot);
  draw_rows (canvas, self, scene, frame);
  fl_canvas_unclip (canvas);

  fl_canvas_clip (canvas, plot);
  fl_gantt_draw_plot (canvas, self, scene, frame);
  fl_canvas_unclip (canvas);

  fl_canvas_fill_rect (canvas, (FlRect){ area.x, plot.y - 1, area.width, 1 }, theme->rule);
  fl_canvas_fill_rect (canvas, (FlRect){ plot.x - 1, area.y, 1, area.height }, theme->rule);
  draw_axis_and_cursor (canvas, scene, frame, &ticks);
}
