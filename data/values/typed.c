#include "data/values/typed.h"

#include "data/formats/text.h"
#include "data/values/cell.h"
#include "data/values/unit.h"

#include <glib/gi18n.h>
#include <locale.h>
#include <string.h>

static FlDateOrder
locale_date_order (void)
{
  const char *locale = setlocale (LC_TIME, NULL);
  g_autoptr (GDateTime) day = g_date_time_new_utc (2001, 12, 31, 0, 0, 0);
  g_autofree char *text = g_date_time_format (day, "%x");

  /* The C locale writes the month first, but says nothing about the person. */
  if (!text || g_str_equal (locale, "C") || g_str_has_prefix (locale, "C."))
    return FL_DATE_ORDER_UNKNOWN;
  if (g_str_has_prefix (text, "31"))
    return FL_DATE_DAY_FIRST;
  return g_str_has_prefix (text, "12") ? FL_DATE_MONTH_FIRST : FL_DATE_ORDER_UNKNOWN;
}

static char
locale_decimal_mark (void)
{
  return *localeconv ()->decimal_point == ',' ? ',' : '.';
}

gboolean
fl_value_parse_typed (char *text, const FlColumn *column, const FlSettings *settings, FlValue *value,
                      GError **error)
{
  gint64 near = settings->has_start ? settings->start : g_get_real_time () / G_USEC_PER_SEC;
  gint64 near_wall_seconds = fl_value_instant (settings->timezone, near).wall_seconds;
  FlCellStyle style = {
    .decimal_mark = locale_decimal_mark (),
    .date_order = fl_column_holds_dates (column) ? locale_date_order () : FL_DATE_ORDER_UNKNOWN,
    .distance_unit = settings->distance_unit,
    .currency = settings->currency,
    .near_wall_seconds = &near_wall_seconds,
  };

  return fl_cell_parse ((FlCell){ fl_text_trim (text), FL_CELL_TEXT }, column, &style, value, error);
}

static char *
show_position (double degrees, gboolean is_latitude)
{
  long thousandths = lround (fabs (degrees) * 60000);

  return g_strdup_printf ("%0*ld°%06.3f′%c", is_latitude ? 2 : 3, thousandths / 60000,
                          (double)(thousandths % 60000) / 1000, (is_latitude ? "NS" : "EW")[degrees < 0]);
}

/* With the month's name, which nobody can misread, in the languages whose names are read back. */
static char *
show_date_time (FlValue value)
{
  g_autoptr (GDateTime) wall = g_date_time_new_from_unix_utc (value.wall_seconds);
  g_autofree char *text = wall ? g_date_time_format (wall, "%-d %b %Y %H:%M") : NULL;
  FlDateText date;
  FlValue again;

  if (text && fl_date_scan (text, &date) && fl_date_to_value (&date, FL_DATE_DAY_FIRST, &again)
      && fl_value_equal (value, again))
    return g_steal_pointer (&text);
  return NULL;
}

char *
fl_value_show (FlValue value, const FlColumn *column)
{
  gboolean is_latitude = column->type == FL_COLUMN_LATITUDE;
  char *text = value.kind == FL_VALUE_DATE_TIME ? show_date_time (value) : NULL;

  if (text)
    return text;
  if (value.kind == FL_VALUE_TEXT && column->keywords && fl_column_find_keyword (column, value.text) >= 0)
    return g_strdup (_ (column->keywords[fl_column_find_keyword (column, value.text)].label));
  if (value.kind == FL_VALUE_NUMBER && (is_latitude || column->type == FL_COLUMN_LONGITUDE)
      && fabs (value.number) <= 360)
    return show_position (value.number, is_latitude);
  text = fl_value_to_text (value, column);
  return value.kind == FL_VALUE_NUMBER ? g_strdelimit (text, ".", locale_decimal_mark ()) : text;
}

const char *
fl_column_unit (const FlColumn *column, FlDistanceUnit distance_unit)
{
  const char *unit = fl_column_base_unit (column, distance_unit);

  if (column->unit || column->type == FL_COLUMN_TIME || (unit && g_str_has_prefix (unit, FL_UNIT_MONEY)))
    unit = column->unit;
  return unit && *unit ? _ (unit) : unit;
}
