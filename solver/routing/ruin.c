#include "solver/routing/ruin.h"

#define LONGEST_STRING 10
#define SPLIT_CHANCE 0.5
#define SPLIT_GROWS_CHANCE 0.98
#define WHOLE_CALLS_CHANCE 0.5

/* The first visit of a string of this length that holds the given one. */
static int
string_around (FlRandom *random, const FlRoute *route, int visit, int length)
{
  int least = MAX (1, visit - length + 1), most = MIN (visit, route->n - length + 1);
  return least + fl_random_below (random, most - least + 1);
}

static void
remove_string (FlSolution *solution, FlPlace place, int length, gboolean whole_calls)
{
  FlRandom *random = &solution->random;
  FlRoute *route = &place.ship->routes[place.rank];
  int spared = 0;
  if (length > 1 && length < route->n && !whole_calls && fl_random_unit (random) < SPLIT_CHANCE)
    for (spared = 1; length + spared < route->n && fl_random_unit (random) < SPLIT_GROWS_CHANCE;)
      spared++;

  int first = string_around (random, route, place.after, length + spared), end = first + length + spared;
  while (whole_calls && first > 1 && route->visits[first - 1].node == route->visits[first].node)
    first--;
  while (whole_calls && end <= route->n && route->visits[end].node == route->visits[end - 1].node)
    end++;
  if (spared > 0)
    {
      int tail = 1 + fl_random_below (random, length - 1);
      fl_solution_remove (solution, place.ship, route, end - tail, tail);
      end -= tail + spared;
    }
  fl_solution_remove (solution, place.ship, route, first, end - first);
}

static double
mean_route_length (const FlSolution *solution)
{
  int n_routes = solution->used.n;
  for (int i = 0; solution->problem->several_voyages && i < solution->used.n; i++)
    n_routes += solution->ships[solution->used.items[i]].n_routes - 1;
  return (double)(solution->jobs.n - solution->unserved.n) / MAX (1, n_routes);
}

void
fl_ruin_strings (FlSolution *solution, int seed, double mean_removed)
{
  const FlProblem *problem = solution->problem;
  FlRandom *random = &solution->random;
  double longest = CLAMP (mean_route_length (solution), 1, LONGEST_STRING);
  int n_strings = 1 + (int)(fl_random_unit (random) * (4 * mean_removed / (1 + longest) - 1));
  gboolean whole_calls = problem->shared_sites && fl_random_unit (random) < WHOLE_CALLS_CHANCE;

  for (int i = -1; i < problem->n_near && n_strings > 0; i++)
    {
      int job = i < 0 ? seed : problem->orders[seed].near[i];
      const FlShip *ship = solution->ship_of[job];
      if (!ship || (ship->n_routes == 1 && ship->routes->edited))
        continue;
      FlPlace place = fl_solution_locate (solution, job);
      const FlRoute *route = &ship->routes[place.rank];
      if (route->edited)
        continue;
      int length = 1 + (int)(fl_random_unit (random) * MIN (route->n, whole_calls ? longest / 2 : longest));
      remove_string (solution, place, MIN (length, route->n), whole_calls);
      n_strings--;
    }
}

void
fl_ruin_route (FlSolution *solution, int seed)
{
  FlPlace place = fl_solution_locate (solution, seed);
  FlRoute *route = &place.ship->routes[place.rank];
  fl_solution_remove (solution, place.ship, route, 1, route->n);
}

gboolean
fl_ruin_broken (FlSolution *solution)
{
  int n_removed = solution->removed.n;
  for (int i = 0; i < solution->edited.n; i++)
    {
      FlShip *ship = &solution->ships[solution->edited.items[i]];
      for (FlRoute *route = ship->routes; !ship->holds && route < ship->routes + ship->n_routes; route++)
        if (!route->kept)
          fl_solution_remove (solution, ship, route, 1, route->n);
    }
  return solution->removed.n > n_removed;
}

void
fl_ruin_overloads (FlSolution *solution)
{
  for (int i = 0; i < solution->edited.n; i++)
    {
      FlShip *ship = &solution->ships[solution->edited.items[i]];
      for (FlRoute *route = ship->routes; route < ship->routes + ship->n_routes; route++)
        {
          if (route->edited)
            fl_route_measure (route, solution->problem, fl_solution_type (solution, ship));
          for (int visit = 1 + fl_random_below (&solution->random, route->n); route->excess > 0;)
            {
              visit = MIN (visit, route->n);
              fl_solution_remove (solution, ship, route, visit, 1);
              fl_route_measure (route, solution->problem, fl_solution_type (solution, ship));
            }
        }
    }
}
