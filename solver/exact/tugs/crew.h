/* Which tugs make a crew for a task. */
#pragma once

#include "solver/model/scenario.h"

/* The tugs of a crew whose class is in this range are at most so many. A crew of the right size that keeps
 * all such limits can fill the places (Hall's theorem). */
typedef struct
{
  int least_class, most_class;
  int most_tugs;
} FlCrewLimit;

/* Of FlCrewLimit, without those that the crew's size implies. */
GArray *fl_crew_limits (const FlScenario *scenario, const FlJob *task);

static inline gboolean
fl_crew_limit_counts (const FlCrewLimit *limit, const FlVessel *tug)
{
  return tug->tug_class >= limit->least_class && tug->tug_class <= limit->most_class;
}

/* Whether the vessel is a tug that can fill one of the task's places. */
gboolean fl_tug_suits (const FlScenario *scenario, const FlJob *task, const FlVessel *tug);

/* Whether the suitable tug can join the vessels that are already in the crew. */
gboolean fl_crew_has_room (const FlScenario *scenario, const GArray *limits, const int *crew, int size,
                           int tug);

/* Picks from the vessels with a finite weight (by vessel) the crew with the least weights, both in sum and at
 * their largest, lightest first. Returns FALSE when there is no crew. */
gboolean fl_crew_pick (const FlScenario *scenario, const FlJob *task, const GArray *limits,
                       const double *weights, int *crew);
