/* Times and numbers as they are shown to people, in the current locale. Files never use these. */
#pragma once

#include "solver/model/scenario.h"

typedef enum
{
  FL_TIME_CLOCK,   /* 08:00 */
  FL_TIME_WEEKDAY, /* Thu 08:00 */
  FL_TIME_DATE,    /* Thu 4 Mar 08:00 */
  FL_TIME_DAY,     /* Thu 4 Mar */
} FlTimeStyle;

/* "hour 36.5" when the scenario has no start. */
char *fl_format_time (const FlSettings *settings, double hour, FlTimeStyle style);
/* "45 min", "3 h 10 min", "2 d 4 h". */
char *fl_format_duration (double hours);
/* With thousands marks and exactly this many decimals. */
char *fl_format_number (double value, int decimals);
/* With thousands marks and up to two decimals, without trailing zeros. */
char *fl_format_amount (double value);
/* "USD 431,900"; small sums keep their cents. */
char *fl_format_money (const FlSettings *settings, double value);
/* "1,940 nm". */
char *fl_format_distance (const FlSettings *settings, double distance);
