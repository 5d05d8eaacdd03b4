#include "data/tables/cell.h"

#include <glib/gi18n.h>

#define FIRST_DATE (-2208988800LL) /* 1900 */
#define LAST_DATE 7258118400LL     /* 2200 */
#define MOST_OFFSET_MINUTES (18 * 60)

GTimeZone *
fl_zone_new (const char *name)
{
  /* GLib would also take a path to any file, and "UTC-3", which it reads as three hours east. */
  if (!g_ascii_isupper (*name))
    return NULL;
  for (const char *at = name; *at; at++)
    if (!g_ascii_isalpha (*at) && !strchr ("/_-+", *at)
        && !(g_ascii_isdigit (*at) && g_str_has_prefix (name, "Etc/GMT")))
      return NULL;
  return g_str_equal (name, "UTC") ? g_time_zone_new_utc () : g_time_zone_new_identifier (name);
}

char *
fl_path_to_text (const FlPoint *points, int n_points)
{
  GString *text = g_string_new (NULL);
  for (int i = 0; i < n_points; i++)
    {
      char x[G_ASCII_DTOSTR_BUF_SIZE], y[G_ASCII_DTOSTR_BUF_SIZE];
      g_string_append_printf (text, "%s%s %s", i ? "; " : "",
                              g_ascii_formatd (x, sizeof x, "%.8g", points[i].x),
                              g_ascii_formatd (y, sizeof y, "%.8g", points[i].y));
    }
  return g_string_free (text, n_points == 0);
}

static gboolean
read_coordinate (const char **at, double *coordinate)
{
  const char *from = *at;
  *coordinate = g_ascii_strtod (from, (char **)at);
  return *at != from && fabs (*coordinate) <= 1e9;
}

FlPoint *
fl_path_from_text (const char *text, int *n_points)
{
  g_autoptr (GArray) points = g_array_new (FALSE, FALSE, sizeof (FlPoint));
  for (const char *at = text; *at; at += strspn (at, "; "))
    {
      FlPoint point;
      if (!read_coordinate (&at, &point.x) || !read_coordinate (&at, &point.y))
        return NULL;
      g_array_append_val (points, point);
    }
  *n_points = (int)points->len;
  return g_array_steal (points, NULL);
}

static char *
keyword_objection (const FlColumn *column, const char *text)
{
  if (fl_column_find_keyword (column, text) >= 0)
    return NULL;
  g_autoptr (GString) keys = g_string_new (NULL);
  for (const FlKeyword *keyword = column->keywords; keyword->key; keyword++)
    g_string_append_printf (keys, "%s%s", keys->len ? ", " : "", keyword->key);
  return g_strdup_printf (_ ("“%s” is not one of: %s."), text, keys->str);
}

static char *
text_objection (const FlColumn *column, const char *text)
{
  int most = column->type == FL_COLUMN_PATH ? FL_MOST_PATH_BYTES : FL_MOST_TEXT_BYTES;
  if (!g_utf8_validate (text, -1, NULL))
    return g_strdup (_ ("the text is not valid Unicode."));
  if (strlen (text) > (gsize)most)
    {
      g_autofree char *beginning = g_utf8_substring (text, 0, 30);
      return g_strdup_printf (_ ("“%s…” is longer than the limit of %d bytes."), beginning, most);
    }
  if (column->type == FL_COLUMN_KEYWORD)
    return keyword_objection (column, text);
  if (column->type == FL_COLUMN_ZONE)
    {
      g_autoptr (GTimeZone) zone = fl_zone_new (text);
      if (!zone)
        return g_strdup_printf (_ ("“%s” is not a time zone. Give a name such as America/Sao_Paulo."), text);
    }
  if (column->type == FL_COLUMN_PATH)
    {
      int n_points;
      g_autofree FlPoint *points = fl_path_from_text (text, &n_points);
      if (!points)
        return g_strdup_printf (_ ("“%s” is not a list of points such as “-41.9 -23.1; -41.5 -23”."), text);
    }
  return NULL;
}

static char *
number_objection (const FlColumn *column, FlValue value)
{
  gboolean whole = column->type == FL_COLUMN_INTEGER || column->type == FL_COLUMN_CLOCK;
  gboolean too_small =
      column->flags & FL_COLUMN_POSITIVE ? value.number <= column->least : value.number < column->least;
  gboolean in_range = !too_small && value.number <= column->most;
  if (in_range && (!whole || value.number == floor (value.number)))
    return NULL;

  g_autofree char *text = fl_value_to_text (value, column);
  g_autofree char *least = fl_value_to_text (fl_value_number (column->least), column);
  g_autofree char *most = fl_value_to_text (fl_value_number (column->most), column);
  if (in_range)
    return g_strdup_printf (_ ("%s is not a whole number."), text);
  if (column->least < 0)
    return g_strdup_printf (_ ("%s is not between %s and %s."), text, least, most);
  if (!too_small)
    return g_strdup_printf (_ ("%s is above the limit of %s."), text, most);
  if (column->flags & FL_COLUMN_POSITIVE)
    return g_strdup_printf (_ ("%s must be more than %s."), text, least);
  return g_strdup_printf (_ ("%s must be at least %s."), text, least);
}

static gboolean
holds_kind (FlColumnType type, FlValueKind kind)
{
  switch (type)
    {
    case FL_COLUMN_NUMBER:
    case FL_COLUMN_INTEGER:
    case FL_COLUMN_LATITUDE:
    case FL_COLUMN_LONGITUDE:
    case FL_COLUMN_CLOCK:
      return kind == FL_VALUE_NUMBER;
    case FL_COLUMN_TIME:
      return kind == FL_VALUE_NUMBER || kind == FL_VALUE_DATE_TIME;
    case FL_COLUMN_DATE_TIME:
      return kind == FL_VALUE_DATE_TIME;
    default:
      return kind == FL_VALUE_TEXT;
    }
}

char *
fl_column_objection (const FlColumn *column, FlValue value)
{
  if (value.kind == FL_VALUE_BLANK || value.kind == FL_VALUE_UNREADABLE)
    return NULL;
  if (!holds_kind (column->type, value.kind))
    return g_strdup (_ ("this column holds another kind of value."));
  if (value.kind == FL_VALUE_TEXT)
    return text_objection (column, value.text);
  if (value.kind == FL_VALUE_NUMBER)
    return number_objection (column, value);
  if (value.wall_seconds >= FIRST_DATE && value.wall_seconds < LAST_DATE
      && abs (value.offset_minutes) <= MOST_OFFSET_MINUTES)
    return NULL;
  g_autofree char *text = fl_value_to_text (value, column);
  return g_strdup_printf (_ ("%s is not a date between 1900 and 2199."), text);
}

gboolean
fl_column_accepts (const FlColumn *column, FlValue value)
{
  if (value.kind == FL_VALUE_BLANK || value.kind == FL_VALUE_UNREADABLE)
    return FALSE;
  g_autofree char *objection = fl_column_objection (column, value);
  return objection == NULL;
}

static FlValue
sound_setting (const FlTables *tables, const char *key)
{
  const FlTable *settings = fl_tables_get (tables, FL_TABLE_SETTINGS);
  int column = fl_table_find_column (settings, key);
  FlValue value = fl_table_cell (settings, 0, column);
  return fl_column_accepts (settings->columns[column].spec, value) ? value : FL_BLANK;
}

void
fl_tables_read_calendar (const FlTables *tables, FlSettings *settings)
{
  FlValue zone = sound_setting (tables, "timezone"), start = sound_setting (tables, "start");
  settings->timezone = fl_zone_new (fl_value_is_blank (zone) ? "UTC" : zone.text);
  settings->has_start = !fl_value_is_blank (start);
  if (settings->has_start)
    fl_value_to_instant (start, settings->timezone, &settings->start);
}

FlValue
fl_value_from_hour (const FlSettings *settings, double hour)
{
  double seconds = round (hour * 3600), instant = (double)settings->start + seconds;
  gboolean is_date = settings->has_start && seconds / 3600 == hour && instant > FIRST_DATE + 86400
                     && instant < LAST_DATE - 86400;
  return is_date ? fl_value_instant (settings->timezone, (gint64)instant) : fl_value_number (hour);
}

double
fl_value_to_hour (FlValue value, const FlSettings *settings)
{
  if (value.kind == FL_VALUE_NUMBER)
    return value.number;
  if (value.kind != FL_VALUE_DATE_TIME || !settings->has_start)
    return NAN;
  gint64 instant;
  fl_value_to_instant (value, settings->timezone, &instant);
  return (double)(instant - settings->start) / 3600;
}
