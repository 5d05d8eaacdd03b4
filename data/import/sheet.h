/* Which table each grid of a source is, where its header stands and what each column means. */
#pragma once

#include "data/formats/grid.h"
#include "data/import/header.h"
#include "data/import/mapping.h"

typedef struct
{
  char *label;         /* the header, with the column's letter where that alone would not tell it apart */
  FlHeader header;     /* without a spec when the column is left out */
  gboolean mapped;     /* by a rule, also to nothing */
  int rival;           /* an earlier column with as good a claim to the same meaning, or -1 */
  gboolean empty;      /* it has no value in any row */
  int line;            /* of a setting: its row in the source */
  const char *surplus; /* of a setting: a cell beyond its value that has no header, or NULL */
} FlSourceColumn;

typedef struct
{
  const FlGrid *grid;          /* of settings: turned, so that the keys are the header */
  const FlTableSchema *schema; /* NULL when the sheet is left out */
  const FlGrid *rival;         /* another grid with as good a claim to be this table, or NULL */
  int header_row;
  FlSourceColumn *columns;
  int n_columns;
  FlGrid *turned;
  GHashTable *skipped; /* the numbers of rows that are left out for their mistakes */
} FlSourceSheet;

/* An FlSourceSheet for each grid; no two are the same table. */
GPtrArray *fl_source_sheets_new (GPtrArray *grids, const FlMapping *mapping);

/* The column that holds this part of a table's column, or -1. */
int fl_source_sheet_find (const FlSourceSheet *self, const char *key, FlPart part);
/* FALSE for remarks, totals, repeats of the header and skipped rows. */
gboolean fl_source_sheet_row_is_data (const FlSourceSheet *self, int row);

/* The table that a file or sheet is named after, or -1. "Orders week 11.csv" is, but not exactly. */
int fl_table_named (const char *name, gboolean *exactly);
