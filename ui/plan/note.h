/* A line in one of the lists beside a plan, as plain data. All of its texts are plain, not markup. */
#pragma once

#include "solver/edit/move.h"
#include "ui/draw/scene.h"

typedef enum
{
  FL_NOTE_PLAIN,
  FL_NOTE_HEADING,
  FL_NOTE_DETAIL, /* belongs to the plain note above it */
} FlNoteStyle;

typedef enum
{
  FL_MARK_NONE,
  FL_MARK_VESSEL, /* the colour of the note's vessel */
  FL_MARK_POSSIBLE,
  FL_MARK_IMPOSSIBLE,
  FL_MARK_LATE,
  FL_MARK_UNSERVED,
  FL_MARK_BROKEN,
  FL_N_MARKS
} FlMark;

typedef struct
{
  FlNoteStyle style;
  FlMark mark;
  char *time, *title, *aside, *text; /* owned; any may be NULL */
  gboolean pinned;
  gboolean current;      /* it is what the planner has selected */
  FlSelection selection; /* what a click selects; a job can also be dragged to the Gantt chart */
  gboolean has_move;
  FlMove move; /* what its button does */
} FlNote;

/* An array of FlNote. */
GArray *fl_notes_new (void);

/* Takes over the title. The pointer lasts until the next note is added. */
FlNote *fl_notes_add (GArray *notes, FlNoteStyle style, char *title);

/* Adds a phrase to the note's text, on the same line or on a new one. Takes over the phrase; NULL is none. */
void fl_note_add_phrase (FlNote *self, char *phrase);
void fl_note_add_line (FlNote *self, char *line);
