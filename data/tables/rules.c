/* The rules that hold between the cells of one row. */
#include "data/tables/check.h"

#include <glib/gi18n.h>

static FlValue
cell (const FlCheck *check, const char *key)
{
  return fl_table_get (check->table, check->row, key);
}

static gboolean
has (const FlCheck *check, const char *key)
{
  return !fl_value_is_blank (cell (check, key));
}

static int
column (const FlCheck *check, const char *key)
{
  return fl_table_find_column (check->table, key);
}

static char *
quote (const FlCheck *check, const char *key)
{
  return fl_value_to_text (cell (check, key), check->table->columns[column (check, key)].spec);
}

static const char *
label (const FlCheck *check, const char *key)
{
  return check->table->source ? key : _ (check->table->columns[column (check, key)].spec->label);
}

static void
need_with (FlCheck *check, const char *needed, const char *given)
{
  if (has (check, needed) || !has (check, given))
    return;
  g_autofree char *text = quote (check, given);
  fl_check_fail (
      check, column (check, needed),
      g_strdup_printf (_ ("a value is needed to go with “%s” in %s."), text, label (check, given)));
}

static void
need_both (FlCheck *check, const char *first, const char *second)
{
  need_with (check, first, second);
  need_with (check, second, first);
}

static void
need_in_order (FlCheck *check, const char *first, const char *last)
{
  if (!(fl_value_to_hour (cell (check, last), &check->calendar)
        < fl_value_to_hour (cell (check, first), &check->calendar)))
    return;
  g_autofree char *late = quote (check, first);
  g_autofree char *early = quote (check, last);
  fl_check_fail (check, column (check, last),
                 g_strdup_printf (_ ("%s is before %s in %s."), early, late, label (check, first)));
}

/* Only where the site's kind is known: a mistake there has been reported. */
static gboolean
is_offshore (FlCheck *check, const char *key)
{
  const FlTable *sites = fl_tables_get (check->table->owner, FL_TABLE_SITES);
  int row = has (check, key) ? fl_table_find_name (sites, cell (check, key).text) : -1;
  int kind_column = fl_table_find_column (sites, "kind");
  const char *kind = row < 0 ? NULL : fl_table_text (sites, row, kind_column);
  int index = kind ? fl_column_find_keyword (sites->columns[kind_column].spec, kind) : -1;
  return index >= 0 && !fl_site_is_port (&(FlSite){ .kind = index });
}

static void
need_port (FlCheck *check, const char *key)
{
  if (is_offshore (check, key))
    fl_check_fail (check, column (check, key),
                   g_strdup_printf (_ ("“%s” is not a base or a terminal."), cell (check, key).text));
}

gboolean
fl_tables_are_geographic (const FlTables *tables)
{
  const FlTable *sites = fl_tables_get (tables, FL_TABLE_SITES);
  for (int r = 0; r < sites->n_rows; r++)
    {
      if (!fl_value_is_blank (fl_table_get (sites, r, "lat")))
        return TRUE;
      if (!fl_value_is_blank (fl_table_get (sites, r, "x")))
        return FALSE;
    }
  return TRUE;
}

static void
check_position (FlCheck *check)
{
  const char *first = check->geographic ? "lat" : "x", *second = check->geographic ? "lon" : "y";
  const char *name = cell (check, "name").text;
  if (has (check, first) || has (check, second))
    need_both (check, first, second);
  else if (check->geographic)
    fl_check_fail (check, column (check, first),
                   g_strdup_printf (_ ("“%s” needs a latitude and a longitude."), name));
  else
    fl_check_fail (check, column (check, first),
                   g_strdup_printf (_ ("“%s” needs x and y, like the first site."), name));
}

static void
check_site (FlCheck *check)
{
  check_position (check);
  need_both (check, "opens", "closes");
  if (has (check, "opens"))
    fl_check_need_start (check, column (check, "opens"));
  if (has (check, "stock_m3") && has (check, "storage_m3")
      && cell (check, "stock_m3").number > cell (check, "storage_m3").number)
    {
      g_autofree char *stock = quote (check, "stock_m3");
      fl_check_fail (check, column (check, "stock_m3"),
                     g_strdup_printf (_ ("%s is more than the storage holds."), stock));
    }
}

static void
check_vessel (FlCheck *check)
{
  gboolean ends_anywhere = fl_value_equal (cell (check, "end"), fl_value_text ("any"));
  if (!g_str_equal (cell (check, "role").text, "tug"))
    {
      need_port (check, "start");
      need_port (check, "end");
    }
  else if (ends_anywhere && is_offshore (check, "start"))
    fl_check_fail (check, column (check, "end"),
                   g_strdup (_ ("“any” needs a start in port. Name the port where this tug ends.")));
  need_both (check, "deck_length_m", "deck_width_m");
  need_in_order (check, "available_from", "available_until");
}

static void
check_order (FlCheck *check)
{
  need_port (check, "port");
  need_with (check, "volume_m3", "product");
  if (has (check, "volume_m3") && cell (check, "volume_m3").number > 0)
    need_with (check, "product", "volume_m3");
  need_in_order (check, "earliest", "latest");
}

static void
check_task (FlCheck *check)
{
  double tugs = 0;
  for (int c = 0; c < check->table->n_columns; c++)
    {
      FlValue count = fl_table_cell (check->table, check->row, c);
      if (check->table->columns[c].member && !fl_value_is_blank (count))
        tugs += count.number;
    }
  if (tugs == 0)
    fl_check_fail (
        check, -1,
        g_strdup_printf (_ ("“%s” needs at least one tug of some class."), cell (check, "name").text));
  need_in_order (check, "earliest", "latest");
}

static void
check_distance (FlCheck *check)
{
  if (fl_value_equal (cell (check, "from"), cell (check, "to")) && cell (check, "distance").number > 0)
    fl_check_fail (
        check, column (check, "distance"),
        g_strdup_printf (_ ("the distance from “%s” to itself must be 0."), cell (check, "to").text));
}

static void
check_closure (FlCheck *check)
{
  if (has (check, "site") == has (check, "vessel"))
    fl_check_fail (check, column (check, "site"), g_strdup (_ ("give either a site or a vessel.")));
  need_in_order (check, "from", "until");
}

void
fl_check_row_rules (FlCheck *self)
{
  static void (*const rules[FL_N_TABLES]) (FlCheck *) = {
    [FL_TABLE_SITES] = check_site, [FL_TABLE_VESSELS] = check_vessel,     [FL_TABLE_ORDERS] = check_order,
    [FL_TABLE_TASKS] = check_task, [FL_TABLE_DISTANCES] = check_distance, [FL_TABLE_CLOSURES] = check_closure,
  };
  if (rules[self->table->schema->id])
    rules[self->table->schema->id](self);
}
