/* The way back from a scenario that a test has built. */
#pragma once

#include "data/tables/convert.h"

/* The tables of a scenario, with defaults left blank, and times as date-times when it has a start. */
FlTables *fl_tables_from_scenario (const FlScenario *scenario);
