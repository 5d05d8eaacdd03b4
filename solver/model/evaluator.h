/* The one evaluator: it times, checks and prices any plan, valid or not.
 *
 * An evaluation is immutable and holds its scenario and its own copy of the plan, so it is all that a picture
 * or an export needs, and it may be passed between threads. */
#pragma once

#include "solver/model/fault.h"
#include "solver/model/plan.h"

/* Slack on every comparison, in hours, metres or tonnes: plan files round to six decimals. */
#define FL_TOLERANCE 1e-4

typedef struct
{
  double fixed, distance, sailing, idle, lateness, unserved, total;
} FlCost;

typedef struct
{
  double distance;      /* of the leg to this stop; 0 within a call */
  double leave, arrive; /* that leg, sailed as soon as the vessel can */
  double end;
  double late_h;
  int call;                 /* from 1 */
  double weight_t, area_m2; /* aboard afterwards */
} FlStopReport;

typedef struct
{
  int number;               /* among the vessel's voyages, from 1 */
  double loading;           /* when loading begins */
  double weight_t, area_m2; /* aboard at departure */
  double peak_weight_t, peak_area_m2;
  double deck_use;                  /* peak share of the deck area; NAN without a deck */
  double home_distance, home_leave; /* the last leg */
  double distance, sailing_h, idle_h;
  double fuel_t, co2_t;
  FlCost cost; /* the fixed cost falls on a vessel's first voyage, a task's lateness on its first tug */
  int n_calls;
  int n_faults;
  FlStopReport *stops;
} FlVoyageReport;

typedef struct
{
  int voyage, stop; /* FL_NONE when unserved; for a task, its first tug */
  double start, late_h;
} FlJobReport;

typedef struct
{
  FlScenario *scenario;
  FlPlan *plan;
  FlCost cost;
  int n_unserved;
  int n_missing; /* unserved although it must be served */
  int n_late;
  double on_time_share; /* of all orders and tasks; NAN when there are none */
  double deck_use;      /* over the voyages that carry deck cargo; NAN when none does */
  double distance, vessel_days, fuel_t, co2_t;
  FlPeriod span;           /* from the first loading to the last return */
  FlVoyageReport *voyages; /* as in the plan */
  FlJobReport *jobs;
  GArray *faults; /* of FlFault */
} FlEvaluation;

FlEvaluation *fl_evaluate (const FlScenario *scenario, const FlPlan *plan);
FlEvaluation *fl_evaluation_ref (const FlEvaluation *self);
void fl_evaluation_unref (FlEvaluation *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FlEvaluation, fl_evaluation_unref)

static inline gboolean
fl_evaluation_is_valid (const FlEvaluation *self)
{
  return self->faults->len == 0;
}

/* Fewer broken rules, then less must-serve work left out, then a lower cost. */
gboolean fl_evaluation_is_better (const FlEvaluation *self, const FlEvaluation *other);
