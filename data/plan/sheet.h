/* Walks the rows of one plan file, and says where in it something is wrong. */
#pragma once

#include "data/formats/grid.h"
#include "solver/model/scenario.h"

typedef struct
{
  const FlScenario *scenario;
  const char *folder;
  GPtrArray *mismatches;
  GError *error; /* the first thing that could not be read; it ends the walk */
  FlGrid *grid;
  int row;
} FlPlanSheet;

/* Turns to a file that must have these columns. One that is absent has no rows. */
void fl_plan_sheet_open (FlPlanSheet *self, const char *name, const char *const *columns);
gboolean fl_plan_sheet_next (FlPlanSheet *self);

const char *fl_plan_sheet_text (const FlPlanSheet *self, const char *column);
/* Whether the cell holds this word, in any case. */
gboolean fl_plan_sheet_says (const FlPlanSheet *self, const char *column, const char *word);
double fl_plan_sheet_number (FlPlanSheet *self, const char *column);

typedef int (*FlNameFinder) (const FlScenario *scenario, const char *name);
/* The index of what the cell names, or FL_NONE. */
int fl_plan_sheet_look_up (const FlPlanSheet *self, const char *column, FlNameFinder find);
/* The same, with a mismatch for FL_NONE. */
int fl_plan_sheet_find (FlPlanSheet *self, const char *column, FlNameFinder find);

/* About a cell of this row, or with a NULL column about the whole file. */
void fl_plan_sheet_mismatch (FlPlanSheet *self, const char *column, const char *format, ...)
    G_GNUC_PRINTF (3, 4);
void fl_plan_sheet_fail (FlPlanSheet *self, const char *column, const char *format, ...) G_GNUC_PRINTF (3, 4);
