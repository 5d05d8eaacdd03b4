/* The tug scheduler. */
#pragma once

#include "solver/run.h"

FlPlan *fl_tugs_solve (const FlRun *run, GError **error);

/* Sets the times of every tug's voyage from the sequences in the plan, keeping pinned starts and the past.
 * Sequences made by hand may deadlock or miss windows: they still get the nearest sensible times. */
void fl_plan_time_tugs (FlPlan *plan, const FlScenario *scenario);
