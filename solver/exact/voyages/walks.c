#include "solver/exact/voyages/walks.h"

#include "solver/exact/volume.h"
#include "solver/model/evaluator.h"

#define MOST_LEGS 5e6
#define FEWEST_UNITS 40
#define MOST_UNITS 400
#define FEWEST_ROUNDS 40
#define WANTED_ROUNDS 400
#define MOST_ROUNDS 1500
#define STEPS_PER_SECOND 8e8

/* The two cheapest ways home from an order, its own cost included, that go on to different orders. */
typedef struct
{
  double second;
  int next, second_next; /* FL_NONE is the port */
} Way;

typedef struct
{
  int capacity; /* in units */
  double *first_legs, *last_legs, *least_costs;
  double *legs;  /* by order and next order */
  double *costs; /* of the cheapest way, by the units that it may take and order */
  Way *ways;
} Network;

/* The duals are those of the orders, of each kind's voyages, and of the fewest voyages. */
struct FlWalks
{
  const FlFleet *fleet;
  FlBudget *budget;
  int *units; /* by order, at least 1 */
  Network *networks;
  int fewest_voyages;
  double steps_per_round;
  double *duals;
  guint8 *is_left_out;
  double bound;
};

static int
compare_amounts (const void *a, const void *b)
{
  double first = *(const double *)a, second = *(const double *)b;

  return (first > second) - (first < second);
}

/* How many of the orders that take no whole unit one voyage can serve. */
static int
count_small_orders (const FlWalks *self, const FlLimit *limit, double capacity, double scale)
{
  const FlFleet *fleet = self->fleet;
  g_autofree double *amounts = g_new (double, fleet->n_orders);
  int count = 0;

  for (int outbound = 0; outbound < 2; outbound++)
    {
      double load = 0;
      int n_small = 0;

      for (int order = 0; order < fleet->n_orders; order++)
        if ((fl_fleet_order (fleet, order)->kind == FL_JOB_DELIVERY) == outbound
            && fl_limit_amount (limit, fleet, order) * scale < 1)
          amounts[n_small++] = limit->amounts[order];
      qsort (amounts, n_small, sizeof (double), compare_amounts);
      for (int i = 0; i < n_small && (load += amounts[i]) <= capacity; i++)
        count++;
    }
  return count;
}

/* Loads are rounded down to units. An order that would take none takes one, and the vessel gets room for it.
 */
static void
count_units (FlWalks *self, double most_units)
{
  const FlFleet *fleet = self->fleet;
  const FlLimit *limit = fleet->n_limits > 0 && fleet->limits[0].pressure > 0 ? fleet->limits : NULL;
  gboolean is_whole = TRUE;
  double largest = 0, needed = 0;

  for (int order = 0; order < fleet->n_orders; order++)
    self->units[order] = 1;
  for (int k = 0; k < fleet->n_kinds; k++)
    {
      self->networks[k].capacity = fleet->n_orders;
      largest = MAX (largest, limit ? limit->capacities[k] : 0);
    }
  if (!limit)
    return;

  for (int order = 0; order < fleet->n_orders; order++)
    {
      is_whole &= limit->amounts[order] == floor (limit->amounts[order]);
      if (fleet->most_missing == 0 && fl_job_must_be_served (fl_fleet_order (fleet, order)))
        needed += fl_limit_amount (limit, fleet, order);
    }
  self->fewest_voyages = (int)ceil (needed / largest - 1e-9);

  double scale = is_whole && largest < 1.5 * most_units ? 1 : most_units / largest;

  for (int order = 0; order < fleet->n_orders; order++)
    self->units[order] = MAX (1, (int)(fl_limit_amount (limit, fleet, order) * scale));
  for (int k = 0; k < fleet->n_kinds; k++)
    self->networks[k].capacity = (int)(limit->capacities[k] * scale + 1e-9)
                                 + count_small_orders (self, limit, limit->capacities[k], scale);
}

static double
leg_cost (const FlFleet *fleet, const FlVesselKind *kind, int from, const FlJob *to)
{
  return kind->ship->distance_rate * fl_scenario_distance (fleet->scenario, from, to->site)
         + kind->ship->idle_cost_per_h * fl_order_setup (fleet->scenario, from, to);
}

/* With the lateness that this leg adds to the least that the next order has. */
static double
cost_between (const FlFleet *fleet, const FlVesselKind *kind, int order, int next)
{
  const FlJob *from = fl_fleet_order (fleet, order), *to = fl_fleet_order (fleet, next);
  double arrival = kind->earliest[order] + from->duration_h + fl_order_setup (fleet->scenario, from->site, to)
                   + fl_scenario_distance (fleet->scenario, from->site, to->site) / kind->ship->speed;

  if (order == next || isinf (arrival) || isinf (kind->earliest[next]) || arrival > to->latest + FL_TOLERANCE)
    return INFINITY;
  return leg_cost (fleet, kind, from->site, to)
         + MAX (0, fl_job_lateness_cost (to, arrival) - fl_job_lateness_cost (to, kind->earliest[next]));
}

static void
build_network (Network *network, const FlFleet *fleet, const FlVesselKind *kind)
{
  gsize n = fleet->n_orders;

  network->first_legs = g_new (double, n);
  network->last_legs = g_new (double, n);
  network->least_costs = g_new (double, n);
  network->legs = g_new (double, n *n);
  network->costs = g_new (double, n *(network->capacity + 1));
  network->ways = g_new (Way, n * (network->capacity + 1));
  for (int order = 0; order < fleet->n_orders; order++)
    {
      const FlJob *job = fl_fleet_order (fleet, order);
      double first = INFINITY, last = INFINITY;

      for (guint i = 0; i < kind->starts->len; i++)
        first = fmin (first, leg_cost (fleet, kind, g_array_index (kind->starts, int, i), job));
      for (guint i = 0; i < kind->ends->len; i++)
        last = fmin (last,
                     fl_scenario_distance (fleet->scenario, job->site, g_array_index (kind->ends, int, i)));
      network->first_legs[order] = kind->voyage_fixed + first;
      network->last_legs[order] = kind->ship->distance_rate * last;
      network->least_costs[order] = fl_fleet_least_cost (fleet, kind, order);
      for (int next = 0; next < fleet->n_orders; next++)
        network->legs[order * n + next] = cost_between (fleet, kind, order, next);
    }
}

/* The cost of the cheapest way on from the order with this room left, before the order's own cost. */
static double
find_way (const Network *network, int n_orders, int order, int room, Way *way)
{
  const double *legs = &network->legs[(gsize)order * n_orders],
               *costs = &network->costs[(gsize)room * n_orders];
  const Way *ways = &network->ways[(gsize)room * n_orders];
  double best = network->last_legs[order];
  Way found = { INFINITY, FL_NONE, FL_NONE };

  for (int next = 0; next < n_orders; next++)
    {
      double cost = legs[next] + costs[next];

      if (G_LIKELY (cost >= found.second))
        continue;
      if (ways[next].next == order)
        cost = legs[next] + ways[next].second;
      if (cost < best)
        {
          found = (Way){ best, next, found.next };
          best = cost;
        }
      else if (cost < found.second)
        found = (Way){ cost, found.next, next };
    }
  *way = found;
  return best;
}

static void
find_ways (const FlWalks *self, Network *network, const double *duals)
{
  int n = self->fleet->n_orders;

  for (int units = 0; units <= network->capacity; units++)
    for (int order = 0; order < n; order++)
      {
        gsize cell = (gsize)units * n + order;
        double own = network->least_costs[order] - duals[order];

        network->costs[cell] = INFINITY;
        if (units < self->units[order] || isinf (own))
          continue;
        network->costs[cell] =
            own + find_way (network, n, order, units - self->units[order], &network->ways[cell]);
        network->ways[cell].second += own;
      }
}

static void
cover_walk (const FlWalks *self, const Network *network, int first, double *slack)
{
  for (int order = first, previous = FL_NONE, units = network->capacity; order != FL_NONE;)
    {
      const Way *way = &network->ways[(gsize)units * self->fleet->n_orders + order];
      int next = previous != FL_NONE && way->next == previous ? way->second_next : way->next;

      slack[order]--;
      units -= self->units[order];
      previous = order;
      order = next;
    }
}

static double
voyage_toll (const FlFleet *fleet, const double *duals, int kind)
{
  return duals[fleet->n_orders + fleet->n_kinds] - duals[fleet->n_orders + kind];
}

/* No two voyages begin with the same order, so each order opens its cheapest walk if that pays. */
static double
open_walk (const FlWalks *self, int first, const double *duals, double *slack)
{
  const FlFleet *fleet = self->fleet;
  double best = 0;
  int best_kind = FL_NONE;

  for (int k = 0; k < fleet->n_kinds; k++)
    {
      const Network *network = &self->networks[k];
      double cost = network->first_legs[first]
                    + network->costs[(gsize)network->capacity * fleet->n_orders + first]
                    + voyage_toll (fleet, duals, k);

      if (cost < best)
        {
          best = cost;
          best_kind = k;
        }
    }
  if (best_kind != FL_NONE)
    {
      cover_walk (self, &self->networks[best_kind], first, slack);
      slack[fleet->n_orders + best_kind]--;
      slack[fleet->n_orders + fleet->n_kinds]++;
    }
  return best;
}

static double
price (const double *duals, double *slack, gpointer data)
{
  FlWalks *self = data;
  const FlFleet *fleet = self->fleet;
  int n = fleet->n_orders;
  double bound = fl_cost_with_leaving_out (fleet->scenario, fleet->jobs, n, duals, fleet->most_missing,
                                           self->is_left_out);

  for (int order = 0; order < n; order++)
    slack[order] = !self->is_left_out[order];
  for (int k = 0; k <= fleet->n_kinds; k++)
    {
      slack[n + k] =
          k < fleet->n_kinds ? fl_fleet_voyages_of (fleet, &fleet->kinds[k]) : -self->fewest_voyages;
      bound += duals[n + k] * slack[n + k];
    }
  for (int k = 0; k < fleet->n_kinds; k++)
    find_ways (self, &self->networks[k], duals);
  for (int order = 0; order < n; order++)
    bound += open_walk (self, order, duals, slack);
  fl_budget_spend (self->budget, self->steps_per_round);
  return bound;
}

static void
climb (FlWalks *self, const double *prices, double cutoff, int n_rounds)
{
  const FlFleet *fleet = self->fleet;
  FlVolume volume = { price, self, fleet->n_orders + fleet->n_kinds + 1, fleet->n_orders, cutoff, n_rounds };
  g_autofree double *slack = g_new (double, volume.n_duals);

  self->duals = g_new0 (double, volume.n_duals);
  memcpy (self->duals, prices, fleet->n_orders * sizeof (double));
  fl_volume_climb (&volume, self->duals, self->budget);
  self->bound = price (self->duals, slack, self);
  self->budget = NULL;
}

FlWalks *
fl_walks_new (const FlFleet *fleet, const double *prices, double cutoff, FlBudget *budget)
{
  double n_legs = (double)fleet->n_kinds * fleet->n_orders * fleet->n_orders;
  double steps_per_unit = n_legs + 40.0 * fleet->n_kinds * fleet->n_orders;
  double steps = fl_budget_seconds (budget) * STEPS_PER_SECOND;
  g_autoptr (FlWalks) self = g_new0 (FlWalks, 1);

  self->fleet = fleet;
  self->budget = budget;
  self->units = g_new (int, fleet->n_orders);
  self->is_left_out = g_new (guint8, fleet->n_orders);
  self->networks = g_new0 (Network, fleet->n_kinds);
  if (n_legs > MOST_LEGS)
    return NULL;
  count_units (self, floor (CLAMP (steps / MIN (WANTED_ROUNDS, 4 * fleet->n_orders) / steps_per_unit,
                                   FEWEST_UNITS, MOST_UNITS)));
  for (int k = 0; k < fleet->n_kinds; k++)
    self->steps_per_round += steps_per_unit / fleet->n_kinds * (self->networks[k].capacity + 1);

  /* A round cannot be stopped, so it must be short. */
  if (steps < FEWEST_ROUNDS * self->steps_per_round || self->steps_per_round > 0.2 * STEPS_PER_SECOND)
    return NULL;
  for (int k = 0; k < fleet->n_kinds; k++)
    build_network (&self->networks[k], fleet, &fleet->kinds[k]);
  climb (self, prices, cutoff,
         (int)MIN (steps / self->steps_per_round, MIN (MOST_ROUNDS, 20 * fleet->n_orders)));
  return g_steal_pointer (&self);
}

void
fl_walks_free (FlWalks *self)
{
  for (Network *network = self->networks; network < self->networks + self->fleet->n_kinds; network++)
    {
      g_free (network->first_legs);
      g_free (network->last_legs);
      g_free (network->least_costs);
      g_free (network->legs);
      g_free (network->costs);
      g_free (network->ways);
    }
  g_free (self->networks);
  g_free (self->units);
  g_free (self->duals);
  g_free (self->is_left_out);
  g_free (self);
}

double
fl_walks_bound (const FlWalks *self)
{
  return self->bound;
}

double
fl_walks_bound_with (const FlWalks *self, int kind, guint64 orders, int last, double cost)
{
  const Network *network = &self->networks[kind];
  double bound = self->bound + cost + voyage_toll (self->fleet, self->duals, kind);
  int room = network->capacity;

  for (; orders; orders &= orders - 1)
    {
      int order = __builtin_ctzll (orders);

      bound -= self->duals[order];
      room -= self->units[order];
    }
  if (room < 0)
    return INFINITY;
  if (last == FL_NONE)
    return bound;
  return bound + network->costs[(gsize)(room + self->units[last]) * self->fleet->n_orders + last]
         - (network->least_costs[last] - self->duals[last]);
}
