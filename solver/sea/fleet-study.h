/* "Can we do with fewer vessels?": the plan made again without each vessel in turn, and with one more. */
#pragma once

#include "solver/solver.h"

typedef enum
{
  FL_FLEET_AS_IT_IS,
  FL_FLEET_WITHOUT,
  FL_FLEET_WITH_SPOT,
} FlFleetChange;

typedef struct
{
  FlFleetChange change;
  int vessel;               /* the one left out or the spot vessel, which comes last in its scenario */
  FlEvaluation *evaluation; /* in the study's scenario; with a spot vessel, in a copy that has it */
} FlFleetCase;

typedef struct
{
  FlSolveOptions solve; /* for each case; its start plan, if any, gives the pins and the past */
  gboolean without_each;
  int spot_like;    /* the vessel that the spot vessel is a sister of, or FL_NONE */
  double spot_hire; /* its fixed cost */
  /* Called on the study's thread before each case; may be NULL. */
  void (*progress) (int done, int total, gpointer user_data);
  gpointer user_data;
} FlFleetStudyOptions;

/* The FlFleetCase, the fleet as it is first. A stop ends the study with the cases that are finished. */
GArray *fl_fleet_study (const FlScenario *scenario, const FlFleetStudyOptions *options, GError **error);

/* "Without Fragata". */
char *fl_fleet_case_describe (const FlFleetCase *self);

/* How many vessels sail in a plan. */
int fl_plan_count_vessels (const FlPlan *plan);
