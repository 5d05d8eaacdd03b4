#pragma once

#include "solver/model/scenario.h"

/* A scenario's look-up tables, and the storage behind its derived fields. */
struct FlScenarioIndex
{
  GStringChunk *texts;
  GHashTable *sites, *vessels, *jobs, *items; /* name to index + 1 */
  GHashTable *products, *hazards;
  GHashTable *legs;     /* pair of sites to index + 1 */
  GHashTable *openings; /* daily hours to FlPeriods */
  int *items_by_job;
};

/* Derives each site's opening and closed periods, and each vessel's periods out. */
void fl_calendar_build (FlScenario *scenario);
void fl_distances_build (FlScenario *self);
