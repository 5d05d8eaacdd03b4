#include "solver/routing/reshape.h"

#include "solver/routing/refit.h"

#define NEIGHBOURS_CROSSED 12

static void
reverse (FlRoute *route)
{
  for (int low = 1, high = route->n; low < high; low++, high--)
    {
      FlVisit visit = route->visits[low];
      route->visits[low] = route->visits[high];
      route->visits[high] = visit;
    }
}

static void
append_part (FlRoute *route, const FlProblem *problem, const FlRoute *source, int first, int last)
{
  for (int i = first; i <= last; i++)
    fl_route_append (route, problem, source->visits[i].job);
}

/* Exchanges what follows these visits. */
static void
exchange_tails (const FlProblem *problem, FlRoute *a, int a_last, FlRoute *b, int b_last)
{
  int a_end = a->n, b_end = b->n;
  append_part (a, problem, b, b_last + 1, b_end);
  append_part (b, problem, a, a_last + 1, a_end);
  fl_route_cut (a, a_last + 1, a_end - a_last);
  fl_route_cut (b, b_last + 1, b_end - b_last);
  a->restow = b->restow = TRUE;
}

/* A random one of the nearest jobs on other routes; the place has no ship when there is none. */
static FlPlace
neighbour_elsewhere (FlSolution *solution, int seed, FlPlace own)
{
  const FlProblem *problem = solution->problem;
  for (int i = fl_random_below (&solution->random, MIN (problem->n_near, NEIGHBOURS_CROSSED));
       i < problem->n_near; i++)
    {
      int job = problem->orders[seed].near[i];
      if (!solution->ship_of[job] || (solution->ship_of[job] == own.ship && own.ship->n_routes == 1))
        continue;
      FlPlace place = fl_solution_locate (solution, job);
      if (!fl_same_route (place, own))
        return place;
    }
  return (FlPlace){ 0 };
}

static FlRoute *
edit_route (FlSolution *solution, FlPlace *place, gboolean may_reverse)
{
  FlRoute *route = &place->ship->routes[place->rank];
  fl_solution_edit (solution, place->ship);
  if (may_reverse && fl_random_below (&solution->random, 2))
    {
      reverse (route);
      place->after = route->n + 1 - place->after;
    }
  return route;
}

gboolean
fl_reshape_cross (FlSolution *solution, int seed)
{
  const FlProblem *problem = solution->problem;
  FlPlace own = fl_solution_locate (solution, seed), other = neighbour_elsewhere (solution, seed, own);
  if (!other.ship)
    return FALSE;
  gboolean may_reverse = problem->clock == FL_CLOCK_NONE && problem->from == problem->into;
  FlRoute *a = edit_route (solution, &own, may_reverse), *b = edit_route (solution, &other, may_reverse);
  exchange_tails (problem, a, own.after, b, other.after - 1);
  return TRUE;
}

/* A used ship or, as often as there are types with one, an idle ship. */
static FlShip *
any_ship (FlSolution *solution, gboolean idle)
{
  FlRandom *random = &solution->random;
  for (int tries = 0; idle && tries < 4; tries++)
    {
      const FlIndexList *list = &solution->idle[fl_random_below (random, solution->problem->n_types)];
      if (list->n > 0)
        return &solution->ships[list->items[list->n - 1]];
    }
  return &solution->ships[fl_index_list_pick (&solution->used, random)];
}

static gboolean
may_sail_more (const FlSolution *solution, const FlShip *ship)
{
  return ship->n_routes < fl_solution_type (solution, ship)->vessel->max_voyages;
}

gboolean
fl_reshape_reassign (FlSolution *solution, int seed)
{
  const FlProblem *problem = solution->problem;
  FlRandom *random = &solution->random;
  FlPlace own = fl_solution_locate (solution, seed);
  int choice = fl_random_below (random, 3);
  FlPlace other = choice == 0 ? neighbour_elsewhere (solution, seed, own)
                              : (FlPlace){ any_ship (solution, choice == 1), FL_NONE, 0 };
  if (!other.ship || (other.ship->type == own.ship->type && !problem->several_voyages))
    return FALSE;

  if (other.rank == FL_NONE)
    {
      other.rank = fl_refit_rank_for (problem, other.ship, &own.ship->routes[own.rank]);
      if (other.ship == own.ship)
        other.rank = fl_random_below (random, own.ship->n_routes + 1);
      if (other.ship->n_routes == 0 || (may_sail_more (solution, other.ship) && fl_random_below (random, 2)))
        {
          fl_refit_move (solution, own.ship, own.rank, other.ship, other.rank);
          return TRUE;
        }
      other.rank -= fl_random_below (random, 2);
      other.rank = CLAMP (other.rank, 0, other.ship->n_routes - 1);
    }
  if (fl_same_route (own, other) || other.ship->routes[other.rank].kept)
    return FALSE;
  fl_refit_swap (solution, own.ship, own.rank, other.ship, other.rank);
  return TRUE;
}

gboolean
fl_reshape_split (FlSolution *solution, int seed)
{
  const FlProblem *problem = solution->problem;
  FlPlace own = fl_solution_locate (solution, seed);
  int choice = problem->several_voyages ? fl_random_below (&solution->random, 3) : 0;
  FlShip *target = choice == 1 ? own.ship : any_ship (solution, choice == 0);
  if (!may_sail_more (solution, target))
    return FALSE;

  int rank = fl_refit_rank_for (problem, target, &own.ship->routes[own.rank]);
  own.rank += target == own.ship && rank <= own.rank;
  fl_solution_edit (solution, own.ship);
  fl_solution_edit (solution, target);
  FlRoute *opened = fl_ship_open_route (target, problem, rank);
  exchange_tails (problem, &own.ship->routes[own.rank], own.after - 1, opened, 0);
  return TRUE;
}
