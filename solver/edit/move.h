/* Planning by hand. A move is plain data that refers to one evaluated plan; applying it gives a new plan. */
#pragma once

#include "solver/edit/piece.h"

typedef enum
{
  FL_MOVE_INTO_VOYAGE, /* before the stop at `position` of `voyage`, or last when that is its number of stops
                        */
  FL_MOVE_NEW_VOYAGE,  /* on its own, before the voyage of `vessel` whose rank is `position` */
  FL_MOVE_OUT,         /* leave it unserved */
  FL_MOVE_START,       /* start a task at `start`, and pin it there */
} FlMoveKind;

/* Indices are those of the plan before the move. When an unserved task goes to a tug, the rest of its crew is
 * chosen for it. */
typedef struct
{
  FlMoveKind kind;
  FlPiece piece;
  int vessel, voyage, position;
  double start;
} FlMove;

/* What a move would do. */
typedef struct
{
  FlMove move;
  double hour;        /* where the place lies on its vessel's row, in the plan before the move */
  double cost_change; /* of the whole plan */
  double start;       /* when the work would start */
  FlFault fault;      /* a rule that would be broken; FL_RULE_NONE for a valid target */
  gboolean stays;     /* it is where the piece is already, so there is nothing to apply */
} FlTarget;

/* The plan after the move, timed and stowed again; pins travel with the work. It may break rules, which its
 * evaluation names. Items for which there is no room are left without a position. */
FlPlan *fl_move_apply (const FlEvaluation *evaluation, const FlMove *move);

/* Moves keep the safety margin where the rules allow it, by timing with this scenario. NULL without a margin.
 */
FlScenario *fl_move_stretch (const FlScenario *scenario);

/* For the undo history: "Move RT-0001 to Atobá". */
char *fl_move_describe (const FlEvaluation *evaluation, const FlMove *move);

/* Where it goes, for a menu: "Atobá, voyage 2, before P-18". */
char *fl_move_describe_place (const FlEvaluation *evaluation, const FlMove *move);
