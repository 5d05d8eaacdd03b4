/* The coastline. A continent has tens of thousands of points, so only those that can be seen reach cairo. */
#include "data/coastline/coastline.h"
#include "ui/draw/map-layers.h"

#define OVERSCAN 12.0
#define LEAST_STEP 1.5
/* Keeps far-off points within cairo's fixed-point range. */
#define FARTHEST 30000.0
/* The shallows are ornament, and too slow on a long coast. */
#define MAX_POINTS_WITH_SHALLOWS 2500

typedef struct
{
  const FlMapFrame *frame;
  double turn;      /* added to every longitude */
  FlPoint min, max; /* what is in view, in the outlines' own degrees */
  double least_step;
} View;

/* Which of the nine parts of the plane round the view holds the point; 0 is the view. */
static int
zone_of (const View *view, FlPoint point)
{
  return (point.x < view->min.x) | (point.x > view->max.x) << 1 | (point.y < view->min.y) << 2
         | (point.y > view->max.y) << 3;
}

static gboolean
can_be_seen (const View *view, const FlOutline *outline)
{
  return !(zone_of (view, outline->min) & zone_of (view, outline->max))
         && outline->max.x - outline->min.x + outline->max.y - outline->min.y > 2 * view->least_step;
}

/* A run of points in one outer zone can be cut short without changing what is in view. */
static int
trace_outline (cairo_t *cr, const View *view, const FlOutline *outline)
{
  FlPoint last = { INFINITY, INFINITY };
  int before = FL_NONE, zone = zone_of (view, outline->points[0]), n_traced = 0;

  cairo_new_sub_path (cr);
  for (int i = 0; i < outline->n_points; i++)
    {
      FlPoint point = outline->points[i];
      int after = i + 1 < outline->n_points ? zone_of (view, outline->points[i + 1]) : FL_NONE;

      if (zone != before || zone != after
          || (zone == 0 && fabs (point.x - last.x) + fabs (point.y - last.y) > view->least_step))
        {
          FlPoint at = fl_map_frame_project (view->frame, (FlPoint){ point.x + view->turn, point.y });

          cairo_line_to (cr, CLAMP (at.x, -FARTHEST, FARTHEST), CLAMP (at.y, -FARTHEST, FARTHEST));
          last = point;
          n_traced++;
        }
      before = zone;
      zone = after;
    }
  cairo_close_path (cr);
  return n_traced;
}

static int
trace_land (cairo_t *cr, const FlMapFrame *frame)
{
  const FlLand *land = fl_coastline_get ();
  FlRect area = fl_rect_grow (frame->area, OVERSCAN);
  FlPoint min = fl_map_frame_unproject (frame, (FlPoint){ area.x, fl_rect_bottom (area) });
  FlPoint max = fl_map_frame_unproject (frame, (FlPoint){ fl_rect_right (area), area.y });
  int n_traced = 0;

  for (int turn = -360; turn <= 360; turn += 360)
    {
      View view = {
        frame, turn, { min.x - turn, min.y }, { max.x - turn, max.y }, LEAST_STEP / frame->scale
      };

      for (int i = 0; i < land->n_outlines; i++)
        if (can_be_seen (&view, &land->outlines[i]))
          n_traced += trace_outline (cr, &view, &land->outlines[i]);
    }
  return n_traced;
}

void
fl_map_draw_land (FlCanvas *canvas, const FlMapFrame *frame)
{
  const FlTheme *theme = canvas->theme;
  cairo_t *cr = canvas->cr;

  cairo_save (cr);
  cairo_set_fill_rule (cr, CAIRO_FILL_RULE_EVEN_ODD);
  if (trace_land (cr, frame) <= MAX_POINTS_WITH_SHALLOWS)
    {
      fl_canvas_set_color (canvas, fl_color_fade (theme->accent, 0.08));
      cairo_set_line_join (cr, CAIRO_LINE_JOIN_ROUND);
      cairo_set_line_width (cr, 9);
      cairo_stroke_preserve (cr);
    }
  fl_canvas_fill_and_stroke (canvas, theme->land, theme->coast, 0.9);
  cairo_restore (cr);
}
