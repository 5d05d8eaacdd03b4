/* The checks that tables must pass before they are planned. */
#pragma once

#include "data/tables/problems.h"

/* Respells references and products that match only in another case or spacing. Call it after reading files.
 */
void fl_tables_match_names (FlTables *self);

/* Adds every mistake: ranges, missing cells, duplicates, references, rules across columns and limits. */
void fl_tables_validate (const FlTables *self, FlProblems *problems);

/* Why the value cannot stand in the column, judged by type and range alone; NULL when it can. */
char *fl_column_objection (const FlColumn *column, FlValue value);
