/* The stress test: calm seas, storms worked out on paper, and the sample. */
#include "solver/sea/replay.h"
#include "solver/sea/stress.h"
#include "solver/sea/weather.h"
#include "tests/sea/fixtures.h"
#include "tests/support/random-scenario.h"

#define assert_near(value, expected) g_assert_cmpfloat_with_epsilon (value, expected, 1e-3)

static void
assert_calm_gives_the_plan (FlScenario *scenario, int iterations)
{
  scenario->settings.weather.mean_m = 1;
  scenario->settings.weather.deviation_m = 0;
  g_autoptr (FlEvaluation) plan = finish_and_plan (scenario, iterations);
  g_autoptr (FlStress) stress = fl_stress_test (plan, 2, 1, NULL);

  assert_near (stress->cost_low, plan->cost.total);
  assert_near (stress->cost_high, plan->cost.total);
  g_assert_cmpfloat_with_epsilon (stress->on_time_share, plan->on_time_share, 1e-12);
  for (int j = 0; j < scenario->n_jobs; j++)
    g_assert_cmpfloat (stress->jobs[j].mean_delay_h, ==, 0);
  for (int v = 0; v < plan->plan->n_voyages; v++)
    g_assert_cmpfloat (stress->voyages[v].mean_delay_h, ==, 0);
}

static void
test_calm_gives_the_plan (void)
{
  g_autoptr (FlScenario) sample = sample_new ();

  assert_calm_gives_the_plan (sample, 20);
  for (guint64 seed = 0; seed < (g_test_thorough () ? 3000 : 60); seed++)
    {
      g_autoptr (FlScenario) made =
          random_scenario_new (seed, (ScenarioShape){ 4, 4, 20, 4, 5, FEATURES_ALL });
      g_autoptr (FlScenario) scenario = fl_scenario_copy (made);

      g_test_message ("seed %d", (int)seed);
      scenario->n_waves = 0;
      scenario->settings.safety_margin_pct = seed % 3 == 0 ? 15 : 0;
      assert_calm_gives_the_plan (scenario, 5);
    }
}

/* The plan, made for a calm sea, in a scenario whose forecast has this height from one hour to another. */
static FlEvaluation *
meet_sea (const FlEvaluation *plan, int site, double from, double until, double height_m)
{
  g_autoptr (FlScenario) rough = fl_scenario_copy (plan->scenario);

  *fl_scenario_add_wave (rough) = (FlWave){ site, from, height_m };
  *fl_scenario_add_wave (rough) = (FlWave){ site, until, 1 };
  fl_scenario_finish (rough);
  return fl_evaluate (rough, plan->plan);
}

/* As planned: out from 0 to 6, work until 12, home by 18. */
static void
test_fixed_storms (void)
{
  static const struct
  {
    double from, until, height_m, start, end, back, sailing_h;
  } seas[] = {
    { 0, 100, 2.4, 6, 12, 18, 12 },
    { 0, 100, 2.5, 6, 13.2, 19.2, 12 },     /* work takes 1.2 times as long */
    { 0, 100, 3.5, 7.5, 15.3, 22.8, 15 },   /* 8 knots, and 1.3 times */
    { 0, 24, 5, 24, 30, 36, 60 / 7.0 + 6 }, /* 7 knots, and no work until it is over */
    { 13, 15, 5, 6, 12, 18.6, 12.6 },       /* two hours at 7 knots lose 6 nm */
  };
  g_autoptr (FlScenario) scenario = bay_new ();

  bay_add_vessel (scenario, "Supplier", FL_ROLE_SUPPLY);
  FlJob *order = bay_add_job (scenario, "Order", FL_JOB_DELIVERY, 6);
  order->due = 7;
  order->late_cost_per_h = 1000;
  g_autoptr (FlEvaluation) plan = finish_and_plan (scenario, 5);

  for (gsize i = 0; i < G_N_ELEMENTS (seas); i++)
    {
      g_autoptr (FlEvaluation) rough =
          meet_sea (plan, FL_NONE, seas[i].from, seas[i].until, seas[i].height_m);
      g_autoptr (FlReplay) replay = fl_replay_new (rough);
      g_autoptr (FlStress) stress = fl_stress_test (rough, 3, 1, NULL);
      const FlOutcome *outcome = fl_replay_run (replay, 1, 0);

      assert_near (outcome->work[0].from, seas[i].start);
      assert_near (outcome->work[0].until, seas[i].end);
      assert_near (outcome->back[0], seas[i].back);
      assert_near (stress->cost_median, 100 * seas[i].sailing_h + 10 * (seas[i].back - seas[i].sailing_h)
                                            + 1000 * fmax (0, seas[i].start - 7));
      g_assert_cmpfloat (stress->jobs[0].on_time, ==, seas[i].start <= 7);
    }
}

/* Planned from 7 to 18, the work takes 13.2 hours: 12 before the platform closes and the rest next morning.
 */
static void
test_work_keeps_opening_hours (void)
{
  g_autoptr (FlScenario) scenario = bay_new ();

  scenario->sites[1].opens = 7 * 60;
  scenario->sites[1].closes = 19 * 60;
  bay_add_vessel (scenario, "Supplier", FL_ROLE_SUPPLY);
  bay_add_job (scenario, "Order", FL_JOB_DELIVERY, 11);
  g_autoptr (FlEvaluation) plan = finish_and_plan (scenario, 5);
  g_autoptr (FlEvaluation) rough = meet_sea (plan, FL_NONE, 0, 100, 3);
  g_autoptr (FlReplay) replay = fl_replay_new (rough);

  assert_near (fl_replay_run (replay, 1, 0)->work[0].until, 31 + 1.2);
}

/* Both tugs arrive at 6 as planned. At 8 knots the one takes 7.5 hours, and the other, at 3 of its 5,
 * takes 10. */
static void
test_tugs_wait_for_each_other (void)
{
  g_autoptr (FlScenario) scenario = bay_new ();

  fl_scenario_add_site (scenario, "Roads")->position.x = 30;
  bay_add_vessel (scenario, "Fast", FL_ROLE_TUG);
  FlVessel *slow = bay_add_vessel (scenario, "Slow", FL_ROLE_TUG);
  slow->start = 2;
  slow->speed = 5;
  bay_add_job (scenario, "Tow", FL_JOB_TASK, 10);
  fl_scenario_add_crew (scenario, 0, 1, 2);
  g_autoptr (FlEvaluation) plan = finish_and_plan (scenario, 5);
  g_autoptr (FlEvaluation) rough = meet_sea (plan, FL_NONE, 0, 100, 4);
  g_autoptr (FlReplay) replay = fl_replay_new (rough);
  const FlOutcome *outcome = fl_replay_run (replay, 1, 0);

  assert_near (outcome->work[0].from, 10);
  assert_near (outcome->back[0], 10 + 13 + 7.5);
}

static void
test_samples_persistent_weather (void)
{
  g_autoptr (FlScenario) scenario = fl_scenario_new ();
  double sum = 0, squares = 0, next_hour = 0, next_week = 0;
  const int n = 4000;

  scenario->settings.weather.mean_m = 2;
  scenario->settings.weather.deviation_m = 0.8;
  fl_scenario_finish (scenario);
  g_autoptr (FlSeaState) sea = fl_sea_state_new (scenario, 0, 200);
  for (int i = 0; i < n; i++)
    {
      fl_sea_state_sample (sea, 7, i);
      double height = fl_sea_state_height (sea, FL_NONE, 10);
      sum += height;
      squares += (height - 2) * (height - 2);
      next_hour += (height - 2) * (fl_sea_state_height (sea, FL_NONE, 11) - 2);
      next_week += (height - 2) * (fl_sea_state_height (sea, FL_NONE, 178) - 2);
    }
  g_assert_cmpfloat_with_epsilon (sum / n, 2, 0.05);
  g_assert_cmpfloat_with_epsilon (sqrt (squares / n), 0.8, 0.05);
  g_assert_cmpfloat (next_hour / squares, >, 0.9);
  g_assert_cmpfloat (fabs (next_week / squares), <, 0.1);
}

static void
test_endless_storm_ends (void)
{
  g_autoptr (FlScenario) scenario = bay_new ();

  scenario->settings.weather.mean_m = 20;
  bay_add_vessel (scenario, "Supplier", FL_ROLE_SUPPLY)->speed = 2;
  bay_add_job (scenario, "Order", FL_JOB_DELIVERY, 1)->due = 100;
  g_autoptr (FlEvaluation) plan = finish_and_plan (scenario, 5);
  g_autoptr (FlStress) stress = fl_stress_test (plan, 2, 1, NULL);

  g_assert_cmpfloat (stress->on_time_share, ==, 0);
  g_assert_true (isfinite (stress->cost_high));
}

static void
test_margin_buys_punctuality (void)
{
  g_autoptr (FlScenario) tight = sample_new ();
  g_autoptr (FlScenario) roomy = sample_new ();

  roomy->settings.safety_margin_pct = 20;
  g_autoptr (FlEvaluation) tight_plan = finish_and_plan (tight, 600);
  g_autoptr (FlEvaluation) roomy_plan = finish_and_plan (roomy, 600);
  g_autoptr (FlStress) without = fl_stress_test (tight_plan, 200, 1, NULL);
  g_autoptr (FlStress) again = fl_stress_test (tight_plan, 200, 1, NULL);
  g_autoptr (FlStress) with = fl_stress_test (roomy_plan, 200, 1, NULL);

  g_assert_cmpfloat (again->cost_mean, ==, without->cost_mean);
  g_assert_cmpfloat (without->on_time_share, <, tight_plan->on_time_share);
  g_assert_cmpfloat (with->on_time_share, >, without->on_time_share);
  g_assert_cmpfloat (roomy_plan->cost.total, >, tight_plan->cost.total);
}

static void
assert_no_shared_berth (const FlEvaluation *plan, const FlPeriod *work)
{
  const FlJob *jobs = plan->scenario->jobs;

  for (int a = 0; a < plan->scenario->n_jobs; a++)
    for (int b = 0; b < a; b++)
      if (jobs[a].site == jobs[b].site && jobs[a].kind != FL_JOB_TASK && jobs[b].kind != FL_JOB_TASK
          && plan->jobs[a].voyage != FL_NONE && plan->jobs[b].voyage != FL_NONE)
        g_assert_cmpfloat (fmin (work[a].until, work[b].until), <=,
                           fmax (work[a].from, work[b].from) + FL_TOLERANCE);
}

static void
test_sample_with_storm_and_berths (void)
{
  const FlPeriod storm = { 60, 84 };
  g_autoptr (FlScenario) scenario = sample_new ();
  g_autofree FlPeriod *planned = g_new (FlPeriod, scenario->n_jobs);

  *fl_scenario_add_wave (scenario) = (FlWave){ FL_NONE, storm.from, 6 };
  *fl_scenario_add_wave (scenario) = (FlWave){ FL_NONE, storm.until, 2 };
  for (int s = 0; s < scenario->n_sites; s++)
    scenario->sites[s].berths = fl_site_is_port (&scenario->sites[s]) ? 6 : 1;
  g_autoptr (FlEvaluation) plan = finish_and_plan (scenario, 300);

  g_assert_cmpint (plan->n_unserved, ==, 0);
  for (int j = 0; j < scenario->n_jobs; j++)
    {
      planned[j] = (FlPeriod){ plan->jobs[j].start, plan->jobs[j].start + scenario->jobs[j].duration_h };
      g_assert_true (planned[j].until <= storm.from + FL_TOLERANCE
                     || planned[j].from >= storm.until - FL_TOLERANCE);
    }
  assert_no_shared_berth (plan, planned);

  g_autoptr (FlReplay) replay = fl_replay_new (plan);
  for (int i = 0; i < 20; i++)
    assert_no_shared_berth (plan, fl_replay_run (replay, 1, i)->work);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/weather/fixed-storms", test_fixed_storms);
  g_test_add_func ("/weather/work-keeps-opening-hours", test_work_keeps_opening_hours);
  g_test_add_func ("/weather/tugs-wait-for-each-other", test_tugs_wait_for_each_other);
  g_test_add_func ("/weather/samples-persistent-weather", test_samples_persistent_weather);
  g_test_add_func ("/weather/endless-storm-ends", test_endless_storm_ends);
  g_test_add_func ("/weather/margin-buys-punctuality", test_margin_buys_punctuality);
  g_test_add_func ("/weather/calm-gives-the-plan", test_calm_gives_the_plan);
  g_test_add_func ("/weather/sample-with-storm-and-berths", test_sample_with_storm_and_berths);
  return g_test_run ();
}
