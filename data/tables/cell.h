/* What one cell may hold, and what it means to the solver. */
#pragma once

#include "data/tables/tables.h"
#include "solver/model/scenario.h"

/* Why the value cannot stand in the column, judged by type and range alone; NULL when it can. */
char *fl_column_objection (const FlColumn *column, FlValue value);

/* Whether the value is there and draws no objection. */
gboolean fl_column_accepts (const FlColumn *column, FlValue value);

/* NULL unless the name is one of the IANA's. */
GTimeZone *fl_zone_new (const char *name);

/* Sets the time zone, which the caller then owns, and the start. A mistaken one counts as not given. */
void fl_tables_read_calendar (const FlTables *tables, FlSettings *settings);

/* An hour as a cell: a date-time when the settings have a start and the hour is a whole second. */
FlValue fl_value_from_hour (const FlSettings *settings, double hour);
/* The hour of a time cell; NAN when it is blank, or a date-time and there is no start. */
double fl_value_to_hour (FlValue value, const FlSettings *settings);

/* The text of a path cell; NULL without points. */
char *fl_path_to_text (const FlPoint *points, int n_points);
/* NULL when the text is no path. */
FlPoint *fl_path_from_text (const char *text, int *n_points);
