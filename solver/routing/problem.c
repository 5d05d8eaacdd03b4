#include "solver/routing/problem.h"

#include "solver/model/load.h"
#include "solver/routing/geography.h"
#include "solver/routing/kept.h"
#include "solver/stowage/stowage.h"

#include <stdlib.h>

/* In a re-plan an order changes vessel only to save this share of a voyage's cost per order. */
#define CHANGE_SHARE 0.02

enum
{
  LIMIT_WEIGHT,
  LIMIT_AREA,
  FIRST_TANK
};

static void
list_ships (FlProblem *self, FlRole role, int *ship_of_vessel)
{
  const FlScenario *scenario = self->scenario;
  self->vessel_of_ship = g_new (int, scenario->n_vessels);
  for (int vessel = 0; vessel < scenario->n_vessels; vessel++)
    {
      const FlVessel *ship = &scenario->vessels[vessel];
      ship_of_vessel[vessel] = FL_NONE;
      if (ship->role != role
          || (ship->max_voyages < 1 && fl_plan_vessel_voyages (self->kept, vessel, NULL) == 0))
        continue;
      self->several_voyages |= ship->max_voyages > 1;
      self->vessel_of_ship[ship_of_vessel[vessel] = self->n_ships++] = vessel;
    }
}

static void
describe_orders (FlProblem *self, FlRole role)
{
  const FlScenario *scenario = self->scenario;
  g_autofree gboolean *kept = g_new0 (gboolean, scenario->n_jobs);
  for (int i = 0; i < self->kept->n_voyages; i++)
    for (int stop = 0; stop < self->kept->voyages[i].n_stops; stop++)
      kept[self->kept->voyages[i].stops[stop].job] = TRUE;

  self->orders = g_new0 (FlOrder, scenario->n_jobs);
  self->jobs = g_new (int, scenario->n_jobs);
  for (int index = 0; index < scenario->n_jobs; index++)
    {
      const FlJob *job = &scenario->jobs[index];
      if (fl_job_role (job) != role)
        continue;
      gboolean pickup = job->kind != FL_JOB_DELIVERY;
      self->orders[index] = (FlOrder){
        .node = self->node_of_site[job->site],
        .pickup = pickup,
        .setup_h = scenario->sites[job->site].call_h,
        .duration_h = job->duration_h,
        .ready = pickup ? -INFINITY : job->ready,
        .earliest = job->earliest,
        .latest = job->latest,
        .price = job->unserved_cost,
        .pinned_ship = FL_NONE,
        .previous_ship = FL_NONE,
      };
      if (!kept[index])
        self->jobs[self->n_jobs++] = index;
    }
}

/* A ship that an order is tied to, or that has a kept voyage, is like no other. */
static void
tie_orders_to_ships (FlProblem *self, const FlRun *run, const int *ship_of_vessel, gboolean *special)
{
  for (int i = 0; i < self->kept->n_voyages; i++)
    special[ship_of_vessel[self->kept->voyages[i].vessel]] = TRUE;
  for (int i = 0; run->start && i < run->start->n_voyages; i++)
    {
      const FlVoyage *voyage = &run->start->voyages[i];
      int ship = ship_of_vessel[voyage->vessel];
      for (int stop = 0; ship != FL_NONE && stop < voyage->n_stops; stop++)
        if (voyage->stops[stop].pins & FL_PIN_VESSEL)
          {
            self->orders[voyage->stops[stop].job].pinned_ship = ship;
            self->orders[voyage->stops[stop].job].price = NAN;
            special[ship] = TRUE;
          }
    }
  for (int i = 0; run->previous && i < run->previous->n_voyages; i++)
    {
      const FlVoyage *voyage = &run->previous->voyages[i];
      int ship = ship_of_vessel[voyage->vessel];
      for (int stop = 0; ship != FL_NONE && stop < voyage->n_stops; stop++)
        {
          self->orders[voyage->stops[stop].job].previous_ship = ship;
          special[ship] = TRUE;
        }
    }
}

static void
group_ships (FlProblem *self, const gboolean *special)
{
  self->types = g_new0 (FlShipType, self->n_ships);
  self->type_of_ship = g_new (int, self->n_ships);
  for (int ship = 0; ship < self->n_ships; ship++)
    {
      int index = special[ship] ? self->n_types : 0, vessel = self->vessel_of_ship[ship];
      for (; index < self->n_types; index++)
        {
          int first = self->types[index].ships[0];
          if (!special[first] && fl_vessels_are_alike (self->scenario, self->vessel_of_ship[first], vessel))
            break;
        }
      FlShipType *type = &self->types[self->type_of_ship[ship] = index];
      if (index == self->n_types)
        {
          const FlVessel *data = &self->scenario->vessels[vessel];
          self->n_types++;
          *type = (FlShipType){
            .vessel = data,
            .rate = data->distance_rate,
            .pace = 1 / data->speed,
            .start_node = self->node_of_site[data->start],
            .end_node = self->node_of_site[data->end == FL_ANY_PORT ? data->start : data->end],
          };
        }
      type->ships = g_renew (int, type->ships, type->n_ships + 1);
      type->ships[type->n_ships++] = ship;
    }
}

static gboolean
can_use_port (const FlProblem *self, int vessel, const FlJob *job)
{
  const FlVessel *ship = &self->scenario->vessels[vessel];
  if (job->port == FL_NONE)
    return TRUE;
  if (job->kind != FL_JOB_DELIVERY)
    return fl_vessel_may_end_at (self->scenario, vessel, job->port);
  return job->port == ship->start
         || (ship->max_voyages > 1 && fl_vessel_may_end_at (self->scenario, vessel, job->port));
}

static gboolean
have_same_hold (const FlScenario *scenario, const FlVessel *a, const FlVessel *b)
{
  gboolean same = a->max_weight_t == b->max_weight_t && a->deck_area_m2 == b->deck_area_m2
                  && a->deck_length_m == b->deck_length_m && a->deck_width_m == b->deck_width_m;
  for (int product = 0; same && product < scenario->n_products; product++)
    same = a->tank_m3[product] == b->tank_m3[product];
  return same;
}

/* Holds names, for each type, the first that has the same hold, so that a load is tried once on each hold. */
static void
find_carriers (FlProblem *self, int job, FlStower *stower, const int *holds, gboolean *fits)
{
  FlOrder *order = &self->orders[job];
  order->suits_all = TRUE;
  order->cheapest_trip = order->port_distance = INFINITY;
  for (int index = 0; index < self->n_types; index++)
    {
      const FlShipType *type = &self->types[index];
      int vessel = (int)(type->vessel - self->scenario->vessels);
      if (holds[index] == index)
        fits[index] =
            fl_load_check (self->scenario, vessel, &job, 1, NULL)
            && (!stower || fl_stow (stower, vessel, &job, 1, FL_STOW_BOUNDS, self->kept->placements));
      gboolean suits = fits[holds[index]]
                       && (order->pinned_ship == FL_NONE || order->pinned_ship == type->ships[0])
                       && can_use_port (self, vessel, &self->scenario->jobs[job]);
      self->suits[(gsize)job * self->n_types + index] = suits;
      order->suits_all &= suits;
      if (!suits)
        continue;
      double out = fl_problem_distance (self, type->start_node, order->node);
      double trip = type->rate * (out + fl_problem_distance (self, order->node, type->end_node));
      order->port_distance = MIN (order->port_distance, out);
      order->cheapest_trip = MIN (order->cheapest_trip, trip);
    }
}

/* Orders that no ship can carry leave the search. */
static void
match_orders_to_types (FlProblem *self)
{
  g_autoptr (FlStower) stower = self->has_layouts ? fl_stower_new (self->scenario, 0) : NULL;
  self->suits = g_new0 (guint8, (gsize)self->scenario->n_jobs * self->n_types);
  g_autofree int *holds = g_new0 (int, self->n_types + 1);
  g_autofree gboolean *fits = g_new0 (gboolean, self->n_types + 1);
  for (int type = 0; type < self->n_types; type++)
    while (holds[type] < type
           && !have_same_hold (self->scenario, self->types[holds[type]].vessel, self->types[type].vessel))
      holds[type]++;

  int n_carried = 0;
  for (int i = 0; i < self->n_jobs; i++)
    {
      find_carriers (self, self->jobs[i], stower, holds, fits);
      if (isfinite (self->orders[self->jobs[i]].port_distance))
        self->jobs[n_carried++] = self->jobs[i];
    }
  self->n_jobs = n_carried;
}

static double
demand_of (const FlJob *job, int limit)
{
  if (limit >= FIRST_TANK)
    return job->product == limit - FIRST_TANK ? job->volume_m3 : 0;
  return limit == LIMIT_WEIGHT ? job->weight_t : job->area_m2;
}

static double
capacity_of (const FlVessel *vessel, int limit)
{
  if (limit >= FIRST_TANK)
    return vessel->tank_m3[limit - FIRST_TANK];
  return limit == LIMIT_WEIGHT ? vessel->max_weight_t : vessel->deck_area_m2;
}

typedef struct
{
  int limit;
  double mean_demand, tightness;
} Dimension;

static int
compare_dimensions (const void *a, const void *b)
{
  const Dimension *first = a, *second = b;
  if (first->tightness != second->tightness)
    return first->tightness > second->tightness ? -1 : 1;
  return first->limit - second->limit;
}

/* Its tightness is 0 when the limit can never bind. */
static Dimension
measure_limit (const FlProblem *self, int limit)
{
  double demand = 0, least = INFINITY, offered = 0;
  int n_demanding = 0;
  for (int i = 0; i < self->n_jobs; i++)
    {
      double amount = demand_of (&self->scenario->jobs[self->jobs[i]], limit);
      demand += amount;
      n_demanding += amount > 0;
    }
  for (int type = 0; type < self->n_types; type++)
    {
      double capacity = capacity_of (self->types[type].vessel, limit);
      least = MIN (least, capacity);
      offered += MIN (capacity, demand);
    }
  if (demand <= least || offered == 0)
    return (Dimension){ limit, 1, 0 };
  return (Dimension){ limit, demand / n_demanding, demand / offered };
}

static void
choose_dimensions (FlProblem *self)
{
  int n_limits = FIRST_TANK + self->scenario->n_products;
  g_autofree Dimension *dimensions = g_new (Dimension, n_limits);
  for (int limit = 0; limit < n_limits; limit++)
    {
      dimensions[limit] = measure_limit (self, limit);
      self->n_dimensions += dimensions[limit].tightness > 0;
    }
  qsort (dimensions, n_limits, sizeof *dimensions, compare_dimensions);
  int n = self->n_dimensions = MAX (1, self->n_dimensions);

  for (int job = 0; job < self->scenario->n_jobs; job++)
    {
      FlOrder *order = &self->orders[job];
      order->load = g_new (double, n);
      for (int d = 0; d < n; d++)
        {
          order->load[d] =
              demand_of (&self->scenario->jobs[job], dimensions[d].limit) / dimensions[d].mean_demand;
          order->size = MAX (order->size, order->load[d]);
        }
    }
  for (FlShipType *type = self->types; type < self->types + self->n_types; type++)
    {
      type->capacity = g_new (double, n);
      /* The margin keeps a load that just fits from being refused for rounding. */
      for (int d = 0; d < n; d++)
        type->capacity[d] =
            (capacity_of (type->vessel, dimensions[d].limit) + 1e-5) / dimensions[d].mean_demand;
    }
}

static gboolean
has_calendar (const FlSite *site)
{
  return site->open || site->closed.n_periods > 0 || site->berths > 0;
}

static FlClock
choose_clock (const FlProblem *self)
{
  const FlScenario *scenario = self->scenario;
  gboolean walks = self->kept->n_voyages > 0 || isfinite (self->kept->frozen_until), waits = FALSE,
           limited = FALSE;
  double first_free = INFINITY;
  for (int type = 0; type < self->n_types; type++)
    first_free = MIN (first_free, self->types[type].vessel->available_from);
  for (int node = 0; node < self->n_nodes; node++)
    walks |= has_calendar (&scenario->sites[self->site_of_node[node]]);
  for (int i = 0; i < self->n_jobs; i++)
    {
      const FlJob *job = &scenario->jobs[self->jobs[i]];
      walks |= isfinite (job->due) && job->late_cost_per_h > 0;
      waits |= job->earliest > first_free;
      limited |= isfinite (job->latest);
    }
  for (int type = 0; type < self->n_types; type++)
    {
      const FlVessel *vessel = self->types[type].vessel;
      gboolean timed = vessel->idle_cost_per_h > 0 || isfinite (vessel->max_voyage_h);
      walks |= (waits && timed) || vessel->out.n_periods > 0 || vessel->end == FL_ANY_PORT
               || (vessel->end != vessel->start && vessel->max_voyages > 1);
      limited |= timed || isfinite (vessel->available_until);
    }
  return walks ? FL_CLOCK_WALK : limited ? FL_CLOCK_WINDOWS : FL_CLOCK_NONE;
}

static void
survey_orders (FlProblem *self)
{
  int n_pickups = 0;
  double dearest = 1, trips = 0;
  for (int type = 0; type < self->n_types; type++)
    dearest =
        MAX (dearest, self->types[type].vessel->fixed_cost + 100 * self->types[type].vessel->idle_cost_per_h);
  for (int i = 0; i < self->n_jobs; i++)
    {
      const FlOrder *order = &self->orders[self->jobs[i]];
      n_pickups += order->pickup;
      trips += order->cheapest_trip;
      self->has_optional |= !isnan (order->price);
      dearest = MAX (dearest,
                     MAX (order->cheapest_trip, 100 * self->scenario->jobs[self->jobs[i]].late_cost_per_h));
      dearest = fmax (dearest, order->price);
    }
  self->mixed_loads = n_pickups > 0 && n_pickups < self->n_jobs;
  self->orders_per_site = MAX (1, (double)self->n_jobs / self->n_nodes);
  self->shared_sites = self->orders_per_site > 1.5;
  self->missing_cost = 1e4 * dearest;
  self->change_cost = CHANGE_SHARE * trips / MAX (1, self->n_jobs);
}

static gboolean
needs_layouts (const FlProblem *self)
{
  for (int i = 0; i < self->n_jobs; i++)
    if (self->scenario->jobs[self->jobs[i]].n_items > 0)
      return self->scenario->settings.deck_loading != FL_LOADING_AREA;
  return FALSE;
}

FlProblem *
fl_problem_new (const FlRun *run)
{
  FlProblem *self = g_new0 (FlProblem, 1);
  g_autofree int *ship_of_vessel = g_new (int, run->scenario->n_vessels);
  g_autofree gboolean *special = g_new0 (gboolean, run->scenario->n_vessels);
  self->kept = fl_kept_voyages (run);
  self->scenario = fl_kept_scenario (run, self->kept);
  self->others = run->others;
  fl_problem_map_sites (self, run->role);
  list_ships (self, run->role, ship_of_vessel);
  describe_orders (self, run->role);
  tie_orders_to_ships (self, run, ship_of_vessel, special);
  group_ships (self, special);
  self->has_layouts = needs_layouts (self);
  match_orders_to_types (self);
  choose_dimensions (self);
  self->clock = choose_clock (self);
  survey_orders (self);
  if (!run->previous)
    self->change_cost = 0;
  fl_problem_find_neighbours (self);
  return self;
}

void
fl_problem_free (FlProblem *self)
{
  for (int job = 0; job < self->scenario->n_jobs; job++)
    {
      g_free (self->orders[job].load);
      g_free (self->orders[job].near);
    }
  for (int type = 0; type < self->n_types; type++)
    {
      g_free (self->types[type].capacity);
      g_free (self->types[type].ships);
    }
  if (self->into != self->from)
    g_free (self->into);
  gpointer arrays[] = { self->orders, self->jobs,  self->vessel_of_ship, self->type_of_ship,
                        self->types,  self->suits, self->node_of_site,   self->site_of_node,
                        self->from,   self->rough };
  for (gsize i = 0; i < G_N_ELEMENTS (arrays); i++)
    g_free (arrays[i]);
  fl_plan_free (self->kept);
  fl_scenario_unref (self->scenario);
  g_free (self);
}
