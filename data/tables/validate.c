#include "data/tables/validate.h"

#include "data/tables/check.h"
#include "data/tables/references.h"

#include <glib/gi18n.h>

static FlNames *
names_of (FlCheck *self, FlTableId table)
{
  if (!self->names[table])
    self->names[table] = fl_names_new (fl_tables_get (self->table->owner, table));
  return self->names[table];
}

void
fl_check_fail (FlCheck *self, int column, char *cause)
{
  self->mistaken[self->row] = TRUE;
  fl_problems_add (self->problems, self->table, self->row, column, "%s", cause);
  g_free (cause);
}

static char *
cell_text (const FlCheck *self, int column)
{
  return fl_value_to_text (fl_table_cell (self->table, self->row, column), self->table->columns[column].spec);
}

void
fl_check_need_start (FlCheck *self, int column)
{
  if (self->calendar.has_start)
    return;
  self->mistaken[self->row] = TRUE;
  if (!self->lacks_start)
    return;
  self->lacks_start = FALSE;
  g_autofree char *text = cell_text (self, column);
  fl_check_fail (self, column, g_strdup_printf (_ ("%s needs a start date in the settings."), text));
}

static void
check_date_time (FlCheck *self, int column, FlValue value)
{
  gint64 instant;
  FlWallTime fit = fl_value_to_instant (value, self->calendar.timezone, &instant);
  fl_check_need_start (self, column);
  if (fit == FL_WALL_TIME_UNIQUE)
    return;

  g_autofree char *text = cell_text (self, column);
  const char *zone = g_time_zone_get_identifier (self->calendar.timezone);
  g_autofree char *first = fl_value_to_text (fl_value_instant (self->calendar.timezone, instant),
                                             self->table->columns[column].spec);
  if (fit == FL_WALL_TIME_SKIPPED)
    fl_check_fail (
        self, column,
        g_strdup_printf (_ ("%s does not exist in %s: the clocks go forward over it."), text, zone));
  else
    fl_check_fail (
        self, column,
        g_strdup_printf (_ ("%s comes twice in %s, as the clocks go back. Add the offset from UTC, "
                            "as in %s for the first."),
                         text, zone, first));
}

static void
check_reference (FlCheck *self, int column, const char *name)
{
  const FlColumn *spec = self->table->columns[column].spec;
  if (fl_tables_resolve (self->table->owner, spec, name))
    return;
  if (self->problems->lacks_names[spec->target])
    self->mistaken[self->row] = TRUE;
  else
    fl_check_fail (self, column, fl_names_describe_missing (names_of (self, spec->target), name));
}

static void
check_name (FlCheck *self, const char *name)
{
  int first = fl_table_find_name (self->table, name);
  if (first != self->row && self->table->rows[first].line)
    fl_check_fail (
        self, 0,
        g_strdup_printf (_ ("“%s” is already the name in row %d."), name, self->table->rows[first].line));
  else if (first != self->row)
    fl_check_fail (self, 0, g_strdup_printf (_ ("the name “%s” is already taken."), name));
  else if (self->table->schema->id == FL_TABLE_TASKS
           && fl_table_find_name (fl_tables_get (self->table->owner, FL_TABLE_ORDERS), name) >= 0)
    fl_check_fail (self, 0, g_strdup_printf (_ ("“%s” is already the name of an order."), name));
}

static void
check_draft_cell (FlCheck *self, int column)
{
  const FlColumn *spec = self->table->columns[column].spec;
  FlValue value = fl_table_cell (self->table, self->row, column);
  /* A zone that this computer does not know must not keep a project from opening. */
  char *objection = spec->type == FL_COLUMN_ZONE ? NULL : fl_column_objection (spec, value);
  if (objection)
    fl_check_fail (self, column, objection);
  else if (value.kind == FL_VALUE_UNREADABLE || (fl_value_is_blank (value) && spec->type == FL_COLUMN_NAME))
    fl_check_fail (self, column, g_strdup (_ ("a value is needed.")));
  else if (spec->type == FL_COLUMN_NAME)
    check_name (self, value.text);
  else if (spec->type == FL_COLUMN_REFERENCE && !fl_value_is_blank (value))
    check_reference (self, column, value.text);
}

/* A column that a file lacks is one mistake, not one in each row. */
static gboolean
is_missing (const FlTable *table, int column)
{
  const FlTableColumn *own = &table->columns[column];
  return table->source && table->n_rows > 0 && own->spec->flags & FL_COLUMN_REQUIRED && !own->given;
}

static void
check_cell (FlCheck *self, int column)
{
  const FlColumn *spec = self->table->columns[column].spec;
  FlValue value = fl_table_cell (self->table, self->row, column);
  if (fl_value_is_blank (value) && !(spec->flags & FL_COLUMN_REQUIRED))
    return;

  char *objection = fl_column_objection (spec, value);
  if (objection)
    fl_check_fail (self, column, objection);
  else if (value.kind == FL_VALUE_UNREADABLE || is_missing (self->table, column))
    self->mistaken[self->row] = TRUE;
  else if (fl_value_is_blank (value))
    fl_check_fail (self, column, g_strdup (_ ("a value is needed.")));
  else if (value.kind == FL_VALUE_DATE_TIME)
    check_date_time (self, column, value);
  else if (spec->type == FL_COLUMN_REFERENCE)
    check_reference (self, column, value.text);
  else if (spec->type == FL_COLUMN_NAME)
    check_name (self, value.text);
}

static void
check_keys (FlCheck *self)
{
  const FlTable *table = self->table;
  if (fl_table_schema_is_named (table->schema) || !(table->columns[0].spec->flags & FL_COLUMN_KEY))
    return;
  g_autoptr (GHashTable) seen = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  for (self->row = 0; self->row < table->n_rows; self->row++)
    {
      if (self->mistaken[self->row])
        continue;
      char *key = fl_table_row_key (table, self->row);
      if (g_hash_table_add (seen, key))
        continue;
      g_autofree char *shown = g_strstrip (g_strdelimit (g_strdup (key), "\n", ' '));
      fl_check_fail (self, 1, g_strdup_printf (_ ("an earlier row is also about “%s”."), shown));
    }
}

static void
check_rows (FlCheck *self)
{
  const FlTable *table = self->table;
  for (int c = 0; c < table->n_columns; c++)
    if (is_missing (table, c))
      fl_problems_add (self->problems, table, -1, c, _ ("this column is missing."));
  for (self->row = 0; self->row < table->n_rows; self->row++)
    {
      for (int c = 0; c < table->n_columns; c++)
        check_cell (self, c);
      if (!self->mistaken[self->row])
        fl_check_row_rules (self);
    }
  check_keys (self);
}

static void
check_draft_rows (FlCheck *self)
{
  for (self->row = 0; self->row < self->table->n_rows; self->row++)
    for (int c = 0; c < self->table->n_columns; c++)
      check_draft_cell (self, c);
}

static gboolean
check_size (const FlTable *table, FlProblems *problems)
{
  if (table->n_rows <= table->schema->most_rows)
    return TRUE;
  fl_problems_add (problems, table, -1, -1, _ ("there are more rows than the limit of %d."),
                   table->schema->most_rows);
  return FALSE;
}

static gboolean *
run_checks (const FlTable *table, FlProblems *problems, void (*checks) (FlCheck *))
{
  FlCheck check = { .table = table,
                    .problems = problems,
                    .lacks_start = fl_value_is_blank (fl_tables_setting (table->owner, "start")),
                    .geographic = fl_tables_are_geographic (table->owner),
                    .mistaken = g_new0 (gboolean, table->n_rows + 1) };
  if (!check_size (table, problems))
    {
      for (int r = 0; r < table->n_rows; r++)
        check.mistaken[r] = TRUE;
      return check.mistaken;
    }

  fl_tables_read_calendar (table->owner, &check.calendar);
  checks (&check);
  g_time_zone_unref (check.calendar.timezone);
  for (FlTableId id = 0; id < FL_N_TABLES; id++)
    fl_names_free (check.names[id]);
  return check.mistaken;
}

gboolean *
fl_table_validate (const FlTable *table, FlProblems *problems)
{
  return run_checks (table, problems, check_rows);
}

void
fl_table_validate_draft (const FlTable *table, FlProblems *problems)
{
  g_free (run_checks (table, problems, check_draft_rows));
}

void
fl_tables_validate (const FlTables *self, FlProblems *problems)
{
  for (FlTableId id = 0; id < FL_N_TABLES; id++)
    g_free (fl_table_validate (fl_tables_get (self, id), problems));
}

void
fl_tables_match_names (FlTables *self)
{
  for (FlTableId id = 0; id < FL_N_TABLES; id++)
    fl_table_match_names (fl_tables_get (self, id));
}
