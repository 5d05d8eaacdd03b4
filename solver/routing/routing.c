/* A routing run: a first plan, then a course for each team of threads. */
#include "solver/routing/routing.h"

#include "solver/routing/course.h"
#include "solver/routing/recreate.h"
#include "solver/routing/roster.h"
#include "solver/routing/tours/tours.h"

typedef struct
{
  const FlRun *run;
  const FlProblem *problem;
  FlRoster *first;
  double scale; /* a typical order's share of the cost, by which temperatures are set */
  GMutex reporting;
  FlScore reported;
} Search;

static void
report (const FlRoster *best, gpointer user_data)
{
  Search *search = user_data;
  G_GNUC_UNUSED g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&search->reporting);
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
  fl_solution_copy_to (solution, search->first);
  search->scale = fl_solution_scale (solution);
}

static void
improve (Search *search)
{
  const FlRun *run = search->run;
  const FlProblem *problem = search->problem;
  int team_size = fl_team_best_size (problem, search->first, run->threads),
      n_courses = run->threads / team_size;
  g_autofree FlCourse *courses = g_new (FlCourse, n_courses);
  g_autofree gpointer *items = g_new (gpointer, n_courses);
  for (int i = 0; i < n_courses; i++)
    {
      FlTeam *team = fl_team_new (problem, team_size, fl_random_seeded (run->seed, i + 1), search->scale,
                                  report, search);
      courses[i] = (FlCourse){ run,
                               problem,
                               search->scale,
                               team,
                               fl_roster_new (problem),
                               fl_roster_new (problem),
                               fl_roster_new (problem) };
      fl_roster_copy (courses[i].first, search->first, problem);
      items[i] = &courses[i];
    }
  fl_run_in_parallel (fl_course_follow, items, n_courses);
  for (int i = 0; i < n_courses; i++)
    {
      if (fl_score_is_better (courses[i].best->score, search->first->score))
        fl_roster_copy (search->first, courses[i].best, problem);
      fl_roster_free (courses[i].first, problem);
      fl_roster_free (courses[i].best, problem);
      fl_roster_free (courses[i].trial, problem);
      fl_team_free (courses[i].team);
    }
}

FlPlan *
fl_routing_solve (const FlRun *run, GError **error)
{
  g_autoptr (FlProblem) problem = fl_problem_new (run);
  fl_tours_prepare (problem);
  Search search = {
    .run = run, .problem = problem, .first = fl_roster_new (problem), .reported = { G_MAXINT, INFINITY }
  };
  g_mutex_init (&search.reporting);
  make_first_plan (&search);
  report (search.first, &search);
  if (problem->n_jobs > 0 && run->iterations != 1 && !fl_run_is_over (run))
    improve (&search);
  FlPlan *plan = fl_roster_to_plan (search.first, problem);
  fl_roster_free (search.first, problem);
  g_mutex_clear (&search.reporting);
  return plan;
}
