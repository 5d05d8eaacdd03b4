/* A whole workbook, or its parts as plain text, which are zipped here so that no checksum is in the way. */
#include "tests/fuzz/fuzz.h"
#include "tests/support/zip.h"

static void
add_part (const char *name, GBytes *contents, gpointer zip)
{
  fl_test_zip_add (zip, name, contents, 1);
}

int
LLVMFuzzerTestOneInput (const uint8_t *data, size_t size)
{
  g_autoptr (GBytes) workbook = NULL;

  if (size > 0 && data[0] == '=')
    {
      FlTestZip *zip = fl_test_zip_new (FALSE);

      fl_fuzz_split (data, size, add_part, zip);
      workbook = fl_test_zip_finish (zip);
      data = g_bytes_get_data (workbook, &size);
    }
  fl_fuzz_import_file ("week.xlsx", data, size);
  return 0;
}
