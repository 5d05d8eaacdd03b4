#include "data/project/format.h"

#include "data/project/project.h"

/* Keys are checked at the end of a change and cause no action of their own, so that a change can be undone
 * row by row in any order. */
#define REFERENCES(table) " REFERENCES " table " DEFERRABLE INITIALLY DEFERRED"

/* clang-format off */
static const char other_tables[] =
  "CREATE TABLE plans (id INTEGER PRIMARY KEY, name TEXT NOT NULL, saved INTEGER NOT NULL, cost REAL,"
  " out_of_date INTEGER NOT NULL, issued INTEGER NOT NULL DEFAULT 0, frozen_until REAL, lower_bound REAL,"
  " proven_optimal INTEGER NOT NULL) STRICT;"

  "CREATE TABLE voyages (plan INTEGER" REFERENCES ("plans") ", vessel INTEGER" REFERENCES ("vessels") ","
  " number INTEGER, from_site INTEGER" REFERENCES ("sites") ", end_site INTEGER" REFERENCES ("sites") ","
  " depart REAL, back REAL, pinned INTEGER NOT NULL,"
  " PRIMARY KEY (plan, vessel, number)) STRICT, WITHOUT ROWID;"
  "CREATE INDEX voyages_by_vessel ON voyages (vessel);"
  "CREATE INDEX voyages_by_from_site ON voyages (from_site);"
  "CREATE INDEX voyages_by_end_site ON voyages (end_site);"

  "CREATE TABLE stops (plan INTEGER, vessel INTEGER, number INTEGER, position INTEGER,"
  " \"order\" INTEGER" REFERENCES ("orders") ", task INTEGER" REFERENCES ("tasks") ", start REAL,"
  " pins INTEGER NOT NULL, PRIMARY KEY (plan, vessel, number, position),"
  " FOREIGN KEY (plan, vessel, number)" REFERENCES ("voyages") ") STRICT, WITHOUT ROWID;"
  "CREATE INDEX stops_by_order ON stops (\"order\");"
  "CREATE INDEX stops_by_task ON stops (task);"

  "CREATE TABLE placements (plan INTEGER" REFERENCES ("plans") ", item INTEGER" REFERENCES ("items") ","
  " x_m REAL, y_m REAL, rotated INTEGER NOT NULL, PRIMARY KEY (plan, item)) STRICT, WITHOUT ROWID;"
  "CREATE INDEX placements_by_item ON placements (item);"

  "CREATE TABLE memory (key TEXT PRIMARY KEY, text TEXT NOT NULL) STRICT, WITHOUT ROWID;";
/* clang-format on */

gboolean
fl_format_has_word (const FlColumn *column)
{
  return column->type == FL_COLUMN_REFERENCE && column->keywords;
}

static const char *
sql_type (const FlColumn *column)
{
  switch (column->type)
    {
    case FL_COLUMN_NAME:
      return "TEXT NOT NULL";
    case FL_COLUMN_NUMBER:
    case FL_COLUMN_LATITUDE:
    case FL_COLUMN_LONGITUDE:
      return "REAL";
    case FL_COLUMN_REFERENCE:
    case FL_COLUMN_INTEGER:
    case FL_COLUMN_CLOCK:
      return "INTEGER";
    case FL_COLUMN_TIME:
      return "ANY";
    default:
      return "TEXT";
    }
}

static void
describe_table (GString *sql, const FlTableSchema *schema)
{
  const char *table = schema->key;
  const FlColumn *family = fl_table_schema_family (schema);
  g_autoptr (GString) indices = g_string_new (NULL);

  g_string_append_printf (sql, "CREATE TABLE %s (id INTEGER PRIMARY KEY", table);
  for (const FlColumn *column = schema->columns; column < schema->columns + schema->n_columns; column++)
    {
      if (column == family)
        continue;
      g_string_append_printf (sql, ", \"%s\" %s", column->key, sql_type (column));
      if (column->type != FL_COLUMN_REFERENCE)
        continue;
      g_string_append_printf (sql, REFERENCES ("%s"), fl_table_schema (column->target)->key);
      g_string_append_printf (indices, "CREATE INDEX %s_by_%s ON %s (\"%s\");", table, column->key, table,
                              column->key);
      if (fl_format_has_word (column))
        g_string_append_printf (sql, ", \"%s_word\" TEXT", column->key);
    }
  g_string_append_printf (sql, ") STRICT;%s", indices->str);

  if (family)
    g_string_append_printf (sql,
                            "CREATE TABLE %s%s (owner INTEGER" REFERENCES (
                                "%s") ", member TEXT, value %s NOT NULL,"
                                      " PRIMARY KEY (owner, member)) STRICT, WITHOUT ROWID;",
                            family->key, table, table, sql_type (family));
}

void
fl_format_create (FlDatabase *db)
{
  g_autoptr (GString) sql = g_string_new (other_tables);
  for (FlTableId id = 0; id < FL_N_TABLES; id++)
    describe_table (sql, fl_table_schema (id));
  g_string_append_printf (sql, "PRAGMA application_id = %d; PRAGMA user_version = %d", FL_APPLICATION_ID,
                          FL_FORMAT_VERSION);
  fl_database_exec (db, sql->str);
}

int
fl_format_identify (FlDatabase *db)
{
  if (fl_database_ask (db, "PRAGMA application_id", "") != FL_APPLICATION_ID)
    fl_database_fail (db, FL_PROJECT_ERROR_FOREIGN);
  gint64 version = fl_database_ask (db, "PRAGMA user_version", "");
  if (version > FL_FORMAT_VERSION)
    fl_database_fail (db, FL_PROJECT_ERROR_NEWER);
  return (int)version;
}

static GPtrArray *
list_texts (FlDatabase *db, const char *sql)
{
  GPtrArray *texts = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (sqlite3_stmt) query = fl_database_prepare (db, sql);
  while (fl_database_step (db, query))
    g_ptr_array_add (texts, g_strdup ((const char *)sqlite3_column_text (query, 0)));
  return texts;
}

/* Runs the statements that a query gives as its rows. */
static void
run_generated (FlDatabase *db, const char *sql)
{
  g_autoptr (GPtrArray) statements = list_texts (db, sql);
  for (guint i = 0; i < statements->len; i++)
    fl_database_exec (db, g_ptr_array_index (statements, i));
}

void
fl_format_upgrade (FlDatabase *db)
{
  /* Each column's default is written out for each row, and a forged file can make that endless. */
  g_autofree char *limit =
      g_strdup_printf ("PRAGMA max_page_count = %" G_GINT64_FORMAT,
                       FL_MOST_PROJECT_BYTES / MAX (1, fl_database_ask (db, "PRAGMA page_size", "")));
  fl_database_exec (db, limit);
  run_generated (db, "SELECT format ('DROP INDEX \"%w\"', name) FROM sqlite_schema"
                     " WHERE type = 'index' AND sql NOT NULL");
  run_generated (db,
                 "SELECT format ('ALTER TABLE \"%w\" RENAME TO \"old_%w\"', name, name) FROM sqlite_schema"
                 " WHERE type = 'table'");
  fl_format_create (db);
  run_generated (db,
                 "SELECT format ('INSERT INTO %s (%s) SELECT %s FROM old_%s', name, columns, columns, name)"
                 " FROM (SELECT t.name, group_concat (format ('\"%w\"', new.name)) AS columns"
                 "       FROM sqlite_schema t, pragma_table_info (t.name) new,"
                 "            pragma_table_info ('old_' || t.name) old"
                 "       WHERE t.name NOT GLOB 'old_*' AND new.name = old.name GROUP BY t.name)");
  run_generated (db, "SELECT format ('DROP TABLE \"%w\"', name) FROM sqlite_schema"
                     " WHERE type = 'table' AND name GLOB 'old_*'");
}

static gboolean
has_layout_of (FlDatabase *db, FlDatabase *model)
{
  static const char sql[] = "SELECT type || name || tbl_name || ifnull (sql, '') FROM sqlite_schema"
                            " WHERE name NOT GLOB 'sqlite_stat[1-4]' ORDER BY name LIMIT 1000";
  g_autoptr (GPtrArray) found = list_texts (db, sql);
  g_autoptr (GPtrArray) expected = list_texts (model, sql);
  for (guint i = 0; i < found->len && i < expected->len; i++)
    if (g_strcmp0 (g_ptr_array_index (found, i), g_ptr_array_index (expected, i)) != 0)
      return FALSE;
  return found->len == expected->len;
}

void
fl_format_verify (FlDatabase *db)
{
  g_autoptr (FlDatabase) model = fl_database_open (NULL, db->name);
  fl_format_create (model);
  if (!has_layout_of (db, model)
      || !fl_database_ask (db, "SELECT quick_check = 'ok' FROM pragma_quick_check (1)", "")
      || fl_database_ask (db, "SELECT 1 FROM pragma_foreign_key_check", ""))
    fl_database_fail (db, FL_PROJECT_ERROR_DAMAGED);
}
