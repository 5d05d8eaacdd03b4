/* The benchmark formats. */
#include "tests/fuzz/fuzz.h"

int
LLVMFuzzerTestOneInput (const uint8_t *data, size_t size)
{
  fl_fuzz_import_file ("case.vrp", data, size);
  return 0;
}
