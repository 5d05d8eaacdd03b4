/* Dates and clock times in their usual spellings, in English, Portuguese and Norwegian. */
#pragma once

#include "data/tables/value.h"

typedef enum
{
  FL_DATE_ORDER_UNKNOWN,
  FL_DATE_DAY_FIRST,
  FL_DATE_MONTH_FIRST,
} FlDateOrder;

/* A date as it was written, before it is known to exist. */
typedef struct
{
  int year, month, day; /* 0 where the text leaves them out */
  gboolean swappable;   /* 03/04: taken as day first, but it may be the other way round */
  int weekday;          /* 1 is Monday; 0 when the text names none */
  int seconds;          /* after midnight */
  gboolean has_offset;
  int offset_minutes;
} FlDateText;

/* FALSE when the text is no date at all. */
gboolean fl_date_scan (const char *text, FlDateText *date);

/* The order that the date proves, as 16/03 does. */
FlDateOrder fl_date_order (const FlDateText *date);
/* Whether it is another date when day and month change places. */
gboolean fl_date_is_ambiguous (const FlDateText *date);

/* Fills in a missing year, or the date of a lone weekday, from the days around a date-time. */
void fl_date_complete (FlDateText *date, FlDateOrder order, gint64 near_wall_seconds);

/* FALSE when there is no such day. */
gboolean fl_date_to_value (const FlDateText *date, FlDateOrder order, FlValue *value);

/* "7:00", "07h30", "7 pm", "0700", "19.30", up to "24:00". */
gboolean fl_clock_parse (const char *text, int *seconds);
