#include "solver/methods/moves.h"

#include "solver/stowage/stowage.h"

struct FlMoves
{
  FlSolution *solution;
  const FlProblem *problem;
  FlStower *stower; /* NULL without layouts */
  gboolean by_rules;
  FlPlace *places; /* by job */
  double *reach;   /* by job: the distance sailed to it */
  double *carried; /* by job and dimension: the load of the route's orders up to it */
  FlIndexList sequences[2];
};

static void
index_ship (FlMoves *self, FlShip *ship)
{
  const int n_dimensions = self->problem->n_dimensions;
  for (int rank = 0; rank < ship->n_routes; rank++)
    {
      const FlRoute *route = &ship->routes[rank];
      double reach = 0;
      for (int i = 1; !route->kept && i <= route->n; i++)
        {
          int job = route->visits[i].job, before = route->visits[i - 1].job;
          self->places[job] = (FlPlace){ ship, rank, i };
          self->reach[job] = reach += route->visits[i - 1].leg;
          for (int d = 0; d < n_dimensions; d++)
            self->carried[job * n_dimensions + d] =
                self->problem->orders[job].load[d] + (i > 1 ? self->carried[before * n_dimensions + d] : 0);
        }
    }
}

void
fl_moves_refresh (FlMoves *self)
{
  for (int i = 0; i < self->solution->used.n; i++)
    index_ship (self, &self->solution->ships[self->solution->used.items[i]]);
}

FlMoves *
fl_moves_new (FlSolution *solution, gboolean by_rules)
{
  const FlProblem *problem = solution->problem;
  int n_jobs = problem->scenario->n_jobs;
  FlMoves *self = g_new (FlMoves, 1);
  *self = (FlMoves){
    .solution = solution,
    .problem = problem,
    .by_rules = by_rules,
    .stower = problem->has_layouts ? fl_stower_new (problem->scenario, 0) : NULL,
    .places = g_new0 (FlPlace, n_jobs),
    .reach = g_new0 (double, n_jobs),
    .carried = g_new0 (double, (gsize)n_jobs * problem->n_dimensions),
    .sequences = { fl_index_list_new (n_jobs), fl_index_list_new (n_jobs) },
  };
  fl_moves_refresh (self);
  return self;
}

void
fl_moves_free (FlMoves *self)
{
  g_clear_pointer (&self->stower, fl_stower_free);
  g_free (self->places);
  g_free (self->reach);
  g_free (self->carried);
  g_free (self->sequences[0].items);
  g_free (self->sequences[1].items);
  g_free (self);
}

FlPlace
fl_moves_place (const FlMoves *self, int job)
{
  return self->solution->ship_of[job] ? self->places[job] : (FlPlace){ 0 };
}

/* NULL for a new route. */
static inline const FlRoute *
route_of (const FlString *string)
{
  return string->at.rank < string->at.ship->n_routes ? &string->at.ship->routes[string->at.rank] : NULL;
}

static inline const FlVisit *
first_visit (const FlString *string)
{
  return &string->at.ship->routes[string->at.rank].visits[string->at.after];
}

static inline double
load_of (const FlMoves *self, const FlString *string, int dimension)
{
  if (string->count == 0)
    return 0;
  const FlVisit *first = first_visit (string);
  const double *carried = self->carried + dimension;
  const gsize stride = self->problem->n_dimensions;
  return carried[first[string->count - 1].job * stride]
         - (string->at.after > 1 ? carried[first[-1].job * stride] : 0);
}

/* The distance from one node to another by way of the string. */
static inline double
way_through (const FlMoves *self, int from, const FlString *string, int to)
{
  if (string->count == 0)
    return fl_problem_distance (self->problem, from, to);
  const FlVisit *first = first_visit (string), *last = first + string->count - 1;
  return fl_problem_distance (self->problem, from, first->node) + self->reach[last->job]
         - self->reach[first->job] + fl_problem_distance (self->problem, last->node, to);
}

static inline gboolean
is_on_its_route (const FlString *string)
{
  const FlRoute *route = route_of (string);
  if (!route)
    return string->count == 0 && string->at.after == 1;
  return !route->kept && string->at.after >= 1 && string->count >= 0
         && string->at.after + string->count <= route->n + 1;
}

static inline gboolean
may_open_route (const FlMoves *self, const FlShip *ship)
{
  return ship->n_routes < self->problem->types[ship->type].vessel->max_voyages;
}

/* What it costs the route of `out` to take `in` in its place. */
G_ALWAYS_INLINE static inline double
price_replacement (const FlMoves *self, const FlString *out, const FlString *in, gboolean within_route)
{
  const FlShip *ship = out->at.ship;
  const FlShipType *type = &self->problem->types[ship->type];
  const FlRoute *route = route_of (out);
  for (int d = 0; !within_route && !self->problem->mixed_loads && d < self->problem->n_dimensions; d++)
    if ((route ? route->peak[d] : 0) + load_of (self, in, d) - load_of (self, out, d) > type->capacity[d])
      return INFINITY;
  if (!route && !may_open_route (self, ship))
    return INFINITY;
  if (!route)
    return type->rate * way_through (self, type->start_node, in, type->end_node)
           + (ship->n_routes == 0 ? type->vessel->fixed_cost : 0);
  if (out->count == route->n && in->count == 0)
    return -type->rate * route->distance - (ship->n_routes == 1 ? type->vessel->fixed_cost : 0);
  int from = first_visit (out)[-1].node, to = first_visit (out)[out->count].node;
  return type->rate * (way_through (self, from, in, to) - way_through (self, from, out, to));
}

static double
price_exchange (const FlMoves *self, const FlString *a, const FlString *b)
{
  gboolean within_route = fl_same_route (a->at, b->at);
  if (a->count + b->count == 0 || !is_on_its_route (b)
      || (within_route && a->at.after + a->count >= b->at.after && b->at.after + b->count >= a->at.after))
    return INFINITY;
  double price = price_replacement (self, b, a, within_route);
  return isinf (price) ? price : price + price_replacement (self, a, b, within_route);
}

static double
price_reversal (const FlMoves *self, const FlString *string)
{
  const FlProblem *problem = self->problem;
  if (string->count < 2)
    return INFINITY;
  const FlVisit *first = first_visit (string), *last = first + string->count - 1;
  double change = fl_problem_distance (problem, first[-1].node, last->node)
                  + fl_problem_distance (problem, first->node, last[1].node) - first[-1].leg - last->leg;
  for (const FlVisit *visit = first; problem->from != problem->into && visit < last; visit++)
    change += fl_problem_distance (problem, visit[1].node, visit->node) - visit->leg;
  return change * problem->types[string->at.ship->type].rate;
}

static double
price_join (const FlMoves *self, const FlLocalMove *move)
{
  const FlShipType *type = &self->problem->types[move->target->type];
  const FlString none = { 0 }, *a = &move->first, *b = &move->second;
  if (!is_on_its_route (b) || !may_open_route (self, move->target))
    return INFINITY;
  for (int d = 0; !self->problem->mixed_loads && d < self->problem->n_dimensions; d++)
    if (load_of (self, a, d) + load_of (self, b, d) > type->capacity[d])
      return INFINITY;
  int joint = first_visit (b)->node;
  return type->vessel->fixed_cost
         + type->rate
               * (way_through (self, type->start_node, a, joint)
                  + way_through (self, joint, b, type->end_node))
         + price_replacement (self, a, &none, TRUE) + price_replacement (self, b, &none, TRUE);
}

double
fl_moves_price (const FlMoves *self, const FlLocalMove *move)
{
  if (!is_on_its_route (&move->first))
    return INFINITY;
  if (move->kind == FL_MOVE_EXCHANGE)
    return price_exchange (self, &move->first, &move->second);
  return move->kind == FL_MOVE_REVERSE ? price_reversal (self, &move->first) : price_join (self, move);
}

static void
add_visits (FlIndexList *sequence, const FlString *of, int first, int end)
{
  for (int i = first; i < end; i++)
    fl_index_list_add (sequence, route_of (of)->visits[i].job);
}

static void
add_string (FlIndexList *sequence, const FlString *string)
{
  add_visits (sequence, string, string->at.after, string->at.after + string->count);
}

static void
add_rest (FlIndexList *sequence, const FlString *string)
{
  add_visits (sequence, string, string->at.after + string->count, fl_route_length_at (string->at) + 1);
}

static void
spell_replacement (FlIndexList *sequence, const FlString *out, const FlString *in)
{
  add_visits (sequence, out, 1, out->at.after);
  add_string (sequence, in);
  add_rest (sequence, out);
}

static void
spell_within_route (FlIndexList *sequence, const FlLocalMove *move)
{
  const FlString *a = &move->first, *b = &move->second;
  if (move->kind == FL_MOVE_REVERSE)
    b = a;
  else if (b->at.after < a->at.after)
    {
      a = &move->second;
      b = &move->first;
    }
  add_visits (sequence, a, 1, a->at.after);
  if (move->kind == FL_MOVE_REVERSE)
    for (int i = a->count - 1; i >= 0; i--)
      fl_index_list_add (sequence, first_visit (a)[i].job);
  else
    {
      add_string (sequence, b);
      add_visits (sequence, a, a->at.after + a->count, b->at.after);
      add_string (sequence, a);
    }
  add_rest (sequence, b);
}

static gboolean
stow (FlMoves *self, const FlShip *ship, const FlIndexList *sequence)
{
  if (!self->stower || sequence->n == 0)
    return TRUE;
  fl_solution_save (self->solution, ship);
  int vessel = self->problem->vessel_of_ship[ship->index];
  if (self->by_rules)
    return fl_stow_by_rules (self->stower, vessel, sequence->items, sequence->n, self->solution->placements);
  return fl_stow (self->stower, vessel, sequence->items, sequence->n, FL_STOW_QUICK,
                  self->solution->placements);
}

static void
rewrite (FlMoves *self, FlPlace at, const FlIndexList *sequence)
{
  fl_solution_edit (self->solution, at.ship);
  FlRoute *route = at.rank < at.ship->n_routes ? &at.ship->routes[at.rank]
                                               : fl_ship_open_route (at.ship, self->problem, at.rank);
  fl_route_cut (route, 1, route->n);
  for (int i = 0; i < sequence->n; i++)
    fl_route_append (route, self->problem, sequence->items[i]);
}

static gboolean
settle (FlMoves *self, FlShip *ship)
{
  gboolean holds = fl_solution_settle (self->solution, ship) && ship->excess == 0;
  for (int rank = 0; self->stower && rank < ship->n_routes; rank++)
    ship->routes[rank].restow = FALSE;
  index_ship (self, ship);
  return holds;
}

static FlMoveOutcome
make_within_route (FlMoves *self, const FlLocalMove *move)
{
  spell_within_route (self->sequences, move);
  if (!stow (self, move->first.at.ship, self->sequences))
    return FL_MOVE_REFUSED;
  rewrite (self, move->first.at, self->sequences);
  return settle (self, move->first.at.ship) ? FL_MOVE_MADE : FL_MOVE_BROKEN;
}

static gboolean
make_between_routes (FlMoves *self, const FlLocalMove *move)
{
  FlIndexList *first = &self->sequences[0], *second = &self->sequences[1];
  FlShip *a = move->first.at.ship, *b = move->second.at.ship;
  gboolean joins = move->kind == FL_MOVE_JOIN;
  if (joins)
    {
      add_string (first, &move->first);
      add_string (first, &move->second);
    }
  else
    {
      spell_replacement (first, &move->first, &move->second);
      spell_replacement (second, &move->second, &move->first);
    }
  fl_solution_save (self->solution, a);
  fl_solution_save (self->solution, b);
  if (!stow (self, b, second) || !stow (self, joins ? move->target : a, first))
    return FALSE;

  if (joins)
    rewrite (self, fl_new_route_of (move->target), first);
  rewrite (self, move->first.at, joins ? second : first);
  rewrite (self, move->second.at, second);
  return settle (self, a) && (b == a || settle (self, b)) && (!joins || settle (self, move->target));
}

FlMoveOutcome
fl_moves_make (FlMoves *self, const FlLocalMove *move)
{
  self->sequences[0].n = self->sequences[1].n = 0;
  if (move->kind == FL_MOVE_REVERSE || fl_same_route (move->first.at, move->second.at))
    return make_within_route (self, move);
  return make_between_routes (self, move) ? FL_MOVE_MADE : FL_MOVE_BROKEN;
}

void
fl_moves_undo (FlMoves *self)
{
  FlSolution *solution = self->solution;
  int n_edited = solution->edited.n;
  /* Rolling back empties the list of edited ships, but leaves its entries. */
  fl_solution_roll_back (solution);
  for (int i = 0; i < n_edited; i++)
    index_ship (self, &solution->ships[solution->edited.items[i]]);
}

gboolean
fl_moves_try (FlMoves *self, const FlLocalMove *move, double limit)
{
  FlSolution *solution = self->solution;
  if (fl_moves_make (self, move) == FL_MOVE_MADE)
    {
      fl_solution_polish (solution);
      if (fl_solution_change (solution) < limit)
        {
          fl_solution_commit (solution);
          return TRUE;
        }
    }
  fl_moves_undo (self);
  return FALSE;
}
