/* What a picture shows: an evaluated plan, and what the planner has picked out of it. */
#pragma once

#include "solver/model/evaluator.h"

/* Indices into the scenario and the plan, FL_NONE where there is none. The last that is set of vessel,
 * voyage, job and item is what was picked, and the others say where it belongs. */
typedef struct
{
  int vessel, voyage, job, site, item;
} FlSelection;

#define FL_SELECTION_NONE ((FlSelection){ FL_NONE, FL_NONE, FL_NONE, FL_NONE, FL_NONE })

typedef struct
{
  const FlEvaluation *evaluation; /* not owned */
  FlSelection selection;
  double cursor;       /* the hour at which vessels are shown, or NAN */
  guint hidden_fleets; /* 1 << FlRole */
  int only_vessel;     /* FL_NONE shows all */
} FlScene;

/* The whole plan, with nothing picked out. */
FlScene fl_scene_make (const FlEvaluation *evaluation);
gboolean fl_scene_shows_vessel (const FlScene *self, int vessel);

/* Fills in what follows from the fields that are set: an item's order, an order's site and voyage, and a
 * voyage's vessel. */
FlSelection fl_selection_complete (FlSelection selection, const FlEvaluation *evaluation);
gboolean fl_selection_equal (FlSelection first, FlSelection second);
