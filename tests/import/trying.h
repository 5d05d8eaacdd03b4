/* Imports of small texts and of the fixtures. */
#pragma once

#include "data/import/trial.h"
#include "tests/support/scratch.h"

/* A path under tests/. */
char *test_path (const char *relative);

/* Names and texts in turn, ended by NULL. */
FlSource *source_of (const char *name, ...) G_GNUC_NULL_TERMINATED;
/* The mapping and the base may be NULL. */
FlImportTrial *try_source (const FlSource *source, const FlMapping *mapping, const FlTables *base);

/* It must have no mistake. */
FlTables *read_path (const char *path);
FlTables *read_clean (void);

/* "" when there are none. Lasts until the next call. */
const char *mistakes_of (const FlImportTrial *trial);
/* As a clean file spells it. Lasts until the next call. */
const char *cell_of (const FlTables *tables, FlTableId id, int row, const char *key);
