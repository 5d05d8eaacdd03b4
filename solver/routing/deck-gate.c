#include "solver/routing/deck-gate.h"

#include "solver/stowage/stowage.h"

/* In sequential loading another place on the same route may fit where one did not. */
#define PLACES_TRIED_SEQUENTIAL 3

struct FlDeckGate
{
  FlSolution *solution;
  FlStower *stower;
  int *jobs;
};

FlDeckGate *
fl_deck_gate_new (FlSolution *solution)
{
  const FlScenario *scenario = solution->problem->scenario;
  FlDeckGate *self = g_new (FlDeckGate, 1);
  *self = (FlDeckGate){ solution, fl_stower_new (scenario, fl_random_next (&solution->random)),
                        g_new (int, scenario->n_jobs) };
  return self;
}

void
fl_deck_gate_free (FlDeckGate *self)
{
  fl_stower_free (self->stower);
  g_free (self->jobs);
  g_free (self);
}

gboolean
fl_deck_gate_has_room (FlDeckGate *self, const FlShip *ship, const FlRoute *route, int job)
{
  const FlProblem *problem = self->solution->problem;
  const FlJob *jobs = problem->scenario->jobs;
  double area = jobs[job].area_m2;
  for (int i = 1; i <= route->n; i++)
    if (jobs[route->visits[i].job].kind == jobs[job].kind)
      area += jobs[route->visits[i].job].area_m2;
  return jobs[job].n_items == 0 || area <= problem->types[ship->type].vessel->deck_area_m2 + 1e-6;
}

static gboolean
stow (FlDeckGate *self, const FlShip *ship, int n_jobs, FlStowEffort effort)
{
  int vessel = self->solution->problem->vessel_of_ship[ship->index];
  return fl_stow (self->stower, vessel, self->jobs, n_jobs, effort, self->solution->placements);
}

gboolean
fl_deck_gate_admit (FlDeckGate *self, const FlPlace *place, int job)
{
  /* A new layout may move the ship's other items, so a roll-back needs the old one. */
  fl_solution_save (self->solution, place->ship);
  if (place->after == FL_NONE)
    {
      self->jobs[0] = job;
      return stow (self, place->ship, 1, FL_STOW_SEARCH);
    }
  const FlRoute *route = &place->ship->routes[place->rank];
  for (int i = 1; i <= route->n; i++)
    self->jobs[i - (i <= place->after)] = route->visits[i].job;
  self->jobs[place->after] = job;
  return stow (self, place->ship, route->n + 1, FL_STOW_QUICK);
}

gboolean
fl_deck_gate_tries_again (const FlDeckGate *self, int refusals)
{
  gboolean sequential = self->solution->problem->scenario->settings.deck_loading == FL_LOADING_SEQUENTIAL;
  return sequential && refusals < PLACES_TRIED_SEQUENTIAL;
}

gboolean
fl_deck_gate_restow (FlDeckGate *self, const FlShip *ship, const FlRoute *route)
{
  for (int i = 0; i < route->n; i++)
    self->jobs[i] = route->visits[i + 1].job;
  return stow (self, ship, route->n, FL_STOW_QUICK);
}
