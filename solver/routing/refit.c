#include "solver/routing/refit.h"

void
fl_refit_swap (FlSolution *solution, FlShip *first, int first_rank, FlShip *second, int second_rank)
{
  fl_solution_edit (solution, first);
  fl_solution_edit (solution, second);
  FlRoute *a = &first->routes[first_rank], *b = &second->routes[second_rank], swapped = *a;
  *a = *b;
  *b = swapped;
  a->edited = a->restow = b->edited = b->restow = TRUE;
}

void
fl_refit_move (FlSolution *solution, FlShip *ship, int rank, FlShip *target, int target_rank)
{
  fl_solution_edit (solution, target);
  fl_ship_open_route (target, solution->problem, target_rank);
  fl_refit_swap (solution, ship, rank + (ship == target && target_rank <= rank), target, target_rank);
}

int
fl_refit_rank_for (const FlProblem *problem, const FlShip *ship, const FlRoute *route)
{
  int rank = 0;
  while (rank < ship->n_routes
         && (problem->clock == FL_CLOCK_NONE || ship->routes[rank].slack[1].early <= route->slack[1].early))
    rank++;
  return rank;
}

/* What the route would cost on a type, without fixed cost and time. */
static inline double
cost_on (const FlSolution *solution, const FlRoute *route, const FlShipType *type)
{
  const FlProblem *problem = solution->problem;
  const FlVisit *first = route->visits, *last = &route->visits[route->n];
  double distance = route->distance;
  if (first->node != type->start_node || last[1].node != type->end_node)
    distance += fl_problem_distance (problem, type->start_node, first[1].node) - first->leg
                + fl_problem_distance (problem, last->node, type->end_node) - last->leg;
  return type->rate * distance + solution->penalty * fl_excess_over (problem, route->peak, type);
}

/* Whether the route may fit between the ship's routes before the first rank and from the second on. */
static gboolean
has_time_for (const FlProblem *problem, const FlShip *ship, int before, int after, const FlRoute *route)
{
  if (problem->clock == FL_CLOCK_NONE)
    return TRUE;
  const FlShipType *type = &problem->types[ship->type];
  double now = before > 0 ? ship->routes[before - 1].slack[ship->routes[before - 1].n + 1].early
                          : type->vessel->available_from;
  double call_h = fl_node_call_h (problem, route->visits[0].node);
  double back_by =
      after < ship->n_routes ? ship->routes[after].slack[0].late - call_h : type->vessel->available_until;
  for (int i = 1; i <= route->n; i++)
    now = MAX (now, problem->orders[route->visits[i].job].ready);
  now += call_h;
  for (int i = 1; i <= route->n; i++)
    {
      const FlOrder *order = &problem->orders[route->visits[i].job];
      now += route->visits[i - 1].leg * type->pace
             + (route->visits[i - 1].node != order->node ? order->setup_h : 0);
      if (now > order->latest + FL_SLACK_H)
        return FALSE;
      now = MAX (now, order->earliest) + order->duration_h;
    }
  return now + route->visits[route->n].leg * type->pace <= back_by + FL_SLACK_H;
}

/* The best change found for a route: a swap with the target's route, or a move to that rank. */
typedef struct
{
  FlShip *target;
  int rank;
  gboolean swaps;
  double saving;
} Refit;

static void
consider_move (const FlSolution *solution, const FlShip *ship, const FlRoute *route, FlShip *target,
               double now, Refit *best)
{
  const FlProblem *problem = solution->problem;
  const FlShipType *type = fl_solution_type (solution, target);
  if (target->n_routes >= type->vessel->max_voyages)
    return;
  double saving = now - cost_on (solution, route, type)
                  + (ship->n_routes == 1 ? fl_solution_type (solution, ship)->vessel->fixed_cost : 0)
                  - (target->n_routes == 0 ? type->vessel->fixed_cost : 0);
  if (saving <= best->saving)
    return;
  int rank = fl_refit_rank_for (problem, target, route);
  if (has_time_for (problem, target, rank, rank, route) && fl_route_suits (route, problem, target->type))
    *best = (Refit){ target, rank, FALSE, saving };
}

static void
consider_swaps (const FlSolution *solution, const FlShip *ship, int rank, FlShip *target, double now,
                Refit *best)
{
  const FlProblem *problem = solution->problem;
  const FlRoute *route = &ship->routes[rank];
  const FlShipType *own = fl_solution_type (solution, ship), *type = fl_solution_type (solution, target);
  double gain = now - cost_on (solution, route, type);
  for (int other_rank = 0; other_rank < target->n_routes; other_rank++)
    {
      const FlRoute *other = &target->routes[other_rank];
      double saving = gain + type->rate * other->distance + solution->penalty * other->excess
                      - cost_on (solution, other, own);
      if (saving > best->saving && !other->kept
          && has_time_for (problem, target, other_rank, other_rank + 1, route)
          && has_time_for (problem, ship, rank, rank + 1, other)
          && fl_route_suits (route, problem, target->type) && fl_route_suits (other, problem, ship->type))
        *best = (Refit){ target, other_rank, TRUE, saving };
    }
}

static Refit
find_refit (FlSolution *solution, const FlShip *ship, int rank, gboolean exchanges)
{
  const FlRoute *route = &ship->routes[rank];
  double now = fl_solution_type (solution, ship)->rate * route->distance + solution->penalty * route->excess;
  Refit best = { .saving = 1e-9 * now };
  for (int type = 0; type < solution->problem->n_types; type++)
    if (type != ship->type && solution->idle[type].n > 0)
      consider_move (solution, ship, route, fl_solution_idle_ship (solution, type), now, &best);
  for (int slot = 0; exchanges && slot < solution->used.n; slot++)
    {
      FlShip *target = &solution->ships[solution->used.items[slot]];
      if (target->type == ship->type)
        continue;
      consider_swaps (solution, ship, rank, target, now, &best);
      if (solution->problem->several_voyages)
        consider_move (solution, ship, route, target, now, &best);
    }
  return best;
}

static void
apply (FlSolution *solution, FlShip *ship, int rank, const Refit *refit)
{
  if (refit->swaps)
    fl_refit_swap (solution, ship, rank, refit->target, refit->rank);
  else
    fl_refit_move (solution, ship, rank, refit->target, refit->rank);
  fl_solution_settle (solution, ship);
  fl_solution_settle (solution, refit->target);
}

void
fl_refit_edited (FlSolution *solution, gboolean exchanges)
{
  for (int i = 0, n_edited = solution->edited.n; i < n_edited; i++)
    {
      FlShip *ship = &solution->ships[solution->edited.items[i]];
      for (int rank = 0; rank < ship->n_routes; rank++)
        {
          Refit refit = ship->routes[rank].kept ? (Refit){ 0 } : find_refit (solution, ship, rank, exchanges);
          if (!refit.target)
            continue;
          double before = fl_solution_change (solution);
          apply (solution, ship, rank, &refit);
          if (!ship->holds || !refit.target->holds || fl_solution_change (solution) > before)
            apply (solution, refit.target, refit.rank, &(Refit){ ship, rank, refit.swaps, 0 });
        }
    }
}
