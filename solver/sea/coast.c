#include "solver/sea/coast.h"

#define EARTH_RADIUS_NM 3440.065
#define RADIANS (G_PI / 180)
/* How far routes keep off the coast. More would close narrow channels. */
#define OFFING_NM 0.2
/* Coast is kept this many degrees beyond the last corner, so that no long stretch of it is missed. */
#define RIM 3.0
#define GRID 640

typedef struct
{
  double x, y, z;
} Vector;

struct FlCoast
{
  const FlLand *land;
  Vector up, east, north;
  GArray *corners;
  double rim, half_width, cell_width;
  GArray *cells[GRID][GRID]; /* of FlEdge, by row and column; NULL in open sea */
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
add_edge (FlCoast *self, FlEdge edge)
{
  int left = cell_of (self, fmin (edge.from.x, edge.to.x)),
      right = cell_of (self, fmax (edge.from.x, edge.to.x));
  int bottom = cell_of (self, fmin (edge.from.y, edge.to.y)),
      top = cell_of (self, fmax (edge.from.y, edge.to.y));

  for (int row = bottom; row <= top; row++)
    for (int column = left; column <= right; column++)
      {
        if (!self->cells[row][column])
          self->cells[row][column] = g_array_new (FALSE, FALSE, sizeof (FlEdge));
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

/* 1 when the land lies to the left of the outline's direction, and -1 when to the right. */
static int
land_side (const FlLand *land, const FlOutline *outline)
{
  double area = 0;
  gboolean is_lake = FALSE;

  for (int i = 2; i < outline->n_points; i++)
    area += fl_side_of (outline->points[0], outline->points[i - 1], outline->points[i]);
  for (const FlOutline *other = land->outlines; other < land->outlines + land->n_outlines; other++)
    is_lake ^= other != outline && outline_contains (other, outline->points[0]);
  return (area > 0) != is_lake ? 1 : -1;
}

static void
add_corner (FlCoast *self, int side, FlPoint before, FlPoint bend, FlPoint after)
{
  FlPoint in = unit_towards (before, bend), out = unit_towards (bend, after);
  FlCorner corner = { step_off (bend, unit_towards (out, in)), before, bend, after };

  double turn = side * fl_side_of (before, bend, after);
  gboolean doubles_back = fabs (turn) < 1e-3 && in.x * out.x + in.y * out.y < 0;

  if (turn > 1e-9 || doubles_back)
    g_array_append_val (self->corners, corner);
}

static void
add_outline (FlCoast *self, const FlOutline *outline, double radius)
{
  double inner = cos (radius * RADIANS), outer = cos ((radius + RIM) * RADIANS);
  int n = outline->n_points, side = 0;
  Vector before = direction (outline->points[n - 2]), bend = direction (outline->points[n - 1]);

  for (int i = 0; i < n; i++)
    {
      Vector after = direction (outline->points[i]);
      double nearest = fmax (dot (bend, self->up), dot (after, self->up));
      double farthest = fmin (dot (bend, self->up), dot (after, self->up));

      if (nearest >= outer && farthest > 0)
        add_edge (self, (FlEdge){ flatten (self, bend), flatten (self, after) });
      if (dot (bend, self->up) >= inner && farthest > 0 && dot (before, self->up) > 0)
        {
          side = side != 0 ? side : land_side (self->land, outline);
          add_corner (self, side, flatten (self, before), flatten (self, bend), flatten (self, after));
        }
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
  self->corners = g_array_new (FALSE, FALSE, sizeof (FlCorner));
  self->rim = EARTH_RADIUS_NM * tan ((radius - 1) * RADIANS);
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
  g_array_unref (self->corners);
  g_free (self);
}

const FlCorner *
fl_coast_corners (const FlCoast *self, int *n_corners)
{
  *n_corners = (int)self->corners->len;
  return (const FlCorner *)self->corners->data;
}

gboolean
fl_coast_is_at_rim (const FlCoast *self, FlPoint point)
{
  return point.x * point.x + point.y * point.y > self->rim * self->rim;
}

static inline gboolean
crosses (const FlEdge *edge, FlPoint from, FlPoint to)
{
  return (fl_side_of (from, to, edge->from) > 0) != (fl_side_of (from, to, edge->to) > 0)
         && (fl_side_of (edge->from, edge->to, from) > 0) != (fl_side_of (edge->from, edge->to, to) > 0);
}

/* The line's y where it leaves this column of the grid. */
static double
height_leaving (const FlCoast *self, int column, FlPoint from, FlPoint to)
{
  double x = (column + (to.x > from.x)) * self->cell_width - self->half_width;
  return from.y + (to.y - from.y) * (x - from.x) / (to.x - from.x);
}

/* Cells are visited from `from` on, since most blocked lines are blocked soon. */
static const FlEdge *
find_blocker (const FlCoast *self, FlPoint from, FlPoint to)
{
  int last_column = cell_of (self, to.x), row = cell_of (self, from.y);

  for (int column = cell_of (self, from.x);; column += to.x > from.x ? 1 : -1)
    {
      int last_row = cell_of (self, column == last_column ? to.y : height_leaving (self, column, from, to));
      for (;; row += last_row > row ? 1 : -1)
        {
          const GArray *edges = self->cells[row][column];
          for (guint i = 0; edges && i < edges->len; i++)
            if (crosses (&g_array_index (edges, FlEdge, i), from, to))
              return &g_array_index (edges, FlEdge, i);
          if (row == last_row)
            break;
        }
      if (column == last_column)
        return NULL;
    }
}

gboolean
fl_coast_is_clear (const FlCoast *self, FlPoint from, FlPoint to)
{
  return !find_blocker (self, from, to);
}

gboolean
fl_coast_sees (const FlCoast *self, FlLookout *lookout, FlPoint to)
{
  double dx = to.x - lookout->at.x, dy = to.y - lookout->at.y;
  /* From 0 to 4 round the compass: not an angle, but in the same order and far cheaper. */
  double slant = dx / (fabs (dx) + fabs (dy) + 1e-9), bearing = dy > 0 ? 1 - slant : 3 + slant;
  const FlEdge **remembered = &lookout->blockers[MIN ((int)(bearing * FL_N_BEARINGS / 4), FL_N_BEARINGS - 1)];

  if (*remembered && crosses (*remembered, lookout->at, to))
    return FALSE;
  const FlEdge *blocker = find_blocker (self, lookout->at, to);
  if (blocker)
    *remembered = blocker;
  return !blocker;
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
nearest_on_edge (const FlEdge *edge, FlPoint point)
{
  double dx = edge->to.x - edge->from.x, dy = edge->to.y - edge->from.y;
  double along =
      ((point.x - edge->from.x) * dx + (point.y - edge->from.y) * dy) / fmax (dx * dx + dy * dy, 1e-12);

  along = CLAMP (along, 0, 1);
  return (FlPoint){ edge->from.x + along * dx, edge->from.y + along * dy };
}

/* Tries the water on either side of the edge, and narrows the reach when it finds some. */
static gboolean
launch_from_edge (const FlCoast *self, const FlEdge *edge, FlPoint site, double *reach, FlPoint *afloat)
{
  FlPoint shore = nearest_on_edge (edge, site), along = unit_towards (edge->from, edge->to);
  double distance = hypot (shore.x - site.x, shore.y - site.y);

  for (int side = -1; side <= 1 && distance < *reach; side += 2)
    {
      FlPoint off = step_off (shore, (FlPoint){ -side * along.y, side * along.x });
      if (fl_land_contains (self->land, fl_coast_degrees (self, off)))
        continue;
      *afloat = off;
      *reach = distance;
      return TRUE;
    }
  return FALSE;
}

gboolean
fl_coast_put_to_sea (const FlCoast *self, FlPoint *point, double reach_nm)
{
  FlPoint site = *point;
  gboolean afloat = !fl_land_contains (self->land, fl_coast_degrees (self, site));
  /* On the very shore, the plane and the degrees may disagree about which side the point is on. */
  double reach = afloat ? OFFING_NM / 4 : reach_nm;

  for (int row = cell_of (self, site.y - reach); row <= cell_of (self, site.y + reach); row++)
    for (int column = cell_of (self, site.x - reach); column <= cell_of (self, site.x + reach); column++)
      {
        const GArray *edges = self->cells[row][column];
        for (guint i = 0; edges && i < edges->len; i++)
          afloat |= launch_from_edge (self, &g_array_index (edges, FlEdge, i), site, &reach, point);
      }
  return afloat;
}
