/* One voyage's deck cargo as a packing problem in whole millimetres.
 *
 * Items and deck are both grown by the clearance, so that pieces may touch. Every other rule is about two
 * pieces, and fl_cargo_keep_out turns it into a rectangle that one of them must stay out of. */
#pragma once

#include "solver/model/plan.h"

/* x runs from the bow to the stern, y from port to starboard. In a layout, all zero is "not placed". */
typedef struct
{
  int x0, x1, y0, y1;
} FlRect;

typedef struct
{
  int length, width;
} FlSize;

typedef struct
{
  int item;
  FlSize size;
  gboolean rotatable, delivery;
  int hazard;
  int on, off; /* aboard for on <= phase < off; a phase ends where a delivery follows a backload */
  int call;    /* counts the calls with deck cargo, from 1 */
} FlCargoPiece;

/* An order with items, at its place in a voyage. */
typedef struct
{
  int job, phase, call;
} FlLot;

typedef struct
{
  FlSize deck;
  int hazard_gap; /* beyond the clearance; 0 unless two kinds of hazard are aboard */
  gboolean sequential;
  gboolean mixed;       /* deliveries and backload */
  FlCargoPiece *pieces; /* by order and item, whatever the sequence of the voyage */
  int n_pieces, capacity;
  FlSize *sizes; /* by item of the scenario, as they were needed */
} FlCargo;

/* Decks are rounded down and items up, so a layout in millimetres also holds in metres. */
FlSize fl_deck_size (const FlScenario *scenario, int vessel);
FlSize fl_item_size (const FlScenario *scenario, int item);

/* Writes the lots of a voyage in sailing order and returns their number. */
int fl_lots_list (const FlScenario *scenario, const int *jobs, int n_jobs, FlLot *lots);

/* Sorts the lots by order. The cargo's memory is reused from call to call. */
void fl_cargo_fill (FlCargo *self, const FlScenario *scenario, int vessel, FlLot *lots, int n_lots);
void fl_cargo_clear (FlCargo *self);

/* Reads the placements that keep the rules, also among each other, and returns how many do not. */
int fl_cargo_read (const FlCargo *self, const FlPlacement *placements, FlRect *layout);
void fl_cargo_write (const FlCargo *self, const FlRect *layout, FlPlacement *placements);

/* Whether the piece may stand at the spot, given the other placed pieces among the first n_others. */
gboolean fl_cargo_admits (const FlCargo *self, const FlRect *layout, int n_others, int piece, FlRect spot);

static inline gboolean
fl_rect_is_placed (FlRect rect)
{
  return rect.x1 > 0;
}

static inline gboolean
fl_rects_meet (FlRect a, FlRect b)
{
  return (a.x0 < b.x1) & (b.x0 < a.x1) & (a.y0 < b.y1) & (b.y0 < a.y1);
}

static inline gboolean
fl_rect_holds (FlRect outer, FlRect inner)
{
  return (outer.x0 <= inner.x0) & (inner.x1 <= outer.x1) & (outer.y0 <= inner.y0) & (inner.y1 <= outer.y1);
}

static inline FlRect
fl_rect_at (int x, int y, FlSize size)
{
  return (FlRect){ x, x + size.length, y, y + size.width };
}

static inline FlSize
fl_rect_size (FlRect rect)
{
  return (FlSize){ rect.x1 - rect.x0, rect.y1 - rect.y0 };
}

static inline gint64
fl_size_area (FlSize size)
{
  return (gint64)size.length * size.width;
}

static inline gboolean
fl_size_holds (FlSize outer, FlSize inner)
{
  return inner.length <= outer.length && inner.width <= outer.width;
}

static inline FlSize
fl_size_turned (FlSize size, gboolean turned)
{
  return turned ? (FlSize){ size.width, size.length } : size;
}

/* How many different ways the piece can lie: 1 or 2. */
static inline int
fl_piece_turns (const FlCargoPiece *piece)
{
  return piece->rotatable && piece->size.length != piece->size.width ? 2 : 1;
}

static inline gboolean
fl_pieces_share_deck (const FlCargoPiece *a, const FlCargoPiece *b)
{
  return a->on < b->off && b->on < a->off;
}

/* Whether a piece stays aboard through the call at which another is lifted. */
static inline gboolean
fl_piece_stays (const FlCargoPiece *piece, const FlCargoPiece *lifted)
{
  return piece->delivery ? piece->call > lifted->call : piece->call < lifted->call;
}

static inline gboolean
fl_hazards_clash (const FlCargoPiece *a, const FlCargoPiece *b)
{
  return a->hazard != b->hazard && a->hazard != FL_NONE && b->hazard != FL_NONE;
}

/* Orders the pieces for loading: deliveries first, and of each kind those that stay longest. */
static inline int
fl_cargo_loading_group (const FlCargo *self, int piece)
{
  const FlCargoPiece *own = &self->pieces[piece];

  if (self->sequential)
    return own->delivery ? -own->call : own->call;
  return own->delivery ? -own->off : own->on;
}

/* Where a piece may not be because of another that stands at the spot and shares the deck with it. */
static inline FlRect
fl_cargo_keep_out (const FlCargo *self, const FlCargoPiece *piece, const FlCargoPiece *other, FlRect spot)
{
  int gap = self->hazard_gap;

  if (gap > 0 && fl_hazards_clash (piece, other))
    spot = (FlRect){ spot.x0 - gap, spot.x1 + gap, spot.y0 - gap, spot.y1 + gap };
  if (self->sequential && fl_piece_stays (other, piece))
    spot.x0 = 0;
  if (self->sequential && fl_piece_stays (piece, other))
    spot.x1 = self->deck.length;
  return spot;
}
