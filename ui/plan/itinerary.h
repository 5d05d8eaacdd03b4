/* A voyage as notes: its departure, calls and return. */
#pragma once

#include "ui/plan/note.h"

/* The selected call is opened to show its orders, and the selected order or task its details. */
void fl_notes_add_itinerary (GArray *notes, const FlEvaluation *evaluation, FlSelection selection);

/* Adds a note that sums up the voyage. */
FlNote *fl_notes_add_voyage (GArray *notes, const FlEvaluation *evaluation, int index);
