#include "solver/routing/deck-gate.h"

#include "solver/routing/tune.h"
#include "solver/stowage/stowage.h"

/* In sequential loading another place on the same route may fit where one did not. */
#define PLACES_TRIED_SEQUENTIAL TUNE (PLACES, 3)
/* A load that promises this much is always taken on trust, and one that promises less in proportion. */
#define TRUSTED_PROMISE TUNE (TRUST, 0.7)

struct FlDeckGate
{
  FlSolution *solution;
  FlStower *stower;
  int *jobs;
  gboolean defers;
  double boldness; /* drawn for each change, so that one can hold several doubtful loads */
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

void
fl_deck_gate_defer (FlDeckGate *self, gboolean defers)
{
  if (!self)
    return;
  self->defers = defers;
  if (defers)
    self->boldness = TRUSTED_PROMISE * pow (fl_random_unit (&self->solution->random), TUNE (BOLD, 1));
}

static gboolean
stow (FlDeckGate *self, const FlShip *ship, int n_jobs, FlStowEffort effort)
{
  int vessel = self->solution->problem->vessel_of_ship[ship->index];
  return fl_stow (self->stower, vessel, self->jobs, n_jobs, effort, self->solution->placements);
}

static gboolean
trusts (FlDeckGate *self, const FlShip *ship, int n_jobs)
{
  int vessel = self->solution->problem->vessel_of_ship[ship->index];
  return fl_stow_promise (self->stower, vessel, self->jobs, n_jobs)
         > (TUNE (EACH, 0) ? TRUSTED_PROMISE * pow (fl_random_unit (&self->solution->random), TUNE (BOLD, 1))
                           : self->boldness);
}

/* A position on another deck would only push good ones out of the hint. */
static void
forget_foreign_positions (FlDeckGate *self, const FlPlace *place, int job)
{
  const FlShip *was = &self->solution->saved[place->ship->index];
  const FlJob *row = &self->solution->problem->scenario->jobs[job];
  for (int i = 1; place->rank < was->n_routes && i <= was->routes[place->rank].n; i++)
    if (was->routes[place->rank].visits[i].job == job)
      return;
  for (int i = 0; i < row->n_items; i++)
    self->solution->placements[row->items[i]].placed = FALSE;
}

gboolean
fl_deck_gate_admit (FlDeckGate *self, const FlPlace *place, int job)
{
  if (place->after == FL_NONE)
    {
      self->jobs[0] = job;
      return stow (self, place->ship, 1, FL_STOW_QUICK)
             || (fl_stow_promise (self->stower, self->solution->problem->vessel_of_ship[place->ship->index],
                                  self->jobs, 1)
                     > (self->defers ? self->boldness : 0)
                 && stow (self, place->ship, 1, FL_STOW_SEARCH));
    }
  FlRoute *route = &place->ship->routes[place->rank];
  for (int i = 1; i <= route->n; i++)
    self->jobs[i - (i <= place->after)] = route->visits[i].job;
  self->jobs[place->after] = job;
  if (self->defers && !trusts (self, place->ship, route->n + 1))
    return FALSE;

  /* A new layout may move the ship's other items, so a roll-back needs the old one. */
  fl_solution_save (self->solution, place->ship);
  if (!self->defers)
    return stow (self, place->ship, route->n + 1, FL_STOW_QUICK);
  forget_foreign_positions (self, place, job);
  route->restow = TRUE;
  return TRUE;
}

gboolean
fl_deck_gate_tries_again (const FlDeckGate *self, int refusals)
{
  gboolean sequential = self->solution->problem->scenario->settings.deck_loading == FL_LOADING_SEQUENTIAL;
  return (sequential || self->solution->problem->mixed_loads) && refusals < PLACES_TRIED_SEQUENTIAL;
}

gboolean
fl_deck_gate_restow (FlDeckGate *self, const FlShip *ship, FlRoute *route)
{
  for (int i = 0; i < route->n; i++)
    self->jobs[i] = route->visits[i + 1].job;
  if (self->defers)
    return trusts (self, ship, route->n);
  route->restow = !stow (self, ship, route->n, FL_STOW_SEARCH);
  return !route->restow;
}
