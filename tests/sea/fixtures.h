/* Scenarios and plans that the tests of the sea share. */
#pragma once

#include "solver/model/evaluator.h"

/* The sample, unfinished, to be changed. */
FlScenario *sample_new (void);

/* Unfinished: a base (site 0), a platform (site 1) 60 nm out, and a calm sea. */
FlScenario *bay_new (void);
/* At 10 knots, 100 an hour sailing and 10 an hour idle. */
FlVessel *bay_add_vessel (FlScenario *scenario, const char *name, FlRole role);
/* At the platform. */
FlJob *bay_add_job (FlScenario *scenario, const char *name, FlJobKind kind, double duration_h);

/* Finishes the scenario and plans it; the plan must be valid. */
FlEvaluation *finish_and_plan (FlScenario *scenario, int iterations);
