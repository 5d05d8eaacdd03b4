/* A plan as the four tables of its folder: schedule, deck, unserved and summary. No locale changes their
 * headers, keys or numbers. */
#pragma once

#include "data/formats/grid.h"
#include "solver/model/evaluator.h"

/* Of FlGrid, each named for its table. */
GPtrArray *fl_plan_to_grids (const FlEvaluation *evaluation);

/* As CSV files for other programs; all are written or none. */
gboolean fl_plan_write_folder (const FlEvaluation *evaluation, const char *folder, GError **error);

/* Where the files say something that the scenario or the evaluator does not, a sentence (to g_free) is added
 * to mismatches, and rows about unknown things are left out. Fails when a file cannot be read. */
FlEvaluation *fl_plan_read_folder (const FlScenario *scenario, const char *folder, GPtrArray *mismatches,
                                   GError **error);

/* The word in the schedule's activity column. */
const char *fl_job_activity (const FlJob *job);
