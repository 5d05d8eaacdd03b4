/* Turns a safety margin into slack. A plan timed for slower vessels and longer work keeps its departures, and
 * then does everything as soon as it really can: the spare time lies before each due time and each next
 * voyage, where a delay can use it. What is pinned or past keeps its times. */
#pragma once

#include "solver/model/berths.h"

void fl_slack_open_plan (FlPlan *plan, const FlScenario *scenario);

/* The same for one voyage of a supply vessel or tanker, round the berths of others, which may be NULL. */
void fl_slack_open_voyage (FlVoyage *voyage, const FlScenario *scenario, const FlBerths *berths);
void fl_slack_open_tugs (FlPlan *plan, const FlScenario *scenario);
