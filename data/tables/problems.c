#include "data/tables/problems.h"

#include <glib/gi18n.h>

#define MOST_KEPT 1000
#define MOST_LINES_IN_ERROR 50

G_DEFINE_QUARK (fl_data_error, fl_data_error)

FlProblems *
fl_problems_new (void)
{
  return g_new0 (FlProblems, 1);
}

void
fl_problems_free (FlProblems *self)
{
  if (!self)
    return;
  for (int i = 0; i < self->n_items; i++)
    {
      g_free (self->items[i].place);
      g_free (self->items[i].cause);
    }
  g_free (self->items);
  g_free (self);
}

static void
append_row (GString *place, const FlTable *table, int row, int column)
{
  gboolean is_setting = table->schema->id == FL_TABLE_SETTINGS;
  int line = is_setting && column >= 0 ? table->columns[column].line : table->rows[row].line;
  const char *name = fl_table_schema_is_named (table->schema) ? fl_table_text (table, row, 0) : NULL;
  if (!line && is_setting)
    return;
  g_string_append (place, ", ");
  if (!line && name)
    g_string_append_printf (place, "“%s”", name);
  else
    g_string_append_printf (place, _ ("row %d"), line ? line : row + 1);
}

/* In a file's own words when the row came from one, else in the editor's. */
static char *
describe_place (const FlTable *table, int row, int column)
{
  GString *place = g_string_new (table->source ? table->source : _ (table->schema->label));
  if (row >= 0)
    append_row (place, table, row, column);
  if (column >= 0)
    {
      const FlTableColumn *own = &table->columns[column];
      g_autofree char *label = fl_table_column_label (table, column);
      g_string_append_printf (place, ", %s", own->header ? own->header : table->source ? own->key : label);
    }
  return g_string_free (place, FALSE);
}

void
fl_problems_add (FlProblems *self, const FlTable *table, int row, int column, const char *format, ...)
{
  self->count++;
  self->lacks_names[table->schema->id] |= row < 0 && column <= 0;
  if (self->n_items == MOST_KEPT)
    return;

  va_list arguments;
  va_start (arguments, format);
  FlProblem problem = { .table = table->schema->id,
                        .row = row,
                        .column = column,
                        .row_id = row < 0 ? 0 : table->rows[row].id,
                        .place = describe_place (table, row, column),
                        .cause = g_strdup_vprintf (format, arguments) };
  va_end (arguments);

  self->items = g_renew (FlProblem, self->items, self->n_items + 1);
  int at = self->n_items++;
  for (; at > 0; at--)
    {
      const FlProblem *before = &self->items[at - 1];
      if (before->table < problem.table || (before->table == problem.table && before->row <= row))
        break;
      self->items[at] = *before;
    }
  self->items[at] = problem;
}

char *
fl_problems_to_text (const FlProblems *self, int most_lines)
{
  GString *text = g_string_new (NULL);
  int shown = MIN (self->n_items, most_lines), more = self->count - shown;
  for (int i = 0; i < shown; i++)
    g_string_append_printf (text, "%s%s: %s", i ? "\n" : "", self->items[i].place, self->items[i].cause);
  if (more > 0)
    {
      g_string_append_c (text, '\n');
      g_string_append_printf (
          text, ngettext ("There is %d more mistake.", "There are %d more mistakes.", more), more);
    }
  return g_string_free (text, FALSE);
}

gboolean
fl_problems_check (const FlProblems *self, GError **error)
{
  if (self->count == 0)
    return TRUE;
  g_autofree char *text = fl_problems_to_text (self, MOST_LINES_IN_ERROR);
  g_set_error_literal (error, FL_DATA_ERROR, FL_DATA_ERROR_INVALID, text);
  return FALSE;
}
