/* Moves of orders. Pricing and applying share every step, so that a price is what the move then costs. */
#pragma once

#include "solver/edit/move.h"

/* A piece lifted off its voyage, ready to be tried in many places. */
typedef struct FlCargoLift FlCargoLift;

/* The evaluation and the scenario of fl_move_stretch must outlive it. */
FlCargoLift *fl_cargo_lift_new (const FlEvaluation *evaluation, const FlScenario *stretched, FlPiece piece);
void fl_cargo_lift_free (FlCargoLift *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FlCargoLift, fl_cargo_lift_free)

/* Sets the target's cost change, start and fault, without looking for a deck layout. Returns how far it is
 * from being valid: 0 when it is, and more for each kind of rule that it breaks. */
int fl_cargo_lift_price (FlCargoLift *self, FlTarget *target);

/* Gives a target without a fault the fault of the deck, unless a layout is quickly found. */
void fl_cargo_lift_check_deck (FlCargoLift *self, FlTarget *target);

FlPlan *fl_cargo_lift_apply (FlCargoLift *self, const FlMove *move);
