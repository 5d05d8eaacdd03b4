/* Seeded scenarios that mix the model's features. */
#pragma once

#include "solver/model/scenario.h"

typedef enum
{
  FEATURE_WINDOWS = 1 << 0,  /* ready times, hard windows, availability, limits on voyages */
  FEATURE_LATENESS = 1 << 1, /* soft windows and idle cost */
  FEATURE_HOURS = 1 << 2,
  FEATURE_PORTS = 1 << 3, /* a second base and terminal, orders tied to one, voyages that end at any */
  FEATURE_OPTIONAL = 1 << 4,
  FEATURE_GIVEN_DISTANCES = 1 << 5,
  FEATURE_BULK = 1 << 6, /* tanks, tankers and offtakes */
  FEATURE_BACKLOAD = 1 << 7,
  FEATURE_DECKS = 1 << 8,
  FEATURE_CLOSURES = 1 << 9,
  FEATURE_BERTHS = 1 << 10,
  FEATURES_ALL = (1 << 11) - 1,
} Features;

typedef struct
{
  int n_sites; /* offshore */
  int n_vessels, n_orders;
  int n_tugs, n_tasks;
  Features features; /* each is used or not as the seed decides */
} ScenarioShape;

FlScenario *random_scenario_new (guint64 seed, ScenarioShape shape);
