/* Changes to tables that keep names unique and references whole. Rows are given by index.
 * In a project, make them on the draft of fl_project_draft and then call fl_project_commit. */
#pragma once

#include "data/tables/problems.h"

/* Appends a row with a fresh name ("Site 3") and the first choice of each required keyword. */
int fl_tables_insert_row (FlTables *self, FlTableId id);

/* Refuses a value out of range, a blank or taken name, and a reference to nothing ("Did you mean …?"); the
 * message is the cause alone. A new name carries through to whatever refers to the row. A required cell may
 * be left blank: that is a problem of the scenario, not of the edit. */
gboolean fl_tables_edit_cell (FlTables *self, FlTableId id, int row, int column, FlValue value,
                              GError **error);

/* Appends a copy with a fresh name and returns its index. An order's items are copied with it. */
int fl_tables_duplicate_row (FlTables *self, FlTableId id, int row);

/* By table: how many other rows a deletion takes with it, and how many lose a reference. */
typedef struct
{
  int deleted[FL_N_TABLES], blanked[FL_N_TABLES];
} FlDependents;

FlDependents fl_tables_find_dependents (const FlTables *self, FlTableId id, const int *rows, int n_rows);
/* Translated sentences that say what else changes; NULL when nothing does. */
char *fl_dependents_describe (const FlDependents *dependents);
void fl_tables_delete_rows (FlTables *self, FlTableId id, const int *rows, int n_rows);

typedef enum
{
  FL_MERGE_ADD,     /* a name that is already there is a mistake */
  FL_MERGE_UPDATE,  /* rows with a known name take the given columns; the others are added */
  FL_MERGE_REPLACE, /* rows that are not given are deleted, with what depends on them */
} FlMergeMode;

/* Brings in each incoming table that has a source or rows. Adds the mistakes of the incoming rows, with their
 * lines; when there are any, the result is fit only for a preview. */
void fl_tables_merge (FlTables *self, const FlTables *incoming, FlMergeMode mode, FlProblems *problems);
