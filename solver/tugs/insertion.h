/* Finds a start and a crew for a task that a roster leaves out. */
#pragma once

#include "solver/random.h"
#include "solver/tugs/roster.h"

typedef struct FlTugInserter FlTugInserter;

/* How an insertion departs from the plainly cheapest. All zero is not at all. */
typedef struct
{
  double noise;    /* added at random to the price of each tug */
  double overtake; /* hours by which the task may go before tasks that now start sooner */
  double caution;  /* the share by which holding up other tasks is overrated */
  double thrift;   /* added for each class of a tug, to save the strong ones */
  double loyalty;  /* taken off for the tugs that do the task in the earlier roster */
  const FlTugRoster *earlier;
  gboolean hopeful; /* trusts that tasks can be put off to shorten a voyage */
  gboolean eager;   /* serves an optional task even at a loss, which later tasks may make good */
} FlTugWhim;

FlTugInserter *fl_tug_inserter_new (const FlTugProblem *problem);
void fl_tug_inserter_free (FlTugInserter *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FlTugInserter, fl_tug_inserter_free)

/* Adds the task to a studied roster if that is worth it and breaks no further rule. The roster is timed
 * afterwards, but not studied. */
gboolean fl_tug_insert (FlTugInserter *self, FlTugRoster *roster, int task, FlTugWhim whim, FlRandom *random);
