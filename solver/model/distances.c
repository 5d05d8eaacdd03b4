/* Distances between sites: given legs first, else the great circle or the straight line. */
#include "solver/model/scenario-private.h"

/* Beyond this a full table would take too long to fill for a scenario that is rebuilt at each edit. */
#define MOST_SITES_IN_TABLE 1500

#define EARTH_RADIUS_NM 3440.065
#define EARTH_RADIUS_KM 6371.0

static gpointer
leg_key (const FlScenario *self, int from, int to)
{
  return GSIZE_TO_POINTER ((gsize)from * self->n_sites + to);
}

const FlLeg *
fl_scenario_find_leg (const FlScenario *self, int from, int to)
{
  if (!self->index->legs)
    return NULL;
  int found = GPOINTER_TO_INT (g_hash_table_lookup (self->index->legs, leg_key (self, from, to)));
  if (!found)
    found = GPOINTER_TO_INT (g_hash_table_lookup (self->index->legs, leg_key (self, to, from)));
  return found ? &self->legs[found - 1] : NULL;
}

double
fl_straight_distance (const FlSettings *settings, FlPoint from, FlPoint to)
{
  double dx = to.x - from.x, dy = to.y - from.y;
  if (!settings->geographic)
    return sqrt (dx * dx + dy * dy);

  const double radian = G_PI / 180;
  double across = sin (dx * radian / 2), along = sin (dy * radian / 2);
  double haversine = along * along + cos (from.y * radian) * cos (to.y * radian) * across * across;
  double radius = settings->distance_unit == FL_UNIT_KM ? EARTH_RADIUS_KM : EARTH_RADIUS_NM;
  return 2 * radius * asin (sqrt (MIN (haversine, 1)));
}

static double
rounded_distance (const FlScenario *self, int from, int to)
{
  double distance =
      fl_straight_distance (&self->settings, self->sites[from].position, self->sites[to].position);
  if (self->settings.rounding == FL_ROUNDING_INTEGER)
    return floor (distance + 0.5);
  if (self->settings.rounding == FL_ROUNDING_TENTH_DOWN)
    return floor (distance * 10 + 1e-9) / 10;
  return distance;
}

double
fl_scenario_compute_distance (const FlScenario *self, int from, int to)
{
  const FlLeg *leg = fl_scenario_find_leg (self, from, to);
  return leg ? leg->distance : rounded_distance (self, from, to);
}

void
fl_distances_build (FlScenario *self)
{
  if (self->n_legs > 0)
    self->index->legs = g_hash_table_new (NULL, NULL);
  for (int i = 0; i < self->n_legs; i++)
    g_hash_table_insert (self->index->legs, leg_key (self, self->legs[i].from, self->legs[i].to),
                         GINT_TO_POINTER (i + 1));
  if (self->n_sites > MOST_SITES_IN_TABLE)
    return;

  gsize n = self->n_sites;
  double *table = self->distances = g_new0 (double, n *n);
  for (int from = 0; from < self->n_sites; from++)
    for (int to = 0; to < from; to++)
      table[from * n + to] = table[to * n + from] = rounded_distance (self, from, to);
  for (int i = 0; i < self->n_legs; i++)
    table[self->legs[i].to * n + self->legs[i].from] = self->legs[i].distance;
  for (int i = 0; i < self->n_legs; i++)
    table[self->legs[i].from * n + self->legs[i].to] = self->legs[i].distance;
}
