/* From tables to the solver's scenario, and back. */
#pragma once

#include "data/tables/problems.h"
#include "solver/model/scenario.h"

/* Validates the tables and builds a finished scenario. It never fails: a row with a mistake is left out, with
 * what depends on it, and a mistaken setting keeps its default. Plan only when there are no problems. */
FlScenario *fl_tables_to_scenario (const FlTables *tables, FlProblems *problems);

/* The tables of a scenario, with defaults left blank, and times as date-times when it has a start. */
FlTables *fl_tables_from_scenario (const FlScenario *scenario);

/* An hour as a cell: a date-time when the settings have a start. */
FlValue fl_value_from_hour (const FlSettings *settings, double hour);
/* The hour of a time cell; NAN when it is blank, or a date-time and there is no start. */
double fl_value_to_hour (FlValue value, const FlSettings *settings);
