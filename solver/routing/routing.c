/* The course of a routing run: a first plan, anneals from it, and recombination of their routes. */
#include "solver/routing/routing.h"

#include "solver/routing/recreate.h"
#include "solver/routing/roster.h"
#include "solver/routing/team.h"
#include "solver/routing/tune.h"

/* What an iteration is worth to set partitioning, in a run that counts them. */
#define SECONDS_PER_ITERATION 4e-6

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
  FlRoster *best, *trial;
  double left; /* the share of the run that is not yet spent */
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
  search->scale = fl_solution_scale (solution);
}

/* The next stretch of the course, with this share of the whole run. */
static FlRun
next_stretch (Course *course, double share)
{
  const FlRun *run = course->search->run;
  FlRun stretch = fl_run_part (run, MIN (1, share / course->left));
  if (run->iterations > 0)
    {
      stretch.iterations = MAX (1, (gint64)(share * (double)run->iterations));
      stretch.deadline = run->deadline;
    }
  course->left = MAX (1e-9, course->left - share);
  return stretch;
}

static gint64
anneal (Course *course, const FlRoster *from, double share, double hot, double cold)
{
  const Search *search = course->search;
  FlRun stretch = next_stretch (course, share);
  if (fl_run_is_over (search->run))
    return 0;
  const FlCooling cooling = { hot * search->scale, cold * search->scale, TUNE (POOLFROM, 0.3),
                              from == search->first };
  fl_roster_copy (course->trial, from, search->problem);
  gint64 steps = fl_team_anneal (course->team, course->trial, &cooling, &stretch);
  if (TUNE (LOG, 0))
    g_printerr ("%.0f(%ldk) ", course->trial->score.cost, steps / 1000);
  if (fl_score_is_better (course->trial->score, course->best->score))
    fl_roster_copy (course->best, course->trial, search->problem);
  return steps;
}

static void
rework_regions (Course *course, double share, double hot, double cold)
{
  const Search *search = course->search;
  FlRun stretch = next_stretch (course, share);
  const FlCooling cooling = { hot * search->scale, cold * search->scale, TUNE (POOLFROM, 0.3) };
  fl_team_rework_regions (course->team, course->best, &cooling, &stretch, (int)TUNE (RSTEPS, 200));
}

static void
recombine (Course *course, double share)
{
  FlAnnealer *leader = fl_team_leader (course->team);
  FlRun stretch = next_stretch (course, share);
  FlBudget budget = fl_budget_new (
      &stretch, stretch.iterations > 0 ? SECONDS_PER_ITERATION * (double)stretch.iterations : INFINITY);
  gint64 t0 = g_get_monotonic_time ();
  if (leader->pool && share > 0 && !fl_run_is_over (&stretch))
    fl_pool_recombine (leader->pool, leader->solution, course->best, &budget);
  if (TUNE (LOG, 0))
    g_printerr ("[sp %.0f %.2fs] ", course->best->score.cost, (g_get_monotonic_time () - t0) * 1e-6);
}

static gpointer
follow_course (gpointer data)
{
  Course *course = data;
  const Search *search = course->search;
  const double hot = TUNE (HOT, 1.2), warm = TUNE (WARM, 0.25), cold = TUNE (COLD, 0.012), probe = 0.02;
  fl_roster_copy (course->best, search->first, search->problem);
  double steps_per_job =
      (double)anneal (course, search->first, probe, hot / 2, cold) / probe / search->problem->n_jobs;

  double sp = TUNE (SP, 0.16), fresh = TUNE (FRESH, 0.4), last = 0.02,
         regions = search->problem->scenario->has_berths ? 0 : TUNE (REGIONS, 0.18);
  int n_fresh = (int)CLAMP (fresh * steps_per_job / TUNE (FSTEPS, 600), 1, 30);
  double again = 1 - probe - sp - fresh - last - regions;
  int n_again = (int)CLAMP (again * steps_per_job / TUNE (ASTEPS, 1000), 1, 30);
  if (n_fresh == 1)
    {
      fresh += again;
      n_again = 0;
    }
  for (int round = 0; round < n_fresh; round++)
    anneal (course, search->first, fresh / n_fresh, hot / (1 + round % 3), cold);
  if (n_fresh > 1)
    {
      recombine (course, sp / 2);
      sp /= 2;
    }
  for (int round = 0; round < n_again && again > 0.01; round++)
    anneal (course, course->best, again / n_again, warm, cold);
  if (regions > 0)
    rework_regions (course, regions, TUNE (RHOT, 0.7), cold);
  recombine (course, sp);
  anneal (course, course->best, course->left, 2 * cold, cold / 8);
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
      courses[i] = (Course){ search,
                             fl_team_new (search->problem, team_size, fl_random_seeded (run->seed, i + 1),
                                          search->scale, report, search),
                             fl_roster_new (search->problem), fl_roster_new (search->problem), 1 };
      items[i] = &courses[i];
    }
  fl_run_in_parallel (follow_course, items, n_courses);
  for (int i = 0; i < n_courses; i++)
    {
      if (fl_score_is_better (courses[i].best->score, search->first->score))
        fl_roster_copy (search->first, courses[i].best, search->problem);
      fl_roster_free (courses[i].best, search->problem);
      fl_roster_free (courses[i].trial, search->problem);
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
