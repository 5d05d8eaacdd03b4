/* From tables to the solver's scenario. */
#pragma once

#include "data/tables/cell.h"
#include "data/tables/problems.h"

/* Validates the tables and builds a finished scenario. It never fails: a row with a mistake is left out, with
 * what depends on it, and a mistaken setting keeps its default. Plan only when there are no problems. */
FlScenario *fl_tables_to_scenario (const FlTables *tables, FlProblems *problems);

/* Adds a row of the table's kind to an unfinished scenario, and returns its struct, filled with defaults. */
gpointer fl_scenario_add_row (FlScenario *scenario, FlTableId table, const char *name);
