/* A scenario as typed tables in memory: where files, the project, the editors and the solver meet.
 * References are names, and a blank cell means the default. Nothing here checks values; see validate.h. */
#pragma once

#include "data/tables/value.h"

typedef struct FlTables FlTables;

/* The schema's columns come first, in its order; then one for each member of the family. */
typedef struct
{
  const FlColumn *spec;
  const char *key;    /* "speed", "tank_water" */
  const char *member; /* "water", "2"; NULL outside a family */
  gboolean given;     /* the source has this column; set by fl_table_set, even to blank */
  const char *header; /* as the source spells it, for messages; may be NULL */
  int line;           /* of settings: the spreadsheet row of this key; else 0 */
} FlTableColumn;

typedef struct
{
  gint64 id; /* stays with the row in a project; 0 outside one */
  int line;  /* as a spreadsheet counts it; 0 when the row came from no file */
} FlRow;

/* Read the fields; change them through the functions. */
typedef struct
{
  const FlTableSchema *schema;
  FlTables *owner;
  const char *source; /* "Orders.CSV", for messages; NULL when no source gave this table */
  FlTableColumn *columns;
  FlRow *rows;
  FlValue *cells;
  int n_columns, n_rows, capacity;
  GHashTable *by_name; /* name to row + 1; made by the first search */
} FlTable;

FlTables *fl_tables_new (void);
/* Texts are shared with the original, so the two must be changed on one thread. */
FlTables *fl_tables_copy (const FlTables *self);
/* Gives a copy texts of its own, after which it may be changed on another thread. */
void fl_tables_unshare (FlTables *self);
void fl_tables_free (FlTables *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FlTables, fl_tables_free)

FlTable *fl_tables_get (const FlTables *self, FlTableId id);
/* A copy of the text that lives as long as the tables, for a table's source or a column's header. */
const char *fl_tables_keep_text (FlTables *self, const char *text);
FlValue fl_tables_setting (const FlTables *self, const char *key);
/* Whether all cells are equal, whatever the ids, the lines and the order of family columns. */
gboolean fl_tables_equal (const FlTables *first, const FlTables *second);
gboolean fl_table_equal (const FlTable *first, const FlTable *second);
/* Clears the files, headers and lines that the rows came from. */
void fl_tables_forget_sources (FlTables *self);

/* By exact key, or -1. */
int fl_table_find_column (const FlTable *self, const char *key);
/* The family's column for "water" or "2", which is added if it is new; -1 for a bad or 101st member. */
int fl_table_add_member (FlTable *self, const char *member);
/* The column with this key, added if the key is a new member of the family ("tank_brine"); else -1. */
int fl_table_ensure_column (FlTable *self, const char *key);
/* Translated, without unit: "Speed", "Tank: water". */
char *fl_table_column_label (const FlTable *self, int column);

/* Appends a blank row and returns its index. */
int fl_table_add_row (FlTable *self, int line);
/* Removes the rows for which doomed[row] is set. */
void fl_table_remove_rows (FlTable *self, const gboolean *doomed);
/* The index of the first row with this id or exact name, or -1. */
int fl_table_find_id (const FlTable *self, gint64 id);
int fl_table_find_name (const FlTable *self, const char *name);

/* Copies the value's text. */
void fl_table_set (FlTable *self, int row, int column, FlValue value);
/* The same by key; the column must exist or belong to the family. */
void fl_table_put (FlTable *self, int row, const char *key, FlValue value);

static inline FlValue
fl_table_cell (const FlTable *self, int row, int column)
{
  return self->cells[(gsize)row * self->n_columns + column];
}

/* By key; blank when there is no such column. */
FlValue fl_table_get (const FlTable *self, int row, const char *key);

/* The text of a cell, or NULL when it holds none. */
static inline const char *
fl_table_text (const FlTable *self, int row, int column)
{
  FlValue value = fl_table_cell (self, row, column);
  return value.kind == FL_VALUE_TEXT ? value.text : NULL;
}

/* The key cells of the row, or all of them in a table without keys, each ended by a newline. */
char *fl_table_row_key (const FlTable *self, int row);
