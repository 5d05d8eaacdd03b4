/* Any input, read without asking anybody. See import.h for a reading that a person can steer. */
#pragma once

#include "data/tables/problems.h"

#include <gio/gio.h>

/* Reads a folder of CSV files (also one in a resource), a workbook, a single table or a benchmark file.
 * Unreadable and ambiguous cells are added to the problems; validation is left to the caller. Lines worth
 * telling, such as ignored columns, are added to notes (of strings to g_free; may be NULL).
 * Returns NULL only when the input cannot be read at all. */
FlTables *fl_read_tables (GFile *file, FlProblems *problems, GPtrArray *notes, GError **error);
