/* Latitudes and longitudes as charts, GPS sets and people write them. */
#pragma once

#include <glib.h>

/* Degrees north or east, from "-22.43", "22,43 S", "S 22°25.8'", "22 25 48 S", "22-25.8S" or "2225.8S".
 * A hemisphere ('N', 'S', 'E', 'W', or 0) applies where the text names none. The range is not checked. */
gboolean fl_position_parse (const char *text, gboolean is_latitude, char hemisphere, double *degrees);

/* 'N', 'S', 'E' or 'W' for a letter or word in English, Portuguese or Norwegian; else 0. */
char fl_position_hemisphere (const char *text);

/* Parts a cell that holds a latitude and then a longitude. */
gboolean fl_position_split (const char *text, char **latitude, char **longitude);
