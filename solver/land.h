/* Land as closed outlines in degrees, for the map and for routing round it. */
#pragma once

#include "solver/model/scenario.h"

/* The last point joins the first. No outline crosses the 180th meridian. A point is on land when it lies
 * inside an odd number of outlines. */
typedef struct
{
  const FlPoint *points;
  int n_points;
  FlPoint min, max;
} FlOutline;

typedef struct
{
  const FlOutline *outlines;
  int n_outlines;
} FlLand;
