/* The search on tours, which plans fleets for which only distance and one load count. */
#include "solver/exact/exact.h"
#include "solver/routing/recreate.h"
#include "solver/routing/routing.h"
#include "solver/routing/tours/touring.h"
#include "solver/routing/tours/tours.h"
#include "tests/support/plain-scenario.h"
#include "tests/support/valid.h"

static FlRun
supply_run (const FlScenario *scenario, gint64 iterations, int threads)
{
  return (FlRun){ .scenario = scenario,
                  .role = FL_ROLE_SUPPLY,
                  .deadline = G_MAXINT64,
                  .iterations = iterations,
                  .threads = threads };
}

static FlEvaluation *
route (FlRun run)
{
  g_autoptr (FlPlan) plan = fl_routing_solve (&run, NULL);
  return fl_evaluate (run.scenario, plan);
}

static void
assert_serves_each_once (const FlSolution *solution)
{
  int n_visits = 0;
  for (int i = 0; i < solution->used.n; i++)
    n_visits += solution->ships[solution->used.items[i]].routes->n;
  g_assert_cmpint (n_visits, ==, solution->jobs.n);
  for (int i = 0; i < solution->jobs.n; i++)
    g_assert_nonnull (solution->ship_of[solution->jobs.items[i]]);
}

/* Hot steps with a low penalty make every kind of move, and undo many. */
static void
test_steps_keep_count (void)
{
  for (guint64 seed = 0; seed < 12; seed++)
    {
      const PlainShape shape = { 20 + 20 * (int)seed, 20 + 30 * (int)seed, 1 + (int)seed % 4, 1.5 };
      g_autoptr (FlScenario) scenario = plain_scenario_new (seed, shape);
      const FlRun run = supply_run (scenario, 1, 1);
      g_autoptr (FlProblem) problem = fl_problem_new (&run);
      fl_tours_prepare (problem);
      g_autoptr (FlSolution) solution = fl_solution_new (problem, fl_random_seeded (seed, 1));
      g_autoptr (FlInserter) inserter = fl_inserter_new (solution);
      fl_construct (solution, inserter, &run);
      g_assert_cmpint (solution->unserved.n, ==, 0);

      FlTouring *touring = fl_touring_new (solution);
      const FlTouringStep step = { .temperature = 30, .scale = 30 };
      const double first_cost = solution->score.cost;
      solution->penalty = 100;
      fl_touring_begin (touring);
      for (int round = 0; round < 15; round++)
        {
          int n_overloaded = 0;
          for (int i = 0; i < 100; i++)
            n_overloaded = fl_touring_step (touring, &step);
          fl_touring_store (touring);
          g_assert_cmpint (solution->n_overloaded, ==, n_overloaded);
          assert_serves_each_once (solution);
        }
      g_assert_cmpfloat (solution->score.cost, !=, first_cost);
      if (fl_touring_store_best (touring))
        {
          g_assert_cmpint (solution->n_overloaded, ==, 0);
          g_assert_cmpfloat (solution->score.cost, <, first_cost);
        }
      fl_touring_free (touring);
    }
}

static void
test_small_plans_are_optimal (void)
{
  for (guint64 seed = 0; seed < (g_test_thorough () ? 500 : 30); seed++)
    {
      g_autoptr (FlScenario) scenario =
          plain_scenario_new (seed, (PlainShape){ 7, 2 + (int)seed % 9, 1 + (int)seed % 3, 1.3 });
      const FlRun run = supply_run (scenario, 10000, 1);
      g_autoptr (FlEvaluation) found = route (run);
      g_autoptr (FlPlan) proven = fl_exact_prove (&run, found->plan, 10);
      g_autoptr (FlEvaluation) best = fl_evaluate (scenario, proven);
      assert_valid_for_seed (found, seed);
      g_assert_true (proven->proven_optimal);
      g_assert_cmpint (found->n_missing, ==, best->n_missing);
      g_assert_cmpfloat_with_epsilon (found->cost.total, best->cost.total, 0.01);
    }
}

static void
test_tight_fleet_serves_all (void)
{
  for (guint64 seed = 0; seed < 4; seed++)
    {
      g_autoptr (FlScenario) scenario = plain_scenario_new (seed, (PlainShape){ 120, 120, 3, 1 });
      g_autoptr (FlEvaluation) first = route (supply_run (scenario, 1, 1));
      g_autoptr (FlEvaluation) planned = route (supply_run (scenario, 15000, 1));
      assert_valid_for_seed (planned, seed);
      g_assert_cmpint (planned->n_missing, ==, 0);
      g_assert_true (fl_evaluation_is_better (planned, first));
    }
}

static void
test_short_fleet_is_not_overloaded (void)
{
  g_autoptr (FlScenario) scenario = plain_scenario_new (1, (PlainShape){ 60, 60, 2, 0.7 });
  g_autoptr (FlEvaluation) planned = route (supply_run (scenario, 2000, 2));
  assert_valid (planned);
  g_assert_cmpint (planned->n_missing, >, 0);
  g_assert_cmpint (planned->n_missing, <, 20);
}

static void
test_vessel_without_a_limit (void)
{
  g_autoptr (FlScenario) scenario = plain_scenario_new (3, (PlainShape){ 50, 50, 2, 0.5 });
  scenario->vessels[0].max_weight_t = INFINITY;
  g_autoptr (FlEvaluation) first = route (supply_run (scenario, 1, 1));
  g_autoptr (FlEvaluation) planned = route (supply_run (scenario, 3000, 1));
  assert_valid (planned);
  g_assert_cmpint (planned->n_missing, ==, 0);
  g_assert_cmpfloat (planned->cost.total, <, first->cost.total);
}

static void
test_threads_are_repeatable (void)
{
  g_autoptr (FlScenario) scenario = plain_scenario_new (2, (PlainShape){ 200, 300, 3, 1.2 });
  g_autoptr (FlEvaluation) once = route (supply_run (scenario, 5000, 3));
  g_autoptr (FlEvaluation) again = route (supply_run (scenario, 5000, 3));
  assert_valid (once);
  g_assert_cmpint (once->n_missing, ==, 0);
  g_assert_cmpfloat (once->cost.total, ==, again->cost.total);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/tours/steps-keep-count", test_steps_keep_count);
  g_test_add_func ("/tours/small-plans-are-optimal", test_small_plans_are_optimal);
  g_test_add_func ("/tours/tight-fleet-serves-all", test_tight_fleet_serves_all);
  g_test_add_func ("/tours/short-fleet-is-not-overloaded", test_short_fleet_is_not_overloaded);
  g_test_add_func ("/tours/threads-are-repeatable", test_threads_are_repeatable);
  g_test_add_func ("/tours/vessel-without-a-limit", test_vessel_without_a_limit);
  return g_test_run ();
}
