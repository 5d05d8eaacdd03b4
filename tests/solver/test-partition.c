#include "solver/exact/mip.h"
#include "solver/exact/partition.h"
#include "solver/random.h"

#define N_JOBS 9
#define N_RESOURCES 2
#define N_COLUMNS 70

static const FlRun endless = { .deadline = G_MAXINT64 };

typedef struct
{
  double costs[N_COLUMNS], prices[N_JOBS];
  int sets[N_COLUMNS], limits[N_RESOURCES];
} Instance;

static FlPartition *
make_partition (Instance *instance, FlRandom *random)
{
  FlPartition *partition = fl_partition_new (N_JOBS, N_RESOURCES);

  for (int resource = 0; resource < N_RESOURCES; resource++)
    {
      instance->limits[resource] = 1 + fl_random_below (random, 3);
      fl_partition_set_limit (partition, resource, instance->limits[resource]);
    }
  for (int job = 0; job < N_JOBS; job++)
    {
      instance->prices[job] = fl_random_below (random, 4) ? INFINITY : 40 * fl_random_unit (random);
      fl_partition_set_price (partition, job, instance->prices[job]);
    }
  for (int c = 0; c < N_COLUMNS; c++)
    {
      int jobs[N_JOBS], n_jobs = 1 + fl_random_below (random, 4);

      for (int job = 0; job < N_JOBS; job++)
        jobs[job] = job;
      fl_random_shuffle (random, jobs, N_JOBS);
      instance->sets[c] = 0;
      for (int i = 0; i < n_jobs; i++)
        instance->sets[c] |= 1 << jobs[i];
      instance->costs[c] = 20 + 5 * n_jobs + fl_random_below (random, 15);
      fl_partition_add_column (partition, instance->costs[c], c % N_RESOURCES, jobs, n_jobs);
    }
  return partition;
}

static double
brute_force (Instance *instance, int left)
{
  if (left == 0)
    return 0;

  int job = g_bit_nth_lsf (left, -1);
  double best = isinf (instance->prices[job])
                    ? INFINITY
                    : instance->prices[job] + brute_force (instance, left ^ 1 << job);

  for (int c = 0; c < N_COLUMNS; c++)
    if ((instance->sets[c] >> job & 1) && !(instance->sets[c] & ~left)
        && instance->limits[c % N_RESOURCES] > 0)
      {
        instance->limits[c % N_RESOURCES]--;
        best = fmin (best, instance->costs[c] + brute_force (instance, left ^ instance->sets[c]));
        instance->limits[c % N_RESOURCES]++;
      }
  return best;
}

static double
price_choice (Instance instance, const FlPartition *partition)
{
  int n_chosen, covered = 0;
  const int *chosen = fl_partition_chosen (partition, &n_chosen);
  double cost = 0;

  for (int i = 0; i < n_chosen; i++)
    {
      g_assert_cmpint (covered & instance.sets[chosen[i]], ==, 0);
      g_assert_cmpint (instance.limits[chosen[i] % N_RESOURCES]--, >, 0);
      covered |= instance.sets[chosen[i]];
      cost += instance.costs[chosen[i]];
    }
  for (int job = 0; job < N_JOBS; job++)
    if (!(covered >> job & 1))
      cost += instance.prices[job];
  return cost;
}

static void
test_agrees_with_brute_force (void)
{
  for (int seed = 0; seed < 150; seed++)
    {
      FlRandom random = fl_random_seeded (seed, 0);
      Instance instance;
      g_autoptr (FlPartition) partition = make_partition (&instance, &random);
      double best = brute_force (&instance, (1 << N_JOBS) - 1);
      FlBudget budget = fl_budget_new (&endless, INFINITY);

      g_assert_cmpint (fl_partition_solve (partition, INFINITY, 0, &budget), ==, isfinite (best));
      if (isinf (best))
        continue;
      g_assert_cmpfloat_with_epsilon (price_choice (instance, partition), best, 1e-6);
      g_assert_cmpfloat_with_epsilon (fl_partition_bound (partition), best, 1e-6);

      g_assert_false (fl_partition_solve (partition, best, 0, &budget));
      g_assert_cmpfloat (fl_partition_bound (partition), ==, best);
    }
}

static void
test_a_search_cut_short_still_bounds (void)
{
  const FlRun counted = { .deadline = G_MAXINT64, .iterations = 1 };

  for (int seed = 0; seed < 150; seed++)
    {
      FlRandom random = fl_random_seeded (seed, 1);
      Instance instance;
      g_autoptr (FlPartition) partition = make_partition (&instance, &random);
      double best = brute_force (&instance, (1 << N_JOBS) - 1);
      FlBudget budget = fl_budget_new (&counted, 2e-5 * seed);

      if (fl_partition_solve (partition, best + 30, seed % 2 ? 12 : 0, &budget))
        g_assert_cmpfloat_with_epsilon (price_choice (instance, partition), fl_partition_cost (partition),
                                        1e-6);
      g_assert_cmpfloat (fl_partition_bound (partition), <=, best + 1e-6);
    }
}

static FlMip *
make_knapsack (void)
{
  static const double worths[] = { 10, 13, 7 }, weights[] = { 4, 6, 3 };
  FlMip *mip = fl_mip_new ();
  int row = fl_mip_add_row (mip, -INFINITY, 9);

  for (guint i = 0; i < G_N_ELEMENTS (worths); i++)
    {
      int column = fl_mip_add_binary (mip, -worths[i]);

      fl_mip_add_term (mip, row, column, weights[i] - 1);
      fl_mip_add_term (mip, row, column, 1);
    }
  return mip;
}

static void
test_glpk_errors_are_contained (void)
{
  if (g_test_subprocess ())
    {
      g_autoptr (FlMip) mip = make_knapsack ();
      g_autofree char *long_path = g_strnfill (5000, 'x');
      g_autoptr (GError) error = NULL;
      FlBudget budget = fl_budget_new (&endless, INFINITY);

      fl_mip_name_column (mip, 0, "control\ncharacter");
      g_assert_false (fl_mip_write (mip, FL_MIP_FORMAT_LP, long_path, &error));
      g_assert_error (error, FL_SOLVER_ERROR, FL_SOLVER_ERROR_FAILED);
      g_assert_cmpint (fl_mip_solve (mip, &budget), ==, FL_MIP_OPTIMAL);
      g_assert_cmpfloat_with_epsilon (fl_mip_objective (mip), -20, 1e-9);
      return;
    }
  g_test_trap_subprocess (NULL, 0, G_TEST_SUBPROCESS_DEFAULT);
  g_test_trap_assert_passed ();
  g_test_trap_assert_stdout ("");
  g_test_trap_assert_stderr ("");
}

static void
test_glpk_obeys_the_stop_flag (void)
{
  const int stop = 1;
  const FlRun stopped = { .deadline = G_MAXINT64, .stop = &stop };
  g_autoptr (FlMip) mip = make_knapsack ();
  FlBudget budget = fl_budget_new (&stopped, INFINITY);

  g_assert_cmpint (fl_mip_solve (mip, &budget), ==, FL_MIP_UNFINISHED);
  g_assert_true (isinf (fl_mip_objective (mip)));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/partition/agrees-with-brute-force", test_agrees_with_brute_force);
  g_test_add_func ("/partition/a-search-cut-short-still-bounds", test_a_search_cut_short_still_bounds);
  g_test_add_func ("/mip/errors-are-contained", test_glpk_errors_are_contained);
  g_test_add_func ("/mip/obeys-the-stop-flag", test_glpk_obeys_the_stop_flag);
  return g_test_run ();
}
