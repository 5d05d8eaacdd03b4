#include "solver/stowage/stower.h"

#include <string.h>

FlStower *
fl_stower_new (const FlScenario *scenario, guint64 seed)
{
  FlStower *self = g_new0 (FlStower, 1);

  self->scenario = scenario;
  self->random = fl_random_seeded (seed, 0);
  self->bounds = fl_bounds_new (scenario);
  self->memo = fl_memo_new ();
  self->packer = fl_packer_new ();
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

/* The same for all voyages that pose the same packing problem. */
static guint64
load_key (const FlStower *self)
{
  FlSize deck = fl_deck_size (self->scenario, self->vessel);
  gboolean sequential = self->scenario->settings.deck_loading == FL_LOADING_SEQUENTIAL;
  guint64 key = fl_hash_mix (~((guint64)deck.length << 32 | (guint64)deck.width));

  for (int i = 0; i < self->n_lots; i++)
    {
      FlLot lot = self->lots[i];

      key +=
          fl_hash_mix ((guint64)(lot.job + 1) << 36 | (guint64)lot.phase << 18 | (sequential ? lot.call : 0));
    }
  return key | 1;
}

static gboolean
search (FlStower *self, FlMemoEntry *entry, FlStowEffort effort)
{
  int tries = entry->searches == 0 ? 4 : 0;

  if (effort == FL_STOW_THOROUGH)
    tries = 200000 / self->cargo.n_pieces + 4;
  else if (effort == FL_STOW_SEARCH && entry->searches < 8)
    tries = 20 << entry->searches;
  if (tries == 0)
    return FALSE;
  entry->searches++;
  memset (self->layout, 0, self->cargo.n_pieces * sizeof (FlRect));
  return fl_packer_complete (self->packer, &self->cargo, self->layout, tries, &self->random);
}

gboolean
fl_stow (FlStower *self, int vessel, const int *jobs, int n_jobs, FlStowEffort effort,
         FlPlacement *placements)
{
  fl_stower_take (self, vessel, jobs, n_jobs);
  if (self->n_lots == 0)
    return TRUE;
  if (fl_bounds_fill (self->bounds, vessel, self->lots, self->n_lots) > FL_FULL_DECK)
    return FALSE;
  if (effort == FL_STOW_BOUNDS)
    return TRUE;

  guint64 key = load_key (self);
  FlMemoEntry *entry = fl_memo_find (self->memo, key);

  if (!entry)
    entry = fl_memo_add (self->memo, key);
  fl_stower_unpack (self);

  int n_missing = fl_cargo_read (&self->cargo, placements, self->layout);

  if (fl_memo_has_layout (self->memo, entry))
    {
      if (n_missing > 0)
        fl_memo_recall_layout (self->memo, entry, &self->cargo, self->layout);
    }
  else if (fl_packer_complete (self->packer, &self->cargo, self->layout, 1, &self->random)
           || search (self, entry, effort))
    fl_memo_keep_layout (self->memo, entry, &self->cargo, self->layout);
  else
    return FALSE;
  fl_cargo_write (&self->cargo, self->layout, placements);
  return TRUE;
}
