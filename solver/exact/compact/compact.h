/* The compact models of the theses, whose optimum is the cost of one fleet's best plan. They are far slower
 * than the searches in exact.h, and serve to check those and to hand a case to another solver. */
#pragma once

#include "solver/exact/mip.h"

/* Fails when the fleet uses a rule that its model lacks, or is too large. In names, vessels (v), jobs (j),
 * items (i) and sites (s) are numbered from 1 in the scenario's order; j0 is a port. */
FlMip *fl_compact_model (const FlScenario *scenario, FlRole role, GError **error);
