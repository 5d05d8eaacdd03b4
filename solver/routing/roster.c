#include "solver/routing/roster.h"

#include <string.h>

FlRoster *
fl_roster_new (const FlProblem *problem)
{
  FlRoster *self = g_new (FlRoster, 1);
  *self = (FlRoster){ fl_ships_new (problem), { G_MAXINT, INFINITY } };
  return self;
}

void
fl_roster_free (FlRoster *self, const FlProblem *problem)
{
  fl_ships_free (self->ships, problem);
  g_free (self);
}

void
fl_roster_copy (FlRoster *self, const FlRoster *source, const FlProblem *problem)
{
  for (int ship = 0; ship < problem->n_ships; ship++)
    fl_ship_copy (&self->ships[ship], &source->ships[ship], problem, NULL);
  self->score = source->score;
}

static void
add_voyage (FlPlan *plan, const FlProblem *problem, int vessel, const FlRoute *route)
{
  FlVoyage *voyage = fl_plan_add_voyage (plan, problem->scenario, vessel, FL_NONE);
  gboolean timed = problem->clock == FL_CLOCK_WALK;
  if (timed)
    *voyage = route->timed;
  voyage->n_stops = route->n;
  voyage->stops = g_new0 (FlStop, route->n);
  for (int i = 0; i < route->n; i++)
    {
      int job = route->visits[i + 1].job;
      FlPins pins = problem->orders[job].pinned_ship != FL_NONE ? FL_PIN_VESSEL : FL_PIN_NONE;
      voyage->stops[i] = (FlStop){ job, pins, timed ? route->timed.stops[i].start : 0 };
    }
  if (problem->has_layouts)
    fl_route_load_layout (route, problem, plan->placements);
}

FlPlan *
fl_roster_to_plan (const FlRoster *self, const FlProblem *problem)
{
  const FlScenario *scenario = problem->scenario;
  FlPlan *plan = fl_plan_new (scenario);
  plan->frozen_until = problem->kept->frozen_until;
  for (int i = 0; i < problem->kept->n_voyages; i++)
    for (int stop = 0; stop < problem->kept->voyages[i].n_stops; stop++)
      {
        const FlJob *job = &scenario->jobs[problem->kept->voyages[i].stops[stop].job];
        for (int item = 0; item < job->n_items; item++)
          plan->placements[job->items[item]] = problem->kept->placements[job->items[item]];
      }
  for (const FlShip *ship = self->ships; ship < self->ships + problem->n_ships; ship++)
    {
      int vessel = problem->vessel_of_ship[ship->index];
      for (int rank = 0; rank < ship->n_routes; rank++)
        add_voyage (plan, problem, vessel, &ship->routes[rank]);
      if (problem->clock != FL_CLOCK_WALK)
        fl_plan_time_vessel (plan, scenario, vessel);
    }
  return plan;
}

static int
find_unserved (const FlSolution *solution, int job)
{
  for (int i = 0; i < solution->unserved.n; i++)
    if (solution->unserved.items[i] == job)
      return i;
  return FL_NONE;
}

/* Adds the unserved ones of these stops to the end of a route, new or not, if the ship then keeps every rule.
 */
static gboolean
try_stops (FlSolution *solution, FlShip *ship, int rank, gboolean opens, const FlStop *stops, int n_stops)
{
  fl_solution_edit (solution, ship);
  FlRoute *route = opens ? fl_ship_open_route (ship, solution->problem, rank) : &ship->routes[rank];
  for (int i = 0; i < n_stops; i++)
    {
      int index = find_unserved (solution, stops[i].job);
      if (index == FL_NONE)
        continue;
      fl_solution_retry (solution, index);
      fl_route_append (route, solution->problem, stops[i].job);
    }
  gboolean holds = solution->removed.n > 0 && fl_solution_settle_all (solution) && ship->excess == 0;
  solution->removed.n = 0;
  if (!holds)
    {
      fl_solution_roll_back (solution);
      return FALSE;
    }
  fl_solution_polish (solution);
  fl_solution_commit (solution);
  return TRUE;
}

static void
add_planned_voyage (FlSolution *solution, FlShip *ship, const FlVoyage *voyage)
{
  int rank = ship->n_routes;
  while (rank > 0 && ship->routes[rank - 1].kept && ship->routes[rank - 1].kept->depart > voyage->depart)
    rank--;
  if (try_stops (solution, ship, rank, TRUE, voyage->stops, voyage->n_stops))
    return;
  gboolean opened = FALSE;
  for (int i = 0; i < voyage->n_stops; i++)
    opened |= try_stops (solution, ship, rank, !opened, &voyage->stops[i], 1);
}

void
fl_solution_start_from (FlSolution *solution, const FlPlan *plan)
{
  const FlProblem *problem = solution->problem;
  for (FlShip *ship = solution->ships; ship < solution->ships + problem->n_ships; ship++)
    {
      int first, n_voyages = fl_plan_vessel_voyages (plan, problem->vessel_of_ship[ship->index], &first);
      for (int i = first; i < first + n_voyages; i++)
        if (!fl_voyage_is_kept (problem->scenario, &plan->voyages[i], plan->frozen_until))
          add_planned_voyage (solution, ship, &plan->voyages[i]);
    }
}
