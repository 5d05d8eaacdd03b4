/* Files for one test case. They are removed when it ends. */
#pragma once

#include <glib.h>

/* The path lasts until the case ends. */
const char *scratch_path (const char *name);

/* Makes the folders on the way. */
void scratch_write (const char *name, const char *text);
char *scratch_read (const char *name);
GBytes *scratch_read_bytes (const char *name);

/* Replaces the first occurrence, which must exist. */
void scratch_replace (const char *name, const char *old, const char *new_text);

#define assert_contains(text, part) g_assert_cmpstr (part_or_whole (text, part), ==, part)
const char *part_or_whole (const char *text, const char *part);
