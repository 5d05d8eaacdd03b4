#include "data/tables/value.h"

#include "data/formats/grid.h"

#include <math.h>

#define DAY_SECONDS 86400

static int
offset_at (GTimeZone *zone, gint64 unix_time)
{
  return g_time_zone_get_offset (zone, g_time_zone_find_interval (zone, G_TIME_TYPE_UNIVERSAL, unix_time));
}

FlWallTime
fl_value_to_instant (FlValue value, GTimeZone *zone, gint64 *unix_time)
{
  gint64 wall = value.wall_seconds;
  if (value.has_offset)
    {
      *unix_time = wall - (gint64)value.offset_minutes * 60;
      return FL_WALL_TIME_UNIQUE;
    }

  int before = offset_at (zone, wall - DAY_SECONDS), after = offset_at (zone, wall + DAY_SECONDS);
  gboolean fits_before = before == after || offset_at (zone, wall - before) == before;
  gboolean fits_after = before != after && offset_at (zone, wall - after) == after;
  *unix_time = wall - (fits_after && !fits_before ? after : before);
  if (fits_before == fits_after)
    return fits_before ? FL_WALL_TIME_REPEATED : FL_WALL_TIME_SKIPPED;
  return FL_WALL_TIME_UNIQUE;
}

FlValue
fl_value_instant (GTimeZone *zone, gint64 unix_time)
{
  int offset = offset_at (zone, unix_time);
  FlValue value = fl_value_wall_time (unix_time + offset);
  gint64 first;
  if (fl_value_to_instant (value, zone, &first) == FL_WALL_TIME_REPEATED)
    {
      value.has_offset = TRUE;
      value.offset_minutes = (gint16)(offset / 60);
    }
  return value;
}

gboolean
fl_value_equal (FlValue first, FlValue second)
{
  if (first.kind != second.kind)
    return FALSE;
  switch (first.kind)
    {
    case FL_VALUE_NUMBER:
      return first.number == second.number;
    case FL_VALUE_TEXT:
      return first.text == second.text || g_str_equal (first.text, second.text);
    case FL_VALUE_DATE_TIME:
      return first.wall_seconds == second.wall_seconds && first.has_offset == second.has_offset
             && first.offset_minutes == second.offset_minutes;
    default:
      return TRUE;
    }
}

static char *
date_time_text (FlValue value)
{
  g_autoptr (GDateTime) wall = g_date_time_new_from_unix_utc (value.wall_seconds);
  if (!wall)
    return g_strdup ("?");
  GString *text = g_string_new (NULL);
  g_string_printf (text, "%04d-%02d-%02d %02d:%02d", g_date_time_get_year (wall),
                   g_date_time_get_month (wall), g_date_time_get_day_of_month (wall),
                   g_date_time_get_hour (wall), g_date_time_get_minute (wall));
  if (g_date_time_get_second (wall))
    g_string_append_printf (text, ":%02d", g_date_time_get_second (wall));
  if (value.has_offset)
    g_string_append_printf (text, "%c%02d:%02d", value.offset_minutes < 0 ? '-' : '+',
                            abs (value.offset_minutes) / 60, abs (value.offset_minutes) % 60);
  return g_string_free (text, FALSE);
}

char *
fl_value_to_text (FlValue value, const FlColumn *column)
{
  char digits[G_ASCII_DTOSTR_BUF_SIZE];
  switch (value.kind)
    {
    case FL_VALUE_NUMBER:
      if (column->type == FL_COLUMN_CLOCK && value.number >= 0 && value.number < G_MAXINT)
        return g_strdup_printf ("%02d:%02d", (int)value.number / 60, (int)value.number % 60);
      return g_strdup (fl_number_spell (value.number, digits));
    case FL_VALUE_TEXT:
      return g_strdup (value.text);
    case FL_VALUE_DATE_TIME:
      return date_time_text (value);
    default:
      return g_strdup ("");
    }
}
