#include "data/tables/schema.h"

#include <glib/gi18n.h>

const FlColumn *
fl_table_schema_family (const FlTableSchema *schema)
{
  const FlColumn *last = &schema->columns[schema->n_columns - 1];
  return last->flags & FL_COLUMN_FAMILY ? last : NULL;
}

gboolean
fl_table_schema_is_named (const FlTableSchema *schema)
{
  return schema->columns[0].type == FL_COLUMN_NAME;
}

int
fl_column_find_keyword (const FlColumn *column, const char *key)
{
  for (int k = 0; column->keywords && column->keywords[k].key; k++)
    if (g_str_equal (column->keywords[k].key, key))
      return k;
  return -1;
}

const char *
fl_column_fallback_label (const FlColumn *column)
{
  if (!column->fallback)
    return "";
  int keyword = fl_column_find_keyword (column, column->fallback);
  return _ (keyword < 0 ? column->fallback : column->keywords[keyword].label);
}
