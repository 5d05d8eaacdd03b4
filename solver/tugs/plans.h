/* Between plans and rosters. */
#pragma once

#include "solver/tugs/roster.h"

/* Fills an empty roster with the pinned tasks of the problem's start plan, and with as many of its other
 * tasks as break no rule with the crews they have. The roster is timed afterwards. */
void fl_tug_roster_adopt_start (FlTugRoster *self);

/* The plan of a timed roster, with the pins of the start plan. */
FlPlan *fl_tug_roster_to_plan (const FlTugRoster *self);
