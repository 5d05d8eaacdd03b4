/* What a person has said about a source that Fairlead could not tell by itself.
 * On disk it is a CSV table with the columns rule, table, from and to. */
#pragma once

#include <glib.h>

/* Each comment gives "from → to". */
typedef enum
{
  FL_MAP_COLUMN,        /* a header → a header that Fairlead knows; "" leaves the column out */
  FL_MAP_WORD,          /* "kind: JACKET", or "kind: *" for any other → a keyword */
  FL_MAP_DEFAULT,       /* a column that the source lacks → the value of new rows */
  FL_MAP_SHEET,         /* the name of a sheet or file → a table; "" leaves it out */
  FL_MAP_DATES,         /* → day-first or month-first */
  FL_MAP_DECIMAL,       /* → point or comma */
  FL_MAP_REPEATED_HOUR, /* a date-time, or "" for all → first or second */
  FL_MAP_DAY_COUNTS,    /* → dates or hours, for numbers such as 46461.25 in a column of times */
  FL_N_MAPPING_RULES
} FlMappingRule;

typedef struct FlMapping FlMapping;

FlMapping *fl_mapping_new (void);
FlMapping *fl_mapping_copy (const FlMapping *self);
void fl_mapping_free (FlMapping *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FlMapping, fl_mapping_free)

/* The table is its key, or "" for every table. "From" is compared whatever its case and punctuation.
 * NULL as "to" removes the rule, and is what fl_mapping_get gives when there is none. */
void fl_mapping_set (FlMapping *self, FlMappingRule rule, const char *table, const char *from,
                     const char *to);
const char *fl_mapping_get (const FlMapping *self, FlMappingRule rule, const char *table, const char *from);

/* As fl_mapping_set, for text from outside: refuses an unknown table or answer. */
gboolean fl_mapping_add (FlMapping *self, FlMappingRule rule, const char *table, const char *from,
                         const char *to, GError **error);

/* Removes the rules that are true of one source only, so that the rest may be remembered for the next. */
void fl_mapping_forget_answers (FlMapping *self);

/* Adds the rules of a file. */
gboolean fl_mapping_load (FlMapping *self, const char *path, GError **error);
gboolean fl_mapping_save (const FlMapping *self, const char *path, GError **error);
