/* What the window remembers between sessions, in the user's configuration folder. Losing it loses no work, so
 * a file that cannot be read or written is no error. */
#pragma once

#include <glib.h>

int fl_preferences_get (const char *key, int fallback);
void fl_preferences_set (const char *key, int value);

/* The paths of the projects opened last that are still there, newest first. */
GStrv fl_preferences_get_recent (void);
void fl_preferences_add_recent (const char *path);
