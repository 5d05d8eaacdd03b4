/* The checks that tables must pass before they are planned. */
#pragma once

#include "data/tables/cell.h"
#include "data/tables/problems.h"

/* Respells references and products that match only in another case or spacing. Call it after reading files.
 */
void fl_tables_match_names (FlTables *self);

/* Adds every mistake: ranges, missing cells, duplicates, references, rules across columns and limits. */
void fl_tables_validate (const FlTables *self, FlProblems *problems);

/* The same for one table. Returns for each row whether it has a mistake. */
gboolean *fl_table_validate (const FlTable *table, FlProblems *problems);

/* Adds only the mistakes that a half-entered scenario may not have either: a value that does not suit its
 * column, a name that is blank or taken, a reference to nothing, and too many rows. */
void fl_table_validate_draft (const FlTable *table, FlProblems *problems);
