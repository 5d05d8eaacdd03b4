#include "data/import/changes.h"

#include <glib/gi18n.h>

static int
count_changed_cells (const FlTable *before, int old_row, const FlTable *after, int row)
{
  int count = 0;

  for (int column = 0; column < after->n_columns; column++)
    {
      const FlTableColumn *own = &after->columns[column];
      FlValue old =
          own->member ? fl_table_get (before, old_row, own->key) : fl_table_cell (before, old_row, column);

      count += !fl_value_equal (old, fl_table_cell (after, row, column));
    }
  return count;
}

static void
describe_table (GString *text, const FlTable *before, const FlTable *after)
{
  g_autoptr (GHashTable) old_rows = g_hash_table_new (g_int64_hash, g_int64_equal);
  g_autoptr (GPtrArray) parts = g_ptr_array_new_null_terminated (3, g_free, TRUE);
  g_autofree char *joined = NULL;
  int added = 0, changed = 0, deleted;

  for (int row = 0; row < before->n_rows; row++)
    g_hash_table_insert (old_rows, &before->rows[row].id, &before->rows[row]);
  for (int row = 0; row < after->n_rows; row++)
    {
      const FlRow *old = g_hash_table_lookup (old_rows, &after->rows[row].id);

      if (after->schema->id == FL_TABLE_SETTINGS)
        changed = count_changed_cells (before, 0, after, 0);
      else if (old)
        changed += count_changed_cells (before, (int)(old - before->rows), after, row) > 0;
      else
        added++;
    }
  deleted = before->n_rows + added - after->n_rows;
  if (added > 0)
    g_ptr_array_add (parts, g_strdup_printf (ngettext ("%d row added", "%d rows added", added), added));
  if (changed > 0)
    g_ptr_array_add (parts,
                     g_strdup_printf (ngettext ("%d row changed", "%d rows changed", changed), changed));
  if (deleted > 0)
    g_ptr_array_add (parts,
                     g_strdup_printf (ngettext ("%d row deleted", "%d rows deleted", deleted), deleted));
  if (parts->len == 0)
    return;
  joined = g_strjoinv (", ", (char **)parts->pdata);
  g_string_append_printf (text, "%s%s: %s", text->len ? "\n" : "", _ (after->schema->label), joined);
}

char *
fl_tables_describe_changes (const FlTables *before, const FlTables *after)
{
  GString *text = g_string_new (NULL);

  for (FlTableId id = 0; id < FL_N_TABLES; id++)
    describe_table (text, fl_tables_get (before, id), fl_tables_get (after, id));
  return g_string_free (text, FALSE);
}
