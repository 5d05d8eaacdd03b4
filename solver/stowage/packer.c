#include "solver/stowage/packer.h"

#include "solver/stowage/spaces.h"

#include <stdlib.h>
#include <string.h>

typedef enum
{
  NEAR_END,  /* the start of the piece as far forward as can be */
  FAR_END,   /* its end as far forward as can be */
  ALONGSIDE, /* as far to port as can be */
  SNUG,      /* the least room left beside it or behind it */
  N_AIMS
} Aim;

/* One piece's turn in the loading sequence. */
typedef struct
{
  int piece;
  Aim aim;
  double rank;
} Turn;

struct FlPacker
{
  const FlCargo *cargo;
  FlSize least;
  FlSpaces spaces, hazard_spaces;
  FlRect *taken; /* by piece: what it has taken out of the spaces */
  FlRect *given, *trial;
  Turn *turns, *best_turns;
  int n_turns, capacity;
};

FlPacker *
fl_packer_new (void)
{
  return g_new0 (FlPacker, 1);
}

void
fl_packer_free (FlPacker *self)
{
  fl_spaces_clear (&self->spaces);
  fl_spaces_clear (&self->hazard_spaces);
  g_free (self->taken);
  g_free (self->given);
  g_free (self->trial);
  g_free (self->turns);
  g_free (self->best_turns);
  g_free (self);
}

static void
reserve (FlPacker *self, int n_pieces)
{
  if (n_pieces <= self->capacity)
    return;
  self->capacity = 2 * n_pieces;
  self->taken = g_renew (FlRect, self->taken, self->capacity);
  self->given = g_renew (FlRect, self->given, self->capacity);
  self->trial = g_renew (FlRect, self->trial, self->capacity);
  self->turns = g_renew (Turn, self->turns, self->capacity);
  self->best_turns = g_renew (Turn, self->best_turns, self->capacity);
}

static void
empty_deck (FlPacker *self)
{
  fl_spaces_reset (&self->spaces, self->cargo->deck, self->least);
  memset (self->taken, 0, self->cargo->n_pieces * sizeof (FlRect));
}

/* Brings the spaces up to date for a piece. Fails if that means giving space back. */
static gboolean
take_keep_outs (FlPacker *self, const FlCargoPiece *piece)
{
  const FlCargo *cargo = self->cargo;

  for (int i = 0; i < cargo->n_pieces; i++)
    {
      if (!fl_rect_is_placed (self->trial[i]))
        continue;

      gboolean was_taken = fl_rect_is_placed (self->taken[i]);

      if (!fl_pieces_share_deck (piece, &cargo->pieces[i]))
        {
          if (was_taken)
            return FALSE;
          continue;
        }

      FlRect keep_out = fl_cargo_keep_out (cargo, piece, &cargo->pieces[i], self->trial[i]);

      if (was_taken && !fl_rect_holds (keep_out, self->taken[i]))
        return FALSE;
      if (!fl_rect_holds (self->taken[i], keep_out))
        fl_spaces_take (&self->spaces, keep_out);
      self->taken[i] = keep_out;
    }
  return TRUE;
}

/* Hazard gaps go into a copy, so that the spaces still serve the next piece. */
static const FlSpaces *
spaces_for (FlPacker *self, const FlCargoPiece *piece, gboolean same_lot)
{
  const FlCargo *cargo = self->cargo;
  FlCargoPiece harmless = *piece;

  harmless.hazard = FL_NONE;
  if (!same_lot && !take_keep_outs (self, &harmless))
    {
      empty_deck (self);
      take_keep_outs (self, &harmless);
    }
  if (cargo->hazard_gap == 0 || piece->hazard == FL_NONE)
    return &self->spaces;

  fl_spaces_copy (&self->hazard_spaces, &self->spaces);
  for (int i = 0; i < cargo->n_pieces; i++)
    {
      const FlCargoPiece *other = &cargo->pieces[i];

      if (fl_hazards_clash (piece, other) && fl_rect_is_placed (self->trial[i])
          && fl_pieces_share_deck (piece, other))
        fl_spaces_take (&self->hazard_spaces, fl_cargo_keep_out (cargo, piece, other, self->trial[i]));
    }
  return &self->hazard_spaces;
}

/* Lower is better. `along` and `across` are the distances from the corner that the piece is loaded into. */
static gint64
rate_spot (Aim aim, int along, int across, FlSize size, FlSize room)
{
  const gint64 first = G_GINT64_CONSTANT (1) << 30;
  int beside = room.width - size.width, behind = room.length - size.length;

  switch (aim)
    {
    case NEAR_END:
      return along * first + room.width % size.width;
    case FAR_END:
      return (along + size.length) * first + beside;
    case ALONGSIDE:
      return (across + size.width) * first + along;
    default:
      return MIN (beside, behind) * first + along;
    }
}

/* Backload goes where the first deliveries come off: aft, or with sequential loading, to starboard. */
static FlRect
choose_spot (const FlCargo *cargo, const FlSpaces *spaces, const FlCargoPiece *piece, Aim aim)
{
  gboolean opposite = cargo->mixed && !piece->delivery;
  gboolean aft = opposite && !cargo->sequential;
  gint64 best_rating = G_MAXINT64;
  FlRect best = { 0 };

  for (int turned = 0; turned < fl_piece_turns (piece); turned++)
    {
      FlSize size = fl_size_turned (piece->size, turned);

      for (int i = 0; i < spaces->n_rects; i++)
        {
          FlRect space = spaces->rects[i];

          if (!fl_size_holds (fl_rect_size (space), size))
            continue;

          int to_starboard = cargo->deck.width - space.y1;
          gint64 rating = rate_spot (aim, aft ? cargo->deck.length - space.x1 : space.x0,
                                     opposite ? to_starboard : space.y0, size, fl_rect_size (space));
          gboolean starboard = aim == ALONGSIDE ? opposite : to_starboard < space.y0 + opposite;

          if (rating >= best_rating)
            continue;
          best_rating = rating;
          best = fl_rect_at (aft ? space.x1 - size.length : space.x0,
                             starboard ? space.y1 - size.width : space.y0, size);
        }
    }
  return best;
}

static gboolean
meet_same_rules (const FlCargo *cargo, const FlCargoPiece *a, const FlCargoPiece *b)
{
  return a->on == b->on && a->off == b->off && (!cargo->sequential || a->call == b->call);
}

/* Returns the area that stays ashore, and gives up once that is more than the limit. */
static gint64
load_in_turn (FlPacker *self, gint64 limit)
{
  const FlCargo *cargo = self->cargo;
  const FlCargoPiece *previous = NULL;
  gint64 ashore = 0;

  memcpy (self->trial, self->given, cargo->n_pieces * sizeof (FlRect));
  empty_deck (self);
  for (int i = 0; i < self->n_turns && ashore <= limit; i++)
    {
      int index = self->turns[i].piece;
      const FlCargoPiece *piece = &cargo->pieces[index];
      const FlSpaces *spaces = spaces_for (self, piece, previous && meet_same_rules (cargo, piece, previous));
      FlRect spot = choose_spot (cargo, spaces, piece, self->turns[i].aim);

      if (fl_rect_is_placed (spot))
        fl_spaces_take (&self->spaces, spot);
      else
        ashore += fl_size_area (piece->size);
      self->trial[index] = self->taken[index] = spot;
      previous = piece;
    }
  return ashore;
}

static int
compare_turns (const void *a, const void *b)
{
  const Turn *first = a, *second = b;

  if (first->rank != second->rank)
    return first->rank < second->rank ? -1 : 1;
  return first->piece - second->piece;
}

static void
plan_turns (FlPacker *self)
{
  const FlCargo *cargo = self->cargo;

  self->n_turns = 0;
  self->least = cargo->deck;
  for (int i = 0; i < cargo->n_pieces; i++)
    {
      const FlCargoPiece *piece = &cargo->pieces[i];

      if (fl_rect_is_placed (self->given[i]))
        continue;

      FlSize turned = fl_size_turned (piece->size, piece->rotatable);
      double bulk =
          (piece->size.length + piece->size.width) / (4.0 * (cargo->deck.length + cargo->deck.width));
      gboolean choosy = cargo->hazard_gap > 0 && piece->hazard != FL_NONE;

      self->least.length = MIN (self->least.length, MIN (piece->size.length, turned.length));
      self->least.width = MIN (self->least.width, MIN (piece->size.width, turned.width));
      self->turns[self->n_turns++] =
          (Turn){ i, NEAR_END, fl_cargo_loading_group (cargo, i) - bulk - 0.5 * choosy };
    }
  qsort (self->turns, self->n_turns, sizeof (Turn), compare_turns);
}

static void
vary_turns (FlPacker *self, FlRandom *random)
{
  const FlCargo *cargo = self->cargo;
  Turn *turns = self->turns;
  int from = fl_random_below (random, self->n_turns);
  int group = fl_cargo_loading_group (cargo, turns[from].piece);
  int first = from, end = from + 1;

  while (first > 0 && fl_cargo_loading_group (cargo, turns[first - 1].piece) == group)
    first--;
  while (end < self->n_turns && fl_cargo_loading_group (cargo, turns[end].piece) == group)
    end++;

  int to = first + fl_random_below (random, end - first);
  Turn moved = turns[from];

  if (to == from || fl_random_below (random, 2))
    moved.aim = fl_random_below (random, N_AIMS);
  turns[from] = turns[to];
  turns[to] = moved;
}

gboolean
fl_packer_complete (FlPacker *self, const FlCargo *cargo, FlRect *layout, int tries, FlRandom *random)
{
  gint64 best = G_MAXINT64;

  reserve (self, cargo->n_pieces);
  self->cargo = cargo;
  memcpy (self->given, layout, cargo->n_pieces * sizeof (FlRect));
  plan_turns (self);
  for (int attempt = 0; attempt < tries && best > 0; attempt++)
    {
      if (attempt > 0)
        {
          memcpy (self->turns, self->best_turns, self->n_turns * sizeof (Turn));
          vary_turns (self, random);
        }
      for (int i = 0; attempt > 0 && attempt < N_AIMS && i < self->n_turns; i++)
        self->turns[i].aim = attempt;

      gint64 ashore = load_in_turn (self, best);

      if (ashore > best)
        continue;
      best = ashore;
      memcpy (self->best_turns, self->turns, self->n_turns * sizeof (Turn));
      memcpy (layout, self->trial, cargo->n_pieces * sizeof (FlRect));
    }
  return best == 0;
}
