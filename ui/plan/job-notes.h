/* Notes about one order or task. */
#pragma once

#include "ui/plan/note.h"

/* Adds a note with the job's name, cargo and state. */
FlNote *fl_notes_add_job (GArray *notes, FlNoteStyle style, const FlEvaluation *evaluation, int index);

/* Adds the job's window and prices to the note, and why it is late. */
void fl_note_add_job_details (FlNote *note, const FlEvaluation *evaluation, int index);

/* For unserved or late work: what each vessel could do about it. */
void fl_notes_add_vessel_reasons (GArray *notes, const FlEvaluation *evaluation, int job);

/* "300 m³ water". */
char *fl_describe_bulk (const FlScenario *scenario, const FlJob *job);
