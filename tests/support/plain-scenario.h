/* Seeded scenarios in which only distance and weight count. */
#pragma once

#include "solver/model/scenario.h"

typedef struct
{
  int n_sites, n_orders, n_types;
  double room; /* the fleet's capacity, as a share of all load */
} PlainShape;

FlScenario *plain_scenario_new (guint64 seed, PlainShape shape);
