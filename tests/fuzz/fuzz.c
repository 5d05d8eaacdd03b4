#include "tests/fuzz/fuzz.h"

#include "data/import/trial.h"

#include <string.h>

static const uint8_t *
find_heading (const uint8_t *from, const uint8_t *end)
{
  for (const uint8_t *p = from; end - p >= 4; p++)
    if (memcmp (p, "\n== ", 4) == 0)
      return p + 1;
  return end;
}

void
fl_fuzz_split (const uint8_t *data, size_t size, FlFuzzFileFunc function, gpointer user_data)
{
  const uint8_t *end = data + size;

  for (const uint8_t *p = data, *line_end;
       end - p > 3 && (line_end = memchr (p + 3, '\n', (size_t)(end - p - 3)));)
    {
      const uint8_t *next = find_heading (line_end, end);
      g_autofree char *name = g_utf8_make_valid ((const char *)p + 3, MIN (line_end - p - 3, 100));
      g_autoptr (GBytes) contents = g_bytes_new (line_end + 1, (gsize)(next - line_end - 1));

      function (name, contents, user_data);
      p = next;
    }
}

FlTables *
fl_fuzz_import (const FlSource *source)
{
  g_autoptr (FlMapping) mapping = fl_mapping_new ();
  g_autoptr (FlTables) base = fl_tables_new ();
  g_autoptr (FlImportTrial) trial = fl_import_try (source, mapping, base, FL_MERGE_UPDATE, FALSE);
  g_autofree char *report = fl_problems_to_text (trial->problems, G_MAXINT);

  g_assert_true (g_utf8_validate (report, -1, NULL));
  /* What is asked about is never guessed. */
  g_assert_true (trial->problems->count > 0 || trial->import->questions->len == 0);
  return trial->problems->count == 0 ? fl_tables_copy (trial->tables) : NULL;
}

void
fl_fuzz_import_file (const char *name, const void *data, size_t size)
{
  g_autoptr (FlSource) source = fl_source_new ();
  g_autoptr (GBytes) bytes = g_bytes_new (data, size);
  g_autoptr (GError) error = NULL;
  FlTables *tables = fl_source_add_bytes (source, name, bytes, &error) ? fl_fuzz_import (source) : NULL;

  g_assert_true (!error || g_utf8_validate (error->message, -1, NULL));
  g_clear_pointer (&tables, fl_tables_free);
}
