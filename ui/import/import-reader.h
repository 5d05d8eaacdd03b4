/* Reads the files of an import, and tries them on a project's tables, away from the main loop. */
#pragma once

#include "data/import/trial.h"
#include "data/project/project.h"

typedef struct FlImportReader FlImportReader;

/* On the main loop. The error says why the files cannot be read at all, and is else NULL. */
typedef void (*FlImportLoadedFunc) (gpointer owner, const FlSource *source, const GError *error);
/* On the main loop. The trial lasts until the next call, or until the reader is freed. */
typedef void (*FlImportTriedFunc) (gpointer owner, FlImportTrial *trial);

/* Starts to load the files (GFile). */
FlImportReader *fl_import_reader_new (GSList *files, FlImportLoadedFunc loaded, FlImportTriedFunc tried,
                                      gpointer owner);
/* Waits for the work in hand, of which the owner hears nothing more. */
void fl_import_reader_free (FlImportReader *self);

/* Once the files are loaded. The project and the mapping are copied. Of several requests that are made
 * while one is at work, only the last is answered. */
void fl_import_reader_try (FlImportReader *self, FlProject *project, const FlMapping *mapping,
                           FlMergeMode mode, gboolean skip_mistakes);
