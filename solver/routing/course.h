/* A team's way through a run: anneals, regions and the recombination of their routes. */
#pragma once

#include "solver/routing/team.h"

/* Spends the run, and leaves in the roster the best that it met. For the scale see fl_solution_scale. */
void fl_course_follow (const FlRun *run, const FlProblem *problem, FlTeam *team, double scale,
                       FlRoster *roster);
