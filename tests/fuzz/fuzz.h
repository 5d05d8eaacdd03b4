/* Each fuzz-NAME.c is a target for libFuzzer, and with replay.c an ordinary test. */
#pragma once

#include "data/import/source.h"

#include <stdint.h>

int LLVMFuzzerTestOneInput (const uint8_t *data, size_t size);

/* One input holds several files, each after a line "== NAME". */
typedef void (*FlFuzzFileFunc) (const char *name, GBytes *contents, gpointer user_data);
void fl_fuzz_split (const uint8_t *data, size_t size, FlFuzzFileFunc function, gpointer user_data);

/* Imports and validates the source. Returns its tables when they have no mistake, else NULL. */
FlTables *fl_fuzz_import (const FlSource *source);
/* The same for one file, which must be either read or refused with a message. */
void fl_fuzz_import_file (const char *name, const void *data, size_t size);
