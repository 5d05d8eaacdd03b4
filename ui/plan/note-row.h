/* Shows one FlNote. */
#pragma once

#include "ui/document.h"
#include "ui/plan/note.h"

#include <gtk/gtk.h>

#define FL_TYPE_NOTE_ROW (fl_note_row_get_type ())
G_DECLARE_FINAL_TYPE (FlNoteRow, fl_note_row, FL, NOTE_ROW, GtkBox)

GtkWidget *fl_note_row_new (FlDocument *document);

void fl_note_row_show (FlNoteRow *self, const FlNote *note);
