/* Mistakes in tables, gathered so that they can be reported together. */
#pragma once

#include "data/tables/tables.h"

#define FL_DATA_ERROR (fl_data_error_quark ())
GQuark fl_data_error_quark (void);

typedef enum
{
  FL_DATA_ERROR_INVALID,
  FL_DATA_ERROR_TOO_LARGE,
} FlDataError;

typedef struct
{
  FlTableId table;
  int row, column; /* indices; -1 when it is about the whole table or row */
  gint64 row_id;
  char *place; /* "orders.csv, row 3, site" */
  char *cause; /* "no site is named “P-81”. Did you mean “P-18”?" */
} FlProblem;

typedef struct
{
  FlProblem *items; /* the first thousand, by table and row */
  int n_items;
  int count;                         /* of all */
  gboolean lacks_names[FL_N_TABLES]; /* the whole table or its first column is at fault */
} FlProblems;

FlProblems *fl_problems_new (void);
void fl_problems_free (FlProblems *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FlProblems, fl_problems_free)

/* The cause is translated, starts in lower case and quotes the value. */
void fl_problems_add (FlProblems *self, const FlTable *table, int row, int column, const char *format, ...)
    G_GNUC_PRINTF (5, 6);

/* One line a problem, by table and row, and after the given number how many more there are. */
char *fl_problems_to_text (const FlProblems *self, int most_lines);

/* TRUE when there are none; else sets the error to their text. */
gboolean fl_problems_check (const FlProblems *self, GError **error);
