/* Starts from the plainest layout that fits, then moves pieces for as long as that makes the deck neater. */
#include "solver/stowage/rows.h"
#include "solver/stowage/stower.h"

#include <stdlib.h>

#define MOVES_PER_PIECE 150
/* Bounds the time that a very crowded deck takes, as each move looks at every piece. */
#define MOST_PAIRS_LOOKED_AT 1500000

/* What untidiness costs. A metre of edge along a neighbour earns 1. */
#define FLUSH_EARNS 1.0     /* more, for each end that is in line with the neighbour's */
#define SAME_CALL_EARNS 1.5 /* more, along a piece for the same call */
#define SCATTER_COSTS 3.0   /* for each metre from the others of its call, on average */
#define SPREAD_COSTS 0.15   /* for each square metre, and metre along the deck */
#define LIST_COSTS 4.0      /* for each piece, and square metre of the centre of weight off the centreline */

typedef struct
{
  const FlCargo *cargo;
  FlRect *layout;
  FlRandom *random;
  double *weights;
  int *company;      /* by piece: how many others its call has of its kind */
  double total[2];   /* weight of backload and of deliveries */
  double moments[2]; /* about the centreline, in tonne metres */
} Tidying;

static double
moment_of (const Tidying *self, int piece)
{
  FlRect spot = self->layout[piece];

  return self->weights[piece] * (spot.y0 + spot.y1 - self->cargo->deck.width) / 2000;
}

static void
put (Tidying *self, int piece, FlRect spot)
{
  double *moment = &self->moments[self->cargo->pieces[piece].delivery];

  *moment -= moment_of (self, piece);
  self->layout[piece] = spot;
  *moment += moment_of (self, piece);
}

/* At departure and at the return. */
static double
list_cost (const Tidying *self)
{
  double cost = 0;

  for (int kind = 0; kind < 2; kind++)
    if (self->total[kind] > 0)
      cost += pow (self->moments[kind] / self->total[kind], 2);
  return LIST_COSTS * self->cargo->n_pieces * cost;
}

static gboolean
go_together (const FlCargoPiece *a, const FlCargoPiece *b)
{
  return a->call == b->call && a->delivery == b->delivery;
}

static double
edge_earnings (int from, int until, int other_from, int other_until, gboolean together)
{
  double metres = MAX (0, MIN (until, other_until) - MAX (from, other_from)) / 1000.0;

  return metres
         * (1 + FLUSH_EARNS * ((from == other_from) + (until == other_until)) + SAME_CALL_EARNS * together);
}

/* The deck's edges count as neighbours, and cargo is drawn to the end that its kind is loaded from. */
static double
place_cost (const Tidying *self, int piece)
{
  const FlCargo *cargo = self->cargo;
  FlRect spot = self->layout[piece];
  gboolean from_stern = cargo->mixed && !cargo->sequential && !cargo->pieces[piece].delivery;
  double length = (spot.x1 - spot.x0) / 1000.0, width = (spot.y1 - spot.y0) / 1000.0;
  double from_end = (from_stern ? cargo->deck.length - spot.x1 : spot.x0) / 1000.0;
  double along_edges = length * ((spot.y0 == 0) + (spot.y1 == cargo->deck.width)) + width * (from_end == 0);

  return SPREAD_COSTS * length * width * (from_end + length / 2) - (1 + FLUSH_EARNS) * along_edges;
}

static double
piece_cost (const Tidying *self, int piece)
{
  const FlCargoPiece *pieces = self->cargo->pieces, *own = &pieces[piece];
  FlRect a = self->layout[piece];
  double cost = place_cost (self, piece);

  for (int i = 0; i < self->cargo->n_pieces; i++)
    {
      FlRect b = self->layout[i];

      if (i == piece || pieces[i].delivery != own->delivery)
        continue;

      gboolean together = go_together (own, &pieces[i]);

      if (a.x0 == b.x1 || a.x1 == b.x0)
        cost -= edge_earnings (a.y0, a.y1, b.y0, b.y1, together);
      else if (a.y0 == b.y1 || a.y1 == b.y0)
        cost -= edge_earnings (a.x0, a.x1, b.x0, b.x1, together);
      if (together)
        cost += SCATTER_COSTS * (abs (a.x0 + a.x1 - b.x0 - b.x1) + abs (a.y0 + a.y1 - b.y0 - b.y1)) / 2000
                / self->company[piece];
    }
  return cost;
}

static gboolean
is_allowed (const Tidying *self, int piece)
{
  return fl_cargo_admits (self->cargo, self->layout, self->cargo->n_pieces, piece, self->layout[piece]);
}

/* Moves a piece, or two, if the deck stays valid and gets no worse than the allowance. */
static void
try_move (Tidying *self, int piece, FlRect spot, int other, FlRect other_spot, double allowance)
{
  FlRect was = self->layout[piece], other_was = self->layout[other];
  double change = -list_cost (self);

  put (self, other, other_spot);
  put (self, piece, spot);

  gboolean allowed = is_allowed (self, piece) && (other == piece || is_allowed (self, other));

  if (allowed)
    change += list_cost (self) + piece_cost (self, piece) + (other == piece ? 0 : piece_cost (self, other));
  put (self, other, other_was);
  put (self, piece, was);
  if (!allowed
      || change - piece_cost (self, piece) - (other == piece ? 0 : piece_cost (self, other)) >= allowance)
    return;
  put (self, other, other_spot);
  put (self, piece, spot);
}

/* A piece of this size in a corner of the spot: bit 0 is aft, bit 1 is starboard. */
static FlRect
in_corner (FlRect spot, FlSize size, int corner)
{
  return fl_rect_at (corner & 1 ? spot.x1 - size.length : spot.x0,
                     corner & 2 ? spot.y1 - size.width : spot.y0, size);
}

/* The way that it best fills the spot. */
static FlSize
way_for (const FlCargoPiece *piece, FlRect spot)
{
  FlSize room = fl_rect_size (spot);

  return fl_size_turned (piece->size,
                         piece->rotatable
                             && (room.length > room.width) != (piece->size.length > piece->size.width));
}

static void
try_swap (Tidying *self, int piece, int other, double allowance)
{
  const FlCargoPiece *pieces = self->cargo->pieces;
  FlRect first = self->layout[piece], second = self->layout[other];
  int corner = fl_random_below (self->random, 4);

  try_move (self, piece, in_corner (second, way_for (&pieces[piece], second), corner), other,
            in_corner (first, way_for (&pieces[other], first), corner), allowance);
}

/* Against a side of the other piece, in line with one of its ends. */
static void
try_beside (Tidying *self, int piece, int other, double allowance)
{
  const FlCargoPiece *own = &self->cargo->pieces[piece];
  FlSize size = fl_size_turned (own->size, fl_random_below (self->random, fl_piece_turns (own)));
  FlRect around = self->layout[other];
  int where = fl_random_below (self->random, 8);

  if (where & 4)
    around = (FlRect){ around.x0 - size.length, around.x1 + size.length, around.y0, around.y1 };
  else
    around = (FlRect){ around.x0, around.x1, around.y0 - size.width, around.y1 + size.width };

  FlRect spot = in_corner (around, size, where);

  try_move (self, piece, spot, piece, spot, allowance);
}

static gboolean
have_one_size (const FlCargoPiece *a, const FlCargoPiece *b)
{
  return fl_size_holds (a->size, b->size) && fl_size_holds (b->size, a->size);
}

/* Mostly one that suits, and after a few draws any. */
static int
draw_partner (Tidying *self, int piece, gboolean (*suits) (const FlCargoPiece *, const FlCargoPiece *))
{
  const FlCargoPiece *pieces = self->cargo->pieces;
  int other = piece;

  for (int draws = 0; draws < 16
                      && (other == piece || pieces[other].delivery != pieces[piece].delivery
                          || !suits (&pieces[piece], &pieces[other]));
       draws++)
    other = fl_random_below (self->random, self->cargo->n_pieces);
  return other;
}

/* Rows keep their shape: only pieces of one size change places. */
static void
polish (Tidying *self, gboolean in_rows)
{
  const FlCargoPiece *pieces = self->cargo->pieces;
  int n_pieces = self->cargo->n_pieces,
      n_moves = MIN (MOVES_PER_PIECE * n_pieces, MOST_PAIRS_LOOKED_AT / n_pieces);

  for (int move = 0; move < n_moves; move++)
    {
      int piece = fl_random_below (self->random, n_pieces);
      gboolean swaps = in_rows || move % 3 == 0;
      int other = draw_partner (self, piece, swaps ? have_one_size : go_together);
      double allowance =
          in_rows ? 0 : 5 * fl_random_unit (self->random) * MAX (0, 0.7 - (double)move / n_moves);

      if (other == piece
          || (in_rows
              && !(have_one_size (&pieces[piece], &pieces[other])
                   && go_together (&pieces[piece], &pieces[other]))))
        continue;
      if (swaps)
        try_swap (self, piece, other, allowance);
      else
        try_beside (self, piece, other, allowance);
    }
}

/* Slides everything across, as far as there is room, to put the weight at departure on the centreline. */
static void
centre (Tidying *self)
{
  int kind = self->total[1] > 0, n_pieces = self->cargo->n_pieces;
  int shift = (int)lround (-1000 * self->moments[kind] / self->total[kind]);

  for (int i = 0; i < n_pieces; i++)
    shift = CLAMP (shift, -self->layout[i].y0, self->cargo->deck.width - self->layout[i].y1);
  for (int i = 0; i < n_pieces; i++)
    put (self, i,
         fl_rect_at (self->layout[i].x0, self->layout[i].y0 + shift, fl_rect_size (self->layout[i])));
}

static gboolean
lay_out_in_rows (FlStower *self, const double *weights)
{
  for (FlRowStyle style = 0; style < FL_N_ROW_STYLES; style++)
    if (fl_rows_lay_out (&self->cargo, weights, style, self->layout) == 0)
      return TRUE;
  return FALSE;
}

/* Deliveries call after call from the bow, which free loading allows but does not ask for. */
static gboolean
lay_out_by_call (FlStower *self)
{
  FlCargo *cargo = &self->cargo, ordered = *cargo;

  ordered.sequential = TRUE;
  fl_skyline_begin (self->skyline, &ordered);
  for (int tries = MIN (20, 100000 / cargo->n_pieces / cargo->n_pieces); tries > 0; tries--)
    if (fl_skyline_pack (self->skyline, self->layout, &self->random)
        && fl_packer_complete (self->packer, cargo, self->layout, 2, &self->random))
      return TRUE;
  return FALSE;
}

void
fl_stow_tidy (FlStower *self, const FlVoyage *voyage, FlPlacement *placements)
{
  const FlCargo *cargo = &self->cargo;
  g_autofree int *jobs = g_new (int, voyage->n_stops);

  for (int i = 0; i < voyage->n_stops; i++)
    jobs[i] = voyage->stops[i].job;
  fl_stower_take (self, voyage->vessel, jobs, voyage->n_stops);
  if (self->n_lots == 0)
    return;
  fl_stower_unpack (self);

  g_autofree double *weights = g_new (double, cargo->n_pieces);
  g_autofree int *company = g_new0 (int, cargo->n_pieces);
  Tidying tidying = { cargo, self->layout, &self->random, weights, company };

  /* Where nothing has a weight, area stands in for it. */
  for (int i = 0; i < cargo->n_pieces; i++)
    weights[i] = fmax (self->scenario->items[cargo->pieces[i].item].weight_t,
                       1e-12 * (double)fl_size_area (cargo->pieces[i].size));

  gboolean in_rows = lay_out_in_rows (self, weights);

  if (!in_rows && !lay_out_by_call (self) && fl_cargo_read (cargo, placements, self->layout) > 0)
    return;
  for (int i = 0; i < cargo->n_pieces; i++)
    {
      tidying.total[cargo->pieces[i].delivery] += weights[i];
      tidying.moments[cargo->pieces[i].delivery] += moment_of (&tidying, i);
      for (int other = 0; other < cargo->n_pieces; other++)
        company[i] += other != i && go_together (&cargo->pieces[i], &cargo->pieces[other]);
    }
  polish (&tidying, in_rows);
  centre (&tidying);
  fl_cargo_write (cargo, self->layout, placements);
}
