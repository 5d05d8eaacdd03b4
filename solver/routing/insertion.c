/* Only the places that survive a scan are walked, and only the cheapest of those are stowed. */
#include "solver/routing/deck-gate.h"
#include "solver/routing/scan.h"

/* Once a place is known to hold, only this many more are walked in the hope of a cheaper one. */
#define FURTHER_WALKS 4

FlInserter *
fl_inserter_new (FlSolution *solution)
{
  const FlProblem *problem = solution->problem;
  FlInserter *self = g_new0 (FlInserter, 1);
  self->solution = solution;
  self->problem = problem;
  self->scanned = g_new0 (guint, problem->n_ships + 1);
  self->no_ship.index = problem->n_ships;
  self->lists = problem->clock == FL_CLOCK_WALK || problem->has_layouts;
  self->plain = problem->clock == FL_CLOCK_NONE && !problem->mixed_loads && !self->lists;
  self->until_blink = 1;
  return self;
}

void
fl_inserter_free (FlInserter *self)
{
  g_free (self->scanned);
  g_free (self);
}

static FlCandidate *
cheapest_candidate (FlInserter *self, gboolean only_walked)
{
  FlCandidate *cheapest = NULL;
  double least = self->best.cost;
  for (FlCandidate *candidate = self->candidates; candidate < self->candidates + self->n_candidates;
       candidate++)
    if (candidate->offer.cost < least && (candidate->walked || !only_walked))
      {
        least = candidate->offer.cost;
        cheapest = candidate;
      }
  return cheapest;
}

/* Walks the listed places in the order of their bounds, until the cheapest is one that was walked. */
static FlCandidate *
next_that_holds (FlInserter *self)
{
  for (int walks_left = G_MAXINT;; walks_left--)
    {
      FlCandidate *candidate = cheapest_candidate (self, walks_left <= 0);
      if (!candidate || candidate->walked)
        return candidate;
      const FlPlace *place = &candidate->offer.place;
      candidate->offer.cost = candidate->untimed + fl_walker_try (self->solution->walker, place, self->job)
                              - place->ship->quick_cost;
      candidate->walked = TRUE;
      if (candidate->offer.cost < self->best.cost)
        walks_left = MIN (walks_left, FURTHER_WALKS + 1);
    }
}

static void
refuse (FlInserter *self, FlCandidate *refused)
{
  const FlPlace *place = &refused->offer.place;
  refused->offer.cost = INFINITY;
  for (FlCandidate *other = self->candidates; other < self->candidates + self->n_candidates; other++)
    if (other->offer.place.ship == place->ship && other->offer.place.rank == place->rank
        && place->after != FL_NONE && other->offer.place.after != FL_NONE
        && !fl_deck_gate_tries_again (self->solution->deck_gate, ++other->refusals))
      other->offer.cost = INFINITY;
}

static void
choose_listed (FlInserter *self)
{
  FlSolution *solution = self->solution;
  for (FlCandidate *candidate; (candidate = next_that_holds (self)); refuse (self, candidate))
    if (!solution->deck_gate || fl_deck_gate_admit (solution->deck_gate, &candidate->offer.place, self->job))
      {
        self->best = candidate->offer;
        return;
      }
}

FlOffer
fl_inserter_quote (FlInserter *self, int job, const FlInsertion *how)
{
  fl_inserter_scan (self, job, how);
  const FlCandidate *candidate = self->lists ? next_that_holds (self) : NULL;
  return candidate ? candidate->offer : self->best;
}

double
fl_inserter_insert (FlInserter *self, int job, const FlInsertion *how)
{
  FlSolution *solution = self->solution;
  fl_inserter_scan (self, job, how);
  if (self->lists)
    choose_listed (self);
  FlPlace place = self->best.place;
  if (!place.ship)
    return INFINITY;

  fl_solution_edit (solution, place.ship);
  FlRoute *route = place.after == FL_NONE ? fl_ship_open_route (place.ship, self->problem, place.rank)
                                          : &place.ship->routes[place.rank];
  fl_route_insert (route, self->problem, fl_solution_type (solution, place.ship), MAX (0, place.after), job);
  solution->ship_of[job] = place.ship;
  fl_solution_settle (solution, place.ship);
  return self->best.cost;
}
