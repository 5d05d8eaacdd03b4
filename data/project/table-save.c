#include "data/project/format.h"
#include "data/project/project.h"
#include "data/project/table-store.h"
#include "data/tables/validate.h"

typedef struct
{
  FlDatabase *db;
  FlStoredChange change;
} Saver;

typedef struct
{
  sqlite3_stmt *put, *remove, *put_member, *remove_members;
} Statements;

static gboolean
is_same_table (const FlTable *before, const FlTable *after)
{
  if (before->n_rows != after->n_rows || before->n_columns != after->n_columns)
    return FALSE;
  for (int r = 0; r < after->n_rows; r++)
    if (before->rows[r].id != after->rows[r].id)
      return FALSE;
  for (int c = 0; c < after->n_columns; c++)
    if (!g_str_equal (before->columns[c].key, after->columns[c].key))
      return FALSE;
  /* A draft shares its texts with the original, so the bytes mostly settle it. */
  gsize size = sizeof (FlValue) * after->n_rows * after->n_columns;
  return size == 0 || memcmp (before->cells, after->cells, size) == 0 || fl_table_equal (before, after);
}

guint
fl_table_store_compare (const FlTables *before, const FlTables *after)
{
  guint changed = 0;
  for (FlTableId id = 0; id < FL_N_TABLES; id++)
    if (!is_same_table (fl_tables_get (before, id), fl_tables_get (after, id)))
      changed |= FL_CHANGED_TABLE (id);
  return changed;
}

/* A cell with a reference turned into the id of its row. */
static FlValue
stored_value (const FlTable *table, int row, int column)
{
  const FlColumn *spec = table->columns[column].spec;
  FlValue value = fl_table_cell (table, row, column);
  if (spec->type != FL_COLUMN_REFERENCE || fl_value_is_blank (value))
    return value;
  const FlTable *target = fl_tables_get (table->owner, spec->target);
  int found = fl_table_find_name (target, value.text);
  return found < 0 ? value : fl_value_number ((double)target->rows[found].id);
}

static void
bind_value (sqlite3_stmt *statement, int index, FlValue value, const FlColumn *column)
{
  if (value.kind == FL_VALUE_NUMBER)
    sqlite3_bind_double (statement, index, value.number);
  else if (value.kind == FL_VALUE_TEXT)
    sqlite3_bind_text (statement, index, value.text, -1, SQLITE_STATIC);
  else if (value.kind == FL_VALUE_DATE_TIME)
    sqlite3_bind_text (statement, index, fl_value_to_text (value, column), -1, g_free);
}

static void
write_row (Saver *saver, const Statements *statements, const FlTable *table, int row)
{
  gint64 id = table->rows[row].id;
  if (saver->db->error)
    return;
  sqlite3_clear_bindings (statements->put);
  for (int c = 0, index = 2; c < table->n_columns && !table->columns[c].member; c++)
    {
      const FlColumn *spec = table->columns[c].spec;
      FlValue value = stored_value (table, row, c);
      bind_value (statements->put, index + (fl_format_has_word (spec) && value.kind == FL_VALUE_TEXT), value,
                  spec);
      index += 1 + fl_format_has_word (spec);
    }
  fl_database_run (saver->db, statements->put, "l", id);

  if (statements->remove_members)
    fl_database_run (saver->db, statements->remove_members, "l", id);
  for (int c = 0; c < table->n_columns; c++)
    if (table->columns[c].member && !fl_value_is_blank (fl_table_cell (table, row, c)))
      fl_database_run (saver->db, statements->put_member, "ltd", id, table->columns[c].member,
                       fl_table_cell (table, row, c).number);
}

static void
remove_row (Saver *saver, const Statements *statements, gint64 id)
{
  if (statements->remove_members)
    fl_database_run (saver->db, statements->remove_members, "l", id);
  fl_database_run (saver->db, statements->remove, "l", id);
  saver->change = (FlStoredChange){ .deleted = TRUE, .matters = TRUE };
}

static gboolean
has_members_of (const FlTable *table, int row, const FlTable *other, int other_row)
{
  for (int c = 0; c < other->n_columns; c++)
    if (other->columns[c].member
        && !fl_value_equal (fl_table_cell (other, other_row, c),
                            fl_table_get (table, row, other->columns[c].key)))
      return FALSE;
  return TRUE;
}

static gboolean
note_differences (Saver *saver, const FlTable *before, int old, const FlTable *after, int row)
{
  gboolean differs = !has_members_of (before, old, after, row) || !has_members_of (after, row, before, old);
  saver->change.matters |= differs;
  for (int c = 0; c < after->n_columns && !after->columns[c].member; c++)
    if (!fl_value_equal (stored_value (before, old, c), stored_value (after, row, c)))
      {
        differs = TRUE;
        saver->change.matters |= !(after->columns[c].spec->flags & FL_COLUMN_LABEL);
      }
  return differs;
}

static Statements
prepare_statements (FlDatabase *db, const FlTable *table)
{
  const char *key = table->schema->key;
  const FlColumn *family = fl_table_schema_family (table->schema);
  g_autoptr (GString) marks = g_string_new ("?");
  for (int c = 0; c < table->n_columns && !table->columns[c].member; c++)
    g_string_append (marks, fl_format_has_word (table->columns[c].spec) ? ", ?, ?" : ", ?");

  g_autofree char *put = g_strdup_printf ("REPLACE INTO %s VALUES (%s)", key, marks->str);
  g_autofree char *remove = g_strdup_printf ("DELETE FROM %s WHERE id = ?", key);
  Statements statements = { fl_database_prepare (db, put), fl_database_prepare (db, remove) };
  if (family)
    {
      g_autofree char *put_member = g_strdup_printf ("INSERT INTO %s%s VALUES (?, ?, ?)", family->key, key);
      g_autofree char *remove_members =
          g_strdup_printf ("DELETE FROM %s%s WHERE owner = ?", family->key, key);
      statements.put_member = fl_database_prepare (db, put_member);
      statements.remove_members = fl_database_prepare (db, remove_members);
    }
  return statements;
}

static void
save_table (Saver *saver, const FlTable *before, const FlTable *after)
{
  Statements statements = prepare_statements (saver->db, after);
  for (int old = 0; old < before->n_rows; old++)
    if (before->rows[old].id && fl_table_find_id (after, before->rows[old].id) < 0)
      remove_row (saver, &statements, before->rows[old].id);
  for (int row = 0; row < after->n_rows; row++)
    {
      int old = fl_table_find_id (before, after->rows[row].id);
      saver->change.matters |= old < 0;
      if (old < 0 || note_differences (saver, before, old, after, row))
        write_row (saver, &statements, after, row);
    }
  sqlite3_finalize (statements.put);
  sqlite3_finalize (statements.remove);
  sqlite3_finalize (statements.put_member);
  sqlite3_finalize (statements.remove_members);
}

static gboolean
is_affected (const FlTableSchema *schema, guint changed)
{
  guint sources = FL_CHANGED_TABLE (schema->id);
  for (int c = 0; c < schema->n_columns; c++)
    if (schema->columns[c].type == FL_COLUMN_REFERENCE)
      sources |= FL_CHANGED_TABLE (schema->columns[c].target);
  /* Orders and tasks share their names. */
  if (schema->id == FL_TABLE_TASKS)
    sources |= FL_CHANGED_TABLE (FL_TABLE_ORDERS);
  return (changed & sources) != 0;
}

FlStoredChange
fl_table_store_save (FlDatabase *db, const FlTables *before, const FlTables *after)
{
  Saver saver = { db };
  guint changed = fl_table_store_compare (before, after);
  g_autoptr (FlProblems) problems = fl_problems_new ();
  for (FlTableId id = 0; id < FL_N_TABLES; id++)
    if (is_affected (fl_table_schema (id), changed))
      fl_table_validate_draft (fl_tables_get (after, id), problems);
  if (!db->error)
    fl_problems_check (problems, &db->error);

  for (FlTableId id = 0; id < FL_N_TABLES && !db->error; id++)
    if (is_affected (fl_table_schema (id), changed))
      save_table (&saver, fl_tables_get (before, id), fl_tables_get (after, id));
  return saver.change;
}
