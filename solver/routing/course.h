/* One team's way through a run: anneals, regions and the recombination of their routes. */
#pragma once

#include "solver/routing/team.h"

typedef struct
{
  const FlRun *run;
  const FlProblem *problem;
  double scale; /* see fl_solution_scale */
  FlTeam *team;
  FlRoster *first, *best, *trial;
  double left; /* the share of the run that is not yet spent */
} FlCourse;

/* Spends the run, and leaves the best roster that it met in the course. A GThreadFunc. */
gpointer fl_course_follow (gpointer course);
