/* Pieces that meet the same rules form a group. Groups are loaded one after the other, and each is tried in
 * several sequences until all of it is aboard. */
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
  gboolean contrary; /* to the side of its space that is further from the ship's side */
  int group;
  double bulk;
} Turn;

/* A placed piece, and what it has taken out of the spaces. */
typedef struct
{
  int piece, x;
  FlRect taken;
} Obstacle;

struct FlPacker
{
  const FlCargo *cargo;
  FlRect *layout;
  FlSize least;
  FlSpaces before_group, spaces, hazard_spaces;
  Obstacle *obstacles;
  Turn *turns, *best_turns;
  int n_obstacles, n_turns, capacity;
};

FlPacker *
fl_packer_new (void)
{
  return g_new0 (FlPacker, 1);
}

void
fl_packer_free (FlPacker *self)
{
  fl_spaces_clear (&self->before_group);
  fl_spaces_clear (&self->spaces);
  fl_spaces_clear (&self->hazard_spaces);
  g_free (self->obstacles);
  g_free (self->turns);
  g_free (self->best_turns);
  g_free (self);
}

static void
begin (FlPacker *self, const FlCargo *cargo, FlRect *layout)
{
  self->cargo = cargo;
  self->layout = layout;
  if (cargo->n_pieces <= self->capacity)
    return;
  self->capacity = 2 * cargo->n_pieces;
  self->obstacles = g_renew (Obstacle, self->obstacles, self->capacity);
  self->turns = g_renew (Turn, self->turns, self->capacity);
  self->best_turns = g_renew (Turn, self->best_turns, self->capacity);
}

/* From bow to stern, because taking them out of the spaces in that order keeps the spaces few. */
static void
add_obstacle (FlPacker *self, int piece, FlRect taken)
{
  Obstacle obstacle = { piece, self->layout[piece].x0, taken };
  int i = self->n_obstacles++;

  for (; i > 0 && self->obstacles[i - 1].x > obstacle.x; i--)
    self->obstacles[i] = self->obstacles[i - 1];
  self->obstacles[i] = obstacle;
}

/* Brings the spaces up to date for a piece. Fails if that means giving space back. */
static gboolean
take_keep_outs (FlPacker *self, const FlCargoPiece *piece)
{
  for (Obstacle *obstacle = self->obstacles; obstacle < self->obstacles + self->n_obstacles; obstacle++)
    {
      const FlCargoPiece *other = &self->cargo->pieces[obstacle->piece];
      gboolean was_taken = fl_rect_is_placed (obstacle->taken);

      if (!fl_pieces_share_deck (piece, other))
        {
          if (was_taken)
            return FALSE;
          continue;
        }

      FlRect keep_out = fl_cargo_keep_out (self->cargo, piece, other, self->layout[obstacle->piece]);

      if (was_taken && !fl_rect_holds (keep_out, obstacle->taken))
        return FALSE;
      if (!fl_rect_holds (obstacle->taken, keep_out))
        fl_spaces_take (&self->spaces, keep_out);
      obstacle->taken = keep_out;
    }
  return TRUE;
}

static void
find_spaces (FlPacker *self, FlCargoPiece piece)
{
  piece.hazard = FL_NONE;
  if (take_keep_outs (self, &piece))
    return;
  fl_spaces_reset (&self->spaces, self->cargo->deck, self->least);
  for (int i = 0; i < self->n_obstacles; i++)
    self->obstacles[i].taken = (FlRect){ 0 };
  take_keep_outs (self, &piece);
}

/* Hazard gaps go into a copy, so that the spaces still serve the next piece. */
static const FlSpaces *
spaces_for (FlPacker *self, const FlCargoPiece *piece)
{
  const FlCargo *cargo = self->cargo;

  if (cargo->hazard_gap == 0 || piece->hazard == FL_NONE)
    return &self->spaces;
  fl_spaces_copy (&self->hazard_spaces, &self->spaces);
  for (int i = 0; i < cargo->n_pieces; i++)
    {
      const FlCargoPiece *other = &cargo->pieces[i];

      if (fl_hazards_clash (piece, other) && fl_rect_is_placed (self->layout[i])
          && fl_pieces_share_deck (piece, other))
        fl_spaces_take (&self->hazard_spaces, fl_cargo_keep_out (cargo, piece, other, self->layout[i]));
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
choose_spot (const FlCargo *cargo, const FlSpaces *spaces, const FlCargoPiece *piece, const Turn *turn)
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
          gint64 rating = rate_spot (turn->aim, aft ? cargo->deck.length - space.x1 : space.x0,
                                     opposite ? to_starboard : space.y0, size, fl_rect_size (space));
          gboolean starboard =
              (turn->aim == ALONGSIDE ? opposite : to_starboard < space.y0 + opposite) != turn->contrary;

          if (rating >= best_rating)
            continue;
          best_rating = rating;
          best = fl_rect_at (aft ? space.x1 - size.length : space.x0,
                             starboard ? space.y1 - size.width : space.y0, size);
        }
    }
  return best;
}

/* Returns the area that stays ashore, and gives up once that is more than the limit. */
static gint64
load_in_turn (FlPacker *self, const Turn *turns, int n_turns, gint64 limit)
{
  gint64 ashore = 0;

  for (int i = 0; i < n_turns; i++)
    self->layout[turns[i].piece] = (FlRect){ 0 };
  for (int i = 0; i < n_turns && ashore <= limit; i++)
    {
      const FlCargoPiece *piece = &self->cargo->pieces[turns[i].piece];
      FlRect spot = choose_spot (self->cargo, spaces_for (self, piece), piece, &turns[i]);

      if (fl_rect_is_placed (spot))
        fl_spaces_take (&self->spaces, spot);
      else
        ashore += fl_size_area (piece->size);
      self->layout[turns[i].piece] = spot;
    }
  return ashore;
}

/* The first tries give all the pieces one aim after another. */
static void
vary_turns (Turn *turns, int n_turns, int attempt, FlRandom *random)
{
  for (int i = 0; attempt < N_AIMS && i < n_turns; i++)
    turns[i].aim = (turns[i].aim + attempt) % N_AIMS;
  if (attempt < N_AIMS)
    return;

  int from = fl_random_below (random, n_turns), to = fl_random_below (random, n_turns);
  Turn moved = turns[from];

  if (to == from || fl_random_below (random, 2))
    {
      moved.aim = fl_random_below (random, N_AIMS);
      moved.contrary = fl_random_below (random, 3) == 0;
    }
  turns[from] = turns[to];
  turns[to] = moved;
}

static gboolean
load_group (FlPacker *self, Turn *turns, int n_turns, int tries, FlRandom *random)
{
  find_spaces (self, self->cargo->pieces[turns->piece]);
  fl_spaces_copy (&self->before_group, &self->spaces);
  memcpy (self->best_turns, turns, n_turns * sizeof (Turn));

  gint64 least = load_in_turn (self, turns, n_turns, G_MAXINT64);

  /* Few pieces have few sequences. */
  tries = n_turns < 4 ? MIN (tries, n_turns * n_turns * n_turns) : tries;
  for (int attempt = 1; attempt < tries && least > 0; attempt++)
    {
      memcpy (turns, self->best_turns, n_turns * sizeof (Turn));
      vary_turns (turns, n_turns, attempt, random);
      fl_spaces_copy (&self->spaces, &self->before_group);

      gint64 ashore = load_in_turn (self, turns, n_turns, least);

      if (ashore > least)
        continue;
      least = ashore;
      memcpy (self->best_turns, turns, n_turns * sizeof (Turn));
    }
  for (int i = 0; least == 0 && i < n_turns; i++)
    add_obstacle (self, turns[i].piece, self->layout[turns[i].piece]);
  return least == 0;
}

static int
compare_turns (const void *a, const void *b)
{
  const Turn *first = a, *second = b;

  if (first->group != second->group)
    return first->group - second->group;
  if (first->bulk != second->bulk)
    return first->bulk > second->bulk ? -1 : 1;
  return first->piece - second->piece;
}

static void
plan_turns (FlPacker *self, Aim aim, double noise, FlRandom *random)
{
  const FlCargo *cargo = self->cargo;

  self->n_turns = self->n_obstacles = 0;
  self->least = cargo->deck;
  for (int i = 0; i < cargo->n_pieces; i++)
    {
      const FlCargoPiece *piece = &cargo->pieces[i];
      FlSize size = piece->size, turned = fl_size_turned (size, piece->rotatable);

      if (fl_rect_is_placed (self->layout[i]))
        {
          add_obstacle (self, i, (FlRect){ 0 });
          continue;
        }
      self->least.length = MIN (self->least.length, MIN (size.length, turned.length));
      self->least.width = MIN (self->least.width, MIN (size.width, turned.width));
      self->turns[self->n_turns++] =
          (Turn){ i, aim, FALSE, fl_cargo_loading_group (cargo, i),
                  (size.length + size.width) * (1 + noise * fl_random_unit (random)) };
    }
  qsort (self->turns, self->n_turns, sizeof (Turn), compare_turns);
  fl_spaces_reset (&self->spaces, cargo->deck, self->least);
}

static gboolean
meet_same_rules (const FlCargo *cargo, const Turn *first, const Turn *second)
{
  const FlCargoPiece *a = &cargo->pieces[first->piece], *b = &cargo->pieces[second->piece];

  return first->group == second->group && a->on == b->on && a->off == b->off;
}

/* In sequential loading, backload and the deliveries that stay beside it cannot share a lane. */
static gboolean
needs_lanes (const FlCargo *cargo)
{
  return cargo->sequential && cargo->mixed;
}

static gboolean
load_groups (FlPacker *self, int tries, FlRandom *random)
{
  for (int first = 0, end = 0; first < self->n_turns; first = end)
    {
      while (end < self->n_turns && meet_same_rules (self->cargo, &self->turns[first], &self->turns[end]))
        end++;
      if (!load_group (self, self->turns + first, end - first, tries, random))
        return FALSE;
    }
  return TRUE;
}

gboolean
fl_packer_complete (FlPacker *self, const FlCargo *cargo, FlRect *layout, int tries, FlRandom *random)
{
  begin (self, cargo, layout);
  plan_turns (self, needs_lanes (cargo) ? ALONGSIDE : NEAR_END, 0, random);
  return load_groups (self, tries, random);
}

gboolean
fl_packer_pack (FlPacker *self, const FlCargo *cargo, FlRect *layout, int tries, FlRandom *random)
{
  Aim aim =
      needs_lanes (cargo) && fl_random_below (random, 4) > 0 ? ALONGSIDE : fl_random_below (random, N_AIMS);

  memset (layout, 0, cargo->n_pieces * sizeof (FlRect));
  begin (self, cargo, layout);
  plan_turns (self, aim, 2 * fl_random_unit (random), random);
  return load_groups (self, tries, random);
}
