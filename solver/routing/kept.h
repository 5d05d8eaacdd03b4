#pragma once

#include "solver/run.h"

/* The voyages of the run's start plan that are pinned or have begun, with their layouts. A voyage under way
 * loses the work still ahead of it that it can no longer do. */
FlPlan *fl_kept_voyages (const FlRun *run);

/* The run's scenario, in which cargo that a voyage under way has given up is not ready until it is back. */
FlScenario *fl_kept_scenario (const FlRun *run, const FlPlan *kept);
