/* The decisions of a plan: who does what and when, where each item stands, and what the planner has pinned.
 * Everything that follows from them (loads, costs, broken rules) is the evaluator's. A plan's indices refer
 * to one scenario. Work on no voyage is unserved. */
#pragma once

#include "solver/model/scenario.h"

typedef enum
{
  FL_PIN_NONE = 0,
  FL_PIN_VESSEL = 1 << 0, /* the order stays on this vessel, or this tug stays in the crew */
  FL_PIN_START = 1 << 1,  /* the task keeps its start */
} FlPins;

typedef struct
{
  int job;
  FlPins pins;
  double start;
} FlStop;

typedef struct
{
  int vessel;
  int from_site, end_site;
  double depart, back;
  gboolean pinned; /* a re-plan keeps its stops, times and layout */
  FlStop *stops;
  int n_stops;
} FlVoyage;

typedef struct
{
  double x_m, y_m; /* from the forward end and from the port side */
  gboolean rotated;
  gboolean placed;
} FlPlacement;

typedef struct
{
  FlVoyage *voyages; /* by vessel, each vessel's in sailing order */
  int n_voyages;
  FlPlacement *placements; /* by item */
  int n_items;
  double frozen_until; /* what began before it has happened; -INFINITY when nothing has */
  double lower_bound;  /* on the cost of any plan that serves as much must-serve work; NAN when unknown */
  gboolean proven_optimal;
} FlPlan;

FlPlan *fl_plan_new (const FlScenario *scenario);
FlPlan *fl_plan_copy (const FlPlan *self);
void fl_plan_free (FlPlan *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FlPlan, fl_plan_free)

/* An empty voyage without times (NAN) from and to the vessel's own ports, before the vessel's voyage with
 * this rank (from 0), or after its last when the rank is FL_NONE. Later voyages move: earlier pointers and
 * indices lapse. */
FlVoyage *fl_plan_add_voyage (FlPlan *self, const FlScenario *scenario, int vessel, int rank);
void fl_plan_remove_voyage (FlPlan *self, int voyage);

/* How many voyages the vessel makes. They stand together from *first on. */
int fl_plan_vessel_voyages (const FlPlan *self, int vessel, int *first);

/* Adds a stop before the given position, or last when that is FL_NONE. */
FlStop *fl_voyage_add_stop (FlVoyage *voyage, int position, int job, double start);
void fl_voyage_remove_stop (FlVoyage *voyage, int position);

/* Replaces one fleet's voyages and layouts with those that the source has for that fleet. */
void fl_plan_take_fleet (FlPlan *self, const FlPlan *source, const FlScenario *scenario, FlRole role);
