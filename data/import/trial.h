/* An import tried on a copy of a project's tables, to be shown and then committed. */
#pragma once

#include "data/import/import.h"
#include "data/tables/edit.h"

typedef struct
{
  FlImport *import;
  FlTables *tables; /* the base as the import would leave it; fit to be kept only without problems */
  FlProblems *problems;
  char *changes;     /* in words; "" when there are none */
  gboolean can_skip; /* there are mistakes, and leaving out their rows would be an answer to all of them */
} FlImportTrial;

/* Where skipping is asked for and can be done, rows with mistakes are left out and named in the notes. */
FlImportTrial *fl_import_try (const FlSource *source, const FlMapping *mapping, const FlTables *base,
                              FlMergeMode mode, gboolean skip_mistakes);
void fl_import_trial_free (FlImportTrial *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FlImportTrial, fl_import_trial_free)
