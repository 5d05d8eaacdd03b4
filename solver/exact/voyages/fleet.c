#include "solver/exact/voyages/fleet.h"

#include "solver/model/calendar.h"
#include "solver/model/evaluator.h"
#include "solver/model/load.h"

static GArray *
new_indices (void)
{
  return g_array_new (FALSE, FALSE, sizeof (int));
}

static gboolean
has_index (const GArray *indices, int index)
{
  for (guint i = 0; i < indices->len; i++)
    if (g_array_index (indices, int, i) == index)
      return TRUE;
  return FALSE;
}

static void
add_vessel (FlFleet *self, int vessel)
{
  const FlScenario *scenario = self->scenario;
  const FlVessel *ship = &scenario->vessels[vessel];

  for (int k = 0; k < self->n_kinds; k++)
    if (fl_vessels_are_alike (scenario, g_array_index (self->kinds[k].vessels, int, 0), vessel))
      {
        g_array_append_val (self->kinds[k].vessels, vessel);
        return;
      }

  FlVesselKind *kind = &self->kinds[self->n_kinds++];

  *kind = (FlVesselKind){ ship, new_indices (), new_indices (), new_indices () };
  g_array_append_val (kind->vessels, vessel);
  g_array_append_val (kind->starts, ship->start);
  for (const int *port = scenario->ports; port < scenario->ports + scenario->n_ports; port++)
    if (fl_vessel_may_end_at (scenario, vessel, *port))
      {
        g_array_append_val (kind->ends, *port);
        if (*port != ship->start && ship->max_voyages > 1)
          g_array_append_val (kind->starts, *port);
      }
}

/* Dijkstra's algorithm over the sites that have orders: given distances need not keep the triangle rule.
 * Returns the distances by site. */
static double *
shortest_distances (const FlFleet *self, const GArray *ports, gboolean to_port, FlBudget *budget)
{
  const FlScenario *scenario = self->scenario;
  double *distances = g_new (double, scenario->n_sites);
  g_autofree int *open = g_new (int, self->n_orders + ports->len);
  int n_open = 0;

  for (int site = 0; site < scenario->n_sites; site++)
    distances[site] = INFINITY;
  for (guint i = 0; i < ports->len + self->n_orders; i++)
    {
      int site = i < ports->len ? g_array_index (ports, int, i) : fl_fleet_order (self, i - ports->len)->site;

      if (isinf (distances[site]))
        {
          open[n_open++] = site;
          distances[site] = i < ports->len ? 0 : G_MAXDOUBLE;
        }
    }
  for (int nearest = 0; n_open > 0 && !fl_budget_is_over (budget);)
    {
      int from = open[nearest];

      open[nearest] = open[--n_open];
      nearest = 0;
      for (int i = 0; i < n_open; i++)
        {
          int site = open[i];
          double leg = fl_scenario_distance (scenario, to_port ? site : from, to_port ? from : site);

          distances[site] = MIN (distances[site], distances[from] + leg);
          if (distances[site] < distances[open[nearest]])
            nearest = i;
        }
      fl_budget_spend (budget, 2.0 * n_open);
    }
  return distances;
}

static double *
distances_by_order (const FlFleet *self, const GArray *ports, gboolean to_port, FlBudget *budget)
{
  g_autofree double *by_site = shortest_distances (self, ports, to_port, budget);
  double *by_order = g_new (double, self->n_orders);

  for (int order = 0; order < self->n_orders; order++)
    by_order[order] = by_site[fl_fleet_order (self, order)->site];
  return by_order;
}

static void
measure_kind (const FlFleet *self, FlVesselKind *kind, FlBudget *budget)
{
  for (const FlVesselKind *other = self->kinds; other < kind; other++)
    if (other->ship->start == kind->ship->start && other->ship->end == kind->ship->end
        && other->starts->len == kind->starts->len)
      {
        kind->out = g_memdup2 (other->out, self->n_orders * sizeof (double));
        kind->home = g_memdup2 (other->home, self->n_orders * sizeof (double));
        return;
      }
  kind->out = distances_by_order (self, kind->starts, FALSE, budget);
  kind->home = distances_by_order (self, kind->ends, TRUE, budget);
}

static gboolean
items_fit_singly (const FlScenario *scenario, const FlVessel *ship, const FlJob *job)
{
  double length = ship->deck_length_m + 2 * FL_TOLERANCE, width = ship->deck_width_m + 2 * FL_TOLERANCE;

  for (int i = 0; i < job->n_items && scenario->settings.deck_loading != FL_LOADING_AREA; i++)
    {
      const FlItem *item = &scenario->items[job->items[i]];

      if (!(item->length_m <= length && item->width_m <= width)
          && !(item->rotatable && item->width_m <= length && item->length_m <= width))
        return FALSE;
    }
  return TRUE;
}

static double
earliest_start (const FlFleet *self, const FlVesselKind *kind, int order)
{
  const FlScenario *scenario = self->scenario;
  const FlVessel *ship = kind->ship;
  const FlJob *job = fl_fleet_order (self, order);
  gboolean is_delivery = job->kind == FL_JOB_DELIVERY;
  double setup = has_index (kind->starts, job->site) ? 0 : scenario->sites[job->site].call_h;
  double loading_h = INFINITY;

  if (!fl_load_check (scenario, g_array_index (kind->vessels, int, 0), &self->jobs[order], 1, NULL)
      || !items_fit_singly (scenario, ship, job)
      || (job->port != FL_NONE && !has_index (is_delivery ? kind->starts : kind->ends, job->port)))
    return INFINITY;
  for (guint i = 0; i < kind->starts->len; i++)
    loading_h = MIN (loading_h, scenario->sites[g_array_index (kind->starts, int, i)].call_h);

  double out_h = kind->out[order] / ship->speed + setup,
         rest_h = job->duration_h + kind->home[order] / ship->speed;
  double arrival = MAX (ship->available_from, is_delivery ? job->ready : -INFINITY) + loading_h + out_h;
  double start =
      fl_site_next_start (&scenario->sites[job->site], MAX (arrival, job->earliest), job->duration_h);

  if (start > job->latest + FL_TOLERANCE || start + rest_h > ship->available_until + FL_TOLERANCE
      || out_h + rest_h > ship->max_voyage_h + FL_TOLERANCE)
    return INFINITY;
  return start;
}

static void
drop_impossible_orders (FlFleet *self)
{
  int n_kept = 0;

  for (int order = 0; order < self->n_orders; order++)
    {
      const FlJob *job = fl_fleet_order (self, order);
      gboolean is_possible = FALSE;

      for (FlVesselKind *kind = self->kinds; kind < self->kinds + self->n_kinds; kind++)
        {
          kind->earliest[n_kept] = earliest_start (self, kind, order);
          kind->out[n_kept] = kind->out[order];
          kind->home[n_kept] = kind->home[order];
          is_possible |= isfinite (kind->earliest[n_kept]);
        }
      if (is_possible)
        self->jobs[n_kept++] = self->jobs[order];
      else if (fl_job_must_be_served (job))
        self->most_missing--;
      else
        self->forced_cost += job->unserved_cost;
    }
  self->n_orders = n_kept;
}

static int
count_voyages (const FlFleet *self, const FlVesselKind *kind)
{
  const FlVessel *ship = kind->ship;
  double shortest_h = INFINITY;

  for (int order = 0; order < self->n_orders; order++)
    if (isfinite (kind->earliest[order]))
      shortest_h = MIN (shortest_h, (kind->out[order] + kind->home[order]) / ship->speed
                                        + fl_fleet_order (self, order)->duration_h);

  double fitting = fmin ((ship->available_until - ship->available_from + 0.01) / shortest_h, self->n_orders);

  return MAX (1, (int)MIN (fitting, ship->max_voyages));
}

/* Spread over many voyages a fixed cost says little, but some vessel has to sail. */
static void
share_fixed_costs (FlFleet *self)
{
  int n_needed = -self->most_missing;
  double least = INFINITY;

  for (int order = 0; order < self->n_orders; order++)
    n_needed += fl_job_must_be_served (fl_fleet_order (self, order));
  for (FlVesselKind *kind = self->kinds; kind < self->kinds + self->n_kinds; kind++)
    {
      kind->most_voyages = count_voyages (self, kind);
      self->sails_again |= kind->most_voyages > 1;
      least = MIN (least, fl_fleet_voyages_of (self, kind) == self->n_orders && kind->most_voyages > 1
                              ? kind->ship->fixed_cost
                              : 0);
    }
  self->shared_fixed = n_needed > 0 && isfinite (least) ? least : 0;
  for (FlVesselKind *kind = self->kinds; kind < self->kinds + self->n_kinds; kind++)
    kind->voyage_fixed = (kind->ship->fixed_cost - self->shared_fixed) / kind->most_voyages;
}

static void
limit_clear (FlLimit *limit)
{
  g_free (limit->amounts);
  g_free (limit->capacities);
}

/* Limit 0 is weight, 1 is area, and the tanks follow. One that nothing can break is left out. */
static void
add_limit (FlFleet *self, int index)
{
  FlLimit limit = { g_new (double, self->n_orders), g_new (double, self->n_kinds) };
  double totals[2] = { 0, 0 }, least = INFINITY, most = 0;

  for (int order = 0; order < self->n_orders; order++)
    {
      const FlJob *job = fl_fleet_order (self, order);
      double bulk = job->product == index - 2 ? job->volume_m3 : 0;

      limit.amounts[order] = index == 0 ? job->weight_t : index == 1 ? job->area_m2 : bulk;
      totals[job->kind == FL_JOB_DELIVERY] += limit.amounts[order];
    }
  for (int k = 0; k < self->n_kinds; k++)
    {
      const FlVessel *ship = self->kinds[k].ship;
      double capacity = index == 0   ? ship->max_weight_t
                        : index == 1 ? ship->deck_area_m2
                                     : ship->tank_m3[index - 2];

      limit.capacities[k] = capacity + FL_TOLERANCE;
      least = MIN (least, limit.capacities[k]);
      most = MAX (most, limit.capacities[k]);
    }
  limit.outbound = totals[1] >= totals[0];
  limit.pressure = totals[limit.outbound] / most;
  if (totals[0] + totals[1] <= least)
    {
      limit_clear (&limit);
      return;
    }

  int place = self->n_limits++;

  for (; place > 0 && self->limits[place - 1].pressure < limit.pressure; place--)
    self->limits[place] = self->limits[place - 1];
  self->limits[place] = limit;
}

static gboolean
clock_is_steady (const FlScenario *scenario)
{
  for (int site = 0; site < scenario->n_sites; site++)
    {
      const FlPeriods *open = scenario->sites[site].open;

      for (int day = 1; open && day < open->n_periods; day++)
        if (fabs (open->periods[day].from - open->periods[day - 1].from - 24) > 1e-6)
          return FALSE;
    }
  return TRUE;
}

FlFleet *
fl_fleet_new (const FlScenario *scenario, FlRole role, int most_missing, FlBudget *budget)
{
  g_autoptr (FlFleet) self = g_new0 (FlFleet, 1);

  self->scenario = scenario;
  self->most_missing = most_missing;
  self->clock_is_steady = clock_is_steady (scenario);
  self->jobs = g_new (int, scenario->n_jobs);
  self->kinds = g_new0 (FlVesselKind, scenario->n_vessels);
  self->limits = g_new0 (FlLimit, 2 + scenario->n_products);
  for (int job = 0; job < scenario->n_jobs; job++)
    if (fl_job_role (&scenario->jobs[job]) == role)
      self->jobs[self->n_orders++] = job;
  for (int vessel = 0; vessel < scenario->n_vessels; vessel++)
    if (scenario->vessels[vessel].role == role && scenario->vessels[vessel].max_voyages > 0)
      add_vessel (self, vessel);
  for (int k = 0; k < self->n_kinds; k++)
    {
      self->kinds[k].earliest = g_new (double, self->n_orders);
      measure_kind (self, &self->kinds[k], budget);
    }
  if (fl_budget_is_over (budget))
    return NULL;

  drop_impossible_orders (self);
  share_fixed_costs (self);
  for (int limit = 0; limit < 2 + scenario->n_products; limit++)
    add_limit (self, limit);
  return g_steal_pointer (&self);
}

void
fl_fleet_free (FlFleet *self)
{
  for (FlVesselKind *kind = self->kinds; kind < self->kinds + self->n_kinds; kind++)
    {
      g_array_unref (kind->vessels);
      g_array_unref (kind->starts);
      g_array_unref (kind->ends);
      g_free (kind->out);
      g_free (kind->home);
      g_free (kind->earliest);
    }
  for (int limit = 0; limit < self->n_limits; limit++)
    limit_clear (&self->limits[limit]);
  g_free (self->jobs);
  g_free (self->kinds);
  g_free (self->limits);
  g_free (self);
}

double
fl_fleet_least_cost (const FlFleet *self, const FlVesselKind *kind, int order)
{
  const FlJob *job = fl_fleet_order (self, order);

  if (isinf (kind->earliest[order]))
    return INFINITY;
  return kind->ship->idle_cost_per_h * job->duration_h + fl_job_lateness_cost (job, kind->earliest[order]);
}
