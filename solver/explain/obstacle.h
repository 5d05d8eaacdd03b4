/* What keeps a job from being served whatever else is planned: each vessel is tried with nothing else to do.
 */
#pragma once

#include "solver/model/fault.h"
#include "solver/stowage/stowage.h"

typedef struct
{
  const char *key; /* as in FlVesselReason; NULL when nothing stands in the way */
  char *text;      /* one translated sentence */
} FlObstacle;

static inline void
fl_obstacle_clear (FlObstacle *self)
{
  g_clear_pointer (&self->text, g_free);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (FlObstacle, fl_obstacle_clear)

/* What one vessel of the job's fleet cannot get round. */
FlObstacle fl_obstacle_for_vessel (const FlScenario *scenario, FlStower *stower, int job, int vessel);

/* What the whole fleet cannot get round. When there is nothing, *first_start is a start that the fleet can
 * make by sailing straight there: the first one, if that is after the due time. */
FlObstacle fl_obstacle_for_fleet (const FlScenario *scenario, FlStower *stower, int job, double *first_start);

/* The planner's word for the kind of a broken rule, such as "window". */
const char *fl_obstacle_key (FlRule rule);

/* The two halves of fl_obstacle_for_fleet and fl_obstacle_for_vessel that concern tasks. */
FlObstacle fl_obstacle_for_crew (const FlScenario *scenario, int job, double *first_start);
FlObstacle fl_obstacle_for_tug (const FlScenario *scenario, int job, int tug);
