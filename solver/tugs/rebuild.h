/* Ruin and recreate: takes some tasks out of a roster and puts them back. */
#pragma once

#include "solver/random.h"
#include "solver/run.h"
#include "solver/tugs/roster.h"

typedef struct FlTugRebuilder FlTugRebuilder;

/* Draws from the generator, which must outlive it. */
FlTugRebuilder *fl_tug_rebuilder_new (const FlTugProblem *problem, FlRandom *random);
void fl_tug_rebuilder_free (FlTugRebuilder *self);

/* Adds what it can of the unserved tasks to a timed roster, the most urgent first or in a random sequence.
 * The roster is studied afterwards. */
void fl_tug_complete (FlTugRebuilder *self, FlTugRoster *roster, const FlRun *run, gboolean at_random);

/* Writes a timed variation of a studied roster to the trial. Gives up when that is going to cost more than
 * the allowance on top. */
gboolean fl_tug_rebuild (FlTugRebuilder *self, const FlTugRoster *roster, double temperature,
                         double allowance, FlTugRoster *trial);
