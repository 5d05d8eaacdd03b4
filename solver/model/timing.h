/* Times for the voyages of a supply vessel or tanker whose sequences are given. */
#pragma once

#include "solver/model/berths.h"
#include "solver/model/fault.h"
#include "solver/model/plan.h"

/* What a vessel's times depend on besides its own voyages. */
typedef struct
{
  const FlScenario *scenario;
  const FlBerths *berths; /* other vessels' use of berths, or NULL */
  double frozen_until;    /* voyages loaded before it keep their times, and no other loads before it */
  gboolean quick;         /* never trade a later return or lateness for less idling */
  gboolean trust_kept;    /* report no fault within a voyage that keeps its times */
} FlTimingContext;

typedef struct
{
  double cost;   /* all that the vessel costs: fixed, distance, sailing, idle and lateness */
  FlFault fault; /* the first rule of time or port that cannot be kept; FL_RULE_NONE when all are */
} FlTiming;

/* Sets the ports, departure, starts and return of one vessel's voyages, none of them empty, and prices them.
 * Work is done as soon as that saves lateness, and the vessel leaves late enough not to wait at sea for no
 * reason. Pinned voyages keep their times. When a rule cannot be kept the times are still the nearest
 * sensible ones, so that a plan made by hand can be shown. Loads and decks are not looked at. */
FlTiming fl_time_voyages (const FlTimingContext *context, FlVoyage *voyages, int n_voyages);

/* The same for one vessel of a plan, round the berths that the other vessels hold. */
FlTiming fl_plan_time_vessel (FlPlan *plan, const FlScenario *scenario, int vessel);

/* Whether a voyage keeps its times: it is pinned, or its loading began before the frozen time. */
gboolean fl_voyage_is_kept (const FlScenario *scenario, const FlVoyage *voyage, double frozen_until);

/* Times one such voyage alone, and returns the first rule that it breaks within itself. */
FlFault fl_time_kept_voyage (const FlTimingContext *context, FlVoyage *voyage);
