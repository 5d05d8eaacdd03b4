#include "solver/routing/deck-gate.h"

#include "solver/stowage/stowage.h"

/* Where the sequence of the calls bears on the layout, another place on a route may fit where one did not. */
#define PLACES_TRIED 3
/* A load that promises this much is always given a try, and one that promises less in proportion. */
#define SURE_PROMISE 0.7

struct FlDeckGate
{
  FlSolution *solution;
  FlStower *stower;
  int *jobs;
  gboolean defers;
  double least_promise; /* drawn once for a whole change, which may then hold several doubtful loads */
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

static void
draw_least_promise (FlDeckGate *self)
{
  self->least_promise = SURE_PROMISE * fl_random_unit (&self->solution->random);
}

void
fl_deck_gate_defer (FlDeckGate *self, gboolean defers)
{
  if (!self)
    return;
  self->defers = defers;
  draw_least_promise (self);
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

static int
vessel_of (const FlDeckGate *self, const FlShip *ship)
{
  return self->solution->problem->vessel_of_ship[ship->index];
}

static gboolean
stow (FlDeckGate *self, const FlShip *ship, int n_jobs, FlStowEffort effort)
{
  return fl_stow (self->stower, vessel_of (self, ship), self->jobs, n_jobs, effort,
                  self->solution->placements);
}

static gboolean
is_promising (FlDeckGate *self, const FlShip *ship, int n_jobs)
{
  if (!self->defers)
    draw_least_promise (self);
  return fl_stow_promise (self->stower, vessel_of (self, ship), self->jobs, n_jobs) > self->least_promise;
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

/* An order that fits no deck alone is never served, so it is always given a first search. */
static gboolean
admit_alone (FlDeckGate *self, const FlShip *ship, int job)
{
  self->jobs[0] = job;
  return stow (self, ship, 1, FL_STOW_QUICK)
         || (is_promising (self, ship, 1) && stow (self, ship, 1, FL_STOW_SEARCH));
}

gboolean
fl_deck_gate_admit (FlDeckGate *self, const FlPlace *place, int job)
{
  if (place->after == FL_NONE)
    return admit_alone (self, place->ship, job);
  FlRoute *route = &place->ship->routes[place->rank];
  for (int i = 1; i <= route->n; i++)
    self->jobs[i - (i <= place->after)] = route->visits[i].job;
  self->jobs[place->after] = job;
  /* Bulk takes no deck, but its call may part another and so change what blocks what. */
  gboolean harmless = self->solution->problem->scenario->jobs[job].n_items == 0
                      && route->visits[place->after].node != route->visits[place->after + 1].node;
  if (harmless)
    return TRUE;
  if (!is_promising (self, place->ship, route->n + 1))
    return FALSE;

  /* A new layout may move the ship's other items, so a roll-back needs the old one. */
  fl_solution_save (self->solution, place->ship);
  forget_foreign_positions (self, place, job);
  if (!self->defers)
    return stow (self, place->ship, route->n + 1, FL_STOW_QUICK);
  route->restow = TRUE;
  return TRUE;
}

gboolean
fl_deck_gate_tries_again (const FlDeckGate *self, int refusals)
{
  const FlProblem *problem = self->solution->problem;
  return (problem->scenario->settings.deck_loading == FL_LOADING_SEQUENTIAL || problem->mixed_loads)
         && refusals < PLACES_TRIED;
}

gboolean
fl_deck_gate_restow (FlDeckGate *self, const FlShip *ship, FlRoute *route)
{
  for (int i = 0; i < route->n; i++)
    self->jobs[i] = route->visits[i + 1].job;
  if (self->defers)
    return is_promising (self, ship, route->n);
  route->restow = !stow (self, ship, route->n, FL_STOW_SEARCH);
  return !route->restow;
}
