/* The edits of a solution, and their commit or roll-back. */
#include "solver/routing/deck-gate.h"
#include "solver/routing/solution-private.h"

static void
unlist (FlSolution *self, FlShipState *state)
{
  FlIndexList *list = state->list;
  int last = list->items[--list->n];
  list->items[state->slot] = last;
  self->states[last].slot = state->slot;
  if (list == &self->used)
    self->room[state->slot] = self->room[list->n];
}

static double
most_room (const FlProblem *problem, const FlShip *ship)
{
  double lightest = INFINITY;
  for (const FlRoute *route = ship->routes; route < ship->routes + ship->n_routes; route++)
    if (problem->mixed_loads)
      lightest = MIN (lightest, MIN (*fl_route_peak_around (route, problem, 0, FALSE),
                                     *fl_route_peak_around (route, problem, route->n, TRUE)));
    else
      lightest = MIN (lightest, *route->peak);
  return *problem->types[ship->type].capacity - lightest;
}

static void
update_lists (FlSolution *self, const FlShip *ship)
{
  FlShipState *state = &self->states[ship->index];
  FlIndexList *list = ship->n_routes > 0 ? &self->used : &self->idle[ship->type];
  if (state->list != list)
    {
      if (state->list)
        unlist (self, state);
      state->list = list;
      state->slot = list->n;
      fl_index_list_add (list, ship->index);
    }
  if (ship->n_routes > 0)
    self->room[state->slot] = most_room (self->problem, ship);
}

static void
claim_jobs (FlSolution *self, FlShip *ship, const FlRoute *route)
{
  if (!route->kept)
    for (int i = 1; i <= route->n; i++)
      self->ship_of[route->visits[i].job] = ship;
}

void
fl_solution_save (FlSolution *self, const FlShip *ship)
{
  if (self->states[ship->index].saved)
    return;
  self->states[ship->index].saved = TRUE;
  fl_ship_copy (&self->saved[ship->index], ship, self->problem, self->placements);
  fl_index_list_add (&self->edited, ship->index);
}

void
fl_solution_edit (FlSolution *self, FlShip *ship)
{
  FlShipState *state = &self->states[ship->index];
  fl_solution_save (self, ship);
  if (!state->open && self->problem->clock == FL_CLOCK_WALK)
    fl_walker_release (self->walker, ship);
  state->open = TRUE;
}

static double
cost_of_changes (const FlProblem *problem, const FlShip *ship)
{
  double cost = 0;
  for (const FlRoute *route = ship->routes; route < ship->routes + ship->n_routes; route++)
    for (int i = 1; i <= route->n; i++)
      cost += fl_change_cost (problem, &problem->orders[route->visits[i].job], ship);
  return cost;
}

static void
time_and_price (FlSolution *self, FlShip *ship, double distance)
{
  const FlProblem *problem = self->problem;
  const FlVessel *vessel = fl_solution_type (self, ship)->vessel;
  double idle_h = 0;
  if (problem->clock == FL_CLOCK_WALK)
    {
      fl_walker_time (self->walker, ship, TRUE);
      fl_walker_book (self->walker, ship);
      fl_ship_find_slack (ship, problem, &idle_h);
    }
  else
    {
      ship->holds = ship->n_routes <= vessel->max_voyages
                    && (problem->clock == FL_CLOCK_NONE || fl_ship_find_slack (ship, problem, &idle_h));
      ship->cost = ship->n_routes > 0 ? vessel->fixed_cost + distance * vessel->distance_rate
                                            + idle_h * vessel->idle_cost_per_h
                                      : 0;
    }
  ship->quick_cost = ship->cost;
  if (problem->change_cost > 0)
    ship->cost += cost_of_changes (problem, ship);
}

gboolean
fl_solution_settle (FlSolution *self, FlShip *ship)
{
  double distance = 0;
  gboolean suits = TRUE;
  ship->excess = 0;
  for (int rank = ship->n_routes - 1; rank >= 0; rank--)
    {
      FlRoute *route = &ship->routes[rank];
      if (route->n == 0)
        {
          fl_ship_close_route (ship, rank);
          continue;
        }
      if (route->edited)
        fl_route_measure (route, self->problem, fl_solution_type (self, ship));
      if (route->restow && !route->kept)
        {
          claim_jobs (self, ship, route);
          suits = suits && fl_route_suits (route, self->problem, ship->type);
        }
      route->restow = route->restow && self->deck_gate && !route->kept;
      distance += route->distance;
      ship->excess += route->excess;
    }
  time_and_price (self, ship, distance);
  ship->holds &= suits;
  self->states[ship->index].open = FALSE;
  update_lists (self, ship);
  return ship->holds;
}

gboolean
fl_solution_settle_all (FlSolution *self)
{
  for (int i = 0; i < self->edited.n; i++)
    {
      FlShip *ship = &self->ships[self->edited.items[i]];
      if (self->states[ship->index].open ? !fl_solution_settle (self, ship) : !ship->holds)
        return FALSE;
    }
  for (int i = 0; self->deck_gate && i < self->edited.n; i++)
    {
      FlShip *ship = &self->ships[self->edited.items[i]];
      for (FlRoute *route = ship->routes; route < ship->routes + ship->n_routes; route++)
        if (route->restow && !fl_deck_gate_restow (self->deck_gate, ship, route))
          return FALSE;
    }
  return TRUE;
}

static gboolean
pays_for_waiting (const FlSolution *self, const FlShip *ship)
{
  for (int rank = 0; rank < ship->n_routes; rank++)
    if (ship->routes[rank].waiting_h > 10 * FL_SLACK_H)
      return fl_solution_type (self, ship)->vessel->idle_cost_per_h > 0;
  return FALSE;
}

void
fl_solution_polish (FlSolution *self)
{
  for (int i = 0; self->problem->clock == FL_CLOCK_WALK && i < self->edited.n; i++)
    {
      FlShip *ship = &self->ships[self->edited.items[i]];
      if (!pays_for_waiting (self, ship))
        continue;
      double changes = cost_of_changes (self->problem, ship);
      fl_walker_release (self->walker, ship);
      fl_walker_time (self->walker, ship, FALSE);
      fl_walker_book (self->walker, ship);
      ship->cost += changes;
    }
}

void
fl_solution_remove (FlSolution *self, FlShip *ship, FlRoute *route, int first, int count)
{
  fl_solution_edit (self, ship);
  for (int i = first; i < first + count; i++)
    {
      self->ship_of[route->visits[i].job] = NULL;
      fl_index_list_add (&self->removed, route->visits[i].job);
    }
  fl_route_cut (route, first, count);
}

static void
edit_unserved (FlSolution *self)
{
  if (!self->unserved_edited)
    fl_index_list_copy (&self->saved_unserved, &self->unserved);
  self->unserved_edited = TRUE;
}

void
fl_solution_retry (FlSolution *self, int index)
{
  edit_unserved (self);
  fl_index_list_add (&self->removed, self->unserved.items[index]);
  self->unserved.items[index] = self->unserved.items[--self->unserved.n];
}

void
fl_solution_leave_out (FlSolution *self, int job)
{
  edit_unserved (self);
  fl_index_list_add (&self->unserved, job);
}

FlPlace
fl_solution_locate (const FlSolution *self, int job)
{
  FlShip *ship = self->ship_of[job];
  for (int rank = 0;; rank++)
    {
      const FlRoute *route = &ship->routes[rank];
      for (int i = 1; i <= route->n; i++)
        if (route->visits[i].job == job)
          return (FlPlace){ ship, rank, i };
    }
}

void
fl_solution_remove_job (FlSolution *self, int job)
{
  FlPlace place = fl_solution_locate (self, job);
  fl_solution_remove (self, place.ship, &place.ship->routes[place.rank], place.after, 1);
}

void
fl_solution_empty (FlSolution *self)
{
  while (self->unserved.n > 0)
    fl_solution_retry (self, 0);
  while (self->used.n > 0)
    {
      FlShip *ship = &self->ships[self->used.items[0]];
      for (FlRoute *route = ship->routes; route < ship->routes + ship->n_routes; route++)
        fl_solution_remove (self, ship, route, 1, route->n);
      fl_solution_settle (self, ship);
    }
}

double
fl_solution_scale (const FlSolution *self)
{
  double sailing = 0;
  for (int i = 0; i < self->used.n; i++)
    {
      const FlShip *ship = &self->ships[self->used.items[i]];
      for (int rank = 0; rank < ship->n_routes; rank++)
        sailing += ship->routes[rank].distance * fl_solution_type (self, ship)->rate;
    }
  double cost = MAX (sailing, 0.1 * self->score.cost);
  return cost > 0 ? cost / MAX (1, self->jobs.n - self->unserved.n) : 1;
}

static double
price_of (const FlSolution *self, const FlIndexList *jobs)
{
  double price = 0;
  for (int i = 0; i < jobs->n; i++)
    price += self->price[jobs->items[i]];
  return price;
}

double
fl_solution_change (const FlSolution *self)
{
  double cost = 0, excess = 0;
  for (int i = 0; i < self->edited.n; i++)
    {
      const FlShip *now = &self->ships[self->edited.items[i]], *was = &self->saved[now->index];
      cost += now->cost - was->cost;
      excess += now->excess - was->excess;
    }
  if (self->unserved_edited)
    cost += price_of (self, &self->unserved) - price_of (self, &self->saved_unserved);
  return cost + self->penalty * excess;
}

void
fl_solution_score_unserved (FlSolution *self, const FlIndexList *jobs, int sign)
{
  for (int i = 0; i < jobs->n; i++)
    {
      double price = self->problem->orders[jobs->items[i]].price;
      if (isnan (price))
        self->score.n_missing += sign * fl_order_rank (&self->problem->orders[jobs->items[i]]);
      else
        self->score.cost += sign * price;
    }
}

void
fl_solution_mark_unrecorded (FlSolution *self, int ship)
{
  if (!self->states[ship].unrecorded)
    fl_index_list_add (&self->unrecorded, ship);
  self->states[ship].unrecorded = TRUE;
}

void
fl_solution_commit (FlSolution *self)
{
  for (int i = 0; i < self->edited.n; i++)
    {
      const FlShip *now = &self->ships[self->edited.items[i]], *was = &self->saved[now->index];
      self->score.cost += now->cost - was->cost;
      self->excess += now->excess - was->excess;
      self->n_overloaded += (now->excess > 0) - (was->excess > 0);
      self->states[now->index].saved = FALSE;
      fl_solution_mark_unrecorded (self, now->index);
    }
  if (self->unserved_edited)
    {
      fl_solution_score_unserved (self, &self->saved_unserved, -1);
      fl_solution_score_unserved (self, &self->unserved, 1);
    }
  self->edited.n = 0;
  self->unserved_edited = FALSE;
}

void
fl_solution_adopt (FlSolution *self, FlShip *ship)
{
  for (const FlRoute *route = ship->routes; route < ship->routes + ship->n_routes; route++)
    {
      claim_jobs (self, ship, route);
      if (self->deck_gate)
        fl_route_load_layout (route, self->problem, self->placements);
    }
  if (self->problem->clock == FL_CLOCK_WALK)
    fl_walker_book (self->walker, ship);
  update_lists (self, ship);
}

void
fl_solution_roll_back (FlSolution *self)
{
  for (int i = 0; i < self->edited.n; i++)
    {
      int index = self->edited.items[i];
      FlShip *ship = &self->ships[index], discarded = *ship;
      if (!self->states[index].open && self->problem->clock == FL_CLOCK_WALK)
        fl_walker_release (self->walker, ship);
      *ship = self->saved[index];
      self->saved[index] = discarded;
      self->states[index].saved = self->states[index].open = FALSE;
      fl_solution_adopt (self, ship);
    }
  if (self->unserved_edited)
    {
      fl_index_list_copy (&self->unserved, &self->saved_unserved);
      for (int i = 0; i < self->unserved.n; i++)
        self->ship_of[self->unserved.items[i]] = NULL;
    }
  self->edited.n = self->removed.n = 0;
  self->unserved_edited = FALSE;
}
