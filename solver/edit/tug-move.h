/* Moves of tasks. One move can shift every tug, so it is priced by evaluating the whole tug fleet. */
#pragma once

#include "solver/edit/move.h"

/* The plan's tugs alone, which is all that fl_tug_move_price needs to look at. */
FlEvaluation *fl_tug_fleet_evaluate (const FlEvaluation *evaluation);

/* Sets the target's cost change, start and fault. Returns how many more rules it breaks. */
int fl_tug_move_price (const FlEvaluation *evaluation, const FlScenario *stretched,
                       const FlEvaluation *tug_fleet, FlTarget *target);

/* Makes the move in a plan whose tugs are as in the evaluation. `stretched` is from fl_move_stretch. */
void fl_tug_move_apply (const FlEvaluation *evaluation, const FlScenario *stretched, const FlMove *move,
                        FlPlan *plan);

/* Whether a tug's class lets it fill a place of this class. */
static inline gboolean
fl_tug_fills (const FlScenario *scenario, int tug, int place_class)
{
  const FlVessel *vessel = &scenario->vessels[tug];
  return vessel->role == FL_ROLE_TUG && vessel->tug_class >= place_class
         && vessel->tug_class - place_class <= scenario->settings.class_step_up;
}

/* Whether the task can be crewed from the vessels for which `at_hand` is set, leaving out the place with the
 * index `taken` unless that is FL_NONE. */
gboolean fl_task_can_be_crewed (const FlScenario *scenario, const FlJob *task, const gboolean *at_hand,
                                int taken);
