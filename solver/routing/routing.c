/* The course of a routing run: a first plan, anneals from it, and recombination of their routes. */
#include "solver/routing/routing.h"

#include "solver/routing/recreate.h"
#include "solver/routing/roster.h"
#include "solver/routing/team.h"
#include "solver/routing/tune.h"

typedef struct
{
  const FlRun *run;
  const FlProblem *problem;
  FlRoster *first;
  double scale; /* a typical order's share of the cost, by which temperatures are set */
  GMutex reporting;
  FlScore reported;
} Search;

/* One team's way through the run. */
typedef struct
{
  Search *search;
  FlTeam *team;
  FlRoster *best;
} Course;

static void
report (const FlRoster *best, gpointer user_data)
{
  Search *search = user_data;
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&search->reporting);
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

  double sailing = 0;
  for (int i = 0; i < solution->used.n; i++)
    {
      const FlShip *ship = &solution->ships[solution->used.items[i]];
      for (int rank = 0; rank < ship->n_routes; rank++)
        sailing += ship->routes[rank].distance * fl_solution_type (solution, ship)->rate;
    }
  double cost = MAX (sailing, 0.1 * solution->score.cost);
  search->scale = cost > 0 ? cost / MAX (1, solution->jobs.n - solution->unserved.n) : 1;
}

static void
recombine (Course *course, const FlRun *run, double share)
{
  FlAnnealer *leader = fl_team_leader (course->team);
  FlBudget budget =
      fl_budget_new (run, share
                              * (run->iterations > 0 ? 1e-5 * (double)run->iterations
                                                     : 1e-6 * (double)(run->deadline - run->began)));
  double before = course->best->score.cost;
  gint64 t0 = g_get_monotonic_time ();
  if (leader->pool && !fl_run_is_over (run))
    fl_pool_recombine (leader->pool, leader->solution, course->best, &budget);
  if (TUNE (LOG, 0))
    g_printerr ("sp %.2f -> %.2f in %.2f s, penalty %.3f\n", before, course->best->score.cost,
                (g_get_monotonic_time () - t0) * 1e-6, leader->solution->penalty / course->search->scale);
}

static gpointer
follow_course (gpointer data)
{
  Course *course = data;
  const Search *search = course->search;
  const FlProblem *problem = search->problem;
  const FlRun *run = search->run;
  fl_team_leader (course->team)->solution->penalty = 2 * search->scale;
  fl_roster_copy (course->best, search->first, problem);

  int n_rounds = (int)TUNE (ROUNDS, 1);
  double sp = TUNE (SP, 0.08), last = TUNE (LAST, 0.05);
  FlRoster *roster = fl_roster_new (problem);
  FlCooling cooling = { TUNE (HOT, 0.8) * search->scale, TUNE (COLD, 0.02) * search->scale,
                        TUNE (POOLFROM, 0.3), 0, TRUE };
  for (int round = 0; round < n_rounds; round++)
    {
      cooling.pool_slack = TUNE (PSLACK, 0.005) * course->best->score.cost;
      FlRun part = fl_run_part (run, (1 - sp - last) / (n_rounds - round));
      if (run->iterations > 0)
        part.iterations = MAX (1, (gint64)((1 - last) * (double)run->iterations / n_rounds));
      fl_roster_copy (roster, round > 0 && TUNE (REHOT, 0) > 0 ? course->best : search->first, problem);
      if (round > 0 && TUNE (REHOT, 0) > 0)
        cooling.hot = TUNE (REHOT, 0) * search->scale;
      fl_team_anneal (course->team, roster, &cooling, &part);
      if (TUNE (LOG, 0))
        g_printerr ("round %.2f scale %.2f\n", roster->score.cost, search->scale);
      if (fl_score_is_better (roster->score, course->best->score))
        fl_roster_copy (course->best, roster, problem);
    }
  if (sp > 0)
    recombine (course, run, sp);
  FlRun rest = fl_run_part (run, 1);
  if (run->iterations > 0)
    rest.iterations = MAX (1, (gint64)(last * (double)run->iterations));
  fl_team_anneal (course->team, course->best, &(FlCooling){ 2 * cooling.cold, cooling.cold / 4, 1 }, &rest);
  fl_roster_free (roster, problem);
  return NULL;
}

static void
improve (Search *search)
{
  const FlRun *run = search->run;
  int team_size = fl_team_best_size (search->problem, search->first, run->threads),
      n_courses = run->threads / team_size;
  g_autofree Course *courses = g_new (Course, n_courses);
  g_autofree gpointer *items = g_new (gpointer, n_courses);
  for (int i = 0; i < n_courses; i++)
    {
      courses[i] = (Course){
        search, fl_team_new (search->problem, team_size, fl_random_seeded (run->seed, i + 1), report, search),
        fl_roster_new (search->problem)
      };
      items[i] = &courses[i];
    }
  fl_run_in_parallel (follow_course, items, n_courses);
  for (int i = 0; i < n_courses; i++)
    {
      if (fl_score_is_better (courses[i].best->score, search->first->score))
        fl_roster_copy (search->first, courses[i].best, search->problem);
      fl_roster_free (courses[i].best, search->problem);
      fl_team_free (courses[i].team);
    }
}

FlPlan *
fl_routing_solve (const FlRun *run, GError **error)
{
  g_autoptr (FlProblem) problem = fl_problem_new (run);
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
