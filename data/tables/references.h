/* Keeps the references between tables whole. */
#pragma once

#include "data/tables/tables.h"

/* Gives the row a new name, here and wherever it is referred to. */
void fl_table_rename (FlTable *table, int row, const char *name);

/* Deletes the rows whose owner is gone and blanks other references to nothing, counting the rows of each
 * kind. Rows with a line are spared, so that validation can report them. */
void fl_table_drop_orphans (FlTable *table, int *n_deleted, int *n_blanked);

/* Respells the table's references and products that match only in another case or spacing. */
void fl_table_match_names (FlTable *table);

/* Whether the text of a reference is exactly a name in its target, or one of its keywords. */
gboolean fl_tables_resolve (const FlTables *tables, const FlColumn *column, const char *text);
