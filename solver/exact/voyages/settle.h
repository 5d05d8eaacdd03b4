/* Finds the true cost of a column, by trying its sequences with true times, loads and layouts. */
#pragma once

#include "solver/exact/stowage/oracle.h"
#include "solver/exact/voyages/columns.h"

/* Takes the column to the stage. Its cost may rise, to INFINITY when it is not below the cutoff. Where a
 * search is cut short the cost stays a bound, which its sequence need not reach. */
void fl_settle_column (FlVoyageColumns *columns, FlVoyageColumn *column, FlColumnStage stage, double cutoff,
                       FlDeckOracle *oracle, FlBudget *budget);

/* Adds the voyages of a sequence to the vessel's, without times. */
void fl_plan_add_sequence (FlPlan *plan, const FlFleet *fleet, int vessel, const int *steps, int n_steps);
