#include "data/values/date.h"

#include "data/values/number.h"
#include "data/values/words.h"

#include <string.h>

#define DAY_SECONDS 86400
#define JULIAN_1970 719163

static const char *const months[] = {
  "jan|january|janeiro|januar",
  "feb|february|fev|fevereiro|februar",
  "mar|march|marco|mars",
  "apr|april|abr|abril",
  "may|mai|maio",
  "jun|june|junho|juni",
  "jul|july|julho|juli",
  "aug|august|ago|agosto",
  "sep|sept|september|set|setembro",
  "oct|october|out|outubro|okt|oktober",
  "nov|november|novembro",
  "dec|december|dez|dezembro|des|desember",
};
static const char *const weekdays[] = {
  "mon|monday|seg|segunda|man|mandag",   "tue|tues|tuesday|ter|terca|tir|tirsdag",
  "wed|wednesday|qua|quarta|ons|onsdag", "thu|thur|thurs|thursday|qui|quinta|tor|torsdag",
  "fri|friday|sex|sexta|fre|fredag",     "sat|saturday|sab|sabado|lør|lørdag",
  "sun|sunday|dom|domingo|søn|søndag",
};
#define FILLERS "de|of|at|as|kl|t|feira|st|nd|rd|th|o"

typedef struct
{
  int value, digits;
} Number;

static gboolean
read_number (const char **p, Number *number)
{
  *number = (Number){ 0, (int)strspn (*p, "0123456789") };
  if (number->digits == 0 || number->digits > 8)
    return FALSE;
  for (int i = 0; i < number->digits; i++)
    number->value = 10 * number->value + *(*p)++ - '0';
  return TRUE;
}

static gboolean
skip_word (const char **p, const char *word)
{
  gsize length = strlen (word);

  if (g_ascii_strncasecmp (*p, word, length) != 0 || g_ascii_isalpha ((*p)[length]))
    return FALSE;
  *p = fl_skip_spaces (*p + length);
  return TRUE;
}

/* Reads ":30" or the like, if it is there. */
static int
read_sixtieths (const char **p, const char *marks)
{
  const char *digits = *p + 1;
  Number number;

  if (!**p || !strchr (marks, **p) || !read_number (&digits, &number) || number.digits != 2
      || number.value > 59)
    return -1;
  *p = digits;
  return number.value;
}

static gboolean
read_half_day (const char **p, int *hour)
{
  gboolean morning = skip_word (p, "am") || skip_word (p, "a.m.");

  if (!morning && !skip_word (p, "pm") && !skip_word (p, "p.m."))
    return TRUE;
  if (*hour > 12)
    return !morning;
  *hour = *hour % 12 + (morning ? 0 : 12);
  return TRUE;
}

static gboolean
read_clock (const char **p, int *seconds)
{
  Number hour;
  int minute, second = -1;

  if (!read_number (p, &hour) || hour.digits > 4)
    return FALSE;
  if (hour.digits > 2)
    {
      minute = hour.value % 100;
      hour.value /= 100;
    }
  else if ((minute = read_sixtieths (p, ":.hH")) >= 0)
    second = read_sixtieths (p, ":.");
  if (second >= 0 && (**p == '.' || **p == ',') && g_ascii_isdigit ((*p)[1]))
    {
      second += (*p)[1] >= '5';
      *p += 1 + strspn (*p + 1, "0123456789");
    }
  *p = fl_skip_spaces (*p);
  if (!skip_word (p, "h") && !skip_word (p, "hs") && !skip_word (p, "hrs") && !skip_word (p, "min")
      && !read_half_day (p, &hour.value))
    return FALSE;
  *seconds = 3600 * hour.value + 60 * MAX (minute, 0) + MAX (second, 0);
  return minute < 60 && *seconds <= DAY_SECONDS;
}

gboolean
fl_clock_parse (const char *text, int *seconds)
{
  return read_clock (&text, seconds) && !*text;
}

static gboolean
read_offset (const char *p, FlDateText *date)
{
  int minus, minutes;
  Number hours;

  date->has_offset = skip_word (&p, "z") || skip_word (&p, "utc") || skip_word (&p, "gmt");
  if (!*p)
    return TRUE;
  minus = fl_minus_length (p);
  if (!minus && *p != '+')
    return FALSE;
  p += MAX (minus, 1);
  if (!read_number (&p, &hours) || hours.digits > 4)
    return FALSE;
  minutes = read_sixtieths (&p, ":");
  minutes =
      hours.digits > 2 ? hours.value / 100 * 60 + hours.value % 100 : hours.value * 60 + MAX (minutes, 0);
  date->has_offset = TRUE;
  date->offset_minutes = minus ? -minutes : minutes;
  /* No zone is further west: "06:00-14:00" is a period, not an offset. */
  return !*p && minutes <= (minus ? 12 : 14) * 60;
}

/* The numbers and words in front of the clock time. */
typedef struct
{
  Number numbers[3];
  int n_numbers, n_before_month;
  char separator; /* after the first number */
} Calendar;

static int
find_word (const char *folded, const char *const *lists, int n_lists)
{
  for (int i = 0; i < n_lists; i++)
    if (fl_words_find (folded, lists[i]) >= 0)
      return i + 1;
  return 0;
}

static gboolean
read_word (const char **p, FlDateText *date)
{
  const char *start = *p;
  g_autofree char *word = NULL;
  g_autofree char *folded = NULL;
  int found;

  while (g_unichar_isalpha (g_utf8_get_char (*p)) || g_unichar_ismark (g_utf8_get_char (*p)))
    *p = g_utf8_next_char (*p);
  word = g_strndup (start, (gsize)(*p - start));
  folded = fl_words_fold (word);
  if (!date->month && (found = find_word (folded, months, G_N_ELEMENTS (months))))
    date->month = found;
  else if (!date->weekday && (found = find_word (folded, weekdays, G_N_ELEMENTS (weekdays))))
    date->weekday = found;
  else
    return fl_words_find (folded, FILLERS) >= 0;
  return TRUE;
}

static gboolean
starts_clock (const char *p, const Calendar *calendar, const FlDateText *date)
{
  const char *after = p + strspn (p, "0123456789");

  if (calendar->n_numbers == (date->month ? 2 : 3)
      || (calendar->n_numbers && calendar->numbers[0].digits == 8))
    return TRUE;
  if (*after == ':' || *after == 'h' || *after == 'H')
    return TRUE;
  after = fl_skip_spaces (after);
  return skip_word (&after, "am") || skip_word (&after, "pm");
}

/* Returns where the clock time starts, or NULL. */
static const char *
read_calendar (const char *p, Calendar *calendar, FlDateText *date)
{
  while (*(p = fl_skip_spaces (p)))
    if (strchr ("-/.,", *p))
      p++;
    else if (!g_ascii_isdigit (*p))
      {
        if (!date->month)
          calendar->n_before_month = calendar->n_numbers;
        if (!read_word (&p, date))
          return NULL;
      }
    else if (starts_clock (p, calendar, date))
      break;
    else if (calendar->n_numbers == 3 || !read_number (&p, &calendar->numbers[calendar->n_numbers++]))
      return NULL;
    else if (calendar->n_numbers == 1)
      calendar->separator = *p;
  return p;
}

static gboolean
set_year (FlDateText *date, Number year)
{
  date->year = year.digits == 2 ? 2000 + year.value : year.value;
  return year.digits == 2 || (year.digits == 4 && year.value > 0);
}

static gboolean
place_beside_month_name (const Calendar *calendar, FlDateText *date)
{
  int year = calendar->numbers[0].digits == 4 ? 0 : 1;

  date->day = calendar->numbers[1 - year].value;
  /* "15-16 March" is two days. */
  if (calendar->n_before_month > 1)
    return FALSE;
  return date->day > 0
         && (calendar->n_numbers == 1
             || (calendar->n_numbers == 2 && set_year (date, calendar->numbers[year])));
}

static gboolean
place_numbers (const Calendar *calendar, FlDateText *date)
{
  const Number *numbers = calendar->numbers;

  if (date->month)
    return place_beside_month_name (calendar, date);
  if (calendar->n_numbers == 0)
    return date->weekday != 0;
  if (calendar->n_numbers == 1)
    {
      date->month = numbers[0].value / 100 % 100;
      date->day = numbers[0].value % 100;
      return numbers[0].digits == 8 && set_year (date, (Number){ numbers[0].value / 10000, 4 });
    }
  date->month = numbers[1].value;
  if (numbers[0].digits == 4)
    {
      date->day = numbers[2].value;
      return calendar->n_numbers == 3 && set_year (date, numbers[0]);
    }
  date->day = numbers[0].value;
  /* Nobody writes the month first with points. */
  date->swappable = calendar->separator != '.';
  if (calendar->n_numbers == 2)
    return calendar->separator == '/';
  /* 27-03-15 may well begin with its year. */
  return set_year (date, numbers[2])
         && !(calendar->separator == '-' && numbers[2].digits == 2 && date->day > 20);
}

gboolean
fl_date_scan (const char *text, FlDateText *date)
{
  Calendar calendar = { 0 };
  const char *p;

  *date = (FlDateText){ 0 };
  p = read_calendar (text, &calendar, date);
  return p && place_numbers (&calendar, date)
         && (!*p || (read_clock (&p, &date->seconds) && read_offset (p, date)));
}

FlDateOrder
fl_date_order (const FlDateText *date)
{
  if (!date->swappable || (date->day > 12) == (date->month > 12))
    return FL_DATE_ORDER_UNKNOWN;
  return date->day > 12 ? FL_DATE_DAY_FIRST : FL_DATE_MONTH_FIRST;
}

gboolean
fl_date_is_ambiguous (const FlDateText *date)
{
  return date->swappable && date->day <= 12 && date->month <= 12 && date->day != date->month;
}

void
fl_date_complete (FlDateText *date, FlDateOrder order, gint64 near_wall_seconds)
{
  g_autoptr (GDateTime) near = g_date_time_new_from_unix_utc (near_wall_seconds);
  int month = date->swappable && order == FL_DATE_MONTH_FIRST ? date->day : date->month;

  if (date->year || !near)
    return;
  if (month)
    {
      int ahead = month - g_date_time_get_month (near);

      date->year = g_date_time_get_year (near) + (ahead < -6) - (ahead > 6);
    }
  else
    {
      g_autoptr (GDateTime) day =
          g_date_time_add_days (near, (date->weekday - g_date_time_get_day_of_week (near) + 7) % 7);

      if (day)
        g_date_time_get_ymd (day, &date->year, &date->month, &date->day);
    }
}

gboolean
fl_date_to_value (const FlDateText *date, FlDateOrder order, FlValue *value)
{
  gboolean swap = date->swappable && order == FL_DATE_MONTH_FIRST;
  int day = swap ? date->month : date->day;
  int month = swap ? date->day : date->month;
  GDate calendar;

  if (day > 31 || month > 12 || !g_date_valid_dmy ((GDateDay)day, month, (GDateYear)date->year))
    return FALSE;
  g_date_clear (&calendar, 1);
  g_date_set_dmy (&calendar, (GDateDay)day, month, (GDateYear)date->year);
  *value = fl_value_wall_time (((gint64)g_date_get_julian (&calendar) - JULIAN_1970) * DAY_SECONDS
                               + date->seconds);
  value->has_offset = (gint16)date->has_offset;
  value->offset_minutes = (gint16)date->offset_minutes;
  return !date->weekday || date->weekday == (int)g_date_get_weekday (&calendar);
}
