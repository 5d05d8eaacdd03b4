#include "solver/stowage/memo.h"

/* 8 MB each. */
#define N_ENTRIES (1U << 19)
#define N_SPOTS (1U << 20)
#define N_WAYS 4

typedef struct
{
  guint32 x;
  guint32 y : 31;
  guint32 turned : 1;
} Spot;

struct FlMemo
{
  FlMemoEntry *entries; /* in sets of N_WAYS, the last used first */
  Spot *spots;          /* a ring of layouts */
  guint32 written;      /* spots so far */
};

FlMemo *
fl_memo_new (void)
{
  FlMemo *self = g_new0 (FlMemo, 1);

  self->entries = g_new0 (FlMemoEntry, N_ENTRIES);
  self->spots = g_new (Spot, N_SPOTS);
  self->written = 1;
  return self;
}

void
fl_memo_free (FlMemo *self)
{
  g_free (self->entries);
  g_free (self->spots);
  g_free (self);
}

static FlMemoEntry *
set_of (FlMemo *self, guint64 key)
{
  return &self->entries[(key >> 32) % (N_ENTRIES / N_WAYS) * N_WAYS];
}

static FlMemoEntry *
put_first (FlMemoEntry *set, int way, FlMemoEntry entry)
{
  for (; way > 0; way--)
    set[way] = set[way - 1];
  set[0] = entry;
  return set;
}

FlMemoEntry *
fl_memo_find (FlMemo *self, guint64 key)
{
  FlMemoEntry *set = set_of (self, key);

  for (int way = 0; way < N_WAYS; way++)
    if (set[way].key == key)
      return put_first (set, way, set[way]);
  return NULL;
}

FlMemoEntry *
fl_memo_enter (FlMemo *self, guint64 key)
{
  FlMemoEntry *entry = fl_memo_find (self, key);

  return entry ? entry : put_first (set_of (self, key), N_WAYS - 1, (FlMemoEntry){ .key = key });
}

gboolean
fl_memo_has_layout (const FlMemo *self, const FlMemoEntry *entry)
{
  return entry->layout != 0 && self->written - entry->layout <= N_SPOTS;
}

void
fl_memo_keep_layout (FlMemo *self, FlMemoEntry *entry, const FlCargo *cargo, const FlRect *layout)
{
  /* Before the count wraps round and makes lost layouts look fresh. */
  if (self->written > G_MAXINT32)
    {
      for (guint i = 0; i < N_ENTRIES; i++)
        self->entries[i].layout = 0;
      self->written = 1;
    }
  *entry = (FlMemoEntry){ .key = entry->key, .layout = self->written };
  for (int i = 0; i < cargo->n_pieces; i++)
    self->spots[self->written++ % N_SPOTS] =
        (Spot){ layout[i].x0, layout[i].y0, layout[i].x1 - layout[i].x0 != cargo->pieces[i].size.length };
}

void
fl_memo_recall_layout (FlMemo *self, FlMemoEntry *entry, const FlCargo *cargo, FlRect *layout)
{
  for (int i = 0; i < cargo->n_pieces; i++)
    {
      Spot spot = self->spots[(entry->layout + i) % N_SPOTS];

      layout[i] = fl_rect_at ((int)spot.x, spot.y, fl_size_turned (cargo->pieces[i].size, spot.turned));
    }
  /* A layout in use must not drop out of the ring. */
  if (self->written - entry->layout > N_SPOTS / 2)
    fl_memo_keep_layout (self, entry, cargo, layout);
}
