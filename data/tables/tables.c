#include "data/tables/tables.h"

#include <glib/gi18n.h>

/* Texts are never freed one by one, so that cells can be copied as plain memory. */
typedef struct
{
  GStringChunk *chunk;
} TextPool;

struct FlTables
{
  FlTable tables[FL_N_TABLES];
  TextPool *texts;
};

static TextPool *
new_pool (void)
{
  TextPool *pool = g_atomic_rc_box_new (TextPool);
  pool->chunk = g_string_chunk_new (16384);
  return pool;
}

static void
clear_pool (gpointer pool)
{
  g_string_chunk_free (((TextPool *)pool)->chunk);
}

static void
forget_names (FlTable *self)
{
  g_clear_pointer (&self->by_name, g_hash_table_unref);
}

static void
init_table (FlTables *owner, FlTableId id)
{
  FlTable *table = &owner->tables[id];
  table->schema = fl_table_schema (id);
  table->owner = owner;
  table->n_columns = table->schema->n_columns - (fl_table_schema_family (table->schema) != NULL);
  table->columns = g_new0 (FlTableColumn, table->n_columns);
  for (int c = 0; c < table->n_columns; c++)
    table->columns[c] = (FlTableColumn){ &table->schema->columns[c], table->schema->columns[c].key };
}

FlTables *
fl_tables_new (void)
{
  FlTables *self = g_new0 (FlTables, 1);
  self->texts = new_pool ();
  for (FlTableId id = 0; id < FL_N_TABLES; id++)
    init_table (self, id);
  fl_table_add_row (&self->tables[FL_TABLE_SETTINGS], 0);
  return self;
}

FlTables *
fl_tables_copy (const FlTables *self)
{
  FlTables *copy = g_memdup2 (self, sizeof *self);
  g_atomic_rc_box_acquire (copy->texts);
  for (FlTable *table = copy->tables; table < copy->tables + FL_N_TABLES; table++)
    {
      table->owner = copy;
      table->by_name = NULL;
      table->capacity = table->n_rows;
      table->columns = g_memdup2 (table->columns, sizeof (FlTableColumn) * table->n_columns);
      table->rows = g_memdup2 (table->rows, sizeof (FlRow) * table->n_rows);
      table->cells = g_memdup2 (table->cells, sizeof (FlValue) * table->n_rows * table->n_columns);
    }
  return copy;
}

static void
keep_anew (FlTables *self, const char **text)
{
  if (*text)
    *text = fl_tables_keep_text (self, *text);
}

void
fl_tables_unshare (FlTables *self)
{
  TextPool *shared = self->texts;

  self->texts = new_pool ();
  for (FlTable *table = self->tables; table < self->tables + FL_N_TABLES; table++)
    {
      forget_names (table);
      keep_anew (self, &table->source);
      for (FlTableColumn *column = table->columns; column < table->columns + table->n_columns; column++)
        {
          keep_anew (self, &column->header);
          keep_anew (self, &column->member);
          if (column->member)
            keep_anew (self, &column->key);
        }
      for (gsize i = 0; i < (gsize)table->n_rows * table->n_columns; i++)
        if (table->cells[i].kind == FL_VALUE_TEXT)
          keep_anew (self, &table->cells[i].text);
    }
  g_atomic_rc_box_release_full (shared, clear_pool);
}

void
fl_tables_free (FlTables *self)
{
  if (!self)
    return;
  for (FlTable *table = self->tables; table < self->tables + FL_N_TABLES; table++)
    {
      forget_names (table);
      g_free (table->columns);
      g_free (table->rows);
      g_free (table->cells);
    }
  g_atomic_rc_box_release_full (self->texts, clear_pool);
  g_free (self);
}

FlTable *
fl_tables_get (const FlTables *self, FlTableId id)
{
  return (FlTable *)&self->tables[id];
}

const char *
fl_tables_keep_text (FlTables *self, const char *text)
{
  return g_string_chunk_insert (self->texts->chunk, text);
}

FlValue
fl_tables_setting (const FlTables *self, const char *key)
{
  return fl_table_get (&self->tables[FL_TABLE_SETTINGS], 0, key);
}

static gboolean
has_cells_of (const FlTable *table, const FlTable *other)
{
  for (int c = 0; c < other->n_columns; c++)
    {
      int own = fl_table_find_column (table, other->columns[c].key);
      for (int r = 0; r < other->n_rows; r++)
        if (!fl_value_equal (fl_table_cell (other, r, c), own < 0 ? FL_BLANK : fl_table_cell (table, r, own)))
          return FALSE;
    }
  return TRUE;
}

gboolean
fl_table_equal (const FlTable *first, const FlTable *second)
{
  return first->n_rows == second->n_rows && has_cells_of (first, second) && has_cells_of (second, first);
}

gboolean
fl_tables_equal (const FlTables *first, const FlTables *second)
{
  for (FlTableId id = 0; id < FL_N_TABLES; id++)
    if (!fl_table_equal (&first->tables[id], &second->tables[id]))
      return FALSE;
  return TRUE;
}

void
fl_tables_forget_sources (FlTables *self)
{
  for (FlTable *table = self->tables; table < self->tables + FL_N_TABLES; table++)
    {
      table->source = NULL;
      for (int r = 0; r < table->n_rows; r++)
        table->rows[r].line = 0;
      for (int c = 0; c < table->n_columns; c++)
        {
          table->columns[c].header = NULL;
          table->columns[c].line = 0;
        }
    }
}

int
fl_table_find_column (const FlTable *self, const char *key)
{
  for (int c = 0; c < self->n_columns; c++)
    if (g_str_equal (self->columns[c].key, key))
      return c;
  return -1;
}

static void
widen (FlTable *self)
{
  gsize width = self->n_columns++;
  FlValue *cells = g_new0 (FlValue, (width + 1) * self->capacity);
  for (int r = 0; r < self->n_rows; r++)
    memcpy (&cells[r * (width + 1)], &self->cells[r * width], width * sizeof (FlValue));
  g_free (self->cells);
  self->cells = cells;
  self->columns = g_renew (FlTableColumn, self->columns, self->n_columns);
}

/* The members of a family of counts are classes; others are any short text. */
static gboolean
is_member (const FlColumn *family, const char *member)
{
  if (family->type == FL_COLUMN_INTEGER)
    return *member != '0' && g_ascii_string_to_unsigned (member, 10, 1, FL_MOST_TUG_CLASS, NULL, NULL);
  return *member && strlen (member) <= FL_MOST_TEXT_BYTES && g_utf8_validate (member, -1, NULL);
}

int
fl_table_add_member (FlTable *self, const char *member)
{
  const FlColumn *family = fl_table_schema_family (self->schema);
  if (!family || !is_member (family, member))
    return -1;
  g_autofree char *key = g_strconcat (family->key, member, NULL);
  int column = fl_table_find_column (self, key);
  if (column >= 0 || self->n_columns - self->schema->n_columns + 1 >= FL_MOST_FAMILY_MEMBERS)
    return column;

  widen (self);
  const char *kept = fl_tables_keep_text (self->owner, key);
  self->columns[self->n_columns - 1] = (FlTableColumn){ family, kept, kept + strlen (family->key) };
  return self->n_columns - 1;
}

int
fl_table_ensure_column (FlTable *self, const char *key)
{
  int column = fl_table_find_column (self, key);
  const FlColumn *family = fl_table_schema_family (self->schema);
  if (column < 0 && family && g_str_has_prefix (key, family->key))
    return fl_table_add_member (self, key + strlen (family->key));
  return column;
}

char *
fl_table_column_label (const FlTable *self, int column)
{
  const FlTableColumn *own = &self->columns[column];
  if (!own->member)
    return g_strdup (_ (own->spec->label));
  return g_strconcat (_ (own->spec->label), own->spec->type == FL_COLUMN_INTEGER ? " " : ": ", own->member,
                      NULL);
}

int
fl_table_add_row (FlTable *self, int line)
{
  gsize width = self->n_columns;
  if (self->n_rows == self->capacity)
    {
      self->capacity = self->capacity + self->capacity / 2 + 16;
      self->rows = g_renew (FlRow, self->rows, self->capacity);
      self->cells = g_renew (FlValue, self->cells, width * self->capacity);
    }
  self->rows[self->n_rows] = (FlRow){ .line = line };
  memset (&self->cells[width * self->n_rows], 0, width * sizeof (FlValue));
  return self->n_rows++;
}

void
fl_table_remove_rows (FlTable *self, const gboolean *doomed)
{
  gsize width = self->n_columns;
  int kept = 0;
  for (int r = 0; r < self->n_rows; r++)
    if (!doomed[r])
      {
        self->rows[kept] = self->rows[r];
        memmove (&self->cells[width * kept++], &self->cells[width * r], width * sizeof (FlValue));
      }
  if (kept < self->n_rows)
    forget_names (self);
  self->n_rows = kept;
}

int
fl_table_find_id (const FlTable *self, gint64 id)
{
  int low = 0, high = self->n_rows;
  while (low < high)
    {
      int middle = (low + high) / 2;
      /* Rows that have no id yet are last. */
      if (self->rows[middle].id != 0 && self->rows[middle].id < id)
        low = middle + 1;
      else
        high = middle;
    }
  return low < self->n_rows && self->rows[low].id == id ? low : -1;
}

int
fl_table_find_name (const FlTable *self, const char *name)
{
  if (!self->by_name)
    {
      ((FlTable *)self)->by_name = g_hash_table_new (g_str_hash, g_str_equal);
      for (int r = self->n_rows - 1; r >= 0; r--)
        if (fl_table_text (self, r, 0))
          g_hash_table_insert (self->by_name, (char *)fl_table_text (self, r, 0), GINT_TO_POINTER (r + 1));
    }
  return name ? GPOINTER_TO_INT (g_hash_table_lookup (self->by_name, name)) - 1 : -1;
}

/* The index follows while every row has a name of its own; else it is made again when it is next needed. */
static void
follow_name (FlTable *self, int row, FlValue name)
{
  const char *old = fl_table_text (self, row, 0);
  if (old)
    g_hash_table_remove (self->by_name, old);
  if (name.kind == FL_VALUE_TEXT)
    g_hash_table_insert (self->by_name, (char *)name.text, GINT_TO_POINTER (row + 1));
  if (g_hash_table_size (self->by_name) != (guint)self->n_rows)
    forget_names (self);
}

void
fl_table_set (FlTable *self, int row, int column, FlValue value)
{
  if (value.kind == FL_VALUE_TEXT)
    value.text = fl_tables_keep_text (self->owner, value.text);
  if (column == 0 && self->by_name)
    follow_name (self, row, value);
  self->cells[(gsize)row * self->n_columns + column] = value;
  self->columns[column].given = TRUE;
}

void
fl_table_put (FlTable *self, int row, const char *key, FlValue value)
{
  int column = fl_table_ensure_column (self, key);
  g_return_if_fail (column >= 0);
  fl_table_set (self, row, column, value);
}

FlValue
fl_table_get (const FlTable *self, int row, const char *key)
{
  int column = fl_table_find_column (self, key);
  return column < 0 ? FL_BLANK : fl_table_cell (self, row, column);
}

char *
fl_table_row_key (const FlTable *self, int row)
{
  GString *key = g_string_new (NULL);
  gboolean has_keys = (self->columns[0].spec->flags & FL_COLUMN_KEY) != 0;
  for (int c = 0; c < self->n_columns && (!has_keys || self->columns[c].spec->flags & FL_COLUMN_KEY); c++)
    {
      g_autofree char *text = fl_value_to_text (fl_table_cell (self, row, c), self->columns[c].spec);
      g_string_append (g_string_append (key, text), "\n");
    }
  return g_string_free (key, FALSE);
}
