#include "solver/stowage/rules.h"

#include <string.h>

typedef enum
{
  FOREMOST,
  PORTMOST,
  MOST_CONTACT,
  MOST_CONTACT_WITHOUT_SIDES,
  SMALLEST_ROOM,
  SMALLEST_ENVELOPE,
  /* These two also choose the piece. */
  ANY_MOST_CONTACT,
  ANY_MOST_RELATIVE_CONTACT,
  N_RULES
} Rule;

typedef enum
{
  BY_WIDTH,
  BY_LENGTH,
  BY_AREA,
  N_SEQUENCES
} Sequence;

typedef struct
{
  int x, y;
} Corner;

typedef struct
{
  const FlCargo *cargo;
  FlRect *layout;
  Rule rule;
  Corner *corners;
  int n_corners;
  FlSize envelope;
} Loading;

typedef struct
{
  int piece, corner;
  FlRect spot;
  double rating; /* lower is better */
} Choice;

static int
shared_length (int from, int until, int other_from, int other_until)
{
  return MAX (0, MIN (until, other_until) - MAX (from, other_from));
}

static double
contact (const Loading *self, FlRect spot, gboolean with_sides)
{
  FlSize deck = self->cargo->deck, size = fl_rect_size (spot);
  double length = 0;

  if (with_sides)
    length = ((spot.x0 == 0) + (spot.x1 == deck.length)) * size.width
             + ((spot.y0 == 0) + (spot.y1 == deck.width)) * size.length;
  for (const FlRect *other = self->layout; other < self->layout + self->cargo->n_pieces; other++)
    if (other->x1 == spot.x0 || other->x0 == spot.x1)
      length += shared_length (spot.y0, spot.y1, other->y0, other->y1);
    else if (other->y1 == spot.y0 || other->y0 == spot.y1)
      length += shared_length (spot.x0, spot.x1, other->x0, other->x1);
  return length;
}

/* The rectangle from a corner to the first obstacle aft of it and the first to starboard. */
static FlSize
room_at (const Loading *self, int x, int y)
{
  FlRect room = { x, self->cargo->deck.length, y, self->cargo->deck.width };

  for (const FlRect *other = self->layout; other < self->layout + self->cargo->n_pieces; other++)
    if (other->x0 > x && other->y0 <= y && y < other->y1)
      room.x1 = MIN (room.x1, other->x0);
    else if (other->y0 > y && other->x0 <= x && x < other->x1)
      room.y1 = MIN (room.y1, other->y0);
  return fl_rect_size (room);
}

static double
rate (const Loading *self, FlRect spot)
{
  FlSize deck = self->cargo->deck, size = fl_rect_size (spot);

  switch (self->rule)
    {
    case FOREMOST:
      return spot.x0 + (double)spot.y0 / deck.width;
    case PORTMOST:
      return spot.y0 + (double)spot.x0 / deck.length;
    case SMALLEST_ROOM:
      return (double)fl_size_area (room_at (self, spot.x0, spot.y0));
    case SMALLEST_ENVELOPE:
      return (double)MAX (self->envelope.length, spot.x1) * MAX (self->envelope.width, spot.y1);
    case ANY_MOST_RELATIVE_CONTACT:
      return -contact (self, spot, TRUE) / (size.length + size.width);
    default:
      return -contact (self, spot, self->rule != MOST_CONTACT_WITHOUT_SIDES);
    }
}

static void
consider_piece (const Loading *self, int piece, Choice *best)
{
  const FlCargoPiece *own = &self->cargo->pieces[piece];

  for (int corner = 0; corner < self->n_corners; corner++)
    for (int turned = 0; turned < fl_piece_turns (own); turned++)
      {
        FlRect spot =
            fl_rect_at (self->corners[corner].x, self->corners[corner].y, fl_size_turned (own->size, turned));

        if (!fl_cargo_admits (self->cargo, self->layout, self->cargo->n_pieces, piece, spot))
          continue;

        double rating = rate (self, spot);

        if (rating < best->rating)
          *best = (Choice){ piece, corner, spot, rating };
      }
}

static gint64
bulk (FlSize size, Sequence sequence)
{
  if (sequence == BY_AREA)
    return fl_size_area (size);
  return sequence == BY_WIDTH ? size.width : size.length;
}

/* The bulkiest of the pieces whose turn it is. */
static int
next_piece (const Loading *self, Sequence sequence)
{
  const FlCargo *cargo = self->cargo;
  int next = FL_NONE;

  for (int i = 0; i < cargo->n_pieces; i++)
    {
      if (fl_rect_is_placed (self->layout[i]))
        continue;

      int sooner =
          next == FL_NONE ? 1 : fl_cargo_loading_group (cargo, next) - fl_cargo_loading_group (cargo, i);

      if (sooner > 0
          || (sooner == 0
              && bulk (cargo->pieces[i].size, sequence) > bulk (cargo->pieces[next].size, sequence)))
        next = i;
    }
  return next;
}

static void
place (Loading *self, Choice choice)
{
  FlRect spot = choice.spot;

  self->layout[choice.piece] = spot;
  self->envelope = (FlSize){ MAX (self->envelope.length, spot.x1), MAX (self->envelope.width, spot.y1) };
  /* Backload may come to the same corner later. */
  if (!self->cargo->mixed)
    self->corners[choice.corner] = self->corners[--self->n_corners];
  self->corners[self->n_corners++] = (Corner){ spot.x1, spot.y0 };
  self->corners[self->n_corners++] = (Corner){ spot.x0, spot.y1 };
}

static gboolean
load (Loading self, Sequence sequence)
{
  const FlCargo *cargo = self.cargo;

  memset (self.layout, 0, cargo->n_pieces * sizeof (FlRect));
  self.corners[self.n_corners++] = (Corner){ 0, 0 };
  for (int n_placed = 0; n_placed < cargo->n_pieces; n_placed++)
    {
      int next = next_piece (&self, sequence);
      gboolean chooses =
          self.rule == ANY_MOST_RELATIVE_CONTACT || (self.rule == ANY_MOST_CONTACT && n_placed > 0);
      Choice best = { .piece = FL_NONE, .rating = INFINITY };

      consider_piece (&self, next, &best);
      for (int i = 0; chooses && i < cargo->n_pieces; i++)
        if (i != next && !fl_rect_is_placed (self.layout[i])
            && fl_cargo_loading_group (cargo, i) == fl_cargo_loading_group (cargo, next))
          consider_piece (&self, i, &best);
      if (best.piece == FL_NONE)
        return FALSE;
      place (&self, best);
    }
  return TRUE;
}

gboolean
fl_rules_pack (const FlCargo *cargo, FlRect *layout)
{
  g_autofree Corner *corners = g_new (Corner, 2 * (gsize)cargo->n_pieces + 1);

  for (Rule rule = 0; rule < N_RULES; rule++)
    for (Sequence sequence = rule < ANY_MOST_CONTACT ? BY_WIDTH : BY_AREA; sequence < N_SEQUENCES; sequence++)
      if (load ((Loading){ cargo, layout, rule, corners }, sequence))
        return TRUE;
  return FALSE;
}
