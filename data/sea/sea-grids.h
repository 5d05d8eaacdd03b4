/* The results of the studies as tables for files: each function returns an array of FlGrid. No name in them
 * is translated. */
#pragma once

#include "solver/sea/fleet-study.h"
#include "solver/sea/stress.h"

/* stress-summary, stress-work and stress-voyages. */
GPtrArray *fl_stress_grids (const FlStress *stress);

/* tank-levels and production-stops, for every site with tanks. */
GPtrArray *fl_tank_grids (const FlEvaluation *evaluation, double horizon_h);

/* berth-use, for every site that is a port or limits its berths. */
GPtrArray *fl_berth_grids (const FlEvaluation *evaluation);

/* fleet-study, from an array of FlFleetCase. */
GPtrArray *fl_fleet_study_grids (const GArray *cases);
