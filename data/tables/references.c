#include "data/tables/references.h"

#include "data/tables/names.h"

gboolean
fl_tables_resolve (const FlTables *tables, const FlColumn *column, const char *text)
{
  return fl_table_find_name (fl_tables_get (tables, column->target), text) >= 0
         || fl_column_find_keyword (column, text) >= 0;
}

void
fl_table_rename (FlTable *table, int row, const char *name)
{
  FlValue old = fl_table_cell (table, row, 0);
  fl_table_set (table, row, 0, fl_value_text (name));
  for (FlTableId id = table->schema->id + 1; id < FL_N_TABLES; id++)
    {
      FlTable *other = fl_tables_get (table->owner, id);
      for (int c = 0; c < other->n_columns; c++)
        {
          const FlColumn *spec = other->columns[c].spec;
          if (spec->type != FL_COLUMN_REFERENCE || spec->target != table->schema->id)
            continue;
          for (int r = 0; r < other->n_rows; r++)
            if (fl_value_equal (fl_table_cell (other, r, c), old))
              fl_table_set (other, r, c, fl_value_text (name));
        }
    }
}

/* Blanks each reference to nothing in the column, and marks its row. */
static void
cut_loose (FlTable *table, int column, gboolean *marks)
{
  const FlColumn *spec = table->columns[column].spec;
  for (int r = 0; r < table->n_rows; r++)
    {
      const char *name = fl_table_text (table, r, column);
      if (!name || table->rows[r].line || fl_tables_resolve (table->owner, spec, name))
        continue;
      fl_table_set (table, r, column, FL_BLANK);
      marks[r] = TRUE;
    }
}

void
fl_table_drop_orphans (FlTable *table, int *n_deleted, int *n_blanked)
{
  g_autofree gboolean *doomed = g_new0 (gboolean, table->n_rows + 1);
  g_autofree gboolean *blanked = g_new0 (gboolean, table->n_rows + 1);
  for (int c = 0; c < table->n_columns; c++)
    if (table->columns[c].spec->type == FL_COLUMN_REFERENCE)
      cut_loose (table, c, table->columns[c].spec->flags & FL_COLUMN_OWNER ? doomed : blanked);
  *n_deleted = *n_blanked = 0;
  for (int r = 0; r < table->n_rows; r++)
    {
      *n_deleted += doomed[r];
      *n_blanked += blanked[r] && !doomed[r];
    }
  fl_table_remove_rows (table, doomed);
}

static void
match_references (FlTable *table, int column)
{
  const FlColumn *spec = table->columns[column].spec;
  const FlTable *target = fl_tables_get (table->owner, spec->target);
  g_autoptr (FlNames) names = fl_names_new (target);
  for (int r = 0; r < table->n_rows; r++)
    {
      const char *name = fl_table_text (table, r, column);
      if (!name || fl_tables_resolve (table->owner, spec, name))
        continue;
      int match = fl_names_match (names, name);
      if (match >= 0)
        fl_table_set (table, r, column, fl_table_cell (target, match, 0));
    }
}

static void
match_products (FlTable *orders, const FlTable *vessels)
{
  g_autoptr (GHashTable) tanks = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  for (int c = 0; c < vessels->n_columns; c++)
    if (vessels->columns[c].member)
      g_hash_table_insert (tanks, fl_name_fold (vessels->columns[c].member),
                           (char *)vessels->columns[c].member);

  int column = fl_table_find_column (orders, "product");
  for (int r = 0; r < orders->n_rows; r++)
    {
      const char *product = fl_table_text (orders, r, column);
      g_autofree char *key =
          product ? g_strconcat (fl_table_schema_family (vessels->schema)->key, product, NULL) : NULL;
      if (!product || fl_table_find_column (vessels, key) >= 0)
        continue;
      g_autofree char *folded = fl_name_fold (product);
      if (g_hash_table_contains (tanks, folded))
        fl_table_set (orders, r, column, fl_value_text (g_hash_table_lookup (tanks, folded)));
    }
}

void
fl_table_match_names (FlTable *table)
{
  for (int c = 0; c < table->n_columns; c++)
    if (table->columns[c].spec->type == FL_COLUMN_REFERENCE && table->columns[c].given)
      match_references (table, c);
  if (table->schema->id == FL_TABLE_ORDERS)
    match_products (table, fl_tables_get (table->owner, FL_TABLE_VESSELS));
}
