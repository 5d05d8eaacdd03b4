#include "data/tables/edit.h"

#include "data/tables/cell.h"
#include "data/tables/names.h"
#include "data/tables/references.h"

#include <glib/gi18n.h>

/* Orders and tasks share their names. */
static gboolean
is_taken (const FlTables *self, FlTableId table, const char *name)
{
  FlTableId twin = table == FL_TABLE_ORDERS  ? FL_TABLE_TASKS
                   : table == FL_TABLE_TASKS ? FL_TABLE_ORDERS
                                             : table;
  return fl_table_find_name (fl_tables_get (self, table), name) >= 0
         || (twin != table && fl_table_find_name (fl_tables_get (self, twin), name) >= 0);
}

static void
give_name (FlTable *table, int row, const char *stem, int digits, gint64 first)
{
  /* In a long run of taken numbers, go on from the number of rows. */
  const int patience = 100;
  for (gint64 n = first;; n = n == first + patience ? MAX (n + 1, table->n_rows) : n + 1)
    {
      g_autofree char *name = g_strdup_printf ("%s%0*" G_GINT64_FORMAT, stem, digits, n);
      if (is_taken (table->owner, table->schema->id, name))
        continue;
      fl_table_set (table, row, 0, fl_value_text (name));
      return;
    }
}

int
fl_tables_insert_row (FlTables *self, FlTableId id)
{
  FlTable *table = fl_tables_get (self, id);
  int row = fl_table_add_row (table, 0);
  g_autofree char *stem = g_strconcat (_ (table->schema->row_label), " ", NULL);
  if (fl_table_schema_is_named (table->schema))
    give_name (table, row, stem, 1, table->n_rows);
  for (int c = 0; c < table->n_columns; c++)
    {
      const FlColumn *spec = table->columns[c].spec;
      if (spec->type == FL_COLUMN_KEYWORD && spec->flags & FL_COLUMN_REQUIRED)
        fl_table_set (table, row, c, fl_value_text (spec->keywords[0].key));
    }
  return row;
}

static char *
name_objection (const FlTable *table, int row, FlValue name)
{
  if (fl_value_is_blank (name))
    return g_strdup (_ ("a value is needed."));
  if (!fl_value_equal (name, fl_table_cell (table, row, 0))
      && is_taken (table->owner, table->schema->id, name.text))
    return g_strdup_printf (_ ("the name “%s” is already taken."), name.text);
  return NULL;
}

/* Respells the reference when it matches loosely. */
static char *
reference_objection (const FlTables *self, const FlColumn *column, FlValue *reference)
{
  const FlTable *target = fl_tables_get (self, column->target);
  if (fl_value_is_blank (*reference) || fl_tables_resolve (self, column, reference->text))
    return NULL;
  g_autoptr (FlNames) names = fl_names_new (target);
  int match = fl_names_match (names, reference->text);
  if (match < 0)
    return fl_names_describe_missing (names, reference->text);
  *reference = fl_table_cell (target, match, 0);
  return NULL;
}

gboolean
fl_tables_edit_cell (FlTables *self, FlTableId id, int row, int column, FlValue value, GError **error)
{
  g_return_val_if_fail (value.kind != FL_VALUE_UNREADABLE, FALSE);
  FlTable *table = fl_tables_get (self, id);
  const FlColumn *spec = table->columns[column].spec;
  g_autofree char *objection = fl_column_objection (spec, value);
  if (!objection && spec->type == FL_COLUMN_NAME)
    objection = name_objection (table, row, value);
  if (!objection && spec->type == FL_COLUMN_REFERENCE)
    objection = reference_objection (self, spec, &value);
  if (objection)
    {
      g_set_error_literal (error, FL_DATA_ERROR, FL_DATA_ERROR_INVALID, objection);
      return FALSE;
    }

  if (spec->type == FL_COLUMN_NAME)
    fl_table_rename (table, row, value.text);
  else
    fl_table_set (table, row, column, value);
  return TRUE;
}

/* The copy of "RT-0007" is "RT-0008" or the next that is free, and that of "Atobá" is "Atobá 2". */
static void
name_after (FlTable *table, int row, const char *original)
{
  const int most_digits = 9;
  g_autofree char *name = g_utf8_substring (original, 0, MIN (g_utf8_strlen (original, -1), 200));
  int length = (int)strlen (name), digits = 0;
  while (digits < MIN (length, most_digits) && g_ascii_isdigit (name[length - digits - 1]))
    digits++;
  g_autofree char *stem = digits ? g_strndup (name, length - digits) : g_strconcat (name, " ", NULL);
  give_name (table, row, stem, digits, digits ? g_ascii_strtoll (name + length - digits, NULL, 10) + 1 : 2);
}

static int
copy_row (FlTable *table, int row)
{
  int copy = fl_table_add_row (table, 0);
  gboolean named = fl_table_schema_is_named (table->schema);
  for (int c = named; c < table->n_columns; c++)
    fl_table_set (table, copy, c, fl_table_cell (table, row, c));
  if (named)
    name_after (table, copy, fl_table_text (table, row, 0));
  return copy;
}

int
fl_tables_duplicate_row (FlTables *self, FlTableId id, int row)
{
  FlTable *table = fl_tables_get (self, id), *items = fl_tables_get (self, FL_TABLE_ITEMS);
  int copy = copy_row (table, row);
  if (id != FL_TABLE_ORDERS)
    return copy;
  int order = fl_table_find_column (items, "order");
  for (int i = 0, n_items = items->n_rows; i < n_items; i++)
    if (fl_value_equal (fl_table_cell (items, i, order), fl_table_cell (table, row, 0)))
      fl_table_set (items, copy_row (items, i), order, fl_table_cell (table, copy, 0));
  return copy;
}

static FlDependents
delete_rows (FlTables *self, FlTableId id, const int *rows, int n_rows)
{
  FlTable *table = fl_tables_get (self, id);
  g_autofree gboolean *doomed = g_new0 (gboolean, table->n_rows + 1);
  for (int i = 0; i < n_rows; i++)
    doomed[rows[i]] = TRUE;
  fl_table_remove_rows (table, doomed);
  fl_tables_forget_sources (self);

  FlDependents dependents = { 0 };
  for (FlTableId later = id + 1; later < FL_N_TABLES; later++)
    fl_table_drop_orphans (fl_tables_get (self, later), &dependents.deleted[later],
                           &dependents.blanked[later]);
  return dependents;
}

void
fl_tables_delete_rows (FlTables *self, FlTableId id, const int *rows, int n_rows)
{
  delete_rows (self, id, rows, n_rows);
}

FlDependents
fl_tables_find_dependents (const FlTables *self, FlTableId id, const int *rows, int n_rows)
{
  g_autoptr (FlTables) trial = fl_tables_copy (self);
  return delete_rows (trial, id, rows, n_rows);
}

static char *
describe_deleted (FlTableId table, int n)
{
  switch (table)
    {
    case FL_TABLE_ORDERS:
      return g_strdup_printf (ngettext ("%d order is deleted too.", "%d orders are deleted too.", n), n);
    case FL_TABLE_ITEMS:
      return g_strdup_printf (ngettext ("%d item is deleted too.", "%d items are deleted too.", n), n);
    case FL_TABLE_TASKS:
      return g_strdup_printf (ngettext ("%d task is deleted too.", "%d tasks are deleted too.", n), n);
    case FL_TABLE_DISTANCES:
      return g_strdup_printf (ngettext ("%d distance is deleted too.", "%d distances are deleted too.", n),
                              n);
    case FL_TABLE_CLOSURES:
      return g_strdup_printf (ngettext ("%d closure is deleted too.", "%d closures are deleted too.", n), n);
    default:
      return g_strdup_printf (
          ngettext ("%d row of the forecast is deleted too.", "%d rows of the forecast are deleted too.", n),
          n);
    }
}

static char *
describe_blanked (FlTableId table, int n)
{
  switch (table)
    {
    case FL_TABLE_VESSELS:
      return g_strdup_printf (ngettext ("%d vessel loses the site where it starts or ends.",
                                        "%d vessels lose the site where they start or end.", n),
                              n);
    case FL_TABLE_ORDERS:
      return g_strdup_printf (ngettext ("%d order loses its port.", "%d orders lose their port.", n), n);
    default:
      return g_strdup_printf (
          ngettext ("%d task loses the site where it ends.", "%d tasks lose the site where they end.", n), n);
    }
}

char *
fl_dependents_describe (const FlDependents *dependents)
{
  g_autoptr (GPtrArray) sentences = g_ptr_array_new_null_terminated (0, g_free, TRUE);
  for (FlTableId id = 0; id < FL_N_TABLES; id++)
    {
      if (dependents->deleted[id])
        g_ptr_array_add (sentences, describe_deleted (id, dependents->deleted[id]));
      if (dependents->blanked[id])
        g_ptr_array_add (sentences, describe_blanked (id, dependents->blanked[id]));
    }
  return sentences->len ? g_strjoinv (" ", (char **)sentences->pdata) : NULL;
}
