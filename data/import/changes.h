/* What an import does to a project, in words. */
#pragma once

#include "data/tables/tables.h"

/* A line for each table that differs, such as "Sites: 72 added, 3 changed"; "" when none does.
 * Rows are told apart by their ids. */
char *fl_tables_describe_changes (const FlTables *before, const FlTables *after);
