#include "ui/editors/table-words.h"

#include "solver/model/format.h"
#include "ui/editors/sheet-edits.h"

#include <glib/gi18n.h>

static const struct
{
  const char *add, *none, *advice;
} words[FL_N_TABLES] = {
  [FL_TABLE_SITES] = { N_ ("Add Site"), N_ ("No Sites Yet"),
                       N_ ("Begin with a base and the platforms it serves. Type in the first row, paste rows "
                           "from a spreadsheet, or place them on the map.") },
  [FL_TABLE_VESSELS] = { N_ ("Add Vessel"), N_ ("No Vessels Yet"),
                         N_ ("Type a vessel’s name, role, port and speed in the first row, or paste rows "
                             "from "
                             "a spreadsheet.") },
  [FL_TABLE_ORDERS] = { N_ ("Add Order"), N_ ("No Orders Yet"),
                        N_ ("Type a delivery, backload or offtake in the first row, or paste rows from a "
                            "spreadsheet.") },
  [FL_TABLE_ITEMS] = { N_ ("Add Item"), N_ ("No Items Yet"),
                       N_ ("Pick containers and baskets from the catalogue, or type a name and sizes.") },
  [FL_TABLE_TASKS] = { N_ ("Add Task"), N_ ("No Tasks"),
                       N_ ("Type a rig move or other tug work in the first row. Add a column for each tug "
                           "class to say how many tugs it needs.") },
  [FL_TABLE_DISTANCES] = { N_ ("Add Distance"), N_ ("No Given Distances"),
                           N_ ("Distances are computed from positions. Type a row where the real way is "
                               "another, or let Find Sea Distances go round the coast.") },
  [FL_TABLE_CLOSURES] = { N_ ("Add Closure"), N_ ("No Closures"),
                          N_ ("Add a row when a site cannot work or a vessel is out, and plans will keep "
                              "clear of that time.") },
  [FL_TABLE_FORECAST] = { N_ ("Add Wave Height"), N_ ("No Forecast"),
                          N_ ("Type, paste or import times and wave heights. Sites close while the waves are "
                              "above their limit.") },
};

char *
fl_sheet_title (FlSheet *sheet)
{
  const char *order = fl_sheet_order_name (sheet);

  return order ? g_strdup_printf (_ ("Items of %s"), order) : g_strdup (_ (sheet->table->schema->label));
}

char *
fl_sheet_count (FlSheet *sheet)
{
  guint64 n_selected =
      gtk_bitset_get_size (sheet->cursor.lines) - gtk_bitset_contains (sheet->cursor.lines, sheet->rows->len);
  g_autofree char *selected = fl_format_number ((double)n_selected, 0);
  g_autofree char *shown = fl_format_number (sheet->rows->len, 0);
  g_autofree char *all = fl_format_number (sheet->table->n_rows, 0);

  if (sheet->rows->len == 0)
    return g_strdup ("");
  if (n_selected > 1)
    return g_strdup_printf (_ ("%s of %s selected"), selected, shown);
  if (sheet->search && !sheet->of_one_order)
    return g_strdup_printf (_ ("%s of %s"), shown, all);
  return g_steal_pointer (&shown);
}

const char *
fl_sheet_add_label (FlSheet *sheet)
{
  return _ (words[sheet->id].add);
}

void
fl_sheet_advise (FlSheet *sheet, const char **title, const char **advice)
{
  const FlTables *tables = sheet->table->owner;

  *title = _ (words[sheet->id].none);
  *advice = _ (words[sheet->id].advice);
  if (sheet->search)
    {
      *title = _ ("Nothing Found");
      *advice = _ ("Try other words, or clear the search.");
    }
  else if (sheet->of_one_order && !fl_sheet_order_name (sheet))
    {
      *title = _ ("No Order Selected");
      *advice = _ ("The deck cargo of the order above is listed here.");
    }
  else if (sheet->id == FL_TABLE_ITEMS && fl_tables_get (tables, FL_TABLE_ORDERS)->n_rows == 0)
    *advice = _ ("Each item belongs to an order, so add the orders first.");
  else if (sheet->id != FL_TABLE_SITES && sheet->id != FL_TABLE_ITEMS && sheet->id != FL_TABLE_FORECAST
           && fl_tables_get (tables, FL_TABLE_SITES)->n_rows == 0)
    *advice = _ ("These rows refer to sites, so add the sites first.");
}

static const char *
example_of (const FlColumn *spec)
{
  switch (spec->type)
    {
    case FL_COLUMN_LATITUDE:
      return _ ("Write it as 22 25.8 S or -22.43.");
    case FL_COLUMN_LONGITUDE:
      return _ ("Write it as 40 01.8 W or -40.03.");
    case FL_COLUMN_TIME:
      return _ ("Write it as Wed 14:00 or 2027-03-17 14:00.");
    case FL_COLUMN_KEYWORD:
    case FL_COLUMN_REFERENCE:
      return _ ("Type a few letters, or press Alt+Down for the list.");
    default:
      return "";
    }
}

char *
fl_sheet_help (FlSheet *sheet, gboolean *is_problem)
{
  FlCellPlace at = sheet->cursor.at;
  const FlColumn *spec = fl_sheet_spec (sheet, at.column);
  const FlProblem *problem = fl_sheet_cell_problem (sheet, at);
  const char *fallback = fl_column_fallback_label (spec);
  g_autofree char *blank = *fallback ? g_strdup_printf (_ ("If blank: %s."), fallback) : g_strdup ("");
  g_autofree char *column = NULL;

  /* A blank cell is about to be filled in, and its help is of more use than what the row still lacks. */
  if (fl_sheet_row (sheet, at.line) >= 0
      && fl_value_is_blank (
          fl_table_cell (sheet->table, fl_sheet_row (sheet, at.line), fl_sheet_field (sheet, at.column))))
    problem = NULL;
  else if (!problem)
    problem = fl_sheet_line_problem (sheet, at.line);
  *is_problem = problem != NULL;
  if (!problem)
    return g_strconcat (_ (spec->help), " ", blank, *blank ? " " : "", example_of (spec), NULL);
  if (problem->column < 0)
    return fl_cause_to_sentence (problem->cause);
  column = fl_table_column_label (sheet->table, problem->column);
  return g_strdup_printf ("%s: %s", column, problem->cause);
}
