#include "solver/stowage/stower.h"

#include "solver/stowage/rules.h"

/* The tries of a first search, for a load of up to USUAL_PIECES. Each further search has twice as many. */
#define FIRST_TRIES 16
#define TRIES_PER_GROUP 24
#define USUAL_PIECES 20
#define TRIES_WITH_HINT 3
#define THOROUGH_ROUND 10
#define MOST_PIECES_BY_RULES 40
#define RECORD_MEMORY 0.995F

/* What is known about the load in hand before any packing. */
typedef struct
{
  float fill;
  int n_pieces;
  guint64 key;       /* the same for all voyages that pose the same packing problem */
  gboolean mirrored; /* the memo has it as the same calls in reverse, with bow and stern exchanged */
} Summary;

FlStower *
fl_stower_new (const FlScenario *scenario, guint64 seed)
{
  FlStower *self = g_new0 (FlStower, 1);

  self->scenario = scenario;
  self->random = fl_random_seeded (seed, 0);
  self->bounds = fl_bounds_new (scenario);
  self->memo = fl_memo_new ();
  self->packer = fl_packer_new ();
  self->skyline = fl_skyline_new ();
  return self;
}

void
fl_stower_free (FlStower *self)
{
  if (!self)
    return;
  fl_bounds_free (self->bounds);
  fl_memo_free (self->memo);
  fl_packer_free (self->packer);
  fl_skyline_free (self->skyline);
  fl_cargo_clear (&self->cargo);
  g_free (self->lots);
  g_free (self->layout);
  g_free (self);
}

void
fl_stower_take (FlStower *self, int vessel, const int *jobs, int n_jobs)
{
  if (n_jobs > self->lot_capacity)
    {
      self->lot_capacity = 2 * n_jobs;
      self->lots = g_renew (FlLot, self->lots, self->lot_capacity);
    }
  self->vessel = vessel;
  self->n_lots = 0;
  if (self->scenario->settings.deck_loading != FL_LOADING_AREA)
    self->n_lots = fl_lots_list (self->scenario, jobs, n_jobs, self->lots);
}

void
fl_stower_unpack (FlStower *self)
{
  int capacity = self->cargo.capacity;

  fl_cargo_fill (&self->cargo, self->scenario, self->vessel, self->lots, self->n_lots);
  if (self->cargo.capacity != capacity)
    self->layout = g_renew (FlRect, self->layout, self->cargo.capacity);
}

static Summary
summarise (FlStower *self)
{
  const FlJob *jobs = self->scenario->jobs;
  const FlLot *first = self->lots, *last = &self->lots[self->n_lots - 1];
  Summary summary = { .fill = fl_bounds_fill (self->bounds, self->vessel, self->lots, self->n_lots) };

  if (summary.fill > FL_FULL_DECK)
    return summary;

  FlSize deck = fl_deck_size (self->scenario, self->vessel);
  gboolean sequential = self->scenario->settings.deck_loading == FL_LOADING_SEQUENTIAL;

  summary.mirrored = sequential && first->job > last->job && last->phase == 0
                     && jobs[first->job].kind == jobs[last->job].kind;
  summary.key = fl_hash_mix (~((guint64)deck.length << 32 | (guint64)deck.width));
  for (const FlLot *lot = first; lot <= last; lot++)
    {
      guint64 call = summary.mirrored ? last->call + 1 - lot->call : lot->call;

      summary.key +=
          fl_hash_mix ((guint64)(lot->job + 1) << 36 | (guint64)lot->phase << 18 | (sequential ? call : 0));
      summary.n_pieces += jobs[lot->job].n_items;
    }
  summary.key |= 1;
  return summary;
}

static FlStowRecord *
find_record (FlStower *self, const Summary *summary, guint round)
{
  int size_class = (summary->n_pieces > 4) + (summary->n_pieces > 10) + (summary->n_pieces > 24);

  return &self->records[MIN (round, FL_STOW_ROUNDS - 1)][size_class]
                       [(int)(summary->fill * (FL_STOW_FILL_CLASSES - 1))];
}

double
fl_stow_promise (FlStower *self, int vessel, const int *jobs, int n_jobs)
{
  fl_stower_take (self, vessel, jobs, n_jobs);
  if (self->n_lots == 0)
    return 1;

  Summary summary = summarise (self);

  if (summary.fill > FL_FULL_DECK)
    return 0;

  const FlMemoEntry *entry = fl_memo_find (self->memo, summary.key);
  guint round = entry ? entry->searches : 0;
  const FlStowRecord *record = find_record (self, &summary, round);

  if (entry && entry->layout)
    return 1;
  return (1 - record->n_failed / (record->n_searched + 1)) / (double)(1U << MIN (round, 30));
}

static void
mirror_if (FlStower *self, gboolean mirrored)
{
  int length = self->cargo.deck.length;

  for (FlRect *spot = self->layout; mirrored && spot < self->layout + self->cargo.n_pieces; spot++)
    *spot = (FlRect){ length - spot->x1, length - spot->x0, spot->y0, spot->y1 };
}

static void
recall (FlStower *self, FlMemoEntry *entry, const Summary *summary)
{
  fl_memo_recall_layout (self->memo, entry, &self->cargo, self->layout);
  mirror_if (self, summary->mirrored);
}

static void
remember (FlStower *self, FlMemoEntry *entry, const Summary *summary)
{
  mirror_if (self, summary->mirrored);
  fl_memo_keep_layout (self->memo, entry, &self->cargo, self->layout);
  mirror_if (self, summary->mirrored);
}

/* The skyline does most of the work. Open spaces take the backload, and find what an outline cannot. */
static gboolean
search (FlStower *self, guint round)
{
  const FlCargo *cargo = &self->cargo;
  double share = MIN (1, (double)USUAL_PIECES / cargo->n_pieces);
  int tries = (int)ceil (FIRST_TRIES * share * (1 << round) / (cargo->mixed ? 2 : 1));
  int turn_of_spaces = !cargo->mixed ? 2 * FIRST_TRIES : cargo->sequential ? 1 : 4;

  fl_skyline_begin (self->skyline, cargo);
  for (int i = 1; i <= tries; i++)
    {
      if (i % turn_of_spaces == 0
          && fl_packer_pack (self->packer, cargo, self->layout, TRIES_PER_GROUP, &self->random))
        return TRUE;
      if ((turn_of_spaces > 1 || i % 4 == 0) && fl_skyline_pack (self->skyline, self->layout, &self->random)
          && (!cargo->mixed
              || fl_packer_complete (self->packer, cargo, self->layout, TRIES_PER_GROUP, &self->random)))
        return TRUE;
    }
  return FALSE;
}

/* The layout in hand is what holds of the hint. */
static gboolean
find_layout (FlStower *self, FlMemoEntry *entry, const Summary *summary, int n_missing, FlStowEffort effort)
{
  FlStowRecord *record = find_record (self, summary, entry->searches);
  guint round = effort == FL_STOW_THOROUGH ? THOROUGH_ROUND : MIN (entry->searches, FL_STOW_ROUNDS - 1);
  gboolean found =
      n_missing == 0
      || (n_missing < self->cargo.n_pieces
          && fl_packer_complete (self->packer, &self->cargo, self->layout, TRIES_WITH_HINT, &self->random));

  if (effort == FL_STOW_QUICK && entry->searches > 0)
    return found;
  found = found || search (self, round)
          || (effort == FL_STOW_THOROUGH && self->cargo.n_pieces <= MOST_PIECES_BY_RULES
              && fl_rules_pack (&self->cargo, self->layout));
  entry->searches++;
  record->n_searched = RECORD_MEMORY * record->n_searched + 1;
  record->n_failed = RECORD_MEMORY * record->n_failed + (float)!found;
  return found;
}

gboolean
fl_stow (FlStower *self, int vessel, const int *jobs, int n_jobs, FlStowEffort effort,
         FlPlacement *placements)
{
  fl_stower_take (self, vessel, jobs, n_jobs);
  if (self->n_lots == 0)
    return TRUE;

  Summary summary = summarise (self);

  if (summary.fill > FL_FULL_DECK || effort == FL_STOW_BOUNDS)
    return summary.fill <= FL_FULL_DECK;

  FlMemoEntry *entry = fl_memo_enter (self->memo, summary.key);

  fl_stower_unpack (self);

  int n_missing = fl_cargo_read (&self->cargo, placements, self->layout);

  if (!fl_memo_has_layout (self->memo, entry))
    {
      entry->layout = 0;
      if (!find_layout (self, entry, &summary, n_missing, effort))
        return FALSE;
      remember (self, entry, &summary);
    }
  else if (n_missing > 0)
    recall (self, entry, &summary);
  fl_cargo_write (&self->cargo, self->layout, placements);
  return TRUE;
}

gboolean
fl_stow_by_rules (FlStower *self, int vessel, const int *jobs, int n_jobs, FlPlacement *placements)
{
  fl_stower_take (self, vessel, jobs, n_jobs);
  if (self->n_lots == 0)
    return TRUE;

  Summary summary = summarise (self);

  if (summary.fill > FL_FULL_DECK)
    return FALSE;

  /* Under a key of its own, so that the rules get no credit for what a search has found. */
  FlMemoEntry *entry = fl_memo_enter (self->memo, ~summary.key);

  if (entry->searches > 0)
    return FALSE;
  fl_stower_unpack (self);
  if (fl_memo_has_layout (self->memo, entry))
    recall (self, entry, &summary);
  else if (fl_rules_pack (&self->cargo, self->layout))
    remember (self, entry, &summary);
  else
    {
      entry->searches++;
      return FALSE;
    }
  fl_cargo_write (&self->cargo, self->layout, placements);
  return TRUE;
}
