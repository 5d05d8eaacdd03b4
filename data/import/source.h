/* The files that are to be imported, read but not yet understood. */
#pragma once

#include "data/formats/grid.h"
#include "data/tables/tables.h"

#include <gio/gio.h>

typedef struct
{
  GPtrArray *grids; /* one for each CSV file and each sheet of a workbook */
  FlTables *whole;  /* instead of grids: a benchmark file or a project */
  GPtrArray *notes; /* about files that were left out */
} FlSource;

FlSource *fl_source_new (void);
void fl_source_free (FlSource *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FlSource, fl_source_free)

/* A folder, a workbook, a CSV file, a benchmark file or another project. */
gboolean fl_source_add (FlSource *self, GFile *file, GError **error);
/* The contents of a file, whose kind is told from the bytes. */
gboolean fl_source_add_bytes (FlSource *self, const char *name, GBytes *bytes, GError **error);
