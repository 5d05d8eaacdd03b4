/* The published models know only some of the rules. This finds the first of the others that a fleet uses. */
#pragma once

#include "solver/run.h"

typedef enum
{
  FL_USES_CLOSURES = 1 << 0,
  FL_USES_OPENING_HOURS = 1 << 1,
  FL_USES_BERTHS = 1 << 2,
  FL_USES_SEVERAL_VOYAGES = 1 << 3,
  FL_USES_VOYAGE_HOURS = 1 << 4,
  FL_USES_TIMES = 1 << 5, /* windows, ready times, the end of a vessel's availability */
  FL_USES_BOTH_WAYS = 1 << 6,
  FL_USES_ORDER_PORTS = 1 << 7,
  FL_USES_GAPS = 1 << 8,
  FL_USES_SHARED_CALLS = 1 << 9, /* several orders at a site under sequential loading */
} FlUses;

/* Fails with FL_SOLVER_ERROR_UNSUPPORTED, naming the rule, if the fleet uses one of these. */
gboolean fl_refuse_uses (const FlScenario *scenario, FlRole role, FlUses refused, GError **error);

/* Whether the plan has a past, or pins in this fleet. */
gboolean fl_plan_is_tied (const FlPlan *plan, const FlScenario *scenario, FlRole role);
