#include "data/import/instance.h"

#include "data/formats/grid.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

void
fl_instance_fail (FlInstance *self, const char *format, ...)
{
  va_list arguments;

  if (self->error)
    return;
  va_start (arguments, format);
  self->error = g_error_new_valist (FL_FORMAT_ERROR, FL_FORMAT_ERROR_INVALID, format, arguments);
  va_end (arguments);
  g_prefix_error (&self->error, _ ("%s, line %d: "), self->name, self->line_number);
}

gboolean
fl_instance_line_is_done (FlInstance *self)
{
  while (self->line < self->line_end && (guchar)*self->line <= ' ')
    self->line++;
  return self->line == self->line_end;
}

gboolean
fl_instance_next_line (FlInstance *self)
{
  while (!self->error && *self->line_end)
    {
      /* The first line starts where the text does, and each other after a line end. */
      if (self->line_number == 0 || *self->line_end == '\n')
        self->line_number++;
      self->line = self->line_end + (*self->line_end == '\n' || *self->line_end == '\r');
      self->line_end = self->line + strcspn (self->line, "\r\n");
      if (!fl_instance_line_is_done (self))
        return TRUE;
    }
  self->line = self->line_end;
  return FALSE;
}

void
fl_instance_need_line (FlInstance *self)
{
  if (!fl_instance_next_line (self))
    fl_instance_fail (self, _ ("the file ends too soon."));
}

static char *
take_word (FlInstance *self)
{
  const char *start = self->line;

  while (self->line < self->line_end && (guchar)*self->line > ' ')
    self->line++;
  return g_utf8_make_valid (start, MIN (self->line - start, 40));
}

void
fl_instance_end_line (FlInstance *self)
{
  g_autofree char *word = fl_instance_line_is_done (self) ? NULL : take_word (self);

  if (word)
    fl_instance_fail (self, _ ("“%s” is more than was expected here."), word);
}

void
fl_instance_end_file (FlInstance *self)
{
  if (fl_instance_next_line (self))
    fl_instance_end_line (self);
}

double
fl_instance_number (FlInstance *self)
{
  g_autofree char *word = NULL;
  double number;
  char *end;

  if (fl_instance_line_is_done (self))
    fl_instance_fail (self, _ ("a number is missing."));
  if (self->error)
    return 0;
  number = g_ascii_strtod (self->line, &end);
  if (end > self->line && (guchar)*end <= ' ' && isfinite (number))
    {
      self->line = end;
      return number;
    }
  word = take_word (self);
  fl_instance_fail (self, _ ("“%s” is not a number."), word);
  return 0;
}

int
fl_instance_integer (FlInstance *self, int least, int most)
{
  double number = fl_instance_number (self);

  if (number < least || number > most || number != floor (number))
    {
      if (least == most)
        fl_instance_fail (self, _ ("%.15g stands where %d was expected."), number, least);
      fl_instance_fail (self, _ ("%.15g is not a whole number from %d to %d."), number, least, most);
    }
  return self->error ? 0 : (int)number;
}

int
fl_instance_count (FlInstance *self, FlTableId table)
{
  const FlTableSchema *schema = fl_table_schema (table);
  const char *start = self->line;
  double number = fl_instance_number (self);

  if (number > schema->most_rows)
    fl_instance_fail (self, _ ("%.15g is more than the limit of %d rows in “%s”."), number, schema->most_rows,
                      _ (schema->label));
  self->line = start;
  return fl_instance_integer (self, 0, schema->most_rows);
}

void
fl_instance_put_setting (FlInstance *self, const char *key, const char *text)
{
  fl_table_put (fl_tables_get (self->tables, FL_TABLE_SETTINGS), 0, key, fl_value_text (text));
}

void
fl_instance_put (FlInstance *self, FlTableId table, int row, const char *key, double number)
{
  if (!self->error && isfinite (number))
    fl_table_put (fl_tables_get (self->tables, table), row, key, fl_value_number (number));
}

void
fl_instance_put_name (FlInstance *self, FlTableId table, int row, const char *key, char letter, int number)
{
  char name[16];

  g_snprintf (name, sizeof name, "%c%d", letter, number);
  fl_table_put (fl_tables_get (self->tables, table), row, key, fl_value_text (name));
}

static int
add_row (FlInstance *self, FlTableId id, const char *key, const char *keyword)
{
  FlTable *table = fl_tables_get (self->tables, id);
  int row = fl_table_add_row (table, 0);

  if (row == table->schema->most_rows)
    fl_instance_fail (self, _ ("%.15g is more than the limit of %d rows in “%s”."), row + 1.0, row,
                      _ (table->schema->label));
  fl_table_put (table, row, key, fl_value_text (keyword));
  return row;
}

int
fl_instance_add_site (FlInstance *self, gboolean is_depot, double x, double y)
{
  int row = add_row (self, FL_TABLE_SITES, "kind", is_depot ? "base" : "platform");

  fl_instance_put_name (self, FL_TABLE_SITES, row, "name", 'S', row);
  fl_instance_put (self, FL_TABLE_SITES, row, "x", x);
  fl_instance_put (self, FL_TABLE_SITES, row, "y", y);
  return row;
}

int
fl_instance_add_order (FlInstance *self, int node, double demand)
{
  int row = add_row (self, FL_TABLE_ORDERS, "kind", "delivery");

  fl_instance_put_name (self, FL_TABLE_ORDERS, row, "name", 'O', node);
  fl_instance_put_name (self, FL_TABLE_ORDERS, row, "site", 'S', node);
  fl_instance_put (self, FL_TABLE_ORDERS, row, "weight_t", demand);
  return row;
}

int
fl_instance_add_vessel (FlInstance *self, int depot, double capacity)
{
  int row = add_row (self, FL_TABLE_VESSELS, "role", "supply");

  fl_instance_put_name (self, FL_TABLE_VESSELS, row, "name", 'V', row + 1);
  fl_instance_put_name (self, FL_TABLE_VESSELS, row, "start", 'S', depot);
  fl_instance_put (self, FL_TABLE_VESSELS, row, "speed", 1);
  fl_instance_put (self, FL_TABLE_VESSELS, row, "max_voyages", 1);
  fl_instance_put (self, FL_TABLE_VESSELS, row, "cost_per_distance", 1);
  fl_instance_put (self, FL_TABLE_VESSELS, row, "max_weight_t", capacity);
  return row;
}

int
fl_instance_ample_fleet (FlInstance *self, double capacity, gboolean short_voyages)
{
  const FlTable *orders = fl_tables_get (self->tables, FL_TABLE_ORDERS);
  double demand = 0, fleet;

  for (int row = 0; row < orders->n_rows; row++)
    demand += fl_table_get (orders, row, "weight_t").number;
  /* No two voyages need both be less than half full. */
  fleet = fmax (2 * ceil (demand / capacity), short_voyages ? orders->n_rows / 4.0 : 0) + 3;
  return (int)fmin (fleet, orders->n_rows);
}
