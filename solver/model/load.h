/* What a vessel carries along a voyage. */
#pragma once

#include "solver/model/fault.h"

/* Whether weight, deck area and tanks hold at departure and after each of these orders. Broken limits are
 * appended to faults (of FlFault) unless it is NULL. */
gboolean fl_load_check (const FlScenario *scenario, int vessel, const int *jobs, int n_jobs, GArray *faults);
