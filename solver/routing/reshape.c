#include "solver/routing/reshape.h"

#include "solver/routing/refit.h"

#define NEIGHBOURS_CROSSED 12
/* Shorter strings are turned by ruin and recreate itself. */
#define LEAST_TURNED 5

static void
reverse (FlRoute *route, int low, int high)
{
  for (; low < high; low++, high--)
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
      reverse (route, 1, route->n);
      place->after = route->n + 1 - place->after;
    }
  return route;
}

/* Where the strings after two cuts should end for their exchange to cost least. Only the first dimension of
 * the load is weighed, and only ends near to balancing it are tried. */
static void
find_second_cuts (const FlSolution *solution, const FlPlace *first, const FlPlace *second, int *a_end,
                  int *b_end)
{
  enum
  {
    ENDS_TRIED = 5
  };
  const FlProblem *problem = solution->problem;
  const FlRoute *a = &first->ship->routes[first->rank], *b = &second->ship->routes[second->rank];
  const FlShipType *a_type = fl_solution_type (solution, first->ship),
                   *b_type = fl_solution_type (solution, second->ship);
  const double a_room = *a_type->capacity - *a->peak, b_room = *b_type->capacity - *b->peak;
  double least = INFINITY, given = 0, taken_by_low = 0;
  for (int i = first->after, low = second->after; i <= a->n; i++)
    {
      given += i > first->after ? *problem->orders[a->visits[i].job].load : 0;
      while (low < b->n && taken_by_low + *problem->orders[b->visits[low + 1].job].load < given - b_room)
        taken_by_low += *problem->orders[b->visits[++low].job].load;
      double taken = taken_by_low;
      for (int j = low; j <= b->n && j < low + ENDS_TRIED; j++)
        {
          taken += j > low ? *problem->orders[b->visits[j].job].load : 0;
          const FlVisit *from_a = &a->visits[i], *from_b = &b->visits[j];
          double detour = fl_problem_distance (problem, from_a->node, from_b[1].node)
                          + fl_problem_distance (problem, from_b->node, from_a[1].node)
                          - fl_problem_distance (problem, from_a->node, from_a[1].node)
                          - fl_problem_distance (problem, from_b->node, from_b[1].node);
          double cost =
              detour * (a_type->rate + b_type->rate) / 2
              + solution->penalty * (MAX (0, taken - given - a_room) + MAX (0, given - taken - b_room));
          if (cost < least && i - first->after + j - second->after > 2)
            {
              least = cost;
              *a_end = i;
              *b_end = j;
            }
        }
    }
}

gboolean
fl_reshape_cross (FlSolution *solution, int seed, gboolean only_strings)
{
  const FlProblem *problem = solution->problem;
  FlPlace own = fl_solution_locate (solution, seed), other = neighbour_elsewhere (solution, seed, own);
  if (!other.ship)
    return FALSE;
  gboolean may_reverse = problem->clock == FL_CLOCK_NONE && problem->from == problem->into;
  FlRoute *a = edit_route (solution, &own, may_reverse), *b = edit_route (solution, &other, may_reverse);
  int a_end = a->n, b_end = b->n;
  other.after--;
  if (only_strings)
    find_second_cuts (solution, &own, &other, &a_end, &b_end);
  exchange_tails (problem, a, own.after, b, other.after);
  if (only_strings)
    exchange_tails (problem, a, own.after + b_end - other.after, b, other.after + a_end - own.after);
  return TRUE;
}

gboolean
fl_reshape_turn (FlSolution *solution, int seed)
{
  const FlProblem *problem = solution->problem;
  FlPlace own = fl_solution_locate (solution, seed);
  FlRoute *route = &own.ship->routes[own.rank];
  for (int i = fl_random_below (&solution->random, MIN (problem->n_near, NEIGHBOURS_CROSSED / 2));
       i < MIN (problem->n_near, 2 * NEIGHBOURS_CROSSED); i++)
    {
      int job = problem->orders[seed].near[i];
      FlPlace other =
          solution->ship_of[job] == own.ship ? fl_solution_locate (solution, job) : (FlPlace){ 0 };
      if (!fl_same_route (own, other) || ABS (own.after - other.after) < LEAST_TURNED)
        continue;
      int shift = fl_random_below (&solution->random, 2);
      fl_solution_edit (solution, own.ship);
      reverse (route, MIN (own.after, other.after) + shift, MAX (own.after, other.after) - 1 + shift);
      route->edited = route->restow = TRUE;
      return TRUE;
    }
  return FALSE;
}

/* A used ship or, as often as there are types with one, an idle ship. */
static FlShip *
any_ship (FlSolution *solution, gboolean idle)
{
  FlRandom *random = &solution->random;
  for (int tries = 0; idle && tries < 4; tries++)
    {
      FlShip *ship = fl_solution_idle_ship (solution, fl_random_below (random, solution->problem->n_types));
      if (ship)
        return ship;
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
