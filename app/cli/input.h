/* What a command is given: a scenario folder, a workbook, a benchmark file or a project. */
#pragma once

#include "data/project/project.h"

typedef struct
{
  FlProject *project; /* NULL unless it is a project */
  FlTables *tables;
  FlScenario *scenario;
} FlInput;

/* Fails with all the mistakes in the tables. A project is opened read-only unless it is to be changed. */
FlInput *fl_input_open (const char *path, gboolean to_change, GError **error);
void fl_input_free (FlInput *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FlInput, fl_input_free)

/* The project's plan of this name, or else the plan in this folder; for NULL, the project's main plan. Where
 * a folder's files no longer fit the scenario, that is said on the standard error. */
FlEvaluation *fl_input_load_plan (const FlInput *self, const char *name, GError **error);

/* The same, with those sentences added to mismatches (of strings to g_free) instead. */
FlEvaluation *fl_input_read_plan (const FlInput *self, const char *name, GPtrArray *mismatches,
                                  GError **error);
