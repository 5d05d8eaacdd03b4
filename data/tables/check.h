/* The state of one table's validation, shared by the checks of cells and the rules across columns. */
#pragma once

#include "data/tables/cell.h"
#include "data/tables/names.h"
#include "data/tables/problems.h"

typedef struct
{
  const FlTable *table;
  FlProblems *problems;
  FlSettings calendar;
  gboolean lacks_start; /* and nobody has said so yet */
  gboolean geographic;
  FlNames *names[FL_N_TABLES]; /* for suggestions; made when first needed */
  int row;
  gboolean *mistaken;
} FlCheck;

/* Marks the row and reports the cause, which it frees. */
void fl_check_fail (FlCheck *self, int column, char *cause);

/* Reports, once for the table, that this cell cannot do without the setting "start". */
void fl_check_need_start (FlCheck *self, int column);

/* The rules across the columns of the row, whose cells are each sound. */
void fl_check_row_rules (FlCheck *self);

/* Whether the first site that has a position has it in degrees. */
gboolean fl_tables_are_geographic (const FlTables *tables);
