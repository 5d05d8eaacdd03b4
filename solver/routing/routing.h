/* The routing engine, for supply vessels and tankers. */
#pragma once

#include "solver/run.h"

FlPlan *fl_routing_solve (const FlRun *run, GError **error);
