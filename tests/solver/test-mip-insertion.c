#include "solver/exact/exact.h"
#include "solver/exact/incumbent.h"
#include "solver/methods/mip-insertion-model.h"
#include "solver/methods/mip-insertion.h"
#include "tests/support/random-scenario.h"

#define HONOURED (FEATURES_ALL & ~FEATURE_CLOSURES)

static FlRun
counted_run (const FlScenario *scenario, int iterations)
{
  return (FlRun){ scenario, FL_ROLE_TUG, .deadline = G_MAXINT64, .iterations = iterations, .threads = 1 };
}

static FlMerit
merit_of_routes (const FlRun *run, const FlTugNetwork *network, const FlTugRoutes *routes)
{
  g_autoptr (FlPlan) plan = fl_tug_routes_plan (network, routes);

  return fl_merit_of (run, plan);
}

/* Gives the task to each set of the tugs from this one on, at each place in their routes. */
static FlMerit
best_insertion (const FlRun *run, const FlTugNetwork *network, const FlTugRoutes *routes, int task,
                int first_tug, int n_wanted)
{
  FlMerit best = n_wanted == 0 ? merit_of_routes (run, network, routes) : FL_NO_MERIT;

  for (int tug = first_tug; tug < network->n_tugs && n_wanted > 0; tug++)
    for (int after = 0; after <= network->n_tasks; after++)
      if (*fl_tug_routes_link (network, routes, tug, after) != FL_NONE)
        {
          g_autofree FlTugRoutes *trial = fl_tug_routes_copy (network, routes);

          fl_tug_routes_add (network, trial, tug, after, task);

          FlMerit merit = best_insertion (run, network, trial, task, tug + 1, n_wanted - 1);

          best = fl_merit_beats (merit, best) ? merit : best;
        }
  return best;
}

/* The model neither prices waiting nor takes a tow for a shortcut. */
static FlScenario *
scenario_of_the_thesis (guint64 seed)
{
  g_autoptr (FlScenario) rich =
      random_scenario_new (seed, (ScenarioShape){ 5, 0, 0, 5, 6, FEATURE_LATENESS | FEATURE_WINDOWS });
  FlScenario *scenario = fl_scenario_copy (rich);

  for (int tug = 0; tug < scenario->n_vessels; tug++)
    scenario->vessels[tug].idle_cost_per_h = 0;
  for (int task = 0; task < scenario->n_jobs; task++)
    scenario->jobs[task].duration_h += 15;
  fl_scenario_finish (scenario);
  return scenario;
}

static void
test_each_insertion_is_the_cheapest (void)
{
  int n_inserted = 0;

  for (int seed = 0; seed < 40; seed++)
    {
      g_autoptr (FlScenario) scenario = scenario_of_the_thesis (seed);
      g_autoptr (FlTugNetwork) network = fl_tug_network_new (scenario);
      g_autofree FlTugRoutes *routes = fl_tug_routes_new (network);
      FlRun run = counted_run (scenario, 1);
      FlRandom random = fl_random_seeded (seed, 0);

      for (int task = 0; task < network->n_tasks; task++)
        {
          FlMerit best = best_insertion (&run, network, routes, task, 0, scenario->jobs[task].crew_size);
          FlBudget budget = fl_budget_new (&run, 10);
          double added = best.cost - merit_of_routes (&run, network, routes).cost;
          FlInsertionLimits limits = { 200, seed % 2 ? INFINITY : added + 1 };

          g_assert_cmpint (fl_insert_by_mip (network, routes, task, limits, &random, &budget), ==,
                           isfinite (best.cost));
          if (isinf (best.cost))
            continue;
          g_assert_cmpfloat_with_epsilon (merit_of_routes (&run, network, routes).cost, best.cost, 0.01);
          n_inserted++;
        }
    }
  g_assert_cmpint (n_inserted, >, 120);
}

static void
test_plans_are_valid_and_near_the_best (gconstpointer data)
{
  const FlMethod *method = data;
  double cost = 0, best_cost = 0;

  for (int seed = 0; seed < 8; seed++)
    {
      g_autoptr (FlScenario) scenario =
          random_scenario_new (seed, (ScenarioShape){ 5, 0, 0, 6, 5, HONOURED });
      FlRun run = counted_run (scenario, 150), hurried = counted_run (scenario, 1);
      g_autoptr (FlPlan) plan = method->engines[FL_ROLE_TUG](&run, NULL);
      g_autoptr (FlPlan) again = method->engines[FL_ROLE_TUG](&run, NULL);
      g_autoptr (FlPlan) first = method->engines[FL_ROLE_TUG](&hurried, NULL);
      g_autoptr (FlPlan) best = fl_exact_prove (&run, plan, 1);

      g_assert_true (isfinite (fl_merit_of (&run, first).cost));
      g_assert_cmpfloat (fl_merit_of (&run, plan).cost, ==, fl_merit_of (&run, again).cost);
      g_assert_cmpint (fl_merit_of (&run, plan).n_missing, ==, fl_merit_of (&run, best).n_missing);
      cost += fl_merit_of (&run, plan).cost;
      best_cost += fl_merit_of (&run, best).cost;
    }
  g_assert_cmpfloat (cost, <=, 1.03 * best_cost);
}

static void
test_closures_are_refused (void)
{
  g_autoptr (FlScenario) scenario =
      random_scenario_new (0, (ScenarioShape){ 5, 0, 0, 9, 5, FEATURE_CLOSURES });
  g_autoptr (GError) error = NULL;
  FlRun run = counted_run (scenario, 10);

  g_assert_null (fl_method_mip_insertion.engines[FL_ROLE_TUG](&run, &error));
  g_assert_error (error, FL_SOLVER_ERROR, FL_SOLVER_ERROR_UNSUPPORTED);
  g_assert_nonnull (strstr (error->message, "closures"));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/mip-insertion/each-insertion-is-the-cheapest", test_each_insertion_is_the_cheapest);
  g_test_add_data_func ("/mip-insertion/random-removal", &fl_method_mip_insertion,
                        test_plans_are_valid_and_near_the_best);
  g_test_add_data_func ("/mip-insertion/late-removal", &fl_method_mip_insertion_penalty,
                        test_plans_are_valid_and_near_the_best);
  g_test_add_func ("/mip-insertion/closures-are-refused", test_closures_are_refused);
  return g_test_run ();
}
