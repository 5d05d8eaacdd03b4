/* Fills the deck from the bow, always in the deepest gap of the cargo's outline, with the piece that suits it
 * best. A piece that is left over is preferred in the next tries ("squeaky wheel"). A try ends as soon as it
 * has wasted more deck than there is to spare. */
#include "solver/stowage/skyline.h"

#include <string.h>

/* What a piece is preferred for. A piece as large as the deck has a merit of 2 for its area. */
#define LONG_MERIT 0.5F
#define LOADED_FIRST_MERIT 2.0F
#define FULL_WIDTH_MERIT 0.3F
#define LEVEL_MERIT 0.15F
#define SLIVER_COST 5.0F /* for a sliver as wide as the deck */
#define LEFT_OVER_MERIT 0.2F
#define MEMORY 0.95F
#define UNFIT (-1e30F)

/* A stretch of the outline, from y to the y of the next. */
typedef struct
{
  int y, x;
  int rank; /* of the last piece in its lane */
} Ledge;

/* A piece and a way for it to lie. The two ways of one piece stand together. */
typedef struct
{
  FlSize size;
  int piece;
  int rank; /* in sequential loading, no piece may stand aft of one with a higher rank */
  float merit;
} Option;

typedef struct
{
  int first, end; /* ledges */
  int x, width;
  int port_x, starboard_x; /* of its neighbours */
} Gap;

struct FlSkyline
{
  const FlCargo *cargo;
  Option *all, *options;
  int n_all, n_options;
  float *ratings; /* beside the options */
  float *boosts;  /* by piece */
  Ledge *ledges;  /* between two walls */
  int n_ledges;
  gint64 spare, spare_left;
  int capacity;
};

FlSkyline *
fl_skyline_new (void)
{
  return g_new0 (FlSkyline, 1);
}

void
fl_skyline_free (FlSkyline *self)
{
  g_free (self->all);
  g_free (self->options);
  g_free (self->ratings);
  g_free (self->boosts);
  g_free (self->ledges);
  g_free (self);
}

static void
reserve (FlSkyline *self, int n_pieces)
{
  if (n_pieces <= self->capacity)
    return;
  self->capacity = 2 * n_pieces;
  self->all = g_renew (Option, self->all, 2 * (gsize)self->capacity);
  self->options = g_renew (Option, self->options, 2 * (gsize)self->capacity);
  self->ratings = g_renew (float, self->ratings, 2 * (gsize)self->capacity);
  self->boosts = g_renew (float, self->boosts, self->capacity);
  self->ledges = g_renew (Ledge, self->ledges, self->capacity + 4);
}

static float
own_merit (const FlCargo *cargo, FlSize size)
{
  float along = (float)size.length / (float)cargo->deck.length,
        across = (float)size.width / (float)cargo->deck.width;

  return 2 * sqrtf (along * across) + LONG_MERIT * MAX (along, across);
}

void
fl_skyline_begin (FlSkyline *self, const FlCargo *cargo)
{
  int n_calls = 1, n_phases = 1;

  reserve (self, cargo->n_pieces);
  self->cargo = cargo;
  self->spare = fl_size_area (cargo->deck);
  self->n_all = 0;
  for (int i = 0; i < cargo->n_pieces; i++)
    {
      n_calls = MAX (n_calls, cargo->pieces[i].call);
      n_phases = MAX (n_phases, cargo->pieces[i].delivery ? cargo->pieces[i].off : 0);
    }
  for (int i = 0; i < cargo->n_pieces; i++)
    {
      const FlCargoPiece *piece = &cargo->pieces[i];
      int rank = piece->delivery ? n_calls - piece->call : piece->call;
      float merit = own_merit (cargo, piece->size);

      self->boosts[i] = 0;
      if (cargo->mixed && !piece->delivery)
        continue;
      self->spare -= fl_size_area (piece->size);
      /* What comes off first should stand together aft, to make room for backload. */
      if (cargo->sequential)
        merit -= LOADED_FIRST_MERIT * (float)rank / (float)n_calls;
      else if (cargo->mixed)
        merit += 2 * LOADED_FIRST_MERIT * (float)piece->off / (float)n_phases;
      for (int turned = 0; turned < fl_piece_turns (piece); turned++)
        self->all[self->n_all++] =
            (Option){ fl_size_turned (piece->size, turned), i, cargo->sequential ? rank : 0, merit };
    }
}

static float
draw (FlRandom *random)
{
  return (float)(int)(fl_random_next (random) >> 40) * 0x1p-24F;
}

static Gap
deepest_gap (const FlSkyline *self)
{
  const Ledge *ledges = self->ledges;
  int first = 1, x = ledges[1].x, length = self->cargo->deck.length;

  for (int i = 2; i <= self->n_ledges; i++)
    {
      first = ledges[i].x < x ? i : first;
      x = MIN (x, ledges[i].x);
    }

  int end = first + 1;

  while (ledges[end].x == x)
    end++;
  return (Gap){ first,
                end,
                x,
                ledges[end].y - ledges[first].y,
                MIN (ledges[first - 1].x, length),
                MIN (ledges[end].x, length) };
}

static gboolean
has_twin (const FlSkyline *self, int option, int step)
{
  int other = option + step;

  return other >= 0 && other < self->n_options && self->options[other].piece == self->options[option].piece;
}

/* A piece that is longer than what is left of the deck, however it lies; or FL_NONE. */
static int
find_too_long (const FlSkyline *self, int room)
{
  for (int i = 0; i < self->n_options; i++)
    {
      int length = self->options[i].size.length;

      if (has_twin (self, i, 1))
        length = MIN (length, self->options[i + 1].size.length), i++;
      if (length > room)
        return self->options[i].piece;
    }
  return FL_NONE;
}

/* Returns a piece that can no longer fit, or FL_NONE. */
static int
rate_options (FlSkyline *self, Gap gap)
{
  const Option *options = self->options;
  int length = self->cargo->deck.length, narrowest = G_MAXINT, longest = 0;
  float sliver_cost = SLIVER_COST / (float)self->cargo->deck.width;

  for (int i = 0; i < self->n_options; i++)
    {
      narrowest = MIN (narrowest, options[i].size.width);
      longest = MAX (longest, options[i].size.length);
    }
  for (int i = 0; i < self->n_options; i++)
    {
      int beside = gap.width - options[i].size.width, end = gap.x + options[i].size.length;
      int level = (end == gap.port_x) | (end == gap.starboard_x) | (end == length);
      int unfit = (beside < 0) | (end > length);

      self->ratings[i] = options[i].merit
                         + (float)(beside < narrowest) * (FULL_WIDTH_MERIT - sliver_cost * (float)beside)
                         + (float)level * LEVEL_MERIT + (float)unfit * UNFIT;
    }
  return gap.x + longest > length ? find_too_long (self, length - gap.x) : FL_NONE;
}

static int
best_rated (const FlSkyline *self)
{
  float best_rating = UNFIT / 2;
  int best = FL_NONE;

  for (int i = 0; i < self->n_options; i++)
    {
      best = self->ratings[i] > best_rating ? i : best;
      best_rating = MAX (best_rating, self->ratings[i]);
    }
  return best;
}

/* Whether a lane beside the spot is still open to an option of lower rank. */
static gboolean
has_lane (const FlSkyline *self, const Option *option, FlRect spot)
{
  const Ledge *ledges = self->ledges;
  int last_x = self->cargo->deck.length - option->size.length, from = 0, widest = 0;

  for (int i = 1; i <= self->n_ledges; i++)
    {
      int until = ledges[i + 1].y;

      from = ((ledges[i].rank > option->rank) | (ledges[i].x > last_x)) ? until : from;
      widest = MAX (widest, MAX (MIN (until, spot.y0) - from, until - MAX (from, spot.y1)));
    }
  return widest >= option->size.width;
}

static gboolean
keeps_sequence (const FlSkyline *self, Gap gap, int rank, FlRect spot)
{
  for (int i = gap.first; i < gap.end; i++)
    if (self->ledges[i].rank > rank && self->ledges[i].y < spot.y1 && self->ledges[i + 1].y > spot.y0)
      return FALSE;
  for (int i = 0; i < self->n_options; i++)
    {
      const Option *other = &self->options[i];

      if (other->rank >= rank)
        continue;

      gboolean twins = has_twin (self, i, 1);

      if (!has_lane (self, other, spot) && !(twins && has_lane (self, other + 1, spot)))
        return FALSE;
      i += twins;
    }
  return TRUE;
}

/* At the side of the gap that it is level with, or else at the higher one. */
static gboolean
find_spot (const FlSkyline *self, Gap gap, const Option *option, const FlRect *layout, FlRect *spot)
{
  const FlCargo *cargo = self->cargo;
  int end = gap.x + option->size.length, beside = gap.width - option->size.width;
  gboolean port = end == gap.port_x || (end != gap.starboard_x && gap.port_x >= gap.starboard_x);
  gboolean hazardous = cargo->hazard_gap > 0 && cargo->pieces[option->piece].hazard != FL_NONE;

  for (int side = 0; side < (beside > 0 ? 2 : 1); side++, port = !port)
    {
      *spot = fl_rect_at (gap.x, self->ledges[gap.first].y + (port ? 0 : beside), option->size);
      if ((!cargo->sequential || keeps_sequence (self, gap, option->rank, *spot))
          && (!hazardous || fl_cargo_admits (cargo, layout, cargo->n_pieces, option->piece, *spot)))
        return TRUE;
    }
  return FALSE;
}

static void
raise_outline (FlSkyline *self, Gap gap, FlRect spot, int rank)
{
  Ledge *ledges = self->ledges;
  int first = gap.first, last = gap.end - 1;

  while (ledges[first + 1].y <= spot.y0)
    first++;
  while (ledges[last].y >= spot.y1)
    last--;

  Ledge rest = { spot.y1, gap.x, ledges[last].rank };
  gboolean has_rest = ledges[last + 1].y > spot.y1;
  int own = first + (ledges[first].y < spot.y0), after = own + 1 + has_rest;

  memmove (ledges + after, ledges + last + 1, (self->n_ledges + 1 - last) * sizeof (Ledge));
  self->n_ledges += after - last - 1;
  ledges[own] = (Ledge){ spot.y0, spot.x1, rank };
  if (has_rest)
    ledges[own + 1] = rest;
}

static void
drop_piece (FlSkyline *self, int option)
{
  int first = option - has_twin (self, option, -1), end = option + 1 + has_twin (self, option, 1);

  memmove (self->options + first, self->options + end, (self->n_options - end) * sizeof (Option));
  self->n_options -= end - first;
}

/* Places the best rated piece that keeps the rules, unless its rating is below the least. */
static gboolean
fill_gap (FlSkyline *self, Gap gap, float least, FlRect *layout)
{
  for (int best; (best = best_rated (self)) != FL_NONE && self->ratings[best] >= least;
       self->ratings[best] = UNFIT)
    {
      const Option *option = &self->options[best];
      FlRect spot;

      if (!find_spot (self, gap, option, layout, &spot))
        continue;
      layout[option->piece] = spot;
      raise_outline (self, gap, spot, option->rank);
      drop_piece (self, best);
      return TRUE;
    }
  return FALSE;
}

/* How far a gap is given up when nothing goes there: to its lower side, or a hazard gap at a time. */
static int
waste_depth (const FlSkyline *self, Gap gap)
{
  int depth = MIN (gap.port_x, gap.starboard_x) - gap.x;
  gboolean whole_width = gap.width == self->cargo->deck.width;

  return whole_width && self->cargo->hazard_gap > 0 ? MIN (depth, self->cargo->hazard_gap) : depth;
}

static void
start_try (FlSkyline *self, FlRect *layout, FlRandom *random)
{
  FlSize deck = self->cargo->deck;
  float noise = (self->cargo->sequential ? 0.3F : 0.15F) * (1 + 3 * draw (random));

  memset (layout, 0, self->cargo->n_pieces * sizeof (FlRect));
  self->n_options = self->n_all;
  for (int i = 0; i < self->n_all; i++)
    {
      self->options[i] = self->all[i];
      self->options[i].merit += self->boosts[self->all[i].piece] + noise * draw (random);
    }
  self->ledges[0] = (Ledge){ 0, deck.length + 1, 0 };
  self->ledges[1] = (Ledge){ 0, 0, 0 };
  self->ledges[2] = (Ledge){ deck.width, deck.length + 1, 0 };
  self->n_ledges = 1;
  self->spare_left = self->spare;
}

static void
learn (FlSkyline *self, int culprit)
{
  for (int i = 0; i < self->cargo->n_pieces; i++)
    self->boosts[i] *= MEMORY;
  if (culprit != FL_NONE)
    self->boosts[culprit] += LEFT_OVER_MERIT;
  for (int i = 0; culprit == FL_NONE && i < self->n_options; i++)
    self->boosts[self->options[i].piece] += LEFT_OVER_MERIT / (float)self->n_options;
}

gboolean
fl_skyline_pack (FlSkyline *self, FlRect *layout, FlRandom *random)
{
  /* Some layouts need a gap left empty although a piece would go there. */
  float pickiness = fl_random_below (random, 4) == 0 ? -1 : -2;
  int culprit = FL_NONE;

  start_try (self, layout, random);
  while (self->n_options > 0)
    {
      Gap gap = deepest_gap (self);
      int depth = waste_depth (self, gap);
      gint64 waste = (gint64)depth * gap.width;
      gboolean affordable = waste <= self->spare_left && gap.x + depth < self->cargo->deck.length;
      float least = affordable ? pickiness + 2 * draw (random) - (float)waste / (float)self->spare : UNFIT;

      if ((culprit = rate_options (self, gap)) != FL_NONE)
        break;
      if (fill_gap (self, gap, least, layout))
        continue;
      if (!affordable)
        break;
      self->spare_left -= waste;
      for (int i = gap.first; i < gap.end; i++)
        self->ledges[i].x += depth;
    }
  learn (self, culprit);
  return self->n_options == 0;
}
