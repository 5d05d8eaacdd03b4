/* The published routing methods. */
#include "solver/methods/published.h"
#include "solver/routing/routing.h"
#include "solver/solver.h"
#include "tests/support/random-scenario.h"

typedef struct
{
  const FlMethod *method;
  FlRole role;
  gint64 iterations;
} Subject;

static FlEvaluation *
run_engine (FlEngine engine, const FlScenario *scenario, FlRole role, gint64 iterations, guint64 seed)
{
  const FlRun run = { .scenario = scenario,
                      .role = role,
                      .deadline = G_MAXINT64,
                      .iterations = iterations,
                      .threads = 1,
                      .seed = seed };
  g_autoptr (FlPlan) plan = engine (&run, NULL);
  return fl_evaluate (scenario, plan);
}

static FlEvaluation *
run_subject (const Subject *subject, const FlScenario *scenario, guint64 seed)
{
  return run_engine (subject->method->engines[subject->role], scenario, subject->role, subject->iterations,
                     seed);
}

static void
test_plans_are_valid (gconstpointer data)
{
  for (guint64 seed = 0; seed < (g_test_thorough () ? 600 : 24); seed++)
    {
      g_autoptr (FlScenario) scenario =
          random_scenario_new (seed, (ScenarioShape){ 5, 4, 12, .features = FEATURES_ALL });
      g_autoptr (FlEvaluation) planned = run_subject (data, scenario, seed);
      g_test_message ("seed %" G_GUINT64_FORMAT, seed);
      g_assert_cmpuint (planned->faults->len, ==, 0);
    }
}

static void
test_improves_on_a_first_plan (gconstpointer data)
{
  const Subject *subject = data;
  g_autoptr (FlScenario) scenario =
      random_scenario_new (4, (ScenarioShape){ 25, 15, 48, .features = FEATURE_BULK });
  g_autoptr (FlEvaluation) first = run_engine (fl_routing_solve, scenario, subject->role, 1, 1);
  g_autoptr (FlEvaluation) planned = run_subject (subject, scenario, 1);
  g_assert_true (fl_evaluation_is_better (planned, first));
}

static void
test_rtr_ignores_the_seed (void)
{
  g_autoptr (FlScenario) scenario = random_scenario_new (4, (ScenarioShape){ 40, 12, 60, .features = 0 });
  const Subject rtr = { &fl_method_rtr, FL_ROLE_SUPPLY, 20 };
  g_autoptr (FlEvaluation) first = run_subject (&rtr, scenario, 1);
  g_autoptr (FlEvaluation) second = run_subject (&rtr, scenario, 2);
  g_assert_cmpfloat (first->cost.total, ==, second->cost.total);
}

static void
test_other_fleets_are_left_to_auto (void)
{
  g_autoptr (FlScenario) scenario = random_scenario_new (4, (ScenarioShape){ 8, 6, 16, 6, 3, FEATURE_BULK });
  FlSolveOptions options = { .iterations = 100, .threads = 1 };
  g_autoptr (FlEvaluation) automatic = fl_solve (scenario, &options, NULL);
  options.method = &fl_method_alns;
  g_autoptr (FlEvaluation) planned = fl_solve (scenario, &options, NULL);
  g_assert_true (fl_evaluation_is_valid (planned));
  for (int job = 0; job < scenario->n_jobs; job++)
    if (scenario->jobs[job].kind != FL_JOB_OFFTAKE && automatic->jobs[job].voyage != FL_NONE)
      g_assert_cmpfloat (planned->jobs[job].start, ==, automatic->jobs[job].start);
}

int
main (int argc, char **argv)
{
  static const Subject subjects[] = {
    { &fl_method_rtr, FL_ROLE_SUPPLY, 10 },
    { &fl_method_scatter, FL_ROLE_SUPPLY, 45 },
    { &fl_method_alns, FL_ROLE_TANKER, 500 },
    { &fl_method_annealing, FL_ROLE_SUPPLY, 4000 },
  };
  g_test_init (&argc, &argv, NULL);
  for (const Subject *subject = subjects; subject < subjects + G_N_ELEMENTS (subjects); subject++)
    {
      g_autofree char *valid = g_strdup_printf ("/methods/%s/valid", subject->method->name);
      g_autofree char *improves = g_strdup_printf ("/methods/%s/improves", subject->method->name);
      g_test_add_data_func (valid, subject, test_plans_are_valid);
      g_test_add_data_func (improves, subject, test_improves_on_a_first_plan);
    }
  g_test_add_func ("/methods/rtr/deterministic", test_rtr_ignores_the_seed);
  g_test_add_func ("/methods/other-fleets", test_other_fleets_are_left_to_auto);
  return g_test_run ();
}
