/* Planning by hand. A move is plain data that refers to one evaluated plan; applying it gives a new plan. */
#pragma once

#include "solver/model/evaluator.h"

typedef enum
{
  FL_PIECE_JOB, /* one order or task, served or not */
  FL_PIECE_CALL,
  FL_PIECE_VOYAGE,
} FlPieceKind;

/* What the planner has taken hold of. A call or a voyage is named by any job in it. */
typedef struct
{
  FlPieceKind kind;
  int job;
  int tug; /* for a task that is served, the tug whose part is meant; else FL_NONE */
} FlPiece;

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

/* The stops of a piece: `count` of them from `first` on. The voyage is FL_NONE for unserved work. */
typedef struct
{
  int voyage, first, count;
} FlStretch;

FlStretch fl_piece_locate (const FlEvaluation *evaluation, FlPiece piece);

/* "RT-0001", "the call at P-18" or "Atobá, voyage 2". */
char *fl_piece_describe (const FlEvaluation *evaluation, FlPiece piece);

/* The plan after the move, timed and stowed again; pins travel with the work. It may break rules, which its
 * evaluation names. Items for which there is no room are left without a position. */
FlPlan *fl_move_apply (const FlEvaluation *evaluation, const FlMove *move);

/* For the undo history: "Move RT-0001 to Atobá". */
char *fl_move_describe (const FlEvaluation *evaluation, const FlMove *move);

/* Where it goes, for a menu: "Atobá, voyage 2, before P-18". */
char *fl_move_describe_place (const FlEvaluation *evaluation, const FlMove *move);
