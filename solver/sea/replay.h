/* A plan sailed once under one course of the weather.
 *
 * Every vessel keeps its sequence and starts nothing before its planned time, so calm weather gives the plan
 * itself. Berths go to whoever is ready first. Work that a storm, a closure or the end of the opening hours
 * interrupts goes on afterwards. */
#pragma once

#include "solver/model/evaluator.h"

typedef struct FlReplay FlReplay;

typedef struct
{
  FlPeriod *work; /* by job; only for those that are served */
  double *back;   /* by voyage */
  double cost;
} FlOutcome;

/* The evaluation must outlive the replay. */
FlReplay *fl_replay_new (const FlEvaluation *evaluation);
void fl_replay_free (FlReplay *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FlReplay, fl_replay_free)

/* The outcome lasts until the next run. */
const FlOutcome *fl_replay_run (FlReplay *self, guint64 seed, int number);
