/* Zip files in memory, for workbooks that no spreadsheet would write. */
#pragma once

#include <glib.h>

typedef struct FlTestZip FlTestZip;

FlTestZip *fl_test_zip_new (gboolean compressed);
/* An entry that holds the contents this many times over. */
void fl_test_zip_add (FlTestZip *self, const char *name, GBytes *contents, int copies);
/* Frees the zip and returns its bytes. */
GBytes *fl_test_zip_finish (FlTestZip *self);
