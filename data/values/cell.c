#include "data/values/cell.h"

#include "data/values/number.h"
#include "data/values/position.h"
#include "data/values/unit.h"
#include "data/values/words.h"

#include <glib/gi18n.h>
#include <string.h>

G_DEFINE_QUARK (fl_cell_error, fl_cell_error)

#define EXCEL_1970 25569

/* The cell being read and all that bears on it. */
typedef struct
{
  const char *text;
  FlCellKind kind;
  const FlColumn *column;
  const FlCellStyle *style;
  GError **error;
} Reading;

G_GNUC_PRINTF (3, 4)
static gboolean
refuse (const Reading *self, FlCellError code, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  g_propagate_error (self->error, g_error_new_valist (FL_CELL_ERROR, code, format, arguments));
  va_end (arguments);
  return FALSE;
}

gboolean
fl_column_holds_numbers (const FlColumn *column)
{
  return column->type == FL_COLUMN_NUMBER || column->type == FL_COLUMN_INTEGER
         || column->type == FL_COLUMN_TIME;
}

gboolean
fl_column_holds_dates (const FlColumn *column)
{
  return column->type == FL_COLUMN_TIME || column->type == FL_COLUMN_DATE_TIME;
}

const char *
fl_column_base_unit (const FlColumn *column, FlDistanceUnit distance_unit)
{
  gboolean km = distance_unit == FL_UNIT_KM;

  if (column->type == FL_COLUMN_TIME)
    return "h";
  if (g_str_equal (column->key, "cost_per_distance"))
    return km ? FL_UNIT_MONEY "/km" : FL_UNIT_MONEY "/nm";
  if (strstr (column->key, "cost"))
    return g_str_has_suffix (column->key, "_per_h") ? FL_UNIT_MONEY "/h" : FL_UNIT_MONEY;
  if (g_str_has_suffix (column->key, "_per_day"))
    return g_str_equal (column->unit, "t") ? "t/day" : "m³/day";
  if (g_str_equal (column->key, "speed"))
    return km ? "km/h" : "kn";
  if (fl_words_find (column->key, "distance|x|y") >= 0)
    return km ? "km" : "nm";
  return column->unit;
}

/* Where the number starts in "R$ 1.250" or "USD 300". */
static const char *
skip_currency (const char *text)
{
  const char *digits = text + strcspn (text, "0123456789+-.,");

  return digits - text <= 6 && fl_minus_length (text) == 0 ? digits : text;
}

char
fl_cell_decimal_mark (FlCell cell)
{
  FlNumberReading number;

  if (cell.kind != FL_CELL_TEXT || !strpbrk (cell.text, ".,")
      || !fl_number_scan (skip_currency (cell.text), &number)
      || (*number.rest && !fl_unit_is_known (number.rest)))
    return 0;
  return fl_number_mark (&number);
}

static gboolean
choose_reading (const Reading *self, const FlNumberReading *number, double *value)
{
  char mark = fl_number_mark (number);

  if (self->kind == FL_CELL_NUMBER || number->with_point == number->with_comma)
    mark = '.';
  if (!mark)
    mark = self->style->decimal_mark;
  if (!mark && self->style->likely_mark && strchr (self->text, self->style->likely_mark))
    mark = self->style->likely_mark;
  *value = mark == ',' ? number->with_comma : number->with_point;
  return mark
         || refuse (self, FL_CELL_ERROR_WHICH_MARK,
                    _ ("“%s” is ambiguous: nothing tells whether its mark parts thousands or decimals."),
                    self->text);
}

/* Without the noise of binary fractions: 2440 mm is exactly the 2.44 m that a person would have typed. */
static double
scale (double value, double factor)
{
  char digits[G_ASCII_DTOSTR_BUF_SIZE];

  return factor == 1 || factor == 0
             ? value
             : g_ascii_strtod (g_ascii_formatd (digits, sizeof digits, "%.14g", value * factor), NULL);
}

static gboolean
convert (const Reading *self, const char *unit, double *value)
{
  const char *wanted = fl_column_base_unit (self->column, self->style->distance_unit);
  double factor = unit ? fl_unit_factor (unit, wanted, self->style->currency) : self->style->unit_factor;

  if (isnan (factor) && !fl_unit_is_known (unit))
    return refuse (self, FL_CELL_ERROR_INVALID, _ ("“%s” is not a number."), self->text);
  if (isnan (factor))
    return refuse (self, FL_CELL_ERROR_INVALID,
                   _ ("the unit or currency of “%s” is not that of this column."), self->text);
  *value = scale (*value, factor);
  return TRUE;
}

/* "1:30", "36:30:00", "1h30" and "1 h 30 min". */
static gboolean
scan_duration (const char *text, double *hours)
{
  static GRegex *pattern;
  g_autoptr (GMatchInfo) match = NULL;

  if (!strpbrk (text, ":hH"))
    return FALSE;
  if (g_once_init_enter (&pattern))
    g_once_init_leave (&pattern, g_regex_new ("^(\\d{1,6}) ?[:h] ?([0-5]\\d)(?::([0-5]\\d))? ?(?:h|m|min)?$",
                                              G_REGEX_CASELESS, 0, NULL));
  if (!g_regex_match (pattern, text, 0, &match))
    return FALSE;
  *hours = 0;
  for (int part = 1; part < g_match_info_get_match_count (match); part++)
    {
      g_autofree char *digits = g_match_info_fetch (match, part);

      *hours += g_ascii_strtod (digits, NULL) / pow (60, part - 1);
    }
  return TRUE;
}

static gboolean
parse_number (const Reading *self, FlValue *value)
{
  const char *digits = skip_currency (self->text);
  g_autofree char *own_unit = NULL;
  FlNumberReading number;

  *value = fl_value_number (0);
  if (self->kind == FL_CELL_DATE_TIME)
    return refuse (self, FL_CELL_ERROR_INVALID, _ ("“%s” is a date, not a number."), self->text);
  /* Under a header that says minutes or days, 1:30 would be anybody's guess. */
  if (self->column->type == FL_COLUMN_NUMBER && scale (1, self->style->unit_factor) == 1
      && scan_duration (self->text, &value->number))
    return convert (self, "h", &value->number);
  if (!fl_number_scan (digits, &number))
    return refuse (self, FL_CELL_ERROR_INVALID, _ ("“%s” is not a number."), self->text);
  if (digits > self->text || *number.rest)
    own_unit = g_strdup_printf ("%.*s%s", (int)(digits - self->text), self->text, number.rest);
  /* "USD 24,000" under "Cost per day" is still by the day. */
  if (own_unit && fl_unit_factor (own_unit, FL_UNIT_MONEY, self->style->currency) == 1
      && strstr (self->column->key, "cost"))
    g_clear_pointer (&own_unit, g_free);
  return choose_reading (self, &number, &value->number) && convert (self, own_unit, &value->number);
}

static gboolean
parse_position (const Reading *self, FlValue *value)
{
  gboolean is_latitude = self->column->type == FL_COLUMN_LATITUDE;

  *value = fl_value_number (0);
  if (self->kind != FL_CELL_DATE_TIME
      && fl_position_parse (self->text, is_latitude, self->style->hemisphere, &value->number))
    return TRUE;
  return refuse (self, FL_CELL_ERROR_INVALID,
                 is_latitude ? _ ("“%s” is not a latitude. Write it as -22.43 or 22°25.8′S.")
                             : _ ("“%s” is not a longitude. Write it as -40.03 or 40°01.8′W."),
                 self->text);
}

static gboolean
parse_clock (const Reading *self, FlValue *value)
{
  /* As a number, 7.25 may be a quarter past seven, and 0.75 six in the evening. */
  gboolean is_fraction =
      strchr (self->text, '.') && (self->kind == FL_CELL_NUMBER || g_str_has_prefix (self->text, "0."));
  int seconds;

  if (is_fraction || !fl_clock_parse (self->text, &seconds))
    return refuse (self, FL_CELL_ERROR_INVALID, _ ("“%s” is not a time of day. Write it as 07:30."),
                   self->text);
  *value = fl_value_number (round (seconds / 60.0));
  return TRUE;
}

static gboolean
settle_date (const Reading *self, FlDateText *date, FlValue *value)
{
  const FlCellStyle *style = self->style;
  FlDateOrder own = fl_date_order (date);
  FlDateOrder order = own ? own : style->date_order;

  if (own && style->strict_order && own != style->date_order)
    return refuse (self, FL_CELL_ERROR_INVALID,
                   _ ("“%s” has day and month in another order than the other dates."), self->text);
  date->has_offset |= style->utc;
  if (style->near_wall_seconds)
    fl_date_complete (date, order, *style->near_wall_seconds);
  if (!date->year)
    return refuse (self, FL_CELL_ERROR_INVALID, _ ("“%s” has no year. Write it as 2027-03-02 12:30."),
                   self->text);
  if (!order && fl_date_is_ambiguous (date))
    return refuse (self, FL_CELL_ERROR_WHICH_ORDER,
                   _ ("“%s” is ambiguous: nothing tells whether the day or the month comes first. Write it "
                      "as year-month-day."),
                   self->text);
  return fl_date_to_value (date, order, value)
         || refuse (self, FL_CELL_ERROR_INVALID, _ ("“%s” is not a day of the calendar."), self->text);
}

static gboolean
parse_time (const Reading *self, FlValue *value)
{
  FlNumberReading number;
  FlDateText date;
  gboolean is_number =
      fl_number_scan (self->text, &number) && (!*number.rest || fl_unit_is_known (number.rest));
  int seconds;

  if (is_number && self->column->type == FL_COLUMN_TIME)
    return parse_number (self, value);
  if (fl_date_scan (self->text, &date))
    return settle_date (self, &date, value);
  if (is_number && !*number.rest && fl_value_from_serial (fmin (number.with_point, number.with_comma), value))
    return TRUE;
  if (strchr (self->text, ':') && fl_clock_parse (self->text, &seconds))
    return refuse (self, FL_CELL_ERROR_INVALID, _ ("“%s” has no date. Write it as 2027-03-02 12:30."),
                   self->text);
  return refuse (self, FL_CELL_ERROR_INVALID,
                 _ ("“%s” is not a date and time. Write it as 2027-03-02 12:30."), self->text);
}

gboolean
fl_value_from_serial (double days, FlValue *value)
{
  const double year_2000 = 36526, year_2100 = 73051;

  if (!(days >= year_2000 && days < year_2100))
    return FALSE;
  *value = fl_value_wall_time (60 * llround ((days - EXCEL_1970) * 1440));
  return TRUE;
}

static const char *
find_keyword (const FlColumn *column, const char *text)
{
  g_autofree char *folded = NULL;
  const char *best = NULL;
  int best_rank = G_MAXINT;

  if (!column->keywords)
    return NULL;
  if (fl_column_find_keyword (column, text) >= 0)
    return text;
  folded = fl_words_fold (text);
  for (const FlKeyword *keyword = column->keywords; keyword->key; keyword++)
    {
      int rank = fl_words_rank (folded, keyword->key, keyword->label, keyword->spellings);

      if (rank >= 0 && rank < best_rank)
        {
          best = keyword->key;
          best_rank = rank;
        }
    }
  return best;
}

static gboolean
parse_keyword (const Reading *self, FlValue *value)
{
  g_autoptr (GString) choices = NULL;

  *value = fl_value_text (find_keyword (self->column, self->text));
  if (!fl_value_is_blank (*value))
    return TRUE;
  choices = g_string_new (NULL);
  for (const FlKeyword *keyword = self->column->keywords; keyword->key; keyword++)
    g_string_append_printf (choices, "%s%s", choices->len ? ", " : "", keyword->key);
  return refuse (self, FL_CELL_ERROR_WHICH_WORD, _ ("“%s” is none of these: %s."), self->text, choices->str);
}

static gboolean
parse_text (const Reading *self, FlValue *value)
{
  const char *keyword = find_keyword (self->column, self->text);

  if (self->kind == FL_CELL_DATE_TIME && !(self->column->flags & FL_COLUMN_LABEL))
    return refuse (
        self, FL_CELL_ERROR_INVALID,
        _ ("the spreadsheet has made the date “%s” of this name. Format the cell as text and type it again."),
        self->text);
  *value = fl_value_text (keyword ? keyword : self->text);
  return TRUE;
}

/* What people and databases write for "nothing". */
static gboolean
is_placeholder (const char *text, const FlColumn *column)
{
  static const char *const placeholders[] = { "-", "--", "–", "—", "n/a", "n/d", "null" };

  if (column->flags & (FL_COLUMN_REQUIRED | FL_COLUMN_LABEL) || g_ascii_isdigit (*text))
    return FALSE;
  for (gsize i = 0; i < G_N_ELEMENTS (placeholders); i++)
    if (g_ascii_strcasecmp (text, placeholders[i]) == 0)
      return TRUE;
  return FALSE;
}

gboolean
fl_cell_parse (FlCell cell, const FlColumn *column, const FlCellStyle *style, FlValue *value, GError **error)
{
  Reading self = { cell.text, cell.kind, column, style, error };

  *value = FL_BLANK;
  if (cell.kind == FL_CELL_FAULT)
    return refuse (
        &self, FL_CELL_ERROR_INVALID,
        _ ("the formula has no result (“%s”). Mend it, and save the workbook from a spreadsheet program."),
        cell.text);
  if (!*self.text || is_placeholder (self.text, column))
    return TRUE;
  switch (column->type)
    {
    case FL_COLUMN_NUMBER:
    case FL_COLUMN_INTEGER:
      return parse_number (&self, value);
    case FL_COLUMN_LATITUDE:
    case FL_COLUMN_LONGITUDE:
      return parse_position (&self, value);
    case FL_COLUMN_CLOCK:
      return parse_clock (&self, value);
    case FL_COLUMN_TIME:
    case FL_COLUMN_DATE_TIME:
      return parse_time (&self, value);
    case FL_COLUMN_KEYWORD:
      return parse_keyword (&self, value);
    default:
      return parse_text (&self, value);
    }
}
