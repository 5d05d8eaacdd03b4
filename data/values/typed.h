/* One cell as a person types, pastes and sees it, following the locale on screen. Files never use these. */
#pragma once

#include "data/tables/value.h"
#include "solver/model/scenario.h"

/* Reads "11,5 kn", "800 kg", "1:30", "22°25.8'S", "Wed 14:00", "17/3 08:00", "Sonda" and whatever
 * fl_value_show writes. The text is trimmed in place, and a text value borrows it. Empty text is blank. The
 * error is the cause alone, in lower case. Ranges and references are left to fl_tables_edit_cell. */
gboolean fl_value_parse_typed (char *text, const FlColumn *column, const FlSettings *settings, FlValue *value,
                               GError **error);

/* Without unit or thousands marks; keywords by their label, positions in degrees and minutes. */
char *fl_value_show (FlValue value, const FlColumn *column);

/* The unit of the column's numbers, also where the settings choose it ("kn", "km"); NULL without one. */
const char *fl_column_unit (const FlColumn *column, FlDistanceUnit distance_unit);
