/* What a re-plan must keep. The frozen time is the plan's own frozen_until. */
#pragma once

#include "solver/edit/piece.h"

/* Sets or clears pins in a copy of the evaluation's plan, or in any plan with the same voyages. An order or a
 * call is pinned to its vessel; a task by its whole crew (FL_PIN_VESSEL), its start (FL_PIN_START) or both; a
 * voyage as a whole, whatever `pins` is. Unserved work has no pins. */
void fl_pins_set (FlPlan *plan, const FlEvaluation *evaluation, FlPiece piece, FlPins pins, gboolean pinned);

/* Whether all of the piece has these pins. */
gboolean fl_pins_hold (const FlEvaluation *evaluation, FlPiece piece, FlPins pins);

/* Pinned voyages, orders and tasks. */
int fl_pins_count (const FlEvaluation *evaluation);

/* Clears every pin, but not the frozen time. */
void fl_pins_clear (FlPlan *plan);
