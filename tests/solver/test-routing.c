#include "solver/model/load.h"
#include "solver/model/timing.h"
#include "solver/routing/routing.h"
#include "solver/solver.h"
#include "tests/support/random-scenario.h"
#include "tests/support/valid.h"

#define TINY_ORDERS 5
#define TINY_SUBSETS (1 << TINY_ORDERS)
#define MISSING_COST 1e9

/* The engine alone, since fl_solve would fall back on an earlier plan if one of its plans were invalid. */
static FlEvaluation *
route (const FlScenario *scenario, FlRun run)
{
  g_autoptr (FlPlan) plan = run.start ? fl_plan_copy (run.start) : fl_plan_new (scenario);
  g_autoptr (FlPlan) nothing = fl_plan_new (scenario);
  run.scenario = scenario;
  run.deadline = G_MAXINT64;
  run.threads = MAX (1, run.threads);
  run.others = plan;
  for (run.role = FL_ROLE_SUPPLY; run.role <= FL_ROLE_TANKER; run.role++)
    {
      fl_plan_take_fleet (plan, nothing, scenario, run.role);
      g_autoptr (FlPlan) fleet = fl_routing_solve (&run, NULL);
      fl_plan_take_fleet (plan, fleet, scenario, run.role);
    }
  return fl_evaluate (scenario, plan);
}

static void
test_every_plan_is_valid (void)
{
  for (guint64 seed = 0; seed < (g_test_thorough () ? 2000 : 100); seed++)
    {
      g_autoptr (FlScenario) scenario =
          random_scenario_new (seed, (ScenarioShape){ 7, 5, 20, .features = FEATURES_ALL });
      g_autoptr (FlEvaluation) planned = route (scenario, (FlRun){ .iterations = 100, .seed = seed });
      assert_valid_for_seed (planned, seed);
      g_assert_cmpint (planned->n_unserved, <, scenario->n_jobs);
    }
}

/* Tries every way to go on: one more order on the last voyage, or on a new one. */
static void
enumerate_vessel (const FlScenario *scenario, FlPlan *plan, int vessel, guint done, double *least)
{
  for (int job = 0; job < scenario->n_jobs; job++)
    for (int opens = plan->n_voyages == 0; opens < 2; opens++)
      {
        if ((done & (1U << job)) || fl_job_role (&scenario->jobs[job]) != scenario->vessels[vessel].role)
          continue;
        FlVoyage *voyage = opens ? fl_plan_add_voyage (plan, scenario, vessel, FL_NONE)
                                 : &plan->voyages[plan->n_voyages - 1];
        fl_voyage_add_stop (voyage, FL_NONE, job, 0);
        int jobs[TINY_ORDERS], n_jobs = voyage->n_stops;
        for (int i = 0; i < n_jobs; i++)
          jobs[i] = voyage->stops[i].job;
        if (fl_load_check (scenario, vessel, jobs, n_jobs, NULL))
          {
            FlTiming timing = fl_plan_time_vessel (plan, scenario, vessel);
            if (timing.fault.rule == FL_RULE_NONE)
              least[done | 1U << job] = MIN (least[done | 1U << job], timing.cost);
            enumerate_vessel (scenario, plan, vessel, done | 1U << job, least);
          }
        if (opens)
          fl_plan_remove_voyage (plan, plan->n_voyages - 1);
        else
          fl_voyage_remove_stop (&plan->voyages[plan->n_voyages - 1], n_jobs - 1);
      }
}

static double
brute_force (const FlScenario *scenario)
{
  double least[TINY_SUBSETS] = { 0 };
  for (guint set = 0; set < TINY_SUBSETS; set++)
    for (int job = 0; job < TINY_ORDERS; job++)
      if (set & (1U << job))
        least[set] += fmin (scenario->jobs[job].unserved_cost, MISSING_COST);
  for (int vessel = 0; vessel < scenario->n_vessels; vessel++)
    {
      double alone[TINY_SUBSETS];
      for (guint set = 0; set < TINY_SUBSETS; set++)
        alone[set] = INFINITY;
      g_autoptr (FlPlan) plan = fl_plan_new (scenario);
      enumerate_vessel (scenario, plan, vessel, 0, alone);
      for (guint set = TINY_SUBSETS - 1; set > 0; set--)
        for (guint own = set; own > 0; own = (own - 1) & set)
          least[set] = MIN (least[set], least[set ^ own] + alone[own]);
    }
  return least[TINY_SUBSETS - 1];
}

static void
test_tiny_plans_equal_brute_force (void)
{
  const ScenarioShape tiny = { 3, 3, TINY_ORDERS,
                               .features = FEATURES_ALL & ~(FEATURE_DECKS | FEATURE_BERTHS) };
  for (guint64 seed = 0; seed < (g_test_thorough () ? 1000 : 100); seed++)
    {
      g_autoptr (FlScenario) scenario = random_scenario_new (seed, tiny);
      g_autoptr (FlEvaluation) planned = route (scenario, (FlRun){ .iterations = 2000, .seed = seed });
      assert_valid_for_seed (planned, seed);
      double found = planned->cost.total + MISSING_COST * planned->n_missing,
             optimum = brute_force (scenario);
      if (fabs (found - optimum) > 1e-3)
        {
          g_test_message ("seed %" G_GUINT64_FORMAT ": found %.3f, optimum %.3f", seed, found, optimum);
          g_test_fail ();
        }
    }
}

static gboolean
same_voyage (const FlVoyage *a, const FlVoyage *b)
{
  gboolean same =
      a->vessel == b->vessel && a->n_stops == b->n_stops && a->depart == b->depart && a->back == b->back;
  for (int i = 0; same && i < a->n_stops; i++)
    same = a->stops[i].job == b->stops[i].job && a->stops[i].start == b->stops[i].start;
  return same;
}

static gboolean
has_voyage (const FlPlan *plan, const FlVoyage *voyage)
{
  for (int i = 0; i < plan->n_voyages; i++)
    if (same_voyage (&plan->voyages[i], voyage))
      return TRUE;
  return FALSE;
}

static void
test_threads_are_repeatable (void)
{
  const ScenarioShape large = { 40, 30, 160,
                                .features =
                                    FEATURE_WINDOWS | FEATURE_BACKLOAD | FEATURE_OPTIONAL | FEATURE_HOURS };
  for (guint64 seed = 3; seed <= 4; seed++)
    {
      g_autoptr (FlScenario) scenario = random_scenario_new (seed, large);
      const FlRun run = { .iterations = 400, .threads = 3, .seed = 7 };
      g_autoptr (FlEvaluation) first = route (scenario, run);
      g_autoptr (FlEvaluation) second = route (scenario, run);
      assert_valid_for_seed (first, seed);
      g_assert_cmpint (first->plan->n_voyages, ==, second->plan->n_voyages);
      for (int i = 0; i < first->plan->n_voyages; i++)
        g_assert_true (same_voyage (&first->plan->voyages[i], &second->plan->voyages[i]));
    }
}

static void
assert_keeps (const FlEvaluation *replanned, const FlPlan *start)
{
  const FlScenario *scenario = replanned->scenario;
  for (const FlVoyage *voyage = start->voyages; voyage < start->voyages + start->n_voyages; voyage++)
    {
      if (fl_voyage_is_kept (scenario, voyage, start->frozen_until))
        g_assert_true (has_voyage (replanned->plan, voyage));
      const FlJobReport *now = &replanned->jobs[voyage->stops->job];
      if (voyage->stops->pins)
        {
          g_assert_cmpint (now->voyage, !=, FL_NONE);
          g_assert_cmpint (replanned->plan->voyages[now->voyage].vessel, ==, voyage->vessel);
          g_assert_cmpint (replanned->plan->voyages[now->voyage].stops[now->stop].pins, ==, FL_PIN_VESSEL);
        }
    }
  for (int i = 0; i < replanned->plan->n_voyages; i++)
    if (replanned->voyages[i].loading < start->frozen_until - FL_TOLERANCE)
      g_assert_true (has_voyage (start, &replanned->plan->voyages[i]));
}

static void
test_replan_keeps_pins_and_past (void)
{
  for (guint64 seed = 0; seed < (g_test_thorough () ? 1000 : 60); seed++)
    {
      g_autoptr (FlScenario) scenario =
          random_scenario_new (seed, (ScenarioShape){ 7, 5, 20, .features = FEATURES_ALL });
      g_autoptr (FlEvaluation) first = route (scenario, (FlRun){ .iterations = 1, .seed = seed });
      g_autoptr (FlPlan) start = fl_plan_copy (first->plan);
      start->frozen_until = seed % 2 ? 15.25 : -INFINITY;
      for (int i = 0; i < start->n_voyages; i++)
        {
          start->voyages[i].pinned = i % 4 == 1;
          start->voyages[i].stops->pins = i % 2 == 0 ? FL_PIN_VESSEL : FL_PIN_NONE;
        }
      g_autoptr (FlEvaluation) replanned =
          route (scenario, (FlRun){ .iterations = 100, .seed = seed, .start = start, .previous = start });
      g_test_message ("seed %" G_GUINT64_FORMAT, seed);
      assert_valid_for_seed (replanned, seed);
      assert_keeps (replanned, start);
    }
}

static void
test_cargo_aboard_waits_for_its_vessel (void)
{
  g_autoptr (FlScenario) calm = random_scenario_new (4, (ScenarioShape){ 10, 6, 24, .features = 0 });
  g_autoptr (FlEvaluation) first = route (calm, (FlRun){ .iterations = 100 });
  g_autoptr (FlPlan) start = fl_plan_copy (first->plan);
  const FlVoyage *voyage = start->voyages;
  int last = voyage->stops[voyage->n_stops - 1].job;
  start->frozen_until = voyage->stops[0].start + 0.01;
  g_assert_cmpfloat (first->jobs[last].start, >, start->frozen_until);

  g_autoptr (FlScenario) broken = fl_scenario_copy (calm);
  *fl_scenario_add_closure (broken) =
      (FlClosure){ FL_NONE, voyage->vessel, start->frozen_until, INFINITY, "" };
  fl_scenario_finish (broken);
  g_autoptr (FlEvaluation) replanned =
      route (broken, (FlRun){ .iterations = 100, .start = start, .previous = start });
  assert_valid_for_seed (replanned, 4);
  g_assert_cmpint (replanned->plan->voyages->vessel, ==, voyage->vessel);
  g_assert_cmpint (replanned->jobs[last].voyage, >, 0);
  g_assert_cmpfloat (replanned->voyages[replanned->jobs[last].voyage].loading, >=,
                     replanned->plan->voyages->back - FL_TOLERANCE);
}

static void
count_plan (const FlEvaluation *best, gpointer user_data)
{
  assert_valid_for_seed (best, 0);
  g_atomic_int_inc ((int *)user_data);
}

static void
test_stops_with_a_plan (void)
{
  g_autoptr (FlScenario) scenario =
      random_scenario_new (4, (ScenarioShape){ 20, 12, 30, .features = FEATURE_BULK });
  int plans_seen = 0;
  /* The first plan that is shown raises the stop flag. */
  const FlSolveOptions options = {
    .seconds = 3600, .threads = 2, .stop = &plans_seen, .improved = count_plan, .user_data = &plans_seen
  };
  g_autoptr (FlEvaluation) best = fl_solve (scenario, &options, NULL);
  assert_valid_for_seed (best, 0);
  g_assert_cmpint (plans_seen, >=, 1);
  g_assert_cmpint (best->n_missing, ==, 0);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/routing/valid", test_every_plan_is_valid);
  g_test_add_func ("/routing/brute-force", test_tiny_plans_equal_brute_force);
  g_test_add_func ("/routing/threads-repeatable", test_threads_are_repeatable);
  g_test_add_func ("/routing/replan", test_replan_keeps_pins_and_past);
  g_test_add_func ("/routing/cargo-aboard", test_cargo_aboard_waits_for_its_vessel);
  g_test_add_func ("/routing/stop", test_stops_with_a_plan);
  return g_test_run ();
}
