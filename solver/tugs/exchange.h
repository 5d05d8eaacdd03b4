/* Two tugs exchange the work they do in a stretch of time. */
#pragma once

#include "solver/random.h"
#include "solver/tugs/roster.h"

/* Draws an exchange in a studied roster. If it looks to cost less than the allowance, writes the changed
 * roster, not yet timed, to the trial. */
gboolean fl_tug_exchange (const FlTugRoster *roster, double allowance, FlRandom *random, FlTugRoster *trial);

/* Deals out anew the work that the tugs of one class do in a stretch of time, in the way that looks cheapest
 * with this much noise. The trial is not timed. Fails when nothing would change. */
gboolean fl_tug_redeal (const FlTugRoster *roster, double noise, FlRandom *random, FlTugRoster *trial);
