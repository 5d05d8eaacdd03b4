/* Distances between sites: given legs first, else the great circle or the straight line. */
#include "solver/model/scenario-private.h"

/* Beyond this a full table would take too long to fill for a scenario that is rebuilt at each edit. */
#define MOST_SITES_IN_TABLE 1500
/* A table is mirrored in bands of this many rows, which stay in the cache. */
#define BAND_ROWS 64

#define RADIAN (G_PI / 180)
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

/* A position with the cosine of its latitude, which a table needs for every pair. */
typedef struct
{
  FlPoint point;
  double cosine;
} Place;

static Place
place_at (const FlSettings *settings, FlPoint point)
{
  return (Place){ point, settings->geographic ? cos (point.y * RADIAN) : 1 };
}

static inline double
distance_between (const FlSettings *settings, Place from, Place to)
{
  double dx = to.point.x - from.point.x, dy = to.point.y - from.point.y;
  if (!settings->geographic)
    return sqrt (dx * dx + dy * dy);

  double across = sin (dx * RADIAN / 2), along = sin (dy * RADIAN / 2);
  double haversine = along * along + from.cosine * to.cosine * across * across;
  double radius = settings->distance_unit == FL_UNIT_KM ? EARTH_RADIUS_KM : EARTH_RADIUS_NM;
  return 2 * radius * asin (sqrt (MIN (haversine, 1)));
}

double
fl_straight_distance (const FlSettings *settings, FlPoint from, FlPoint to)
{
  return distance_between (settings, place_at (settings, from), place_at (settings, to));
}

static inline double
rounded (const FlSettings *settings, double distance)
{
  if (settings->rounding == FL_ROUNDING_INTEGER)
    return floor (distance + 0.5);
  if (settings->rounding == FL_ROUNDING_TENTH_DOWN)
    return floor (distance * 10 + 1e-9) / 10;
  return distance;
}

double
fl_scenario_compute_distance (const FlScenario *self, int from, int to)
{
  const FlLeg *leg = fl_scenario_find_leg (self, from, to);
  if (leg)
    return leg->distance;
  return rounded (&self->settings, fl_straight_distance (&self->settings, self->sites[from].position,
                                                         self->sites[to].position));
}

static void
fill_straight (const FlScenario *self, const int *sites, gsize n, double *table)
{
  const FlSettings settings = self->settings;
  g_autofree Place *places = g_new (Place, n);
  for (gsize i = 0; i < n; i++)
    places[i] = place_at (&settings, self->sites[sites[i]].position);
  for (gsize band = 0; band < n; band += BAND_ROWS)
    for (gsize from = band + 1; from < n; from++)
      for (gsize to = band; to < MIN (from, band + BAND_ROWS); to++)
        table[from * n + to] = table[to * n + from] =
            rounded (&settings, distance_between (&settings, places[from], places[to]));
}

/* The ways back come first, so that a leg of their own overwrites them. */
static void
lay_legs (const FlScenario *self, const int *sites, int n, double *table)
{
  g_autofree int *rows = g_new (int, self->n_sites);
  for (int site = 0; site < self->n_sites; site++)
    rows[site] = FL_NONE;
  for (int i = 0; i < n; i++)
    rows[sites[i]] = i;
  for (int back = TRUE; back >= FALSE; back--)
    for (const FlLeg *leg = self->legs; leg < self->legs + self->n_legs; leg++)
      {
        int from = rows[back ? leg->to : leg->from];
        int to = rows[back ? leg->from : leg->to];
        if (from != FL_NONE && to != FL_NONE)
          table[(gsize)from * n + to] = leg->distance;
      }
}

double *
fl_scenario_distance_table (const FlScenario *self, const int *sites, int n_sites)
{
  gsize n = n_sites;
  double *table = g_new0 (double, n *n);
  if (self->distances)
    {
      for (gsize from = 0; from < n; from++)
        for (gsize to = 0; to < n; to++)
          table[from * n + to] = fl_scenario_distance (self, sites[from], sites[to]);
      return table;
    }
  fill_straight (self, sites, n, table);
  lay_legs (self, sites, n_sites, table);
  return table;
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

  g_autofree int *all = g_new (int, self->n_sites);
  for (int site = 0; site < self->n_sites; site++)
    all[site] = site;
  self->distances = fl_scenario_distance_table (self, all, self->n_sites);
}
