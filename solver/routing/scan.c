/* Places are filtered by load, then distance, then slack. */
#include "solver/routing/scan.h"

#include "solver/model/calendar.h"
#include "solver/routing/deck-gate.h"

/* The routes of this many neighbours are scanned first; half as many where each site has one order. */
#define NEIGHBOURS_SCANNED 40
/* A distant route is taken to need a detour of this share of the way to the farthest of them. */
#define DISTANT_DETOUR 0.7
#define PLACE_TO_LOOK_UP (-2)

static inline gboolean
blinks (FlInserter *self)
{
  return fl_random_unit (&self->solution->random) < self->blink;
}

static int
compare_candidates (gconstpointer a, gconstpointer b, gpointer data)
{
  double first = ((const FlCandidate *)a)->offer.cost, second = ((const FlCandidate *)b)->offer.cost;
  return (first > second) - (first < second);
}

/* Keeps the cheaper half of this stage's candidates, and lists no dearer one from now on. */
static void
thin_out (FlInserter *self)
{
  g_qsort_with_data (self->candidates + self->first_of_stage, FL_MOST_LISTED, sizeof (FlCandidate),
                     compare_candidates, NULL);
  self->n_candidates -= FL_MOST_LISTED / 2;
  self->best.cost = self->candidates[self->n_candidates].offer.cost;
}

static inline void
offer (FlInserter *self, FlPlace place, double cost, double untimed)
{
  if (!self->lists)
    {
      self->best = (FlOffer){ place, cost };
      return;
    }
  self->candidates[self->n_candidates++] =
      (FlCandidate){ { place, cost }, untimed, self->problem->clock != FL_CLOCK_WALK, 0 };
  if (self->n_candidates - self->first_of_stage == FL_MOST_LISTED)
    thin_out (self);
}

/* The excess of a route on this type when the order adds to these of its peaks. */
static inline double
excess_with (const FlInserter *self, const FlRoute *route, const double *raised, const FlShipType *type)
{
  double excess = 0;
  for (int d = 0; d < self->problem->n_dimensions; d++)
    excess += MAX (0, MAX (route->peak[d], raised[d] + self->order->load[d]) - type->capacity[d]);
  return excess;
}

/* The start of the order for a ship that is ready to work at this hour. */
static inline double
start_from (const FlInserter *self, double hour)
{
  hour = MAX (hour, self->order->earliest);
  if (self->problem->clock != FL_CLOCK_WALK)
    return hour;
  const FlSite *site = &self->problem->scenario->sites[self->problem->site_of_node[self->order->node]];
  return site->open || site->closed.n_periods > 0 ? fl_site_next_start (site, hour, self->order->duration_h)
                                                  : hour;
}

static inline double
own_lateness (const FlInserter *self, double start)
{
  const FlJob *job = &self->problem->scenario->jobs[self->job];
  return start > job->due ? (start - job->due) * job->late_cost_per_h : 0;
}

/* The least that idling and lateness cost with the order after this visit; INFINITY when it has no time. */
static double
cost_of_time (const FlInserter *self, const FlRoute *route, const FlShipType *type, int after, double depart)
{
  const FlOrder *order = self->order;
  const FlVisit *before = &route->visits[after], *next = before + 1;
  const FlSlack *slack = &route->slack[after];
  double setup = before->node != order->node ? order->setup_h : 0;
  double start = MAX (slack->early, depart + slack->busy) + self->into[before->node] * type->pace + setup;
  if (start > order->latest + FL_SLACK_H || (start = start_from (self, start)) > order->latest + FL_SLACK_H)
    return INFINITY;
  double next_call_h = next->job != FL_NONE ? self->problem->orders[next->job].setup_h : 0;
  double next_setup = next->node != order->node ? next_call_h : 0;
  if (start + order->duration_h + self->from[next->node] * type->pace + next_setup
      > slack[1].late + FL_SLACK_H)
    return INFINITY;

  double idle_h = setup + order->duration_h + next_setup - (before->node != next->node ? next_call_h : 0);
  double longer_h = idle_h + (self->into[before->node] + self->from[next->node] - before->leg) * type->pace;
  if (route->slack[route->n + 1].busy + longer_h > type->vessel->max_voyage_h + FL_SLACK_H)
    return INFINITY;
  if (self->problem->clock != FL_CLOCK_WALK)
    return idle_h * type->vessel->idle_cost_per_h;
  return (idle_h - MIN (route->waiting_h, longer_h)) * type->vessel->idle_cost_per_h
         + own_lateness (self, start);
}

static void
scan_general_route (FlInserter *self, FlShip *ship, int rank)
{
  const FlProblem *problem = self->problem;
  const FlOrder *order = self->order;
  const FlRoute *route = &ship->routes[rank];
  const FlShipType *type = &problem->types[ship->type];
  const gboolean timed = problem->clock != FL_CLOCK_NONE;
  double depart = 0;
  if (route->kept)
    return;
  if (timed)
    {
      depart = MAX (route->slack[0].early, order->ready + fl_node_call_h (problem, route->visits[0].node));
      if (depart > MIN (route->slack[0].late, order->latest) + FL_SLACK_H
          || order->earliest > route->slack[route->n + 1].late)
        return;
    }

  const double *least =
      problem->mixed_loads
          ? fl_route_peak_around (route, problem, order->pickup ? route->n : 0, order->pickup)
          : route->peak;
  const double penalty = self->solution->penalty, change = fl_change_cost (problem, order, ship);
  const double floor = change + penalty * (excess_with (self, route, least, type) - route->excess);
  if (floor >= self->best.cost
      || (problem->has_layouts && !fl_deck_gate_has_room (self->solution->deck_gate, ship, route, self->job)))
    return;

  for (int after = 0; after <= route->n; after++)
    {
      const FlVisit *before = &route->visits[after];
      double sailing = type->rate * (self->into[before->node] + self->from[before[1].node] - before->leg),
             untimed = floor;
      if (floor + sailing >= self->best.cost)
        continue;
      if (problem->mixed_loads)
        untimed = change
                  + penalty
                        * (excess_with (self, route,
                                        fl_route_peak_around (route, problem, after, order->pickup), type)
                           - route->excess);
      double cost = untimed + sailing;
      if (timed && cost < self->best.cost)
        cost += cost_of_time (self, route, type, after, depart);
      if (cost < self->best.cost && !blinks (self))
        offer (self, (FlPlace){ ship, rank, after }, cost, untimed);
    }
}

/* Now and then a place in the next route is to be overlooked. Counting down spares the inner loop a draw. */
static inline FlVisit *
visit_to_overlook (FlInserter *self, FlRoute *route)
{
  if (G_LIKELY ((self->until_blink -= self->blink * (route->n + 1)) > 0))
    return NULL;
  self->until_blink = 2 * fl_random_unit (&self->solution->random);
  return &route->visits[fl_random_below (&self->solution->random, route->n + 1)];
}

static inline double
detour_after (const FlInserter *self, const FlVisit *visit)
{
  return self->into[visit->node] + self->from[visit[1].node] - visit->leg;
}

/* The inner loop of problems with no clock, layouts or mixed loads, where only the detour depends on the
 * place. It has no branch to mispredict: the place itself is looked up later, for the best route alone. */
static inline void
scan_plain_route (FlInserter *self, FlShip *ship, int rank)
{
  FlRoute *route = &ship->routes[rank];
  const FlShipType *type = &self->problem->types[ship->type];
  const double excess = excess_with (self, route, route->peak, type);
  const double floor =
      fl_change_cost (self->problem, self->order, ship) + self->solution->penalty * (excess - route->excess);
  if (floor >= self->best.cost)
    return;

  const FlVisit *overlooked = visit_to_overlook (self, route), *end = route->visits + route->n + 1;
  double shortest = INFINITY;
  for (const FlVisit *visit = route->visits; visit < (overlooked ? overlooked : end); visit++)
    {
      double detour = detour_after (self, visit);
      shortest = MIN (detour, shortest);
    }
  for (const FlVisit *visit = overlooked ? overlooked + 1 : end; visit < end; visit++)
    {
      double detour = detour_after (self, visit);
      shortest = MIN (detour, shortest);
    }

  double cost = floor + type->rate * shortest;
  if (cost >= self->best.cost)
    return;
  self->best = (FlOffer){ { ship, rank, PLACE_TO_LOOK_UP }, cost };
  self->best_detour = shortest;
}

static void
look_up_place (FlInserter *self)
{
  FlPlace *place = &self->best.place;
  const FlRoute *route = &place->ship->routes[place->rank];
  for (place->after = 0;
       place->after < route->n && detour_after (self, &route->visits[place->after]) != self->best_detour;)
    place->after++;
}

static inline void
scan_ship (FlInserter *self, FlShip *ship)
{
  if (!self->order->suits_all && !fl_problem_suits (self->problem, self->job, ship->type))
    return;
  for (int rank = 0; rank < ship->n_routes; rank++)
    if (self->plain)
      scan_plain_route (self, ship, rank);
    else
      scan_general_route (self, ship, rank);
}

/* Lists the ships of the nearest jobs, each once, without a branch. */
static int
list_near_ships (FlInserter *self, int n_near, FlShip **ships)
{
  FlShip *const *ship_of = self->solution->ship_of;
  int n_ships = 0;
  self->scanned[self->no_ship.index] = self->scan;
  for (int i = 0; i < n_near; i++)
    {
      FlShip *ship = ship_of[self->order->near[i]];
      ships[n_ships] = ship = ship ? ship : &self->no_ship;
      n_ships += self->scanned[ship->index] != self->scan;
      self->scanned[ship->index] = self->scan;
    }
  return n_ships;
}

static void
scan_used_ships (FlInserter *self, gboolean thorough)
{
  FlSolution *solution = self->solution;
  FlShip *near_ships[NEIGHBOURS_SCANNED];
  int n_near = MIN (self->problem->n_near, NEIGHBOURS_SCANNED / (self->problem->shared_sites ? 1 : 2)),
      n_ships = list_near_ships (self, n_near, near_ships);
  for (int i = 0; i < n_ships; i++)
    scan_ship (self, near_ships[i]);

  /* A route with none of the nearest jobs seldom offers a detour much shorter than the way to them. */
  if (!thorough && self->best.place.ship && n_near > 0
      && self->best.cost <= 1e-9 * solution->score.cost
                                + DISTANT_DETOUR * self->problem->types[self->best.place.ship->type].rate
                                      * self->from[self->problem->orders[self->order->near[n_near - 1]].node])
    return;
  const double least_room =
      *self->order->load
      - (self->plain && !thorough && self->best.place.ship ? 0 : self->best.cost / solution->penalty);
  for (int slot = 0; slot < solution->used.n; slot++)
    if (MAX (0, solution->room[slot]) >= least_room
        && self->scanned[solution->used.items[slot]] != self->scan)
      scan_ship (self, &solution->ships[solution->used.items[slot]]);
}

static void
scan_new_route (FlInserter *self, FlShip *ship, int rank)
{
  const FlProblem *problem = self->problem;
  const FlOrder *order = self->order;
  const FlShipType *type = &problem->types[ship->type];
  const FlRoute *before = rank > 0 ? &ship->routes[rank - 1] : NULL,
                *next = rank < ship->n_routes ? &ship->routes[rank] : NULL;
  int port = before ? before->visits[before->n + 1].node : type->start_node;
  /* A voyage that may end at any port is left for the walk to judge. */
  double out = self->into[port], home = type->vessel->end == FL_ANY_PORT ? 0 : self->from[type->end_node];
  double untimed = fl_change_cost (problem, order, ship);
  double cost = untimed + type->rate * (out + home) + (ship->n_routes == 0 ? type->vessel->fixed_cost : 0);
  if (cost >= self->best.cost)
    return;

  if (problem->clock != FL_CLOCK_NONE)
    {
      double free = before ? before->slack[before->n + 1].early : type->vessel->available_from;
      double back_by = next ? next->slack[0].late - fl_node_call_h (problem, next->visits[0].node)
                            : type->vessel->available_until;
      double setup = port != order->node ? order->setup_h : 0;
      double start = start_from (self, MAX (free, order->ready) + fl_node_call_h (problem, port)
                                           + out * type->pace + setup);
      if (start > order->latest + FL_SLACK_H
          || start + order->duration_h + home * type->pace > back_by + FL_SLACK_H
          || (out + home) * type->pace + setup + order->duration_h > type->vessel->max_voyage_h + FL_SLACK_H)
        return;
      cost += (setup + order->duration_h) * type->vessel->idle_cost_per_h + own_lateness (self, start);
    }
  if (cost < self->best.cost && !blinks (self))
    offer (self, (FlPlace){ ship, rank, FL_NONE }, cost, untimed);
}

static void
scan_new_routes_of (FlInserter *self, FlShip *ship)
{
  if (ship->n_routes >= self->problem->types[ship->type].vessel->max_voyages
      || !fl_problem_suits (self->problem, self->job, ship->type))
    return;
  for (int rank = ship->n_routes; rank >= (self->problem->clock == FL_CLOCK_NONE ? ship->n_routes : 0);
       rank--)
    scan_new_route (self, ship, rank);
}

static void
scan_new_routes (FlInserter *self)
{
  FlSolution *solution = self->solution;
  if (self->order->cheapest_trip >= self->best.cost && self->problem->clock != FL_CLOCK_WALK)
    return;
  for (int type = 0; type < self->problem->n_types; type++)
    if (solution->idle[type].n > 0)
      scan_new_routes_of (self, fl_solution_idle_ship (solution, type));
  /* Alike ships tie, so the scan starts at a random one. */
  int first = self->problem->several_voyages && solution->used.n > 0
                  ? fl_random_below (&solution->random, solution->used.n)
                  : 0;
  for (int slot = 0; self->problem->several_voyages && slot < solution->used.n; slot++)
    scan_new_routes_of (self, &solution->ships[solution->used.items[(first + slot) % solution->used.n]]);
}

void
fl_inserter_scan (FlInserter *self, int job, const FlInsertion *how)
{
  const FlProblem *problem = self->problem;
  self->job = job;
  self->order = &problem->orders[job];
  self->from = problem->from + (gsize)self->order->node * problem->n_nodes;
  self->into = problem->into + (gsize)self->order->node * problem->n_nodes;
  self->blink = how->blink;
  self->best = (FlOffer){ .cost = how->limit };
  self->n_candidates = self->first_of_stage = 0;
  self->scan++;

  FlShip *only = how->only_on ? &self->solution->ships[how->only_on->index] : NULL;
  if (only && !how->alone)
    scan_ship (self, only);
  else if (!how->alone)
    scan_used_ships (self, how->thorough);
  self->first_of_stage = self->n_candidates;
  self->best.cost = self->lists ? how->limit : self->best.cost;
  if (only)
    scan_new_routes_of (self, only);
  else
    scan_new_routes (self);
  self->best.cost = self->lists ? how->limit : self->best.cost;
  if (self->best.place.after == PLACE_TO_LOOK_UP)
    look_up_place (self);
}
