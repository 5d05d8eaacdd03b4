/* Moving and turning items on deck by hand. The item's order must be on a voyage. */
#pragma once

#include "solver/model/evaluator.h"

/* A rule that the item would break in that place; FL_RULE_NONE when there is none. */
FlFault fl_deck_move_check (const FlEvaluation *evaluation, int item, FlPlacement place);

/* The nearest place within reach that breaks no rule, or the wanted one when there is none. */
FlPlacement fl_deck_move_snap (const FlEvaluation *evaluation, int item, FlPlacement wanted, double reach_m);

/* The item turned about its centre, and shifted to the nearest free place if it needs one. */
FlPlacement fl_deck_move_turn (const FlEvaluation *evaluation, int item);

FlPlan *fl_deck_move_apply (const FlEvaluation *evaluation, int item, FlPlacement place);

/* Gives an item of the voyage the free place nearest the bow, turned if need be, and moves no other. Leaves
 * it as it is when there is none. */
void fl_deck_place_anywhere (const FlScenario *scenario, const FlVoyage *voyage, int item,
                             FlPlacement *placements);
