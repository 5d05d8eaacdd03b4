/* What differs between two plans. Work and vessels are matched by name, so the scenarios may differ too. */
#pragma once

#include "solver/model/evaluator.h"

typedef enum
{
  FL_CHANGE_DROPPED, /* no longer served */
  FL_CHANGE_SERVED,  /* newly served */
  FL_CHANGE_MOVED,   /* to another vessel, or with another crew */
  FL_CHANGE_RETIMED, /* on the same vessel, by a minute or more */
  FL_N_CHANGE_KINDS
} FlChangeKind;

typedef struct
{
  FlChangeKind kind;
  char *name;
  int job;                              /* in the later plan's scenario; FL_NONE when it is gone from it */
  char *vessels_before, *vessels_after; /* names joined by commas; NULL when unserved */
  double start_before, start_after;     /* NAN when unserved */
} FlChange;

typedef struct
{
  FlEvaluation *before, *after;
  GArray *changes; /* of FlChange, by kind */
  int counts[FL_N_CHANGE_KINDS];
} FlDiff;

FlDiff *fl_diff_new (const FlEvaluation *before, const FlEvaluation *after);
void fl_diff_free (FlDiff *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FlDiff, fl_diff_free)

/* "1 newly served, 3 on other vessels", or that nothing changed. */
char *fl_diff_summarise (const FlDiff *self);

/* "RT-0001 moves from Atobá to Petrel." */
char *fl_change_describe (const FlChange *change, const FlSettings *settings);

/* A stable, untranslated word for scripts, such as "moved". */
const char *fl_change_key (FlChangeKind kind);
