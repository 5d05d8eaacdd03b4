#include "data/project/history.h"

/* The oldest steps are forgotten beyond this, but never the last. */
#define MOST_BYTES ((gsize)128 << 20)

typedef struct
{
  char *label;
  GPtrArray *changes; /* of GBytes, oldest first */
  gsize size;
} Step;

struct FlHistory
{
  GPtrArray *steps;
  guint n_done; /* the steps after these were undone */
  sqlite3_session *session;
  int group_depth;
  char *group_label;
  gboolean group_has_step;
};

static void
free_step (gpointer data)
{
  Step *step = data;
  g_free (step->label);
  g_ptr_array_unref (step->changes);
  g_free (step);
}

FlHistory *
fl_history_new (void)
{
  FlHistory *self = g_new0 (FlHistory, 1);
  self->steps = g_ptr_array_new_with_free_func (free_step);
  return self;
}

void
fl_history_free (FlHistory *self)
{
  g_ptr_array_unref (self->steps);
  g_free (self->group_label);
  g_free (self);
}

void
fl_history_start_recording (FlHistory *self, FlDatabase *db)
{
  if (fl_database_note (db, sqlite3session_create (db->handle, "main", &self->session)))
    fl_database_note (db, sqlite3session_attach (self->session, NULL));
}

GBytes *
fl_history_stop_recording (FlHistory *self, FlDatabase *db)
{
  int size = 0;
  void *changes = NULL;
  if (!db->error)
    fl_database_note (db, sqlite3session_changeset (self->session, &size, &changes));
  g_clear_pointer (&self->session, sqlite3session_delete);
  if (size > 0)
    return g_bytes_new_with_free_func (changes, size, sqlite3_free, changes);
  sqlite3_free (changes);
  return NULL;
}

static void
forget_oldest (FlHistory *self)
{
  gsize size = 0;
  guint first = self->steps->len - 1;
  for (; first > 0; first--)
    {
      size += ((Step *)g_ptr_array_index (self->steps, first - 1))->size;
      if (size > MOST_BYTES)
        break;
    }
  g_ptr_array_remove_range (self->steps, 0, first);
  self->n_done = self->steps->len;
}

void
fl_history_add (FlHistory *self, const char *label, GBytes *changes)
{
  if (!self->group_has_step)
    {
      Step *step = g_new0 (Step, 1);
      step->label = g_strdup (self->group_depth ? self->group_label : label);
      step->changes = g_ptr_array_new_with_free_func ((GDestroyNotify)g_bytes_unref);
      g_ptr_array_set_size (self->steps, (int)self->n_done);
      g_ptr_array_add (self->steps, step);
      self->group_has_step = self->group_depth > 0;
    }
  Step *last = g_ptr_array_index (self->steps, self->steps->len - 1);
  g_ptr_array_add (last->changes, g_bytes_ref (changes));
  last->size += g_bytes_get_size (changes);
  forget_oldest (self);
}

void
fl_history_begin_group (FlHistory *self, const char *label)
{
  if (self->group_depth++ == 0)
    self->group_label = g_strdup (label);
}

void
fl_history_end_group (FlHistory *self)
{
  g_return_if_fail (self->group_depth > 0);
  if (--self->group_depth > 0)
    return;
  g_clear_pointer (&self->group_label, g_free);
  self->group_has_step = FALSE;
}

static const Step *
next_step (const FlHistory *self, FlHistoryDirection direction)
{
  if (direction == FL_HISTORY_UNDO)
    return self->n_done > 0 ? g_ptr_array_index (self->steps, self->n_done - 1) : NULL;
  return self->n_done < self->steps->len ? g_ptr_array_index (self->steps, self->n_done) : NULL;
}

const char *
fl_history_label (const FlHistory *self, FlHistoryDirection direction)
{
  const Step *step = next_step (self, direction);
  return step ? step->label : NULL;
}

static int
note_table (void *touches_tables, const char *name)
{
  static const char *const plan_tables[] = { "plans", "voyages", "stops", "placements", NULL };
  *(gboolean *)touches_tables |= !g_strv_contains (plan_tables, name);
  return TRUE;
}

static int
refuse_conflict (void *data, int conflict, sqlite3_changeset_iter *change)
{
  return SQLITE_CHANGESET_ABORT;
}

gboolean
fl_history_apply (const FlHistory *self, FlDatabase *db, FlHistoryDirection direction)
{
  const GPtrArray *changes = next_step (self, direction)->changes;
  gboolean undo = direction == FL_HISTORY_UNDO, touches_tables = FALSE;
  for (guint i = 0; i < changes->len && !db->error; i++)
    {
      gsize size;
      gconstpointer data =
          g_bytes_get_data (g_ptr_array_index (changes, undo ? changes->len - 1 - i : i), &size);
      fl_database_note (db, sqlite3changeset_apply_v2 (db->handle, (int)size, (void *)data, note_table,
                                                       refuse_conflict, &touches_tables, NULL, NULL,
                                                       undo ? SQLITE_CHANGESETAPPLY_INVERT : 0));
    }
  return touches_tables;
}

void
fl_history_move (FlHistory *self, FlHistoryDirection direction)
{
  self->n_done = direction == FL_HISTORY_UNDO ? self->n_done - 1 : self->n_done + 1;
  self->group_has_step = FALSE;
}
