/* What commands print about a plan. */
#pragma once

#include "solver/model/evaluator.h"

/* The headline figures, in a few lines. */
void fl_report_summary (const FlEvaluation *plan);

/* One line for each broken rule, led by its key. */
void fl_report_faults (const FlEvaluation *plan);

/* Prints the first of these strings on the standard error. */
void fl_report_notes (const GPtrArray *notes);
