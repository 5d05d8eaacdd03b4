/* From the bytes of a file to clean UTF-8. */
#pragma once

#include "data/formats/grid.h"

/* The whole of a regular file of at most FL_MAX_FILE_BYTES. */
GBytes *fl_read_file (const char *path, GError **error);

/* Decodes UTF-8, UTF-16, UTF-32 or Windows-1252, and refuses what looks like none of them.
 * The name is for messages. */
char *fl_text_decode (const char *name, GBytes *bytes, GError **error);

/* Removes white space of any kind, also invisible marks, from both ends of UTF-8 text, in place. */
char *fl_text_trim (char *text);
