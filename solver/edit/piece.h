/* What the planner takes hold of in a plan: an order, a task, a call or a voyage. */
#pragma once

#include "solver/model/evaluator.h"

typedef enum
{
  FL_PIECE_JOB, /* one order or task, served or not */
  FL_PIECE_CALL,
  FL_PIECE_VOYAGE,
} FlPieceKind;

/* A call or a voyage is named by any job in it. */
typedef struct
{
  FlPieceKind kind;
  int job;
  int tug; /* for a task that is served, the tug whose part is meant; else FL_NONE */
} FlPiece;

/* The stops of a piece: `count` of them from `first` on. The voyage is FL_NONE for unserved work. */
typedef struct
{
  int voyage, first, count;
} FlStretch;

FlStretch fl_piece_locate (const FlEvaluation *evaluation, FlPiece piece);

/* Whether the piece began, or was loaded, before the frozen time, so that it cannot move. */
gboolean fl_piece_is_frozen (const FlEvaluation *evaluation, FlPiece piece);

/* "RT-0001", "the call at P-18" or "Atobá, voyage 2". */
char *fl_piece_describe (const FlEvaluation *evaluation, FlPiece piece);

/* The position of the job in the voyage, or FL_NONE. */
int fl_voyage_find_job (const FlVoyage *voyage, int job);

/* The jobs of the voyage's stops, as the load and stowage checks take them. */
int *fl_voyage_list_jobs (const FlVoyage *voyage);

/* The names of the vessels that do the job, joined by commas; NULL when it is unserved. */
char *fl_job_name_vessels (const FlEvaluation *evaluation, int job);
