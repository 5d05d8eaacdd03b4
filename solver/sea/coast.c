#include "solver/sea/coast.h"

#define EARTH_RADIUS_NM 3440.065
#define RADIANS (G_PI / 180)
/* How far routes keep off the coast. More would close narrow channels. */
#define OFFING_NM 0.2
/* Coast is kept this many degrees beyond the last corner, so that no long stretch of it is missed. */
#define RIM 3.0
#define GRID 256

typedef struct
{
  double x, y, z;
} Vector;

typedef struct
{
  FlPoint from, to;
} Edge;

struct FlCoast
{
  const FlLand *land;
  Vector up, east, north;
  GArray *edges, *corners;
  double half_width, cell_width;
  GArray *cells[GRID][GRID]; /* of Edge, by row and column; NULL in open sea */
};

static Vector
direction (FlPoint degrees)
{
  double lon = degrees.x * RADIANS, lat = degrees.y * RADIANS;
  return (Vector){ cos (lat) * cos (lon), cos (lat) * sin (lon), sin (lat) };
}

static FlPoint
position (Vector v)
{
  return (FlPoint){ atan2 (v.y, v.x) / RADIANS, atan2 (v.z, hypot (v.x, v.y)) / RADIANS };
}

static double
dot (Vector a, Vector b)
{
  return a.x * b.x + a.y * b.y + a.z * b.z;
}

static Vector
add_scaled (Vector a, Vector b, double scale)
{
  return (Vector){ a.x + scale * b.x, a.y + scale * b.y, a.z + scale * b.z };
}

FlPoint
fl_sphere_centre (const FlPoint *degrees, int n_points, double *radius)
{
  Vector sum = { 0 };
  double least = 1;

  for (int i = 0; i < n_points; i++)
    sum = add_scaled (sum, direction (degrees[i]), 1);
  FlPoint centre = position (sum);
  for (int i = 0; i < n_points; i++)
    least = fmin (least, dot (direction (centre), direction (degrees[i])));
  *radius = acos (fmax (least, -1)) / RADIANS;
  return centre;
}

static FlPoint
flatten (const FlCoast *self, Vector v)
{
  double scale = EARTH_RADIUS_NM / dot (v, self->up);
  return (FlPoint){ dot (v, self->east) * scale, dot (v, self->north) * scale };
}

FlPoint
fl_coast_flatten (const FlCoast *self, FlPoint degrees)
{
  return flatten (self, direction (degrees));
}

FlPoint
fl_coast_degrees (const FlCoast *self, FlPoint point)
{
  Vector v = add_scaled (self->up, self->east, point.x / EARTH_RADIUS_NM);
  return position (add_scaled (v, self->north, point.y / EARTH_RADIUS_NM));
}

static int
cell_of (const FlCoast *self, double coordinate)
{
  return (int)CLAMP ((coordinate + self->half_width) / self->cell_width, 0, GRID - 1);
}

static void
add_edge (FlCoast *self, Edge edge)
{
  int left = cell_of (self, fmin (edge.from.x, edge.to.x)),
      right = cell_of (self, fmax (edge.from.x, edge.to.x));
  int bottom = cell_of (self, fmin (edge.from.y, edge.to.y)),
      top = cell_of (self, fmax (edge.from.y, edge.to.y));

  g_array_append_val (self->edges, edge);
  for (int row = bottom; row <= top; row++)
    for (int column = left; column <= right; column++)
      {
        if (!self->cells[row][column])
          self->cells[row][column] = g_array_new (FALSE, FALSE, sizeof (Edge));
        g_array_append_val (self->cells[row][column], edge);
      }
}

static FlPoint
unit_towards (FlPoint from, FlPoint to)
{
  double length = hypot (to.x - from.x, to.y - from.y);
  return length > 0 ? (FlPoint){ (to.x - from.x) / length, (to.y - from.y) / length } : (FlPoint){ 0, 0 };
}

static FlPoint
step_off (FlPoint from, FlPoint heading)
{
  return (FlPoint){ from.x + heading.x * OFFING_NM, from.y + heading.y * OFFING_NM };
}

static void
add_corner (FlCoast *self, FlPoint before, FlPoint bend, FlPoint after)
{
  FlPoint in = unit_towards (before, bend), out = unit_towards (bend, after);
  FlCorner corner = { step_off (bend, unit_towards (out, in)), before, bend, after };

  if (fabs (fl_side_of (before, bend, after)) > 1e-9 || in.x * out.x + in.y * out.y < 0)
    g_array_append_val (self->corners, corner);
}

static void
add_outline (FlCoast *self, const FlOutline *outline, double radius)
{
  double inner = cos (radius * RADIANS), outer = cos ((radius + RIM) * RADIANS);
  int n = outline->n_points;
  Vector before = direction (outline->points[n - 2]), bend = direction (outline->points[n - 1]);

  for (int i = 0; i < n; i++)
    {
      Vector after = direction (outline->points[i]);
      double nearest = fmax (dot (bend, self->up), dot (after, self->up));
      double farthest = fmin (dot (bend, self->up), dot (after, self->up));

      if (nearest >= outer && farthest > 0)
        add_edge (self, (Edge){ flatten (self, bend), flatten (self, after) });
      if (dot (bend, self->up) >= inner && farthest > 0 && dot (before, self->up) > 0)
        add_corner (self, flatten (self, before), flatten (self, bend), flatten (self, after));
      before = bend;
      bend = after;
    }
}

FlCoast *
fl_coast_new (const FlLand *land, FlPoint centre, double radius)
{
  FlCoast *self = g_new0 (FlCoast, 1);

  self->land = land;
  self->up = direction (centre);
  self->east = direction ((FlPoint){ centre.x + 90, 0 });
  self->north = direction ((FlPoint){ centre.x, centre.y + 90 });
  self->edges = g_array_new (FALSE, FALSE, sizeof (Edge));
  self->corners = g_array_new (FALSE, FALSE, sizeof (FlCorner));
  self->half_width = EARTH_RADIUS_NM * tan ((radius + RIM) * RADIANS);
  self->cell_width = 2 * self->half_width / GRID;
  for (int i = 0; i < land->n_outlines; i++)
    {
      const FlOutline *outline = &land->outlines[i];
      if (outline->min.y <= centre.y + radius + RIM && outline->max.y >= centre.y - radius - RIM)
        add_outline (self, outline, radius);
    }
  return self;
}

void
fl_coast_free (FlCoast *self)
{
  for (int row = 0; row < GRID; row++)
    for (int column = 0; column < GRID; column++)
      g_clear_pointer (&self->cells[row][column], g_array_unref);
  g_array_unref (self->edges);
  g_array_unref (self->corners);
  g_free (self);
}

const FlCorner *
fl_coast_corners (const FlCoast *self, int *n_corners)
{
  *n_corners = (int)self->corners->len;
  return (const FlCorner *)self->corners->data;
}

static gboolean
crosses_any (const GArray *edges, FlPoint from, FlPoint to)
{
  for (guint i = 0; edges && i < edges->len; i++)
    {
      const Edge *edge = &g_array_index (edges, Edge, i);
      if ((fl_side_of (from, to, edge->from) > 0) != (fl_side_of (from, to, edge->to) > 0)
          && (fl_side_of (edge->from, edge->to, from) > 0) != (fl_side_of (edge->from, edge->to, to) > 0))
        return TRUE;
    }
  return FALSE;
}

/* The line's y where it leaves this column of the grid. */
static double
height_leaving (const FlCoast *self, int column, FlPoint from, FlPoint to)
{
  double x = (column + (to.x > from.x)) * self->cell_width - self->half_width;
  return from.y + (to.y - from.y) * (x - from.x) / (to.x - from.x);
}

/* Cells are visited from `from` on, since most blocked lines are blocked soon. */
gboolean
fl_coast_is_clear (const FlCoast *self, FlPoint from, FlPoint to)
{
  int last_column = cell_of (self, to.x), row = cell_of (self, from.y);

  for (int column = cell_of (self, from.x);; column += to.x > from.x ? 1 : -1)
    {
      int last_row = cell_of (self, column == last_column ? to.y : height_leaving (self, column, from, to));
      for (;; row += last_row > row ? 1 : -1)
        {
          if (crosses_any (self->cells[row][column], from, to))
            return FALSE;
          if (row == last_row)
            break;
        }
      if (column == last_column)
        return TRUE;
    }
}

static gboolean
outline_contains (const FlOutline *outline, FlPoint point)
{
  gboolean inside = FALSE;

  if (point.x < outline->min.x || point.x > outline->max.x || point.y < outline->min.y
      || point.y > outline->max.y)
    return FALSE;
  for (int i = 0, j = outline->n_points - 1; i < outline->n_points; j = i++)
    {
      FlPoint a = outline->points[j], b = outline->points[i];
      if ((a.y > point.y) != (b.y > point.y) && (fl_side_of (a, b, point) > 0) == (b.y > a.y))
        inside = !inside;
    }
  return inside;
}

gboolean
fl_land_contains (const FlLand *land, FlPoint degrees)
{
  gboolean inside = FALSE;

  for (int i = 0; i < land->n_outlines; i++)
    inside ^= outline_contains (&land->outlines[i], degrees);
  return inside;
}

static FlPoint
nearest_on_edge (const Edge *edge, FlPoint point)
{
  double dx = edge->to.x - edge->from.x, dy = edge->to.y - edge->from.y;
  double along =
      ((point.x - edge->from.x) * dx + (point.y - edge->from.y) * dy) / fmax (dx * dx + dy * dy, 1e-12);

  along = CLAMP (along, 0, 1);
  return (FlPoint){ edge->from.x + along * dx, edge->from.y + along * dy };
}

gboolean
fl_coast_put_to_sea (const FlCoast *self, FlPoint *point, double reach_nm)
{
  FlPoint site = *point;
  gboolean afloat = !fl_land_contains (self->land, fl_coast_degrees (self, site));
  /* On the very shore, the plane and the degrees may disagree about which side the point is on. */
  double reach = afloat ? OFFING_NM / 4 : reach_nm;

  for (guint i = 0; i < self->edges->len; i++)
    {
      const Edge *edge = &g_array_index (self->edges, Edge, i);
      FlPoint shore = nearest_on_edge (edge, site), along = unit_towards (edge->from, edge->to);
      double distance = hypot (shore.x - site.x, shore.y - site.y);

      for (int side = -1; side <= 1 && distance < reach; side += 2)
        {
          FlPoint off = step_off (shore, (FlPoint){ -side * along.y, side * along.x });
          if (fl_land_contains (self->land, fl_coast_degrees (self, off)))
            continue;
          *point = off;
          reach = distance;
          afloat = TRUE;
        }
    }
  return afloat;
}
