/* The map's projection, and moving about in it. */
#include "ui/draw/map-layers.h"

#define MAX_LATITUDE 85.0
#define MARGIN 26.0
/* Degrees, or units of the plane, shown round a single site. */
#define LEAST_EXTENT 0.5
#define MAX_DEGREE_SIZE 60000.0

static FlPoint
project (gboolean geographic, FlPoint position)
{
  if (geographic)
    position.y = asinh (tan (CLAMP (position.y, -MAX_LATITUDE, MAX_LATITUDE) * G_PI / 180)) * 180 / G_PI;
  return position;
}

FlPoint
fl_map_frame_project (const FlMapFrame *self, FlPoint position)
{
  FlPoint flat = project (self->geographic, position);
  double x = self->area.width / 2 + (flat.x - self->centre.x) * self->scale;
  double y = self->area.height / 2 - (flat.y - self->centre.y) * self->scale;

  return (FlPoint){ self->area.x + x, self->area.y + y };
}

FlPoint
fl_map_frame_to_canvas (const FlMapFrame *self, FlPoint position)
{
  if (self->geographic)
    position.x = self->centre.x + remainder (position.x - self->centre.x, 360);
  return fl_map_frame_project (self, position);
}

FlPoint
fl_map_frame_unproject (const FlMapFrame *self, FlPoint point)
{
  FlPoint flat = { self->centre.x + (point.x - self->area.x - self->area.width / 2) / self->scale,
                   self->centre.y - (point.y - self->area.y - self->area.height / 2) / self->scale };

  if (self->geographic)
    flat.y = atan (sinh (flat.y * G_PI / 180)) * 180 / G_PI;
  return flat;
}

FlPoint
fl_map_frame_to_position (const FlMapFrame *self, FlPoint point)
{
  FlPoint position = fl_map_frame_unproject (self, point);

  if (self->geographic)
    position.x = remainder (position.x, 360);
  return position;
}

static double
limit_scale (const FlMapFrame *self, double scale)
{
  if (self->geographic)
    return CLAMP (scale, MAX (self->area.width, 1) / 360, MAX_DEGREE_SIZE);
  return CLAMP (scale, 1e-7, 1e4);
}

void
fl_map_frame_pan (FlMapFrame *self, double dx, double dy)
{
  self->centre.x -= dx / self->scale;
  self->centre.y += dy / self->scale;
  if (self->geographic)
    self->centre = (FlPoint){ remainder (self->centre.x, 360), CLAMP (self->centre.y, -150, 150) };
}

void
fl_map_frame_zoom (FlMapFrame *self, double factor, FlPoint anchor)
{
  double scale = limit_scale (self, self->scale * factor);
  double shrink = 1 - scale / self->scale;

  self->scale = scale;
  fl_map_frame_pan (self, (anchor.x - self->area.x - self->area.width / 2) * shrink,
                    (anchor.y - self->area.y - self->area.height / 2) * shrink);
}

typedef struct
{
  gboolean geographic;
  FlPoint min, max;
} Bounds;

static void
include (Bounds *bounds, FlPoint position)
{
  FlPoint flat = project (bounds->geographic, position);

  /* Sites on both sides of the 180th meridian are neighbours. */
  if (bounds->geographic && isfinite (bounds->min.x))
    flat.x = bounds->min.x + remainder (flat.x - bounds->min.x, 360);
  bounds->min = (FlPoint){ MIN (bounds->min.x, flat.x), MIN (bounds->min.y, flat.y) };
  bounds->max = (FlPoint){ MAX (bounds->max.x, flat.x), MAX (bounds->max.y, flat.y) };
}

static Bounds
scene_bounds (const FlScene *scene)
{
  const FlScenario *scenario = scene->evaluation->scenario;
  Bounds bounds = { scenario->settings.geographic, { INFINITY, INFINITY }, { -INFINITY, -INFINITY } };
  g_autofree gboolean *visited = fl_map_visited_sites (scene->evaluation, scene->only_vessel, FL_NONE);

  for (int s = 0; s < scenario->n_sites; s++)
    if (!visited || visited[s])
      include (&bounds, scenario->sites[s].position);
  for (const FlLeg *leg = scenario->legs; leg && leg < scenario->legs + scenario->n_legs; leg++)
    for (int i = 0; i < leg->n_via && (!visited || (visited[leg->from] && visited[leg->to])); i++)
      include (&bounds, leg->via[i]);
  return bounds;
}

FlMapFrame
fl_map_frame_fit (const FlScene *scene, FlRect area)
{
  FlMapFrame frame = { area, TRUE, { -15, 15 }, MAX (area.width, 1) / 240 };
  double legend = fl_map_legend_height (scene, area);
  double name_room = CLAMP (area.width / 4, 5 * MARGIN, 8 * MARGIN);
  Bounds bounds;

  if (scene->evaluation->scenario->n_sites == 0)
    return frame;
  bounds = scene_bounds (scene);
  frame.geographic = bounds.geographic;
  frame.centre = (FlPoint){ (bounds.min.x + bounds.max.x) / 2, (bounds.min.y + bounds.max.y) / 2 };
  frame.scale = limit_scale (
      &frame, MIN (MAX (area.width - name_room, MARGIN) / MAX (bounds.max.x - bounds.min.x, LEAST_EXTENT),
                   MAX (area.height - legend - 2 * MARGIN, MARGIN)
                       / MAX (bounds.max.y - bounds.min.y, LEAST_EXTENT)));
  fl_map_frame_pan (&frame, 0, -legend / 2);
  return frame;
}
