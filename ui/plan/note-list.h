/* A scrolling list of notes. A click selects what the note is about.
 *
 * Signal "picked": after a click has changed the selection. */
#pragma once

#include "ui/document.h"
#include "ui/plan/note.h"

#include <adwaita.h>

#define FL_TYPE_NOTE_LIST (fl_note_list_get_type ())
G_DECLARE_FINAL_TYPE (FlNoteList, fl_note_list, FL, NOTE_LIST, AdwBin)

/* Returns a new array of FlNote. */
typedef GArray *(*FlNotesFunc) (gpointer owner);

void fl_note_list_set_source (FlNoteList *self, FlDocument *document, FlNotesFunc make_notes, gpointer owner);

/* Asks the source for new notes, as soon as the list is on show. It stays where it was scrolled to. */
void fl_note_list_refresh (FlNoteList *self);
/* The same, and then scrolls to the current note, or to the top when there is none. */
void fl_note_list_start_over (FlNoteList *self);
