/* Changes that the planner makes to the plan on show. Each is one step of undo, and says what it did. */
#pragma once

#include "solver/edit/move.h"
#include "ui/document.h"

/* Stores the plan, and tells the change in cost or a rule that is newly broken. */
void fl_hand_commit (FlDocument *document, const FlPlan *plan, const char *label);

void fl_hand_move (FlDocument *document, const FlMove *move);
void fl_hand_pin (FlDocument *document, FlPiece piece, FlPins pins, gboolean pinned);
void fl_hand_clear_pins (FlDocument *document);

/* Marks what began before the hour as done; -INFINITY marks nothing. */
void fl_hand_freeze (FlDocument *document, double hour);

/* Adds a closure for the vessel. With `freeze`, the time before it is frozen. */
void fl_hand_take_vessel_out (FlDocument *document, int vessel, FlPeriod period, gboolean freeze);

/* The selected order or task, its call or its voyage; its job is FL_NONE when nothing such is selected. */
FlPiece fl_hand_selected_piece (FlDocument *document, FlPieceKind kind);
