/* The typed content of a cell. Values are copied freely; their text is borrowed. */
#pragma once

#include "data/tables/schema.h"

typedef enum
{
  FL_VALUE_BLANK,
  FL_VALUE_NUMBER,
  FL_VALUE_TEXT,
  FL_VALUE_DATE_TIME,
  FL_VALUE_UNREADABLE, /* a reader has reported the cell, so validation keeps quiet about it */
} FlValueKind;

typedef struct
{
  FlValueKind kind;
  gint16 has_offset; /* a date-time says how far it is from UTC, which settles an hour that repeats */
  gint16 offset_minutes;
  union
  {
    double number;
    const char *text;
    gint64 wall_seconds; /* the local date and time, counted as if it were UTC */
  };
} FlValue;

#define FL_BLANK ((FlValue){ .kind = FL_VALUE_BLANK })
#define FL_UNREADABLE ((FlValue){ .kind = FL_VALUE_UNREADABLE })

static inline FlValue
fl_value_number (double number)
{
  return (FlValue){ .kind = FL_VALUE_NUMBER, .number = number };
}

/* Blank for NULL or "". */
static inline FlValue
fl_value_text (const char *text)
{
  return text && *text ? (FlValue){ .kind = FL_VALUE_TEXT, .text = text } : FL_BLANK;
}

static inline FlValue
fl_value_wall_time (gint64 wall_seconds)
{
  return (FlValue){ .kind = FL_VALUE_DATE_TIME, .wall_seconds = wall_seconds };
}

static inline gboolean
fl_value_is_blank (FlValue value)
{
  return value.kind == FL_VALUE_BLANK;
}

/* The local time of an instant, with its offset only where the hour repeats. */
FlValue fl_value_instant (GTimeZone *zone, gint64 unix_time);

typedef enum
{
  FL_WALL_TIME_UNIQUE,
  FL_WALL_TIME_SKIPPED,  /* the clocks jump over it */
  FL_WALL_TIME_REPEATED, /* the clocks go back over it; the first is given */
} FlWallTime;

/* The instant of a date-time in a zone. */
FlWallTime fl_value_to_instant (FlValue value, GTimeZone *zone, gint64 *unix_time);

gboolean fl_value_equal (FlValue first, FlValue second);

/* As clean files spell it, whatever the locale: "36.5", "07:00", "2027-03-02 12:30"; "" when blank. */
char *fl_value_to_text (FlValue value, const FlColumn *column);
