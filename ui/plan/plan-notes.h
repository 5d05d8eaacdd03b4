/* The contents of the lists beside a plan. */
#pragma once

#include "solver/edit/diff.h"
#include "ui/plan/note.h"

/* About what is selected, or all voyages when nothing is. With `explain`, which takes time, unserved and late
 * work is tried on each vessel. */
GArray *fl_selection_notes (const FlScene *scene, gboolean explain);
char *fl_selection_title (const FlScene *scene);

/* Broken rules, unserved work and late work. With `explain` each comes with its reason. */
GArray *fl_attention_notes (const FlEvaluation *evaluation, gboolean explain);

GArray *fl_change_notes (const FlDiff *diff);
