/* Between the search's rosters and the model's plans. */
#pragma once

#include "solver/routing/solution.h"

/* Its score is worse than any solution's. */
FlRoster *fl_roster_new (const FlProblem *problem);
void fl_roster_free (FlRoster *self, const FlProblem *problem);
void fl_roster_copy (FlRoster *self, const FlRoster *source, const FlProblem *problem);

FlPlan *fl_roster_to_plan (const FlRoster *self, const FlProblem *problem);

/* Gives a new solution as much of the plan as keeps the rules, and commits. */
void fl_solution_start_from (FlSolution *solution, const FlPlan *plan);
