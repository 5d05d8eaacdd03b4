/* What is known about the loads that were asked for, in a fixed amount of memory. Old answers are forgotten.
 */
#pragma once

#include "solver/stowage/cargo.h"

typedef struct FlMemo FlMemo;

typedef struct
{
  guint64 key;
  guint32 layout;   /* where the memo keeps it; 0 without one */
  guint32 searches; /* that failed */
} FlMemoEntry;

FlMemo *fl_memo_new (void);
void fl_memo_free (FlMemo *self);

/* NULL when nothing is known. */
FlMemoEntry *fl_memo_find (FlMemo *self, guint64 key);
/* The key's entry, or a blank one that may take the place of another. */
FlMemoEntry *fl_memo_enter (FlMemo *self, guint64 key);

gboolean fl_memo_has_layout (const FlMemo *self, const FlMemoEntry *entry);
void fl_memo_keep_layout (FlMemo *self, FlMemoEntry *entry, const FlCargo *cargo, const FlRect *layout);
void fl_memo_recall_layout (FlMemo *self, FlMemoEntry *entry, const FlCargo *cargo, FlRect *layout);
