#include "ui/plan/note.h"

static void
note_clear (gpointer data)
{
  FlNote *note = data;

  g_free (note->time);
  g_free (note->title);
  g_free (note->aside);
  g_free (note->text);
}

GArray *
fl_notes_new (void)
{
  GArray *notes = g_array_new (FALSE, FALSE, sizeof (FlNote));

  g_array_set_clear_func (notes, note_clear);
  return notes;
}

FlNote *
fl_notes_add (GArray *notes, FlNoteStyle style, char *title)
{
  FlNote note = { .style = style, .selection = FL_SELECTION_NONE };

  note.title = title;
  g_array_append_val (notes, note);
  return &g_array_index (notes, FlNote, notes->len - 1);
}

static void
add_text (FlNote *self, const char *separator, char *text)
{
  g_autofree char *added = text;
  g_autofree char *old = NULL;

  if (!added)
    return;
  old = self->text;
  self->text = old ? g_strconcat (old, separator, added, NULL) : g_steal_pointer (&added);
}

void
fl_note_add_phrase (FlNote *self, char *phrase)
{
  add_text (self, " · ", phrase);
}

void
fl_note_add_line (FlNote *self, char *line)
{
  add_text (self, "\n", line);
}
