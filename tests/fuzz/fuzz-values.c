/* Lines of "TABLE,COLUMN,TEXT": the text as a cell of that column, or as a header if there is no such column.
 * What is accepted must be accepted again as shown. */
#include "data/import/header.h"
#include "data/tables/cell.h"
#include "data/values/position.h"
#include "data/values/typed.h"
#include "tests/fuzz/fuzz.h"

static void
try_cell (const char *text, const FlColumn *column, const FlSettings *settings)
{
  g_autofree char *typed = g_strdup (text);
  g_autofree char *shown = NULL;
  g_autoptr (GError) error = NULL;
  FlValue value;

  if (!fl_value_parse_typed (typed, column, settings, &value, &error))
    g_assert_true (g_utf8_validate (error->message, -1, NULL));
  else if (fl_column_accepts (column, value))
    {
      shown = fl_value_show (value, column);
      fl_value_parse_typed (shown, column, settings, &value, &error);
      g_assert_no_error (error);
    }
}

static void
try_text (const FlTableSchema *schema, const char *key, const char *text, const FlSettings *settings)
{
  g_autofree char *latitude = NULL;
  g_autofree char *longitude = NULL;

  fl_position_split (text, &latitude, &longitude);
  for (int column = 0; column < schema->n_columns; column++)
    if (g_str_equal (key, schema->columns[column].key))
      {
        try_cell (text, &schema->columns[column], settings);
        return;
      }
  g_assert_true (g_utf8_validate (fl_header_read (schema, text).key, -1, NULL));
}

static void
try_line (const char *line, const FlSettings *settings)
{
  g_auto (GStrv) fields = g_strsplit (line, ",", 3);

  for (FlTableId id = 0; id < FL_N_TABLES && g_strv_length (fields) == 3; id++)
    if (g_str_equal (fields[0], fl_table_schema (id)->key))
      try_text (fl_table_schema (id), fields[1], fields[2], settings);
}

int
LLVMFuzzerTestOneInput (const uint8_t *data, size_t size)
{
  g_autofree char *text = g_utf8_make_valid (size ? (const char *)data : "", (gssize)size);
  g_auto (GStrv) lines = g_strsplit (text, "\n", 8);
  g_autoptr (GTimeZone) zone = g_time_zone_new_utc ();
  FlSettings settings = { .currency = "USD", .timezone = zone, .has_start = TRUE, .start = 1805068800 };

  for (char **line = lines; *line; line++)
    try_line (*line, &settings);
  return 0;
}
