/* Why work is unserved or late. Every sentence is translated plain text, and speaks of the plan as it stands:
 * a vessel "cannot take" an order when no place among its present voyages, and no new voyage, keeps the
 * rules. */
#pragma once

#include "solver/edit/drag.h"

/* By job: one sentence for each that is unserved, NULL for the others. Quick enough for the end of a run. */
GPtrArray *fl_explain_unserved (const FlEvaluation *evaluation);

/* What happens when the job is really put on one vessel. */
typedef struct
{
  int vessel;
  gboolean possible; /* a valid place exists; for late work, one where it is less late */
  gboolean has_move; /* FALSE when the vessel has no place to try */
  FlTarget target;   /* the best place, to be given to fl_move_apply */
  const char
      *key;   /* stable word for scripts: possible, tank, weight, deck, window, opening_hours, class, … */
  char *text; /* what stands in the way, or what it would cost */
} FlVesselReason;

/* An FlVesselReason for each vessel of the job's fleet, the possible and cheap ones first. For work that is
 * unserved or late. A task's own partners are left out, and so is every vessel for work in the frozen past.
 */
GArray *fl_explain_job (const FlEvaluation *evaluation, int job);

/* Why a job starts after it is due; NULL when it does not. For a task it names the tug that
 * held it up and where that came from. */
char *fl_explain_late (const FlEvaluation *evaluation, int job);

/* The last tug to reach a task that is served. */
typedef struct
{
  int tug;
  int after_job; /* FL_NONE when it comes from its starting place */
  double arrival;
} FlHoldUp;

FlHoldUp fl_explain_hold_up (const FlEvaluation *evaluation, int task);
