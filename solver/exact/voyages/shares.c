#include "solver/exact/voyages/shares.h"

#include "solver/exact/volume.h"

#define ROUNDS 100

/* A voyage is at least as long as the round trip to any of its sites, so an order may pay for its own round
 * trip in proportion to the capacity that it takes. The duals price the capacity of each kind. */
typedef struct
{
  const FlFleet *fleet;
  const FlLimit *limit;
  FlBudget *budget;
  double *shares;
  int *kinds; /* the cheapest for each order */
  guint8 *is_left_out;
} RoundTrips;

static double
capacity_taken (const RoundTrips *trips, int kind, int order)
{
  return fl_limit_amount (trips->limit, trips->fleet, order) / trips->limit->capacities[kind];
}

static double
price_round_trips (const double *duals, double *slack, gpointer data)
{
  RoundTrips *trips = data;
  const FlFleet *fleet = trips->fleet;

  for (int order = 0; order < fleet->n_orders; order++)
    {
      trips->shares[order] = INFINITY;
      for (int k = 0; k < fleet->n_kinds; k++)
        {
          const FlVesselKind *kind = &fleet->kinds[k];
          double trip =
              kind->voyage_fixed + kind->ship->distance_rate * (kind->out[order] + kind->home[order]);
          double share =
              fl_fleet_least_cost (fleet, kind, order) + capacity_taken (trips, k, order) * (trip - duals[k]);

          if (share < trips->shares[order])
            {
              trips->shares[order] = share;
              trips->kinds[order] = k;
            }
        }
    }

  double bound = fl_cost_with_leaving_out (fleet->scenario, fleet->jobs, fleet->n_orders, trips->shares,
                                           fleet->most_missing, trips->is_left_out);

  for (int k = 0; k < fleet->n_kinds; k++)
    {
      slack[k] = fl_fleet_voyages_of (fleet, &fleet->kinds[k]);
      bound += duals[k] * slack[k];
    }
  for (int order = 0; order < fleet->n_orders; order++)
    if (!trips->is_left_out[order])
      slack[trips->kinds[order]] -= capacity_taken (trips, trips->kinds[order], order);
  fl_budget_spend (trips->budget, 6.0 * fleet->n_orders * fleet->n_kinds);
  return bound;
}

static double
bound_by_round_trips (const FlFleet *fleet, const FlLimit *limit, double *shares, FlBudget *budget)
{
  g_autofree double *duals = g_new0 (double, fleet->n_kinds);
  g_autofree double *slack = g_new (double, fleet->n_kinds);
  g_autofree int *kinds = g_new0 (int, fleet->n_orders);
  g_autofree guint8 *is_left_out = g_new (guint8, fleet->n_orders);
  RoundTrips trips = { fleet, limit, budget, shares, kinds, is_left_out };
  FlVolume volume = { price_round_trips, &trips, fleet->n_kinds, 0, INFINITY, ROUNDS };

  fl_volume_climb (&volume, duals, budget);
  return price_round_trips (duals, slack, &trips);
}

/* The shortest leg into the order's site from another that has orders. Only its first order pays: else 0. */
static double
leg_into (const FlFleet *fleet, int order)
{
  int site = fl_fleet_order (fleet, order)->site;
  double leg = INFINITY;

  for (int other = 0; other < fleet->n_orders; other++)
    {
      int from = fl_fleet_order (fleet, other)->site;

      if (from != site)
        leg = MIN (leg, fl_scenario_distance (fleet->scenario, from, site));
      else if (other < order)
        return 0;
    }
  return leg;
}

static double
bound_by_legs (const FlFleet *fleet, double *shares, FlBudget *budget)
{
  g_autofree guint8 *is_left_out = g_new (guint8, fleet->n_orders);

  for (int order = 0; order < fleet->n_orders; order++)
    {
      double leg = fl_budget_is_over (budget) ? 0 : leg_into (fleet, order);

      shares[order] = INFINITY;
      for (const FlVesselKind *kind = fleet->kinds; kind < fleet->kinds + fleet->n_kinds; kind++)
        shares[order] = MIN (shares[order], fl_fleet_least_cost (fleet, kind, order)
                                                + kind->ship->distance_rate * MIN (leg, kind->out[order]));
      fl_budget_spend (budget, 2.0 * fleet->n_orders);
    }
  return fl_cost_with_leaving_out (fleet->scenario, fleet->jobs, fleet->n_orders, shares, fleet->most_missing,
                                   is_left_out);
}

double
fl_bound_by_shares (const FlFleet *fleet, double *shares, FlBudget *budget)
{
  g_autofree double *trial = g_new (double, fleet->n_orders);
  double best = bound_by_legs (fleet, shares, budget);

  for (int limit = 0; limit < fleet->n_limits; limit++)
    {
      double bound = bound_by_round_trips (fleet, &fleet->limits[limit], trial, budget);

      if (bound > best)
        {
          best = bound;
          memcpy (shares, trial, fleet->n_orders * sizeof (double));
        }
    }
  return best;
}
