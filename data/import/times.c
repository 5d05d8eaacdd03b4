#include "data/import/reader.h"

#include "data/tables/cell.h"

#include <glib/gi18n.h>

#define YEAR_SECONDS (366 * 86400)

static const FlKeyword passes[] = {
  { "first", N_ ("The first, in summer time") },
  { "second", N_ ("The second, in winter time") },
  { NULL },
};
static const FlKeyword meanings[] = {
  { "dates", N_ ("A date as spreadsheets count days") },
  { "hours", N_ ("Hours after the start") },
  { NULL },
};

/* An hour that repeats and is not settled here is reported by validation. */
static FlValue
settle_date_time (FlReader *self, GTimeZone *zone, FlValue value, const FlColumn *spec)
{
  gint64 instant;
  FlWallTime kind = fl_value_to_instant (value, zone, &instant);
  g_autofree char *text = NULL;
  const char *answer;

  if (value.has_offset)
    return fl_value_instant (zone, instant);
  if (kind != FL_WALL_TIME_REPEATED)
    return value;
  text = fl_value_to_text (value, spec);
  answer = fl_reader_ask (self, FL_MAP_REPEATED_HOUR, "", text, passes,
                          _ ("The clocks go back, so %s comes twice. Which is meant?"), text);

  if (!answer)
    return value;
  if (g_str_equal (answer, "second"))
    instant =
        value.wall_seconds
        - g_time_zone_get_offset (zone, g_time_zone_find_interval (zone, G_TIME_TYPE_UNIVERSAL, instant) + 1);
  return fl_value_instant (zone, instant);
}

/* 46461.25 is five years of hours, but also the day of the start as a spreadsheet counts. */
static FlValue
settle_number (FlReader *self, FlTable *table, int row, int column)
{
  FlValue value = fl_table_cell (table, row, column);
  g_autofree char *text = NULL;
  const char *answer;
  FlValue start, date;

  if (!fl_value_from_serial (value.number, &date))
    return value;
  start = fl_reader_setting (self, "start");
  if (start.kind != FL_VALUE_DATE_TIME || ABS (date.wall_seconds - start.wall_seconds) > YEAR_SECONDS)
    return value;
  text = fl_value_to_text (value, table->columns[column].spec);
  answer =
      fl_reader_ask (self, FL_MAP_DAY_COUNTS, "", "", meanings, _ ("What is a time such as “%s”?"), text);
  if (answer)
    return g_str_equal (answer, "dates") ? date : value;
  fl_problems_add (
      self->problems, table, row, column,
      _ ("“%s” is ambiguous: it may be hours after the start, or a date that has lost its format."), text);
  return FL_UNREADABLE;
}

static void
settle_column (FlReader *self, GTimeZone *zone, FlTable *table, int column)
{
  for (int row = 0; row < table->n_rows; row++)
    {
      FlValue value = fl_table_cell (table, row, column);

      if (value.kind == FL_VALUE_NUMBER)
        value = settle_number (self, table, row, column);
      if (value.kind == FL_VALUE_DATE_TIME)
        value = settle_date_time (self, zone, value, table->columns[column].spec);
      if (!fl_value_is_blank (value))
        fl_table_set (table, row, column, value);
    }
}

void
fl_reader_settle_times (FlReader *self)
{
  FlValue name = fl_reader_setting (self, "timezone");
  g_autoptr (GTimeZone) zone = name.kind == FL_VALUE_TEXT ? fl_zone_new (name.text) : g_time_zone_new_utc ();

  for (FlTableId id = 0; zone && id < FL_N_TABLES; id++)
    {
      FlTable *table = fl_tables_get (self->import->tables, id);

      for (int column = 0; column < table->n_columns; column++)
        if (fl_column_holds_dates (table->columns[column].spec))
          settle_column (self, zone, table, column);
    }
}
