#include "data/project/format.h"
#include "data/project/project.h"
#include "data/project/table-store.h"
#include "data/tables/validate.h"

/* Leaves room for the ids of new rows. */
#define HIGHEST_ID ((gint64)1 << 53)

/* The reverse of fl_value_to_text: "2027-03-02 12:30", then perhaps ":15" and "+01:00". */
static FlValue
read_date_time (const char *text)
{
  const gsize minutes_end = strlen ("2027-03-02 12:30");
  if (strlen (text) < minutes_end)
    return FL_UNREADABLE;
  const char *rest = text + minutes_end;
  g_autofree char *iso = g_strdup_printf ("%.16s%s%s", text, *rest == ':' ? "" : ":00", rest);
  g_autoptr (GTimeZone) utc = g_time_zone_new_utc ();
  g_autoptr (GDateTime) time = g_date_time_new_from_iso8601 (iso, utc);
  if (!time)
    return FL_UNREADABLE;

  gint64 offset = g_date_time_get_utc_offset (time) / G_TIME_SPAN_SECOND;
  FlValue value = fl_value_wall_time (g_date_time_to_unix (time) + offset);
  value.has_offset = (gint16)(strpbrk (rest, "+-") != NULL);
  value.offset_minutes = (gint16)(offset / 60);
  return value;
}

static FlValue
read_value (FlDatabase *db, sqlite3_stmt *query, int index, const FlColumn *column)
{
  int type = sqlite3_column_type (query, index);
  if (type == SQLITE_NULL)
    return FL_BLANK;
  if (type != SQLITE_TEXT)
    return fl_value_number (sqlite3_column_double (query, index));
  const char *text = fl_database_text (db, query, index);
  gboolean is_time = column->type == FL_COLUMN_TIME || column->type == FL_COLUMN_DATE_TIME;
  return text && is_time ? read_date_time (text) : fl_value_text (text);
}

static FlValue
read_reference (sqlite3_stmt *query, int index, const FlTable *target)
{
  if (sqlite3_column_type (query, index) == SQLITE_NULL)
    return FL_BLANK;
  int row = fl_table_find_id (target, sqlite3_column_int64 (query, index));
  return row < 0 ? FL_UNREADABLE : fl_table_cell (target, row, 0);
}

static void
read_row (FlDatabase *db, sqlite3_stmt *query, FlTable *table, int row)
{
  table->rows[row].id = sqlite3_column_int64 (query, 0);
  if (table->rows[row].id <= (row ? table->rows[row - 1].id : 0) || table->rows[row].id > HIGHEST_ID)
    fl_database_fail (db, FL_PROJECT_ERROR_DAMAGED);
  for (int c = 0, index = 1; c < table->n_columns; c++, index++)
    {
      const FlColumn *spec = table->columns[c].spec;
      FlValue value = spec->type == FL_COLUMN_REFERENCE
                          ? read_reference (query, index, fl_tables_get (table->owner, spec->target))
                          : read_value (db, query, index, spec);
      index += fl_format_has_word (spec);
      if (fl_format_has_word (spec) && fl_value_is_blank (value))
        value = read_value (db, query, index, spec);
      if (!fl_value_is_blank (value))
        fl_table_set (table, row, c, value);
    }
}

static void
load_rows (FlDatabase *db, FlTable *table)
{
  g_autofree char *count = g_strdup_printf ("SELECT count (*) FROM %s", table->schema->key);
  if (fl_database_ask (db, count, "") > table->schema->most_rows)
    fl_database_fail (db, FL_PROJECT_ERROR_TOO_LARGE);

  g_autofree char *sql = g_strdup_printf ("SELECT * FROM %s ORDER BY id", table->schema->key);
  g_autoptr (sqlite3_stmt) query = fl_database_prepare (db, sql);
  while (fl_database_step (db, query))
    read_row (db, query, table, table->schema->id == FL_TABLE_SETTINGS ? 0 : fl_table_add_row (table, 0));
}

static void
load_family (FlDatabase *db, FlTable *table, const FlColumn *family)
{
  g_autofree char *sql =
      g_strdup_printf ("SELECT owner, member, value FROM %s%s ORDER BY %s", family->key, table->schema->key,
                       family->type == FL_COLUMN_INTEGER ? "0 + member" : "owner, member");
  g_autoptr (sqlite3_stmt) query = fl_database_prepare (db, sql);
  while (fl_database_step (db, query))
    {
      const char *member = fl_database_text (db, query, 1);
      int row = fl_table_find_id (table, sqlite3_column_int64 (query, 0));
      int column = member ? fl_table_add_member (table, member) : -1;
      if (row < 0 || column < 0)
        fl_database_fail (db, FL_PROJECT_ERROR_DAMAGED);
      else
        fl_table_set (table, row, column, read_value (db, query, 2, family));
    }
}

FlTables *
fl_table_store_load (FlDatabase *db)
{
  FlTables *tables = fl_tables_new ();
  g_autoptr (FlProblems) problems = fl_problems_new ();
  for (FlTableId id = 0; id < FL_N_TABLES && !db->error; id++)
    {
      FlTable *table = fl_tables_get (tables, id);
      load_rows (db, table);
      if (fl_table_schema_family (table->schema))
        load_family (db, table, fl_table_schema_family (table->schema));
      fl_table_validate_draft (table, problems);
      if (problems->count > 0)
        fl_database_fail (db, FL_PROJECT_ERROR_DAMAGED);
    }
  return tables;
}
