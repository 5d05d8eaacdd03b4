/* Units as headers and cells spell them, and their conversion to the unit of a column. */
#pragma once

#include <glib.h>

/* Stands for the scenario's currency in a column's unit: "¤", "¤/h". */
#define FL_UNIT_MONEY "¤"

/* What a number in the given unit is multiplied by to be in the wanted one: 0.001 for "kg" and "t", 1/24 for
 * "USD per day" and "¤/h". NAN when the unit is unknown, measures something else, or is a currency other than
 * the named one. */
double fl_unit_factor (const char *given, const char *wanted, const char *currency);

/* Whether the text is a unit of anything. */
gboolean fl_unit_is_known (const char *text);
