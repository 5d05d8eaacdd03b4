/* The safety margin: a plan made for slower vessels and longer work has that much time to spare. */
#pragma once

#include "solver/model/plan.h"

/* The scenario with sailing and offshore work taking this many percent longer. */
FlScenario *fl_margin_stretch (const FlScenario *scenario, double percent);

/* Gives what is pinned or past in the start plan its own times back, which stretching may have moved. */
void fl_margin_restore (FlPlan *plan, const FlPlan *start, const FlScenario *scenario);
