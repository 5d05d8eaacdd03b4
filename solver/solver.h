/* Plans all three fleets of a scenario. */
#pragma once

#include "solver/methods/methods.h"
#include "solver/model/evaluator.h"

/* Called with each better plan, on one of the solver's threads but never on two at once. */
typedef void (*FlImprovedFunc) (const FlEvaluation *best, gpointer user_data);

typedef struct
{
  const FlMethod *method; /* NULL is auto */
  GHashTable *parameters; /* the method's: key to double *; may be NULL */
  double seconds;         /* 0: only iterations count */
  gint64 iterations;      /* for each fleet; 0: only seconds count */
  int threads;            /* 0: all cores */
  guint64 seed;
  const FlPlan *start; /* go on from this plan, keeping its pins and its past; may be NULL */
  gboolean stay_close; /* a re-plan: move work off its vessel in the start plan only for a real saving */
  guint fleets_kept;   /* a bit for each role whose part of the start plan is taken as it is */
  const int *stop;     /* set it atomically, from any thread or a signal handler, to end with the best plan */
  FlImprovedFunc improved;
  gpointer user_data;
} FlSolveOptions;

/* The best plan found. It breaks no rule unless a pin or the frozen past does. */
FlEvaluation *fl_solve (const FlScenario *scenario, const FlSolveOptions *options, GError **error);
