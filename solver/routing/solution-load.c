/* Making a solution, and copying it from and to rosters. */
#include "solver/routing/deck-gate.h"
#include "solver/routing/solution-private.h"

static void
clear (FlSolution *self)
{
  const FlProblem *problem = self->problem;
  for (int i = 0; problem->clock == FL_CLOCK_WALK && i < self->fleet.n; i++)
    fl_walker_release (self->walker, &self->ships[self->fleet.items[i]]);
  memset (self->ship_of, 0, problem->scenario->n_jobs * sizeof (FlShip *));
  memset (self->states, 0, problem->n_ships * sizeof (FlShipState));
  for (int type = 0; type < problem->n_types; type++)
    self->idle[type].n = 0;
  self->jobs.n = self->fleet.n = self->used.n = self->unserved.n = self->unrecorded.n = self->n_overloaded =
      0;
  self->score = (FlScore){ 0 };
  self->excess = 0;
}

void
fl_solution_load (FlSolution *self, const FlRoster *roster, const FlIndexList *ships,
                  const FlIndexList *unserved)
{
  const FlProblem *problem = self->problem;
  clear (self);
  for (int i = (ships ? ships->n : problem->n_ships) - 1; i >= 0; i--)
    {
      FlShip *ship = &self->ships[ships ? ships->items[i] : i];
      fl_ship_copy (ship, &roster->ships[ship->index], problem, NULL);
      fl_index_list_add (&self->fleet, ship->index);
      fl_solution_mark_unrecorded (self, ship->index);
      fl_solution_adopt (self, ship);
      self->score.cost += ship->cost;
      self->excess += ship->excess;
      self->n_overloaded += ship->excess > 0;
    }
  if (unserved)
    fl_index_list_copy (&self->unserved, unserved);
  fl_index_list_copy (&self->jobs, &self->unserved);
  for (int i = 0; i < problem->n_jobs; i++)
    {
      int job = problem->jobs[i];
      if (!self->ship_of[job] && !unserved)
        fl_index_list_add (&self->unserved, job);
      if (self->ship_of[job] || !unserved)
        fl_index_list_add (&self->jobs, job);
    }
  fl_solution_score_unserved (self, &self->unserved, 1);
}

void
fl_solution_record (FlSolution *self, FlRoster *roster)
{
  for (int i = 0; i < self->unrecorded.n; i++)
    {
      int ship = self->unrecorded.items[i];
      fl_ship_copy (&roster->ships[ship], &self->ships[ship], self->problem, self->placements);
      self->states[ship].unrecorded = FALSE;
    }
  self->unrecorded.n = 0;
  roster->score = self->score;
}

void
fl_solution_copy_to (const FlSolution *self, FlRoster *roster)
{
  for (int i = 0; i < self->fleet.n; i++)
    fl_ship_copy (&roster->ships[self->fleet.items[i]], &self->ships[self->fleet.items[i]], self->problem,
                  self->placements);
  roster->score = self->score;
}

static void
add_kept_voyages (FlSolution *self)
{
  const FlProblem *problem = self->problem;
  for (FlShip *ship = self->ships; ship < self->ships + problem->n_ships; ship++)
    {
      int first,
          n_kept = fl_plan_vessel_voyages (problem->kept, problem->vessel_of_ship[ship->index], &first);
      if (n_kept == 0)
        continue;
      fl_solution_edit (self, ship);
      for (int rank = 0; rank < n_kept; rank++)
        {
          FlRoute *route = fl_ship_open_route (ship, problem, rank);
          route->kept = &problem->kept->voyages[first + rank];
          for (int stop = 0; stop < route->kept->n_stops; stop++)
            fl_route_append (route, problem, route->kept->stops[stop].job);
        }
      fl_solution_settle (self, ship);
    }
  fl_solution_commit (self);
}

FlSolution *
fl_solution_new (const FlProblem *problem, FlRandom random)
{
  const FlScenario *scenario = problem->scenario;
  FlSolution *self = g_new0 (FlSolution, 1);
  self->problem = problem;
  self->random = random;
  self->ships = fl_ships_new (problem);
  self->saved = fl_ships_new (problem);
  self->states = g_new0 (FlShipState, problem->n_ships + 1);
  self->room = g_new0 (double, problem->n_ships + 1);
  self->ship_of = g_new0 (FlShip *, scenario->n_jobs + 1);
  self->placements = g_memdup2 (problem->kept->placements, scenario->n_items * sizeof (FlPlacement));
  self->walker = fl_walker_new (problem);
  self->deck_gate = problem->has_layouts ? fl_deck_gate_new (self) : NULL;
  FlIndexList *of_ships[] = { &self->fleet, &self->used, &self->edited, &self->unrecorded };
  FlIndexList *of_jobs[] = { &self->jobs, &self->unserved, &self->removed, &self->saved_unserved };
  for (gsize i = 0; i < G_N_ELEMENTS (of_ships); i++)
    {
      *of_ships[i] = fl_index_list_new (problem->n_ships);
      *of_jobs[i] = fl_index_list_new (problem->n_jobs);
    }
  self->idle = g_new (FlIndexList, problem->n_types);
  for (int type = 0; type < problem->n_types; type++)
    self->idle[type] = fl_index_list_new (problem->types[type].n_ships);
  self->price = g_new (double, scenario->n_jobs);
  for (int job = 0; job < scenario->n_jobs; job++)
    self->price[job] = fl_order_price (problem, job);

  fl_solution_load (self, &(FlRoster){ self->saved }, NULL, NULL);
  add_kept_voyages (self);
  return self;
}

void
fl_solution_free (FlSolution *self)
{
  fl_ships_free (self->ships, self->problem);
  fl_ships_free (self->saved, self->problem);
  fl_walker_free (self->walker);
  g_clear_pointer (&self->deck_gate, fl_deck_gate_free);
  for (int type = 0; type < self->problem->n_types; type++)
    g_free (self->idle[type].items);
  gpointer arrays[] = { self->states,        self->room,
                        self->ship_of,       self->placements,
                        self->idle,          self->price,
                        self->fleet.items,   self->used.items,
                        self->edited.items,  self->unrecorded.items,
                        self->jobs.items,    self->unserved.items,
                        self->removed.items, self->saved_unserved.items };
  for (gsize i = 0; i < G_N_ELEMENTS (arrays); i++)
    g_free (arrays[i]);
  g_free (self);
}
