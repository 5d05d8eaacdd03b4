#include "solver/routing/ship.h"

#include <string.h>

static void
route_reserve (FlRoute *route, const FlProblem *problem, int n_orders)
{
  if (n_orders + 2 <= route->room_for)
    return;
  gsize room = route->room_for = n_orders + n_orders / 2 + 8;
  route->visits = g_renew (FlVisit, route->visits, room);
  route->peak = g_renew (double, route->peak, problem->n_dimensions);
  if (problem->clock != FL_CLOCK_NONE)
    route->slack = g_renew (FlSlack, route->slack, room);
  if (problem->clock == FL_CLOCK_WALK)
    route->timed.stops = g_renew (FlStop, route->timed.stops, room);
  if (problem->mixed_loads)
    route->profile = g_renew (double, route->profile, 2 * room * problem->n_dimensions);
}

static void
measure_mixed_loads (FlRoute *route, const FlProblem *problem)
{
  const int n_dimensions = problem->n_dimensions;
  const gsize stride = (gsize)2 * n_dimensions;
  for (int d = 0; d < n_dimensions; d++)
    {
      double *until = route->profile + d, *from = until + n_dimensions;
      double change = 0, highest = 0, at_departure = 0;
      until[0] = from[0] = 0;
      for (int i = 1; i <= route->n; i++)
        {
          const FlOrder *order = &problem->orders[route->visits[i].job];
          change += order->pickup ? order->load[d] : -order->load[d];
          at_departure += order->pickup ? 0 : order->load[d];
          from[i * stride] = change;
          until[i * stride] = highest = MAX (highest, change);
        }
      route->peak[d] = at_departure + highest;
      highest = change;
      for (int i = route->n; i >= 0; i--)
        {
          highest = MAX (highest, from[i * stride]);
          from[i * stride] = at_departure + highest;
          until[i * stride] += at_departure;
        }
    }
}

static void
measure_plain_loads (FlRoute *route, const FlProblem *problem)
{
  for (int d = 0; d < problem->n_dimensions; d++)
    {
      double load = 0;
      for (int i = 1; i <= route->n; i++)
        load += problem->orders[route->visits[i].job].load[d];
      route->peak[d] = load;
    }
}

void
fl_route_measure (FlRoute *route, const FlProblem *problem, const FlShipType *type)
{
  FlVisit *visits = route->visits;
  double distance = 0;
  visits[0] = (FlVisit){ FL_NONE, type->start_node, 0 };
  visits[route->n + 1] = (FlVisit){ FL_NONE, type->end_node, 0 };
  for (int i = 0; i <= route->n; i++)
    distance += visits[i].leg = fl_problem_distance (problem, visits[i].node, visits[i + 1].node);
  route->distance = distance;
  if (problem->mixed_loads)
    measure_mixed_loads (route, problem);
  else
    measure_plain_loads (route, problem);
  route->excess = route->kept ? 0 : fl_excess_over (problem, route->peak, type);
  route->edited = FALSE;
}

void
fl_route_insert (FlRoute *route, const FlProblem *problem, const FlShipType *type, int after, int job)
{
  const FlOrder *order = &problem->orders[job];
  route_reserve (route, problem, route->n + 1);
  FlVisit *before = &route->visits[after];
  memmove (before + 2, before + 1, (route->n++ + 1 - after) * sizeof *before);
  before[1] = (FlVisit){ job, order->node, fl_problem_distance (problem, order->node, before[2].node) };
  double leg = problem->into[(gsize)order->node * problem->n_nodes + before->node];
  route->distance += leg + before[1].leg - before->leg;
  before->leg = leg;
  if (problem->mixed_loads)
    measure_mixed_loads (route, problem);
  else
    for (int d = 0; d < problem->n_dimensions; d++)
      route->peak[d] += order->load[d];
  route->excess = fl_excess_over (problem, route->peak, type);
}

void
fl_route_append (FlRoute *route, const FlProblem *problem, int job)
{
  route_reserve (route, problem, route->n + 1);
  route->visits[++route->n] = (FlVisit){ job, problem->orders[job].node, 0 };
  route->edited = route->restow = TRUE;
}

void
fl_route_cut (FlRoute *route, int first, int count)
{
  route->n -= count;
  memmove (route->visits + first, route->visits + first + count, (route->n + 1 - first) * sizeof (FlVisit));
  route->edited = TRUE;
}

static int
count_items (const FlRoute *route, const FlProblem *problem)
{
  int n_items = 0;
  for (int i = 1; i <= route->n; i++)
    n_items += problem->scenario->jobs[route->visits[i].job].n_items;
  return n_items;
}

static int
reserve_layout (FlRoute *route, const FlProblem *problem)
{
  int n_items = count_items (route, problem);
  if (n_items >= route->layout_room)
    route->layout = g_renew (FlPlacement, route->layout, route->layout_room = 2 * n_items + 1);
  return n_items;
}

static void
route_save_layout (FlRoute *route, const FlProblem *problem, const FlPlacement *placements)
{
  reserve_layout (route, problem);
  FlPlacement *saved = route->layout;
  for (int i = 1; i <= route->n; i++)
    {
      const FlJob *job = &problem->scenario->jobs[route->visits[i].job];
      for (int item = 0; item < job->n_items; item++)
        *saved++ = placements[job->items[item]];
    }
}

void
fl_route_load_layout (const FlRoute *route, const FlProblem *problem, FlPlacement *placements)
{
  const FlPlacement *saved = route->layout;
  for (int i = 1; i <= route->n; i++)
    {
      const FlJob *job = &problem->scenario->jobs[route->visits[i].job];
      for (int item = 0; item < job->n_items; item++)
        placements[job->items[item]] = *saved++;
    }
}

static void
route_copy (FlRoute *route, const FlRoute *source, const FlProblem *problem)
{
  gsize n_visits = source->n + 2;
  route_reserve (route, problem, source->n);
  route->n = source->n;
  route->distance = source->distance;
  route->excess = source->excess;
  route->edited = route->restow = FALSE;
  route->kept = source->kept;
  memcpy (route->visits, source->visits, n_visits * sizeof (FlVisit));
  for (int d = 0; d < problem->n_dimensions; d++)
    route->peak[d] = source->peak[d];
  if (problem->clock != FL_CLOCK_NONE)
    memcpy (route->slack, source->slack, n_visits * sizeof (FlSlack));
  if (problem->mixed_loads)
    memcpy (route->profile, source->profile, 2 * (n_visits - 1) * problem->n_dimensions * sizeof (double));
  if (problem->clock == FL_CLOCK_WALK)
    {
      FlStop *stops =
          memcpy (route->timed.stops, source->timed.stops, source->timed.n_stops * sizeof (FlStop));
      route->timed = source->timed;
      route->timed.stops = stops;
      route->waiting_h = source->waiting_h;
    }
}

static void
reserve_routes (FlShip *ship, int n_routes)
{
  if (n_routes <= ship->room_for)
    return;
  ship->routes = g_renew (FlRoute, ship->routes, n_routes);
  memset (ship->routes + ship->room_for, 0, (n_routes - ship->room_for) * sizeof (FlRoute));
  ship->room_for = n_routes;
}

void
fl_ship_copy (FlShip *ship, const FlShip *source, const FlProblem *problem, const FlPlacement *placements)
{
  reserve_routes (ship, source->n_routes);
  ship->n_routes = source->n_routes;
  ship->cost = source->cost;
  ship->quick_cost = source->quick_cost;
  ship->excess = source->excess;
  ship->holds = source->holds;
  for (int rank = 0; rank < source->n_routes; rank++)
    {
      FlRoute *route = &ship->routes[rank];
      route_copy (route, &source->routes[rank], problem);
      if (problem->has_layouts && placements)
        route_save_layout (route, problem, placements);
      else if (problem->has_layouts)
        {
          int n_items = reserve_layout (route, problem);
          memcpy (route->layout, source->routes[rank].layout, n_items * sizeof (FlPlacement));
        }
    }
}

FlRoute *
fl_ship_open_route (FlShip *ship, const FlProblem *problem, int rank)
{
  reserve_routes (ship, ship->n_routes + 1);
  FlRoute *route = &ship->routes[rank], spare = ship->routes[ship->n_routes];
  memmove (route + 1, route, (ship->n_routes++ - rank) * sizeof *route);
  *route = spare;
  route_reserve (route, problem, 1);
  route->n = route->timed.n_stops = 0;
  route->kept = NULL;
  route->restow = FALSE;
  fl_route_measure (route, problem, &problem->types[ship->type]);
  return route;
}

void
fl_ship_close_route (FlShip *ship, int rank)
{
  FlRoute *route = &ship->routes[rank], spare = *route;
  memmove (route, route + 1, (--ship->n_routes - rank) * sizeof *route);
  ship->routes[ship->n_routes] = spare;
}

FlShip *
fl_ships_new (const FlProblem *problem)
{
  FlShip *ships = g_new (FlShip, problem->n_ships);
  for (int i = 0; i < problem->n_ships; i++)
    ships[i] = (FlShip){ .index = i, .type = problem->type_of_ship[i], .holds = TRUE };
  return ships;
}

void
fl_ships_free (FlShip *ships, const FlProblem *problem)
{
  for (int i = 0; i < problem->n_ships; i++)
    {
      for (int rank = 0; rank < ships[i].room_for; rank++)
        {
          FlRoute *route = &ships[i].routes[rank];
          gpointer arrays[] = { route->visits,  route->peak,        route->slack,
                                route->profile, route->timed.stops, route->layout };
          for (gsize j = 0; j < G_N_ELEMENTS (arrays); j++)
            g_free (arrays[j]);
        }
      g_free (ships[i].routes);
    }
  g_free (ships);
}
