/* Searches the sequence of the tasks alone, with crews that follow from it by a dispatcher's rule. That
 * settles who is late far sooner than a search over crews does, but leaves the sailing rough. */
#pragma once

#include "solver/random.h"
#include "solver/run.h"
#include "solver/tugs/roster.h"

/* Replaces a timed roster without pins by the best of this many steps of annealing from its sequence. The
 * rule knows nothing of closures and limits, so tasks that break one are left out. The roster is timed
 * afterwards. */
void fl_tug_dispatch (FlTugRoster *roster, const FlRun *run, int n_steps, FlRandom *random);
