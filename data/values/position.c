#include "data/values/position.h"

#include "data/values/number.h"
#include "data/values/words.h"

#include <string.h>

typedef struct
{
  double parts[3]; /* degrees, minutes, seconds */
  int n_parts;
  int whole_digits; /* of the first part */
  gboolean has_fraction, negative;
  char hemisphere;
} Angle;

char
fl_position_hemisphere (const char *text)
{
  static const char *const names[] = { "n|north|norte|nord", "s|south|sul|sør", "e|l|east|leste|este|ø|øst",
                                       "w|o|v|west|oeste|vest" };
  g_autofree char *folded = fl_words_fold (text);

  for (int i = 0; i < 4; i++)
    if (fl_words_find (folded, names[i]) >= 0)
      return "NSEW"[i];
  return 0;
}

static const char *
read_part (const char *p, Angle *angle)
{
  char digits[40];
  gsize whole = strspn (p, "0123456789");
  gsize length = whole;

  if ((p[whole] == '.' || p[whole] == ',') && g_ascii_isdigit (p[whole + 1]))
    length += 1 + strspn (p + whole + 1, "0123456789");
  if (angle->n_parts == 3 || angle->has_fraction || length >= sizeof digits)
    return NULL;
  g_strlcpy (digits, p, length + 1);
  if (angle->n_parts == 0)
    angle->whole_digits = (int)whole;
  angle->has_fraction = length > whole;
  angle->parts[angle->n_parts++] = g_ascii_strtod (g_strdelimit (digits, ",", '.'), NULL);
  return p + length;
}

/* Whether the word names the part just read, as in "22d 25m 48s" and "22o25'". */
static gboolean
is_part_name (const char *word, const char *after, const Angle *angle, gboolean after_letters)
{
  static const char *const names[] = { "d|deg|g|graus", "m|min", "sec|seg" };

  if (angle->n_parts == 0)
    return FALSE;
  if (g_str_equal (word, "s"))
    return angle->n_parts == 3 && after_letters;
  if (g_str_equal (word, "o"))
    return angle->n_parts == 1 && g_ascii_isdigit (*fl_skip_spaces (after));
  return fl_words_find (word, names[angle->n_parts - 1]) >= 0;
}

static gboolean
is_letter (const char *p)
{
  return g_unichar_isalpha (g_utf8_get_char (p)) && !g_str_has_prefix (p, "º");
}

static const char *
read_word (const char *p, Angle *angle, gboolean *named_parts)
{
  const char *end = p;
  g_autofree char *word = NULL;

  while (is_letter (end))
    end = g_utf8_next_char (end);
  word = g_strndup (p, (gsize)(end - p));
  if (is_part_name (word, end, angle, *named_parts))
    {
      *named_parts = angle->n_parts > 1;
      return end;
    }
  if (angle->hemisphere)
    return NULL;
  angle->hemisphere = fl_position_hemisphere (word);
  return angle->hemisphere ? end : NULL;
}

/* Whether the sign may follow the part just read. Two apostrophes often stand for the sign of seconds. */
static gboolean
fits_sign (const char *p, const Angle *angle)
{
  static const char *const signs[] = { "", "°º˚*:-", "'′’´`:-", "\"″”'′’´`" };
  gunichar c = g_utf8_get_char (p);

  if (c == '-' && !g_ascii_isdigit (p[1]))
    return FALSE;
  return g_unichar_isspace (c) || g_utf8_strchr (signs[angle->n_parts], -1, c);
}

static gboolean
read_angle (const char *p, Angle *angle)
{
  gboolean named_parts = FALSE;

  angle->negative = fl_minus_length (p) > 0;
  p += fl_minus_length (p) + (*p == '+');
  while (p && *p)
    if (g_ascii_isdigit (*p))
      p = read_part (p, angle);
    else if (is_letter (p))
      p = read_word (p, angle, &named_parts);
    else
      p = fits_sign (p, angle) ? g_utf8_next_char (p) : NULL;
  return p && angle->n_parts > 0;
}

/* 2225.8 is 22°25.8′, and 222548 is 22°25′48″. */
static void
unpack_digits (Angle *angle)
{
  int last = angle->whole_digits > 5 ? 2 : 1;

  for (int part = last; part > 0; part--)
    {
      double higher = (double)(gint64)(angle->parts[0] / 100);

      angle->parts[part] = angle->parts[0] - 100 * higher;
      angle->parts[0] = higher;
    }
}

gboolean
fl_position_parse (const char *text, gboolean is_latitude, char hemisphere, double *degrees)
{
  Angle angle = { 0 };
  char *end;

  if (!hemisphere && text[strspn (text, "0123456789.eE+-")] == '\0')
    {
      *degrees = g_ascii_strtod (text, &end);
      if (end != text && !*end)
        return TRUE;
    }
  if (!read_angle (text, &angle))
    return FALSE;
  if (angle.hemisphere && angle.n_parts == 1 && angle.whole_digits >= 4 && angle.whole_digits <= 7)
    unpack_digits (&angle);
  /* A header's "N" or "E" only says which way is positive. */
  if (!angle.hemisphere && !(angle.negative && (hemisphere == 'N' || hemisphere == 'E')))
    angle.hemisphere = hemisphere;
  if (angle.hemisphere && !strchr (is_latitude ? "NS" : "EW", angle.hemisphere))
    return FALSE;
  if (angle.parts[1] >= 60 || angle.parts[2] > 60
      || (angle.negative && (angle.hemisphere == 'N' || angle.hemisphere == 'E')))
    return FALSE;
  *degrees = angle.parts[0] + angle.parts[1] / 60 + angle.parts[2] / 3600;
  if (angle.negative || angle.hemisphere == 'S' || angle.hemisphere == 'W')
    *degrees = 0 - *degrees;
  return TRUE;
}

gboolean
fl_position_split (const char *text, char **latitude, char **longitude)
{
  /* From the surest way to part them to the least sure. */
  static const char *const patterns[] = {
    "^([^;/]+)[;/]([^;/]+)$",  "^(.+), (.+)$",     "^(\\d.*[NS]),?(.+)$",
    "^([NS].*?),?([EWLO].+)$", "^(\\S+) +(\\S+)$", "^([^,]+),([^,]+)$",
  };

  for (gsize i = 0; i < G_N_ELEMENTS (patterns) && strlen (text) < 100; i++)
    {
      g_autoptr (GRegex) regex = g_regex_new (patterns[i], 0, 0, NULL);
      g_autoptr (GMatchInfo) match = NULL;

      /* A lone "22,43" or "22 43" is one angle. */
      if (g_regex_match (regex, text, 0, &match)
          && (i < 4 || strchr (text, '.') || (i == 4 && strchr (text, ','))))
        {
          *latitude = g_strstrip (g_match_info_fetch (match, 1));
          *longitude = g_strstrip (g_match_info_fetch (match, 2));
          return TRUE;
        }
    }
  return FALSE;
}
