/* An FPSO's tanks: the offtakes that keep it producing, and its level under a plan. */
#pragma once

#include "solver/model/evaluator.h"

#define FL_TANKS_MOST_DAYS 365

/* Whether the site has storage and production. */
gboolean fl_site_has_tanks (const FlSite *site);

/* An offtake is possible once a parcel is in stock, and due when the tanks would be full. */
typedef struct
{
  double earliest, due;
  double volume_m3;
} FlOfftake;

/* The FlOfftake that become possible before the horizon, beyond the volume that the scenario's own offtakes
 * at the site already lift. None unless the site has tanks and a parcel that fits them. */
GArray *fl_tanks_offtakes (const FlScenario *scenario, int site, double horizon_h);

typedef struct
{
  GArray *points; /* of FlPoint: hour and m³, joined by straight lines */
  GArray *stops;  /* of FlPeriod: the tanks are full and production stops */
  double stopped_h, lost_m3;
  double short_m3; /* what the plan would lift before it has been produced */
} FlTankLevel;

/* The level from hour 0 to the horizon. A parcel leaves at an even rate while its offtake lasts. */
FlTankLevel *fl_tank_level_new (const FlEvaluation *evaluation, int site, double horizon_h);
void fl_tank_level_free (FlTankLevel *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FlTankLevel, fl_tank_level_free)

/* Translated sentences on production stops and on parcels that are lifted too soon. */
char *fl_tank_level_describe (const FlTankLevel *self, const FlSettings *settings);

/* How far to look when the planner has not said: to the end of the plan, and at least a week. */
double fl_tanks_horizon (const FlEvaluation *evaluation);
