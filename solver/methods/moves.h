/* The classic local search moves, priced by distance in constant time and made under every rule. */
#pragma once

#include "solver/routing/solution.h"

/* Visits of a route, from the place's `after` on. With a count of 0 it is the gap before that visit. The rank
 * after a ship's last route is a new, empty one. */
typedef struct
{
  FlPlace at;
  int count;
} FlString;

typedef enum
{
  FL_MOVE_EXCHANGE, /* the strings change places: relocation, swap, or-opt and the exchange of tails */
  FL_MOVE_REVERSE,  /* the first string is turned round: 2-opt */
  FL_MOVE_JOIN,     /* two whole routes, one after the other, become a new one of the target ship */
} FlLocalMoveKind;

typedef struct
{
  FlLocalMoveKind kind;
  FlString first, second;
  FlShip *target;
} FlLocalMove;

typedef struct FlMoves FlMoves;

/* With by_rules, decks are laid out by the eight placement rules alone. */
FlMoves *fl_moves_new (FlSolution *solution, gboolean by_rules);
void fl_moves_free (FlMoves *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FlMoves, fl_moves_free)

/* Call after the solution was changed by anything else. */
void fl_moves_refresh (FlMoves *self);

/* The place has no ship when the job is on no route that may change. */
FlPlace fl_moves_place (const FlMoves *self, int job);

/* The change in fixed and distance cost; INFINITY when the move is void or plainly overloads a ship. */
double fl_moves_price (const FlMoves *self, const FlLocalMove *move);

typedef enum
{
  FL_MOVE_MADE,
  FL_MOVE_REFUSED, /* a move within one route did not fit the deck, and changed nothing */
  FL_MOVE_BROKEN,  /* it breaks a rule: fl_moves_undo must follow */
} FlMoveOutcome;

/* Makes a move that has a finite price, without committing. */
FlMoveOutcome fl_moves_make (FlMoves *self, const FlLocalMove *move);
/* Rolls back to the last commit. */
void fl_moves_undo (FlMoves *self);

/* Makes and commits the move if it keeps every rule and its whole change in cost is below the limit. */
gboolean fl_moves_try (FlMoves *self, const FlLocalMove *move, double limit);

static inline FlString
fl_string (FlPlace at, int offset, int count)
{
  at.after += offset;
  return (FlString){ at, count };
}

static inline int
fl_route_length_at (FlPlace at)
{
  return at.rank < at.ship->n_routes ? at.ship->routes[at.rank].n : 0;
}

/* The rest of the route, from this far past the place. */
static inline FlString
fl_tail (FlPlace at, int offset)
{
  return fl_string (at, offset, fl_route_length_at (at) + 1 - at.after - offset);
}

/* The start of a new route of the ship. */
static inline FlPlace
fl_new_route_of (FlShip *ship)
{
  return (FlPlace){ ship, ship->n_routes, 1 };
}
