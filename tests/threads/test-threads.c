/* Every method on several threads at once, mainly for the thread sanitizer. */
#include "solver/solver.h"
#include "tests/support/plain-scenario.h"
#include "tests/support/random-scenario.h"

typedef struct
{
  FlEvaluation *best;
  int stop;
  gboolean stop_at_once;
} Watcher;

static void
on_improved (const FlEvaluation *best, gpointer data)
{
  Watcher *watcher = data;
  g_clear_pointer (&watcher->best, fl_evaluation_unref);
  watcher->best = fl_evaluation_ref (best);
  g_atomic_int_set (&watcher->stop, watcher->stop_at_once);
}

static void
solve_and_watch (FlSolveOptions options, gboolean stop_at_once)
{
  Features features = FEATURE_WINDOWS | FEATURE_LATENESS | FEATURE_BULK | FEATURE_DECKS;
  g_autoptr (FlScenario) scenario =
      random_scenario_new (options.seed, (ScenarioShape){ 5, 4, 10, 4, 3, features });
  g_autoptr (GError) error = NULL;
  Watcher watcher = { .stop_at_once = stop_at_once };
  options.threads = 3;
  options.improved = on_improved;
  options.user_data = &watcher;
  options.stop = &watcher.stop;
  g_autoptr (FlEvaluation) plan = fl_solve (scenario, &options, &error);
  g_clear_pointer (&watcher.best, fl_evaluation_unref);
  g_assert_no_error (error);
  g_assert_true (fl_evaluation_is_valid (plan));
}

static void
test_method (gconstpointer method)
{
  solve_and_watch ((FlSolveOptions){ .method = method, .iterations = 10, .seed = 1 }, FALSE);
  solve_and_watch ((FlSolveOptions){ .method = method, .seconds = 0.1, .seed = 2 }, FALSE);
}

static void
test_stop (void)
{
  solve_and_watch ((FlSolveOptions){ .seconds = 1000, .seed = 3 }, TRUE);
}

static void
test_shared_solution (void)
{
  g_autoptr (FlScenario) scenario = plain_scenario_new (1, (PlainShape){ 160, 160, 2, 1.2 });
  const FlSolveOptions options = { .iterations = 1000, .threads = 3, .seed = 4 };
  g_autoptr (FlEvaluation) plan = fl_solve (scenario, &options, NULL);
  g_assert_true (fl_evaluation_is_valid (plan));
  g_assert_cmpint (plan->n_missing, ==, 0);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  int n_methods;
  const FlMethod *const *methods = fl_methods (&n_methods);
  for (int m = 0; m < n_methods; m++)
    {
      g_autofree char *path = g_strconcat ("/threads/", methods[m]->name, NULL);
      g_test_add_data_func (path, methods[m], test_method);
    }
  g_test_add_func ("/threads/stop", test_stop);
  g_test_add_func ("/threads/shared-solution", test_shared_solution);
  return g_test_run ();
}
