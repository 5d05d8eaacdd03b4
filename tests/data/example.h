/* Tables, edits and plans for the tests of the data layer. */
#pragma once

#include "data/project/plans.h"

/* Sets cells from "key=value,key=value", unchecked. A row of -1 is a new one, on the next line. */
void set_cells (FlTables *tables, FlTableId id, int row, const char *cells);

/* A small scenario with something in every table. fixtures/version-1.fairlead holds the same. */
FlTables *example_tables (void);

/* The cell of a named row, as files spell it; the text lasts until the case ends. */
const char *cell_text (const FlTables *tables, FlTableId id, const char *name, const char *key);

/* Makes one edit of any kind, which may be refused. */
void random_edit (FlTables *tables, GRand *random);

/* A plan from a few iterations on one thread. */
FlEvaluation *quick_plan (const FlScenario *scenario);

/* A new project in the scratch folder. */
FlProject *new_project (const char *name, const FlTables *tables);
/* Commits one change of a cell. */
gboolean change_cell (FlProject *project, FlTableId id, int row, const char *key, FlValue value,
                      GError **error);
