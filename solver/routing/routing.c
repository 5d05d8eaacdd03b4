/* A routing run: a first plan, then the course of a team of threads. */
#include "solver/routing/routing.h"

#include "solver/routing/course.h"
#include "solver/routing/recreate.h"
#include "solver/routing/roster.h"
#include "solver/routing/tours/tours.h"

typedef struct
{
  const FlRun *run;
  const FlProblem *problem;
  FlRoster *roster;
  double scale; /* a typical order's share of the cost, by which temperatures are set */
  FlScore reported;
} Search;

static void
report (const FlRoster *best, gpointer user_data)
{
  Search *search = user_data;
  if (!search->run->improved || !fl_score_is_better (best->score, search->reported))
    return;
  search->reported = best->score;
  g_autoptr (FlPlan) plan = fl_roster_to_plan (best, search->problem);
  fl_run_report (search->run, plan);
}

static void
make_first_plan (Search *search)
{
  g_autoptr (FlSolution) solution =
      fl_solution_new (search->problem, fl_random_seeded (search->run->seed, 0));
  g_autoptr (FlInserter) inserter = fl_inserter_new (solution);
  if (search->run->start)
    fl_solution_start_from (solution, search->run->start);
  fl_construct (solution, inserter, search->run);
  fl_solution_copy_to (solution, search->roster);
  search->scale = fl_solution_scale (solution);
}

static void
improve (Search *search)
{
  const FlRun *run = search->run;
  FlTeam *team = fl_team_new (search->problem, run->threads, fl_random_seeded (run->seed, 1), search->scale,
                              report, search);
  fl_course_follow (run, search->problem, team, search->scale, search->roster);
  fl_team_free (team);
}

FlPlan *
fl_routing_solve (const FlRun *run, GError **error)
{
  g_autoptr (FlProblem) problem = fl_problem_new (run);
  Search search = {
    .run = run, .problem = problem, .roster = fl_roster_new (problem), .reported = { G_MAXINT, INFINITY }
  };
  make_first_plan (&search);
  report (search.roster, &search);
  if (problem->n_jobs > 0 && run->iterations != 1 && !fl_run_is_over (run))
    {
      fl_tours_prepare (problem);
      improve (&search);
    }
  FlPlan *plan = fl_roster_to_plan (search.roster, problem);
  fl_roster_free (search.roster, problem);
  return plan;
}
