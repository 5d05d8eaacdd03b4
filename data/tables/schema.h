/* The one description of every table. It drives the SQL, import, export, validation and the editors. */
#pragma once

#include <glib.h>

/* A table refers only to tables before it. */
typedef enum
{
  FL_TABLE_SETTINGS, /* always one row, whose columns are the keys; files hold it as key,value rows */
  FL_TABLE_SITES,
  FL_TABLE_VESSELS,
  FL_TABLE_ORDERS,
  FL_TABLE_ITEMS,
  FL_TABLE_TASKS,
  FL_TABLE_DISTANCES,
  FL_TABLE_CLOSURES,
  FL_TABLE_FORECAST,
  FL_N_TABLES
} FlTableId;

/* The comments name the kind of value (see value.h) that a cell of the type holds. */
typedef enum
{
  FL_COLUMN_NAME,      /* text, unique in its table; always column 0 */
  FL_COLUMN_TEXT,      /* text */
  FL_COLUMN_KEYWORD,   /* text: the key of one of the keywords */
  FL_COLUMN_REFERENCE, /* text: a name in the target table, or the key of one of the keywords */
  FL_COLUMN_ZONE,      /* text: an IANA time zone */
  FL_COLUMN_PATH,      /* text: points as "x y; x y", longitude first */
  FL_COLUMN_NUMBER,    /* number */
  FL_COLUMN_INTEGER,   /* number */
  FL_COLUMN_LATITUDE,  /* number: degrees north */
  FL_COLUMN_LONGITUDE, /* number: degrees east */
  FL_COLUMN_CLOCK,     /* number: minutes after midnight, up to 24:00 */
  FL_COLUMN_TIME,      /* number (hours after the start) or date-time */
  FL_COLUMN_DATE_TIME, /* date-time */
} FlColumnType;

typedef enum
{
  FL_COLUMN_REQUIRED = 1 << 0,
  FL_COLUMN_KEY = 1 << 1,      /* the first columns that together tell rows apart */
  FL_COLUMN_FAMILY = 1 << 2,   /* the key is a prefix: one column for each member, as tank_water or class_2 */
  FL_COLUMN_POSITIVE = 1 << 3, /* the least value itself is not allowed */
  FL_COLUMN_OWNER = 1 << 4, /* the row goes when the row it refers to is deleted; else the cell is blanked */
  FL_COLUMN_LABEL = 1 << 5, /* changing it does not put plans out of date */
  FL_COLUMN_RARE = 1 << 6,  /* editors hide it until it holds data */
} FlColumnFlags;

/* Labels, help, sections and worded units and defaults are to be translated. Spellings are the other names
 * that files use, in English and Portuguese, lower case and without accents or units, parted by "|". */
typedef struct
{
  const char *key, *label, *spellings;
} FlKeyword;

typedef struct
{
  const char *key;
  FlColumnType type;
  const char *label, *help, *spellings;
  const char *unit; /* "t", "m", "m²", "m³", "h", "%" …; NULL without one or when the settings choose it */
  const char *fallback; /* what a blank means: a number, a keyword's key, or words; may be NULL */
  FlColumnFlags flags;
  double least, most;
  const FlKeyword *keywords; /* ends with a NULL key; in the order of the solver's enum */
  FlTableId target;          /* of a reference */
  const char *section;       /* of settings: the heading of the group that starts here */
  gssize field;              /* where the value goes in the solver's struct; -1 when code places it */
} FlColumn;

typedef struct
{
  FlTableId id;
  const char *key; /* the name of its file, sheet and SQL table */
  const char *label, *row_label, *help, *spellings;
  const FlColumn *columns; /* a family, if there is one, is last */
  int n_columns;
  int most_rows;
} FlTableSchema;

#define FL_MOST_TEXT_BYTES 1000
#define FL_MOST_PATH_BYTES 100000
#define FL_MOST_FAMILY_MEMBERS 100
#define FL_MOST_TUG_CLASS 99

const FlTableSchema *fl_table_schema (FlTableId id);

/* The table's family of columns, or NULL. */
const FlColumn *fl_table_schema_family (const FlTableSchema *schema);

/* Whether the rows have names, in column 0. */
gboolean fl_table_schema_is_named (const FlTableSchema *schema);

/* The index of the keyword with exactly this key, or -1. */
int fl_column_find_keyword (const FlColumn *column, const char *key);

/* What a blank means, translated, for a placeholder or a line of help; "" when there is nothing to say. */
const char *fl_column_fallback_label (const FlColumn *column);
