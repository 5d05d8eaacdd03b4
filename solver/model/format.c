#include "solver/model/format.h"

#include "solver/model/calendar.h"

#include <glib/gi18n.h>
#include <locale.h>
#include <string.h>

static const char *
time_pattern (FlTimeStyle style)
{
  switch (style)
    {
    case FL_TIME_CLOCK:
      return "%H:%M";
    case FL_TIME_WEEKDAY:
      /* Translators: a strftime pattern, as in “Thu 08:00”. xgettext:no-c-format */
      return _ ("%a %H:%M");
    case FL_TIME_DATE:
      /* Translators: a strftime pattern, as in “Thu 4 Mar 08:00”. xgettext:no-c-format */
      return _ ("%a %-d %b %H:%M");
    case FL_TIME_DAY:
    default:
      /* Translators: a strftime pattern, as in “Thu 4 Mar”. xgettext:no-c-format */
      return _ ("%a %-d %b");
    }
}

char *
fl_format_time (const FlSettings *settings, double hour, FlTimeStyle style)
{
  if (!isfinite (hour))
    return g_strdup ("–");
  g_autoptr (GDateTime) instant = fl_calendar_date_time (settings, round (hour * 60) / 60);
  char *text = instant ? g_date_time_format (instant, time_pattern (style)) : NULL;
  if (text)
    return text;
  g_autofree char *number = fl_format_amount (round (hour * 10) / 10);
  return g_strdup_printf (_ ("hour %s"), number);
}

char *
fl_format_duration (double hours)
{
  if (!(fabs (hours) < 1e7))
    return g_strdup ("–");
  int minutes = (int)lround (fabs (hours) * 60);
  if (minutes < 60)
    return g_strdup_printf (_ ("%d min"), minutes);
  if (minutes < 48 * 60 && minutes % 60 == 0)
    return g_strdup_printf (_ ("%d h"), minutes / 60);
  if (minutes < 48 * 60)
    return g_strdup_printf (_ ("%d h %d min"), minutes / 60, minutes % 60);
  int whole_hours = (minutes + 30) / 60;
  if (whole_hours % 24 == 0)
    return g_strdup_printf (_ ("%d d"), whole_hours / 24);
  return g_strdup_printf (_ ("%d d %d h"), whole_hours / 24, whole_hours % 24);
}

/* The C locale groups nothing, which makes large sums hard to read. */
static const char *
thousands_mark (const struct lconv *locale)
{
  if (*locale->thousands_sep && g_utf8_validate (locale->thousands_sep, -1, NULL))
    return locale->thousands_sep;
  return *locale->decimal_point == ',' ? "." : ",";
}

char *
fl_format_number (double value, int decimals)
{
  if (!isfinite (value))
    return g_strdup ("–");
  g_autofree char *digits = g_strdup_printf ("%.*f", decimals, fabs (value));
  const char *mark = thousands_mark (localeconv ());
  gsize n_whole = strspn (digits, "0123456789");
  GString *text = g_string_new (value < 0 && strpbrk (digits, "123456789") ? "−" : "");
  for (gsize i = 0; i < n_whole; i++)
    {
      if (i > 0 && (n_whole - i) % 3 == 0)
        g_string_append (text, mark);
      g_string_append_c (text, digits[i]);
    }
  g_string_append (text, digits + n_whole);
  return g_string_free (text, FALSE);
}

char *
fl_format_amount (double value)
{
  double hundredths = round (value * 100);
  if (fmod (hundredths, 100) == 0)
    return fl_format_number (value, 0);
  return fl_format_number (value, fmod (hundredths, 10) == 0 ? 1 : 2);
}

char *
fl_format_money (const FlSettings *settings, double value)
{
  gboolean with_cents = fabs (value) < 1000 && fabs (value - round (value)) >= 0.005;
  g_autofree char *number = fl_format_number (value, with_cents ? 2 : 0);
  return *settings->currency ? g_strconcat (settings->currency, " ", number, NULL)
                             : g_steal_pointer (&number);
}

char *
fl_format_distance (const FlSettings *settings, double distance)
{
  g_autofree char *number = fl_format_number (distance, fabs (distance) < 10 && distance != 0 ? 1 : 0);
  return g_strdup_printf (settings->distance_unit == FL_UNIT_KM ? _ ("%s km") : _ ("%s nm"), number);
}
