/* The charts of tank levels and berth use, for the window and for paper. */
#pragma once

#include "solver/sea/berth-use.h"
#include "solver/sea/tanks.h"
#include "ui/draw/chart.h"

FlChart *fl_chart_new_tank_level (const FlScenario *scenario, int site, const FlTankLevel *level);
FlChart *fl_chart_new_berth_load (const FlScenario *scenario, int site, const FlBerthLoad *load);
