/* Rows that are worked out for the user: offtakes, routed distances and a spot vessel. The scenario is the
 * one that the tables give. */
#pragma once

#include "data/tables/tables.h"
#include "solver/sea/sea-routes.h"

/* What an offtake order needs besides its window and volume. */
typedef struct
{
  const char *product;
  double service_h, late_cost_per_h;
} FlOfftakeTerms;

/* Those of the scenario's last offtake, or else usual ones for what its tankers carry. */
FlOfftakeTerms fl_offtake_terms_suggest (const FlScenario *scenario);

/* Appends the orders of fl_tanks_offtakes, and returns how many there are. */
int fl_tables_add_offtakes (FlTables *tables, const FlScenario *scenario, int site, double horizon_h,
                            FlOfftakeTerms terms);

/* Puts these legs in the place of the distances that were routed before. */
void fl_tables_set_sea_routes (FlTables *tables, const FlScenario *scenario, const FlSeaRoutes *routes);

/* Appends a copy of the vessel named `like`, with the name and the fixed cost of the spot vessel. */
void fl_tables_add_spot_vessel (FlTables *tables, const char *like, const FlVessel *spot);
