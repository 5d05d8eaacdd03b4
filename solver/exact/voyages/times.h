/* The cheapest times for a vessel's voyages whose ports and sequences are given, with a proof. Berths are not
 * looked at. */
#pragma once

#include "solver/exact/voyages/fleet.h"

typedef struct
{
  double cost;  /* of distance, idle hours and lateness; INFINITY when no times were found */
  double bound; /* below the cost only if the best departure could be months away */
} FlBestTimes;

/* Sets the times, unless the cost is INFINITY. */
FlBestTimes fl_find_best_times (const FlFleet *fleet, FlVoyage *voyages, int n_voyages, FlBudget *budget);

/* The first departure at or after the hour with the port open, and not closed while loading. */
double fl_next_departure (const FlSite *port, double hour);
