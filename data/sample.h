/* The bundled sample: a made-up week in the Campos Basin. */
#pragma once

#include "data/tables/tables.h"

FlTables *fl_sample_tables (void);

/* Translated: says that it is made up and not for navigation. */
const char *fl_sample_notice (void);
