/* The land round a set of sites, flattened so that sailing past it is plane geometry.
 *
 * The projection is gnomonic, in nautical miles at its centre: it draws every great circle as a straight
 * line. */
#pragma once

#include "solver/land.h"

/* A point just off a bend of the coast, where a shortest route may turn. */
typedef struct
{
  FlPoint at;
  FlPoint before, bend, after; /* on the coast */
} FlCorner;

typedef struct
{
  FlPoint from, to;
} FlEdge;

#define FL_N_BEARINGS 512

/* Looks out from one point, and remembers what last blocked each bearing: it mostly does so again. */
typedef struct
{
  FlPoint at;
  const FlEdge *blockers[FL_N_BEARINGS]; /* start them zeroed */
} FlLookout;

typedef struct FlCoast FlCoast;

/* The land within this many degrees of arc of the centre. The land must outlive it. */
FlCoast *fl_coast_new (const FlLand *land, FlPoint centre, double radius);
void fl_coast_free (FlCoast *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FlCoast, fl_coast_free)

/* From degrees to the plane, and back. */
FlPoint fl_coast_flatten (const FlCoast *self, FlPoint degrees);
FlPoint fl_coast_degrees (const FlCoast *self, FlPoint point);

/* One off each bend that juts into the water. */
const FlCorner *fl_coast_corners (const FlCoast *self, int *n_corners);

/* Whether the line between two points of the plane crosses no coast. */
gboolean fl_coast_is_clear (const FlCoast *self, FlPoint from, FlPoint to);

/* The same from a lookout's point. */
gboolean fl_coast_sees (const FlCoast *self, FlLookout *lookout, FlPoint to);

/* Whether a point of the plane is near the edge of what the coast covers. */
gboolean fl_coast_is_at_rim (const FlCoast *self, FlPoint point);

/* Moves a point of the plane that is on land to the nearest water; FALSE when none is within reach. */
gboolean fl_coast_put_to_sea (const FlCoast *self, FlPoint *point, double reach_nm);

/* Whether a position in degrees is on land. */
gboolean fl_land_contains (const FlLand *land, FlPoint degrees);

/* The mean direction of these positions, and in *radius the arc in degrees to the farthest. */
FlPoint fl_sphere_centre (const FlPoint *degrees, int n_points, double *radius);

/* Positive when `point` lies to the left of the line from `from` to `to`. */
static inline double
fl_side_of (FlPoint from, FlPoint to, FlPoint point)
{
  return (to.x - from.x) * (point.y - from.y) - (to.y - from.y) * (point.x - from.x);
}
