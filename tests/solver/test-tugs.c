#include "solver/model/evaluator.h"
#include "solver/random.h"
#include "solver/tugs/assignment.h"
#include "solver/tugs/tugs.h"
#include "tests/support/random-scenario.h"
#include "tests/support/valid.h"

#define TINY_TUGS 5
#define TINY_TASKS 4

static FlRun
tug_run (const FlScenario *scenario, gint64 iterations)
{
  return (FlRun){ .scenario = scenario,
                  .role = FL_ROLE_TUG,
                  .deadline = G_MAXINT64,
                  .iterations = iterations,
                  .threads = 1,
                  .seed = 1 };
}

static FlEvaluation *
solve (FlRun run)
{
  g_autoptr (FlPlan) plan = fl_tugs_solve (&run, NULL);

  return fl_evaluate (run.scenario, plan);
}

static FlScenario *
busy_scenario (guint64 seed, Features features)
{
  return random_scenario_new (
      seed, (ScenarioShape){ .n_sites = 8, .n_tugs = 8, .n_tasks = 12, .features = features });
}

/* Every sequence of tasks with every crew, each task as early as it can be, judged by the evaluator. */
typedef struct
{
  const FlScenario *scenario;
  FlEvaluation *best;
} BruteForce;

typedef struct
{
  int n_stops[TINY_TUGS];
  FlStop stops[TINY_TUGS][TINY_TASKS];
  int site[TINY_TUGS];
  double free[TINY_TUGS];
  guint done;
} Partial;

static void
judge (BruteForce *self, const Partial *partial)
{
  const FlScenario *scenario = self->scenario;
  g_autoptr (FlPlan) plan = fl_plan_new (scenario);

  for (int tug = 0; tug < TINY_TUGS; tug++)
    {
      const FlVessel *vessel = &scenario->vessels[tug];
      const FlStop *stops = partial->stops[tug];

      if (partial->n_stops[tug] == 0)
        continue;

      FlVoyage *voyage = fl_plan_add_voyage (plan, scenario, tug, FL_NONE);

      for (int i = 0; i < partial->n_stops[tug]; i++)
        fl_voyage_add_stop (voyage, FL_NONE, stops[i].job, stops[i].start);
      voyage->depart =
          stops[0].start
          - fl_scenario_distance (scenario, vessel->start, scenario->jobs[stops[0].job].site) / vessel->speed;
      voyage->back = INFINITY;
      for (int port = 0; port < scenario->n_sites; port++)
        {
          double back =
              partial->free[tug] + fl_scenario_distance (scenario, partial->site[tug], port) / vessel->speed;

          if (!fl_vessel_may_end_at (scenario, tug, port) || back >= voyage->back)
            continue;
          voyage->back = back;
          voyage->end_site = port;
        }
    }

  g_autoptr (FlEvaluation) evaluation = fl_evaluate (scenario, plan);

  if (self->best && !fl_evaluation_is_better (evaluation, self->best))
    return;
  g_clear_pointer (&self->best, fl_evaluation_unref);
  self->best = g_steal_pointer (&evaluation);
}

static gboolean
is_crew (const FlScenario *scenario, const FlJob *job, guint tugs)
{
  int place = 0;

  for (int class = 1; class <= 3; class ++)
    for (int tug = 0; tug < TINY_TUGS; tug++)
      if ((tugs >> tug & 1) && scenario->vessels[tug].tug_class == class)
        {
          if (place == job->crew_size || class < job->crew[place]
              || class > job->crew[place] + scenario->settings.class_step_up)
            return FALSE;
          place++;
        }
  return place == job->crew_size;
}

static Partial
with_task (const FlScenario *scenario, Partial partial, int task, guint tugs)
{
  const FlJob *job = &scenario->jobs[task];
  double start = job->earliest;

  for (int tug = 0; tug < TINY_TUGS; tug++)
    if (tugs >> tug & 1)
      start = fmax (start, partial.free[tug]
                               + fl_scenario_distance (scenario, partial.site[tug], job->site)
                                     / scenario->vessels[tug].speed);
  for (int tug = 0; tug < TINY_TUGS; tug++)
    if (tugs >> tug & 1)
      {
        partial.stops[tug][partial.n_stops[tug]++] = (FlStop){ .job = task, .start = start };
        partial.site[tug] = job->to_site;
        partial.free[tug] = start + job->duration_h;
      }
  partial.done |= 1U << task;
  return partial;
}

static void
enumerate (BruteForce *self, Partial partial)
{
  judge (self, &partial);
  for (int task = 0; task < TINY_TASKS; task++)
    for (guint tugs = 1; !(partial.done >> task & 1) && tugs < 1U << TINY_TUGS; tugs++)
      if (is_crew (self->scenario, &self->scenario->jobs[task], tugs))
        enumerate (self, with_task (self->scenario, partial, task, tugs));
}

static FlEvaluation *
brute_force (const FlScenario *scenario)
{
  BruteForce search = { scenario, NULL };
  Partial empty = { 0 };

  for (int tug = 0; tug < TINY_TUGS; tug++)
    {
      empty.site[tug] = scenario->vessels[tug].start;
      empty.free[tug] = scenario->vessels[tug].available_from;
    }
  enumerate (&search, empty);
  return search.best;
}

static gboolean
may_gain_by_starting_later (const FlScenario *scenario)
{
  for (int tug = 0; tug < scenario->n_vessels; tug++)
    if (scenario->vessels[tug].idle_cost_per_h > 0 || isfinite (scenario->vessels[tug].max_voyage_h))
      return TRUE;
  return FALSE;
}

static void
test_equals_brute_force (void)
{
  ScenarioShape shape = {
    .n_sites = 5, .n_tugs = TINY_TUGS, .n_tasks = TINY_TASKS, .features = FEATURES_ALL & ~FEATURE_CLOSURES
  };

  for (guint64 seed = 0; seed < 150; seed++)
    {
      g_autoptr (FlScenario) scenario = random_scenario_new (seed, shape);
      g_autoptr (FlEvaluation) found = solve (tug_run (scenario, 500));
      g_autoptr (FlEvaluation) best = brute_force (scenario);

      g_test_message ("seed %d", (int)seed);
      assert_valid (found);
      g_assert_cmpint (found->n_missing, <=, best->n_missing);
      if (found->n_missing == best->n_missing)
        g_assert_cmpfloat (found->cost.total, <, best->cost.total + 0.01);
      if (!may_gain_by_starting_later (scenario))
        g_assert_cmpfloat_with_epsilon (found->cost.total, best->cost.total, 0.01);
    }
}

static void
test_plans_are_valid (void)
{
  for (guint64 seed = 0; seed < 200; seed++)
    {
      g_autoptr (FlScenario) scenario = busy_scenario (seed, FEATURES_ALL);
      g_autoptr (FlEvaluation) found = solve (tug_run (scenario, 60));
      g_autoptr (FlPlan) plan = fl_plan_copy (found->plan);

      assert_valid (found);
      for (int v = 0; v < plan->n_voyages; v++)
        for (int i = 0; i < plan->voyages[v].n_stops; i++)
          plan->voyages[v].stops[i].start = 0;
      fl_plan_time_tugs (plan, scenario);

      g_autoptr (FlEvaluation) retimed = fl_evaluate (scenario, plan);

      assert_valid (retimed);
      g_assert_cmpfloat_with_epsilon (retimed->cost.total, found->cost.total, 0.01);
    }
}

static void
test_is_repeatable (void)
{
  g_autoptr (FlScenario) scenario = busy_scenario (3, FEATURE_LATENESS);
  FlRun run = tug_run (scenario, 20);

  run.threads = 3;

  g_autoptr (FlEvaluation) first = solve (run);
  g_autoptr (FlEvaluation) second = solve (run);

  g_assert_cmpfloat (first->cost.total, ==, second->cost.total);
  for (int job = 0; job < scenario->n_jobs; job++)
    g_assert_cmpint (first->jobs[job].voyage, ==, second->jobs[job].voyage);
}

static void
stop_at_first_plan (const FlRun *run, const FlPlan *plan)
{
  g_atomic_int_set ((int *)run->user_data, TRUE);
}

static void
test_reports_and_stops (void)
{
  g_autoptr (FlScenario) scenario = busy_scenario (3, 0);
  FlRun run = tug_run (scenario, G_MAXINT64);
  int stop = FALSE;

  run.stop = run.user_data = &stop;
  run.improved = stop_at_first_plan;

  g_autoptr (FlEvaluation) found = solve (run);

  g_assert_true (stop);
  g_assert_cmpint (found->plan->n_voyages, >, 0);
  assert_valid (found);
}

static const FlStop *
find_stop (const FlPlan *plan, int vessel, int job)
{
  for (int v = 0; v < plan->n_voyages; v++)
    for (int i = 0; plan->voyages[v].vessel == vessel && i < plan->voyages[v].n_stops; i++)
      if (plan->voyages[v].stops[i].job == job)
        return &plan->voyages[v].stops[i];
  return NULL;
}

static void
assert_keeps_voyage (const FlVoyage *old, const FlPlan *plan)
{
  int first;
  int n_voyages = fl_plan_vessel_voyages (plan, old->vessel, &first);

  for (int i = 0; i < old->n_stops; i++)
    {
      const FlStop *stop = &old->stops[i], *now = find_stop (plan, old->vessel, stop->job);
      gboolean whole = old->pinned || stop->start < plan->frozen_until;

      if (whole || (stop->pins & FL_PIN_VESSEL))
        g_assert_true (now && (now->pins & stop->pins) == stop->pins);
      if (now && (whole || (stop->pins & FL_PIN_START)))
        g_assert_cmpfloat (now->start, ==, stop->start);
      if (now && stop->start >= plan->frozen_until)
        g_assert_cmpfloat (now->start, >=, plan->frozen_until);
    }
  if (old->pinned)
    g_assert_true (plan->voyages[first].pinned && plan->voyages[first].n_stops == old->n_stops);
  if (n_voyages > 0 && (old->pinned || old->depart < plan->frozen_until))
    g_assert_cmpfloat (plan->voyages[first].depart, ==, old->depart);
  else if (n_voyages > 0)
    g_assert_cmpfloat (plan->voyages[first].depart, >=, plan->frozen_until);
}

static void
test_keeps_pins_and_the_past (void)
{
  for (guint64 seed = 0; seed < 150; seed++)
    {
      g_autoptr (FlScenario) scenario = busy_scenario (seed, FEATURES_ALL);
      g_autoptr (FlEvaluation) rough = solve (tug_run (scenario, 1));
      g_autoptr (FlPlan) start = fl_plan_copy (rough->plan);
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      FlRun run = tug_run (scenario, 60);

      if (seed % 2)
        start->frozen_until = g_rand_double_range (random, rough->span.from, rough->span.until);
      for (int v = 0; v < start->n_voyages; v++)
        {
          start->voyages[v].pinned = g_rand_int_range (random, 0, 8) == 0;
          for (int i = 0; i < start->voyages[v].n_stops; i++)
            start->voyages[v].stops[i].pins =
                g_rand_int_range (random, 0, 5) ? 0 : g_rand_int_range (random, 1, 4);
        }
      run.start = start;

      g_autoptr (FlEvaluation) found = solve (run);

      g_test_message ("seed %d", (int)seed);
      assert_valid (found);
      for (int v = 0; v < start->n_voyages; v++)
        assert_keeps_voyage (&start->voyages[v], found->plan);
    }
}

static void
test_repairs_a_broken_plan (void)
{
  for (guint64 seed = 0; seed < 50; seed++)
    {
      g_autoptr (FlScenario) scenario = busy_scenario (seed, FEATURES_ALL);
      g_autoptr (FlPlan) start = fl_plan_new (scenario);
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      FlRun run = tug_run (scenario, 20);

      for (int tug = 0; tug < scenario->n_vessels; tug++)
        {
          FlVoyage *voyage = fl_plan_add_voyage (start, scenario, tug, FL_NONE);

          for (int i = 0; i < 3; i++)
            fl_voyage_add_stop (voyage, FL_NONE, g_rand_int_range (random, 0, scenario->n_jobs), 0);
        }
      fl_plan_time_tugs (start, scenario);
      for (int v = 0; v < start->n_voyages; v++)
        g_assert_true (isfinite (start->voyages[v].depart) && isfinite (start->voyages[v].stops[2].start));
      run.start = start;

      g_autoptr (FlEvaluation) found = solve (run);

      assert_valid (found);
    }
}

static int
count_changes (const FlPlan *plan, const FlPlan *previous)
{
  int n_changes = 0;

  for (int v = 0; v < plan->n_voyages; v++)
    for (int i = 0; i < plan->voyages[v].n_stops; i++)
      n_changes += !find_stop (previous, plan->voyages[v].vessel, plan->voyages[v].stops[i].job);
  return n_changes;
}

static void
test_stays_close (void)
{
  int n_free = 0, n_close = 0;

  for (guint64 seed = 0; seed < 10; seed++)
    {
      g_autoptr (FlScenario) scenario = busy_scenario (seed, 0);
      g_autoptr (FlEvaluation) rough = solve (tug_run (scenario, 1));
      FlRun run = tug_run (scenario, 300);

      run.start = rough->plan;

      g_autoptr (FlEvaluation) loose = solve (run);

      run.previous = rough->plan;

      g_autoptr (FlEvaluation) near = solve (run);

      n_free += count_changes (loose->plan, rough->plan);
      n_close += count_changes (near->plan, rough->plan);
    }
  g_assert_cmpint (n_close, <, n_free * 3 / 4);
}

/* One tug an hour from a rig, with a task that may start at once and another that starts at hour 100. */
static FlScenario *
two_far_apart_new (double idle_cost_per_h, double max_voyage_h)
{
  FlScenario *scenario = fl_scenario_new ();

  fl_scenario_add_site (scenario, "Base")->kind = FL_SITE_BASE;
  *fl_scenario_add_leg (scenario) = (FlLeg){ 0, 1, 10 };
  fl_scenario_add_site (scenario, "Rig")->kind = FL_SITE_RIG;

  FlVessel *tug = fl_scenario_add_vessel (scenario, "Tug");

  tug->role = FL_ROLE_TUG;
  tug->start = 0;
  tug->speed = 10;
  tug->tug_class = 1;
  tug->idle_cost_per_h = idle_cost_per_h;
  tug->max_voyage_h = max_voyage_h;
  for (int i = 0; i < 2; i++)
    {
      FlJob *task = fl_scenario_add_job (scenario, i ? "Second" : "First");

      task->kind = FL_JOB_TASK;
      task->site = 1;
      task->duration_h = 5;
      task->earliest = 100 * i;
      task->latest = i ? 100 : 90;
      fl_scenario_add_crew (scenario, i, 1, 1);
    }
  fl_scenario_finish (scenario);
  return scenario;
}

static void
test_puts_off_the_first_task (void)
{
  g_autoptr (FlScenario) paid_to_wait = two_far_apart_new (10, INFINITY);
  g_autoptr (FlScenario) short_voyages = two_far_apart_new (0, 20);
  g_autoptr (FlEvaluation) cheap = solve (tug_run (paid_to_wait, 50));
  g_autoptr (FlEvaluation) brief = solve (tug_run (short_voyages, 50));

  g_assert_cmpfloat_with_epsilon (cheap->cost.idle, 15 * 10, 1e-6);
  assert_valid (brief);
  g_assert_cmpint (brief->n_unserved, ==, 0);
}

static double
cheapest_assignment (int n, double costs[][FL_MOST_ASSIGNED], int row, guint taken)
{
  double least = row < n ? INFINITY : 0;

  for (int column = 0; row < n && column < n; column++)
    if (!(taken & 1U << column))
      least =
          fmin (least, costs[row][column] + cheapest_assignment (n, costs, row + 1, taken | 1U << column));
  return least;
}

static void
test_assignment_is_cheapest (void)
{
  FlRandom random = fl_random_seeded (1, 0);

  for (int trial = 0; trial < 200; trial++)
    {
      double costs[FL_MOST_ASSIGNED][FL_MOST_ASSIGNED], cost = 0;
      int n = 1 + trial % 7, row_of_column[FL_MOST_ASSIGNED];
      guint rows = 0;

      for (int cell = 0; cell < n * n; cell++)
        costs[cell / n][cell % n] = fl_random_below (&random, 20) - 5;
      fl_assign (n, costs, row_of_column);
      for (int column = 0; column < n; column++)
        {
          rows |= 1U << row_of_column[column];
          cost += costs[row_of_column[column]][column];
        }
      g_assert_cmpuint (rows, ==, (1U << n) - 1);
      g_assert_cmpfloat (cost, ==, cheapest_assignment (n, costs, 0, 0));
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/tugs/equals-brute-force", test_equals_brute_force);
  g_test_add_func ("/tugs/plans-are-valid", test_plans_are_valid);
  g_test_add_func ("/tugs/is-repeatable", test_is_repeatable);
  g_test_add_func ("/tugs/reports-and-stops", test_reports_and_stops);
  g_test_add_func ("/tugs/keeps-pins-and-the-past", test_keeps_pins_and_the_past);
  g_test_add_func ("/tugs/repairs-a-broken-plan", test_repairs_a_broken_plan);
  g_test_add_func ("/tugs/stays-close", test_stays_close);
  g_test_add_func ("/tugs/puts-off-the-first-task", test_puts_off_the_first_task);
  g_test_add_func ("/tugs/assignment-is-cheapest", test_assignment_is_cheapest);
  return g_test_run ();
}
