/* The graticule, or the plain grid, and the scale bar. */
#include "solver/model/format.h"
#include "ui/draw/map-layers.h"
#include "ui/draw/ticks.h"

#include <glib/gi18n.h>

#define LEAST_SPACING 80.0
#define LEAST_BAR_WIDTH 50.0
#define LABEL_HEIGHT 12.0

static double
grid_step (const FlMapFrame *frame)
{
  static const int minutes[] = { 1, 2, 5, 10, 15, 20, 30, 60, 120, 300, 600, 1200, 1800 };
  double least = LEAST_SPACING / frame->scale;

  if (!frame->geographic)
    return fl_round_step (least);
  for (gsize i = 0; i < G_N_ELEMENTS (minutes); i++)
    if (minutes[i] >= least * 60)
      return minutes[i] / 60.0;
  return 60;
}

static char *
format_angle (double degrees, const char *positive, const char *negative)
{
  int minutes = (int)round (fabs (degrees) * 60);
  const char *side = minutes % (180 * 60) == 0 ? "" : degrees > 0 ? positive : negative;

  if (minutes % 60 == 0)
    return g_strdup_printf ("%d°%s", minutes / 60, side);
  return g_strdup_printf ("%d°%02d′%s", minutes / 60, minutes % 60, side);
}

/* The lines (FlTick) of equal x or of equal y, with their place on the canvas as the value. */
static GArray *
grid_lines (const FlMapFrame *frame, gboolean upright)
{
  FlRect area = frame->area;
  FlPoint min = fl_map_frame_unproject (frame, (FlPoint){ area.x, fl_rect_bottom (area) });
  FlPoint max = fl_map_frame_unproject (frame, (FlPoint){ fl_rect_right (area), area.y });
  GArray *lines = fl_number_ticks (upright ? min.x : min.y, upright ? max.x : max.y, grid_step (frame));

  for (guint i = 0; i < lines->len; i++)
    {
      FlTick *line = &g_array_index (lines, FlTick, i);
      FlPoint at = fl_map_frame_project (frame, (FlPoint){ line->value, line->value });

      if (frame->geographic)
        {
          g_free (line->label);
          line->label = upright
                            ? format_angle (remainder (line->value, 360), C_ ("east", "E"), C_ ("west", "W"))
                            : format_angle (line->value, C_ ("north", "N"), C_ ("south", "S"));
        }
      line->value = round (upright ? at.x : at.y);
    }
  return lines;
}

void
fl_map_draw_grid (FlCanvas *canvas, const FlMapFrame *frame)
{
  g_autoptr (GArray) meridians = grid_lines (frame, TRUE);
  g_autoptr (GArray) parallels = grid_lines (frame, FALSE);
  FlColor color = fl_color_fade (canvas->theme->dim_text, 0.14);
  FlRect area = frame->area;

  for (guint i = 0; i < meridians->len; i++)
    fl_canvas_fill_rect (
        canvas, (FlRect){ g_array_index (meridians, FlTick, i).value, area.y, 1, area.height }, color);
  for (guint i = 0; i < parallels->len; i++)
    fl_canvas_fill_rect (
        canvas, (FlRect){ area.x, g_array_index (parallels, FlTick, i).value, area.width, 1 }, color);
}

static void
draw_line_labels (FlCanvas *canvas, const FlMapFrame *frame, gboolean upright, FlLabelSpace *space)
{
  g_autoptr (GArray) lines = grid_lines (frame, upright);
  FlTextStyle style = { .size = 10, .color = canvas->theme->dim_text };

  for (guint i = 0; i < lines->len; i++)
    {
      const FlTick *line = &g_array_index (lines, FlTick, i);
      FlRect label = { (upright ? line->value : frame->area.x) + 4,
                       upright ? frame->area.y + 3 : line->value - LABEL_HEIGHT - 1,
                       fl_canvas_text_width (canvas, line->label, &style), LABEL_HEIGHT };

      if (fl_label_space_claim (space, label))
        fl_canvas_text (canvas, label.x, label.y + LABEL_HEIGHT / 2, line->label, &style);
    }
}

void
fl_map_draw_grid_labels (FlCanvas *canvas, const FlMapFrame *frame, FlLabelSpace *space)
{
  draw_line_labels (canvas, frame, TRUE, space);
  draw_line_labels (canvas, frame, FALSE, space);
}

/* At the middle of the map, since Mercator's scale grows towards the poles. */
static double
distance_per_unit (const FlMapFrame *frame, const FlSettings *settings)
{
  FlSettings measure = *settings;
  FlPoint middle = { frame->area.x + frame->area.width / 2, frame->area.y + frame->area.height / 2 };

  measure.geographic = frame->geographic;
  return fl_straight_distance (&measure, fl_map_frame_unproject (frame, middle),
                               fl_map_frame_unproject (frame, (FlPoint){ middle.x + 1, middle.y }));
}

void
fl_map_draw_scale_bar (FlCanvas *canvas, const FlMapFrame *frame, const FlSettings *settings, FlPoint corner,
                       FlLabelSpace *space)
{
  double per_unit = distance_per_unit (frame, settings);
  double distance = fl_round_step (LEAST_BAR_WIDTH * per_unit);
  g_autofree char *label = fl_format_distance (settings, distance);
  FlRect bar = { round (corner.x) + 0.5, round (corner.y) - 4.5, round (distance / per_unit), 4 };
  FlColor ink = canvas->theme->text;
  double label_width;

  cairo_rectangle (canvas->cr, bar.x, bar.y, bar.width, bar.height);
  fl_canvas_fill_and_stroke (canvas, canvas->theme->background, ink, 1);
  fl_canvas_fill_rect (canvas, (FlRect){ bar.x, bar.y, bar.width / 2, bar.height }, ink);
  label_width =
      fl_canvas_text (canvas, fl_rect_right (bar) + 6, bar.y + 2, label, &(FlTextStyle){ .size = 10.5 });
  bar.width += 6 + label_width;
  fl_label_space_reserve (space, fl_rect_grow (bar, 5));
}
