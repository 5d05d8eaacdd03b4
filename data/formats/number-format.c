#include "data/formats/number-format.h"

#include <math.h>
#include <string.h>

#define DAYS_1900_TO_1970 25569
#define DAYS_1900_TO_1904 1462
#define LAST_DAY 2958465

static FlNumberFormat
built_in_format (int id)
{
  FlNumberFormat format = { FL_CELL_NUMBER, id == 9 || id == 10 };

  if ((id >= 18 && id <= 21) || (id >= 45 && id <= 47))
    format.kind = FL_CELL_CLOCK;
  else if ((id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58))
    format.kind = FL_CELL_DATE_TIME;
  return format;
}

/* Parts the code for positive numbers into its placeholders and the literal text after them. */
static void
split_code (const char *code, GString *placeholders, GString *literal)
{
  for (const char *p = code; *p && *p != ';'; p = g_utf8_next_char (p))
    {
      const char *closing = *p == '"' || *p == '[' ? strchr (p + 1, *p == '"' ? '"' : ']') : NULL;

      if (closing && *p == '"')
        g_string_append_len (literal, p + 1, closing - p - 1);
      else if (closing && p + 1 + strspn (p + 1, "hHmMsS") == closing)
        g_string_append_c (placeholders, 'h');
      else if (strchr ("\\_*", *p) && p[1])
        {
          if (*p++ == '\\')
            g_string_append_unichar (literal, g_utf8_get_char (p));
        }
      else if (!closing && (g_ascii_isalnum (*p) || strchr ("#?%.,", *p)))
        {
          g_string_append_c (placeholders, g_ascii_tolower (*p));
          g_string_truncate (literal, 0);
        }
      if (closing)
        p = closing;
    }
}

FlNumberFormat
fl_number_format_read (int id, const char *code)
{
  g_autoptr (GString) placeholders = g_string_new (NULL);
  g_autoptr (GString) literal = g_string_new (NULL);
  FlNumberFormat format = { FL_CELL_NUMBER };

  if (!code)
    return built_in_format (id);
  split_code (code, placeholders, literal);
  if (strpbrk (placeholders->str, "hs") && !strpbrk (placeholders->str, "dy"))
    format.kind = FL_CELL_CLOCK;
  else if (strpbrk (placeholders->str, "dym"))
    format.kind = FL_CELL_DATE_TIME;
  format.percent = strchr (placeholders->str, '%') != NULL;
  if (strspn (placeholders->str, "0") == placeholders->len)
    format.least_digits = (int)MIN (placeholders->len, 20);
  if (literal->len < sizeof format.suffix)
    g_strlcpy (format.suffix, g_strstrip (literal->str), sizeof format.suffix);
  return format;
}

static void
append_clock (GString *text, gint64 seconds)
{
  g_string_append_printf (text, "%02d:%02d", (int)(seconds / 3600), (int)(seconds / 60 % 60));
  if (seconds % 60)
    g_string_append_printf (text, ":%02d", (int)(seconds % 60));
}

FlCellKind
fl_number_format_apply (const FlNumberFormat *format, double number, gboolean from_1904, GString *text)
{
  char digits[G_ASCII_DTOSTR_BUF_SIZE];

  g_string_truncate (text, 0);
  if (format->kind != FL_CELL_NUMBER && number >= 0 && number < LAST_DAY - DAYS_1900_TO_1904)
    {
      gint64 seconds = llround (number * 86400);
      gint64 first_day = (from_1904 ? DAYS_1900_TO_1904 : 0) - DAYS_1900_TO_1970;
      g_autoptr (GDateTime) day = g_date_time_new_from_unix_utc (seconds + first_day * 86400);
      g_autofree char *date = g_date_time_format (day, "%F ");
      /* A whole date-time may be shown as a clock time, and a clock time in a date's format. */
      gboolean is_clock = number < (format->kind == FL_CELL_CLOCK ? 10000 : 1);

      g_string_append (text, is_clock ? "" : date);
      append_clock (text, is_clock ? seconds : seconds % 86400);
      return is_clock ? FL_CELL_CLOCK : FL_CELL_DATE_TIME;
    }
  if (format->percent)
    g_string_printf (text, "%s%%", g_ascii_formatd (digits, sizeof digits, "%.14g", 100 * number));
  else if (number >= 0 && number < 1e15 && number == floor (number))
    g_string_printf (text, "%0*" G_GINT64_FORMAT, format->least_digits, (gint64)number);
  else
    g_string_assign (text, fl_number_spell (number, digits));
  if (*format->suffix)
    g_string_append_printf (text, " %s", format->suffix);
  return FL_CELL_NUMBER;
}
