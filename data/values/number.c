#include "data/values/number.h"

#include <math.h>
#include <string.h>

#define MOST_CHARACTERS 80

int
fl_minus_length (const char *text)
{
  if (*text == '-')
    return 1;
  return g_str_has_prefix (text, "−") || g_str_has_prefix (text, "–") ? 3 : 0;
}

const char *
fl_skip_spaces (const char *text)
{
  while (g_unichar_isspace (g_utf8_get_char (text)))
    text = g_utf8_next_char (text);
  return text;
}

static int
count_digits (const char *text)
{
  return (int)strspn (text, "0123456789");
}

/* A space or an apostrophe belongs to the number only in front of a group of three. */
static gboolean
is_group_gap (const char *p)
{
  gunichar c = g_utf8_get_char (p);

  return (g_unichar_isspace (c) || c == '\'' || c == 0x2019) && count_digits (g_utf8_next_char (p)) == 3;
}

/* Copies digits and marks, with a space for each other kind of thousands mark. */
static const char *
copy_digits (const char *p, char *digits)
{
  int n = 0;

  for (; n < MOST_CHARACTERS; p = g_utf8_next_char (p))
    if (g_ascii_isdigit (*p) || *p == '.' || *p == ',')
      digits[n++] = *p;
    else if (n > 0 && is_group_gap (p))
      digits[n++] = ' ';
    else
      break;
  digits[n] = '\0';
  return p;
}

static int
exponent_length (const char *p)
{
  int signs, digits;

  if (*p != 'e' && *p != 'E')
    return 0;
  signs = p[1] == '-' || p[1] == '+';
  digits = count_digits (p + 1 + signs);
  return digits > 0 && digits <= 3 ? 1 + signs + digits : 0;
}

static double
interpret (const char *digits, char mark, const char *exponent)
{
  char plain[MOST_CHARACTERS + 8];
  int n = count_digits (digits);
  const char *p = digits + n;
  char gap = *p;

  memcpy (plain, digits, (gsize)n);
  if (gap && gap != mark && (n == 0 || n > 3 || digits[0] == '0'))
    return NAN;
  for (; *p && *p != mark; p += 4, n += 3)
    {
      if (*p != gap || count_digits (p + 1) != 3)
        return NAN;
      memcpy (plain + n, p + 1, 3);
    }
  if (*p == mark)
    p++;
  if (p[count_digits (p)] != '\0' || (n == 0 && !*p))
    return NAN;
  plain[n++] = '.';
  g_strlcpy (g_stpcpy (plain + n, p), exponent, (gsize)exponent_length (exponent) + 1);
  return g_ascii_strtod (plain, NULL);
}

gboolean
fl_number_scan (const char *text, FlNumberReading *reading)
{
  char digits[MOST_CHARACTERS + 1];
  int minus = fl_minus_length (text);
  const char *end = copy_digits (text + minus + (*text == '+'), digits);

  reading->with_point = interpret (digits, '.', end);
  reading->with_comma = strpbrk (digits, ".,") ? interpret (digits, ',', end) : reading->with_point;
  if (minus)
    {
      reading->with_point = 0 - reading->with_point;
      reading->with_comma = 0 - reading->with_comma;
    }
  reading->rest = fl_skip_spaces (end + exponent_length (end));
  return isfinite (reading->with_point) || isfinite (reading->with_comma);
}

char
fl_number_mark (const FlNumberReading *reading)
{
  if (isnan (reading->with_comma))
    return '.';
  return isnan (reading->with_point) ? ',' : 0;
}
