/* Distances round the coastline, for the legs whose great circle crosses land. */
#pragma once

#include "solver/land.h"

/* A site this close to the water is taken to lie on it: a coarse coastline leaves many a port just inland. */
#define FL_INLAND_REACH_NM 30.0

typedef struct
{
  GArray *legs;     /* of FlLeg, each routed and holding for both directions */
  GArray *stranded; /* of int: the sites with no way by sea to some other; those legs stay straight */
  int n_given;      /* pairs of sites that keep the distance that the user gave */
} FlSeaRoutes;

/* Legs that were routed before are found anew. Fails with FL_SOLVER_ERROR when positions are not degrees or
 * span more than a third of the globe, and when the atomic stop flag, which may be NULL, is set. */
FlSeaRoutes *fl_sea_routes_find (const FlScenario *scenario, const FlLand *land, const int *stop,
                                 GError **error);
void fl_sea_routes_free (FlSeaRoutes *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FlSeaRoutes, fl_sea_routes_free)

/* Translated sentences on what was found. */
char *fl_sea_routes_describe (const FlSeaRoutes *self, const FlScenario *scenario);
