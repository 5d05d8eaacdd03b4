/* Bounds and proofs against brute force, the heuristics and the compact models. */
#include "solver/exact/compact/compact.h"
#include "solver/exact/exact.h"
#include "solver/exact/incumbent.h"
#include "solver/exact/voyages/times.h"
#include "solver/model/timing.h"
#include "solver/solver.h"
#include "solver/stowage/stowage.h"
#include "solver/tugs/tugs.h"
#include "tests/support/random-scenario.h"

#define AMPLE_SECONDS 2
#define PLAIN (FEATURE_PORTS | FEATURE_OPTIONAL | FEATURE_GIVEN_DISTANCES)
#define TIMED (PLAIN | FEATURE_WINDOWS | FEATURE_LATENESS)

static int
count_seeds (int usual)
{
  return g_test_thorough () ? 20 * usual : usual;
}

static FlRun
counted_run (const FlScenario *scenario, FlRole role)
{
  return (FlRun){ scenario, role, .deadline = G_MAXINT64, .iterations = 300, .threads = 1 };
}

static double
slack_of (double cost)
{
  return 0.02 + 1e-6 * cost;
}

/* No valid plan may be cheaper than the bound, nor better than a plan that is proven. */
static void
assert_agrees (const FlRun *run, const FlPlan *bounded, FlMerit rival)
{
  FlMerit own = fl_merit_of (run, bounded);

  g_assert_true (isfinite (own.cost));
  g_assert_cmpfloat (bounded->lower_bound, <=, own.cost);
  if (rival.n_missing <= own.n_missing)
    g_assert_cmpfloat (bounded->lower_bound, <=, rival.cost + slack_of (rival.cost));
  if (!bounded->proven_optimal)
    return;
  g_assert_cmpint (own.n_missing, <=, rival.n_missing);
  g_assert_cmpfloat (bounded->lower_bound, ==, own.cost);
}

static FlPlan *
prove_from_nothing (const FlRun *run, double seconds)
{
  g_autoptr (FlPlan) empty = fl_plan_new (run->scenario);

  return fl_exact_prove (run, empty, seconds);
}

typedef struct
{
  const FlRun *run;
  FlPlan *plan;
  FlStower *stower;
  FlMerit best;
} Force;

static void
judge (Force *force)
{
  const FlScenario *scenario = force->run->scenario;
  g_autoptr (FlPlan) plan = fl_plan_copy (force->plan);

  if (force->run->role == FL_ROLE_TUG)
    fl_plan_time_tugs (plan, scenario);
  for (int i = 0; i < plan->n_voyages && force->run->role != FL_ROLE_TUG; i++)
    {
      const FlVoyage *voyage = &plan->voyages[i];
      int jobs[8];

      for (int stop = 0; stop < voyage->n_stops; stop++)
        jobs[stop] = voyage->stops[stop].job;
      if (!fl_stow (force->stower, voyage->vessel, jobs, voyage->n_stops, FL_STOW_QUICK, plan->placements))
        return;
      if (i == 0 || voyage[-1].vessel != voyage->vessel)
        fl_plan_time_vessel (plan, scenario, voyage->vessel);
    }

  FlMerit merit = fl_merit_of (force->run, plan);

  if (fl_merit_beats (merit, force->best))
    force->best = merit;
}

/* Appends each order that is left to the last voyage, or opens a voyage with it on this or a later vessel. */
static void
try_every_voyage (Force *force, guint left, int first_vessel)
{
  const FlScenario *scenario = force->run->scenario;
  FlPlan *plan = force->plan;

  judge (force);
  for (int job = 0; job < scenario->n_jobs; job++)
    {
      int last = plan->n_voyages - 1;

      if (!(left >> job & 1) || fl_job_role (&scenario->jobs[job]) != force->run->role)
        continue;
      if (last >= 0)
        {
          fl_voyage_add_stop (&plan->voyages[last], FL_NONE, job, NAN);
          try_every_voyage (force, left ^ 1U << job, first_vessel);
          fl_voyage_remove_stop (&plan->voyages[last], plan->voyages[last].n_stops - 1);
        }
      for (int vessel = first_vessel; vessel < scenario->n_vessels; vessel++)
        if (scenario->vessels[vessel].role == force->run->role)
          {
            fl_voyage_add_stop (fl_plan_add_voyage (plan, scenario, vessel, FL_NONE), FL_NONE, job, NAN);
            try_every_voyage (force, left ^ 1U << job, vessel);
            fl_plan_remove_voyage (plan, last + 1);
          }
    }
}

static void
append_to_tugs (FlPlan *plan, const FlScenario *scenario, int job, guint tugs)
{
  for (int tug = 0, first; tug < scenario->n_vessels; tug++)
    if (tugs >> tug & 1)
      fl_voyage_add_stop (fl_plan_vessel_voyages (plan, tug, &first)
                              ? &plan->voyages[first]
                              : fl_plan_add_voyage (plan, scenario, tug, FL_NONE),
                          FL_NONE, job, NAN);
}

static void
try_every_crew (Force *force, guint left)
{
  const FlScenario *scenario = force->run->scenario;
  FlPlan *before = force->plan;

  judge (force);
  for (int job = 0; job < scenario->n_jobs; job++)
    for (guint tugs = 1; tugs < 1U << scenario->n_vessels && (left >> job & 1); tugs++)
      if (__builtin_popcount (tugs) == scenario->jobs[job].crew_size)
        {
          g_autoptr (FlPlan) plan = force->plan = fl_plan_copy (before);

          append_to_tugs (plan, scenario, job, tugs);
          try_every_crew (force, left ^ 1U << job);
          force->plan = before;
        }
}

static FlMerit
brute_force (const FlRun *run)
{
  g_autoptr (FlPlan) plan = fl_plan_new (run->scenario);
  g_autoptr (FlStower) stower = fl_stower_new (run->scenario, 0);
  Force force = { run, plan, stower, FL_NO_MERIT };

  if (run->role == FL_ROLE_TUG)
    try_every_crew (&force, G_MAXUINT);
  else
    try_every_voyage (&force, G_MAXUINT, 0);
  return force.best;
}

static FlMerit
heuristic (const FlRun *run)
{
  g_autoptr (FlPlan) plan = fl_method_find ("auto")->engines[run->role](run, NULL);

  return fl_merit_of (run, plan);
}

typedef struct
{
  ScenarioShape shape;
  FlRole role;
  FlMerit (*rival) (const FlRun *run);
  int n_seeds;
  double least_proven; /* as a share of the seeds */
} Trial;

static void
test_against_rival (gconstpointer data)
{
  const Trial *trial = data;
  int n_proven = 0, n_seeds = count_seeds (trial->n_seeds);

  for (int seed = 0; seed < n_seeds; seed++)
    {
      g_autoptr (FlScenario) scenario = random_scenario_new (seed, trial->shape);
      FlRun run = counted_run (scenario, trial->role);
      FlMerit rival = trial->rival (&run);
      g_autoptr (FlPlan) ample = prove_from_nothing (&run, AMPLE_SECONDS);
      g_autoptr (FlPlan) hurried = prove_from_nothing (&run, 2e-4 * (seed % 20));

      g_test_message ("seed %d: %s, cost %g, bound %g", seed, ample->proven_optimal ? "proven" : "open",
                      fl_merit_of (&run, ample).cost, ample->lower_bound);
      assert_agrees (&run, ample, rival);
      assert_agrees (&run, hurried, rival);
      assert_agrees (&run, hurried, fl_merit_of (&run, ample));
      n_proven += ample->proven_optimal;
    }
  g_assert_cmpfloat (n_proven, >=, trial->least_proven * n_seeds);
}

/* Takes from a scenario what the compact models lack. */
static FlScenario *
plain_scenario (guint64 seed, ScenarioShape shape)
{
  g_autoptr (FlScenario) rich = random_scenario_new (seed, shape);
  FlScenario *scenario = fl_scenario_copy (rich);

  scenario->settings.clearance_m = scenario->settings.hazard_gap_m = 0;
  for (int job = 0; job < scenario->n_jobs; job++)
    {
      scenario->jobs[job].port = FL_NONE;
      if (shape.features & FEATURE_DECKS)
        {
          scenario->jobs[job].site = scenario->jobs[job].to_site = scenario->n_sites - 1 - job;
          scenario->jobs[job].kind = seed % 3 ? FL_JOB_DELIVERY : FL_JOB_BACKLOAD;
        }
    }
  for (FlVessel *ship = scenario->vessels; ship < scenario->vessels + scenario->n_vessels; ship++)
    {
      ship->max_voyages = 1;
      ship->deck_length_m *= 0.5;
      ship->deck_width_m *= 0.6;
      if (ship->role == FL_ROLE_TUG && seed % 3 == 0)
        ship->max_voyage_h = 60;
    }
  fl_scenario_finish (scenario);
  return scenario;
}

static void
test_against_compact_model (gconstpointer data)
{
  const Trial *trial = data;
  int n_solved = 0;

  for (int seed = 0; seed < count_seeds (trial->n_seeds); seed++)
    {
      g_autoptr (FlScenario) scenario = plain_scenario (seed, trial->shape);
      g_autoptr (GError) error = NULL;
      g_autoptr (FlMip) model = fl_compact_model (scenario, trial->role, &error);
      FlRun run = counted_run (scenario, trial->role);
      g_autoptr (FlPlan) plan = prove_from_nothing (&run, AMPLE_SECONDS);
      FlMerit merit = fl_merit_of (&run, plan);
      FlBudget budget = fl_budget_new (&run, 0.5);

      g_test_message ("seed %d: cost %g, bound %g", seed, merit.cost, plan->lower_bound);
      g_assert_no_error (error);

      FlMipStatus status = fl_mip_solve (model, &budget);

      if (merit.n_missing == 0)
        g_assert_cmpfloat (plan->lower_bound, <=, fl_mip_objective (model) + slack_of (merit.cost));
      if (status == FL_MIP_UNFINISHED || !plan->proven_optimal)
        continue;
      g_assert_cmpint (status, ==, merit.n_missing > 0 ? FL_MIP_INFEASIBLE : FL_MIP_OPTIMAL);
      if (status == FL_MIP_OPTIMAL)
        g_assert_cmpfloat_with_epsilon (fl_mip_objective (model), merit.cost, slack_of (merit.cost));
      n_solved += status == FL_MIP_OPTIMAL;
    }
  g_assert_cmpint (n_solved, >=, count_seeds (trial->n_seeds) / 3);
}

static void
test_compact_model_names_what_it_lacks (void)
{
  g_autoptr (FlScenario) scenario =
      random_scenario_new (0, (ScenarioShape){ 6, 2, 6, .features = FEATURE_HOURS });
  g_autoptr (GError) error = NULL;

  g_assert_null (fl_compact_model (scenario, FL_ROLE_SUPPLY, &error));
  g_assert_error (error, FL_SOLVER_ERROR, FL_SOLVER_ERROR_UNSUPPORTED);
  g_assert_nonnull (strstr (error->message, "opening hours"));
}

/* Making the vessel available later forces a later departure, which must never be cheaper than the best. */
static void
test_no_later_departure_is_cheaper (void)
{
  const ScenarioShape shape = { 4, 1, 4,
                                .features =
                                    FEATURE_WINDOWS | FEATURE_LATENESS | FEATURE_HOURS | FEATURE_CLOSURES };
  int n_timed = 0;

  for (int seed = 0; seed < count_seeds (60); seed++)
    {
      g_autoptr (FlScenario) scenario = random_scenario_new (seed, shape);
      g_autoptr (FlPlan) plan = fl_plan_new (scenario);
      FlRun run = counted_run (scenario, FL_ROLE_SUPPLY);
      FlBudget budget = fl_budget_new (&run, AMPLE_SECONDS);
      g_autoptr (FlFleet) fleet = fl_fleet_new (scenario, FL_ROLE_SUPPLY, 0, &budget);

      for (int job = 0; job < 3; job++)
        fl_voyage_add_stop (job == 0 || (job == 2 && seed % 2)
                                ? fl_plan_add_voyage (plan, scenario, 0, FL_NONE)
                                : plan->voyages,
                            FL_NONE, job, NAN);

      FlBestTimes best = fl_find_best_times (fleet, plan->voyages, plan->n_voyages, &budget);

      n_timed += isfinite (best.cost);
      for (int quarter = 0; quarter < 400; quarter++)
        {
          FlTimingContext later = { scenario, NULL, quarter / 4.0 };

          for (int i = 0; i < plan->n_voyages; i++)
            plan->voyages[i].depart = NAN;

          FlTiming timing = fl_time_voyages (&later, plan->voyages, plan->n_voyages);

          if (timing.fault.rule == FL_RULE_NONE)
            g_assert_cmpfloat (best.bound + scenario->vessels->fixed_cost, <=,
                               timing.cost + slack_of (timing.cost));
        }
    }
  g_assert_cmpint (n_timed, >, count_seeds (30));
}

static void
test_pins_are_kept (void)
{
  g_autoptr (FlScenario) scenario = random_scenario_new (0, (ScenarioShape){ 4, 2, 3 });
  g_autoptr (FlPlan) pinned = fl_plan_new (scenario);
  FlRun run = counted_run (scenario, FL_ROLE_SUPPLY);

  for (int job = 0; job < scenario->n_jobs; job++)
    fl_voyage_add_stop (fl_plan_add_voyage (pinned, scenario, 0, FL_NONE), FL_NONE, job, NAN)->pins =
        FL_PIN_VESSEL;
  fl_plan_time_vessel (pinned, scenario, 0);

  g_autoptr (FlPlan) bounded = fl_exact_prove (&run, pinned, AMPLE_SECONDS);
  g_autoptr (FlPlan) best = prove_from_nothing (&run, AMPLE_SECONDS);

  g_assert_cmpint (bounded->n_voyages, ==, 3);
  g_assert_false (bounded->proven_optimal);
  g_assert_cmpfloat_with_epsilon (bounded->lower_bound, best->lower_bound, 0.01);
}

static void
test_method_proves_all_fleets_and_repeats (void)
{
  g_autoptr (FlScenario) scenario =
      random_scenario_new (4, (ScenarioShape){ 5, 3, 7, 7, 6, FEATURE_BULK | FEATURE_LATENESS });
  FlSolveOptions options = { .method = &fl_method_exact, .iterations = 30000, .threads = 1 };
  g_autoptr (FlEvaluation) first = fl_solve (scenario, &options, NULL);
  g_autoptr (FlEvaluation) second = fl_solve (scenario, &options, NULL);

  g_assert_true (fl_evaluation_is_valid (first));
  g_assert_true (first->plan->proven_optimal);
  g_assert_cmpfloat_with_epsilon (first->plan->lower_bound, first->cost.total, 0.01);
  g_assert_cmpfloat (first->span.until, ==, second->span.until);
  g_assert_cmpfloat (first->cost.total, ==, second->cost.total);
}

int
main (int argc, char **argv)
{
  static const Trial few_orders = { { 3, 2, 4, 0, 0, FEATURES_ALL }, FL_ROLE_SUPPLY, brute_force, 60, 0.8 };
  static const Trial few_tasks = { { 3, 0, 0, 4, 3, FEATURES_ALL }, FL_ROLE_TUG, brute_force, 60, 0.9 };
  static const Trial orders = { { 5, 3, 8, 0, 0, FEATURES_ALL }, FL_ROLE_SUPPLY, heuristic, 16, 0.6 };
  static const Trial tasks = { { 5, 0, 0, 7, 6, FEATURES_ALL }, FL_ROLE_TUG, heuristic, 12, 0.75 };
  static const Trial tugs = { { 4, 0, 0, 4, 3, TIMED }, FL_ROLE_TUG, NULL, 30 };
  static const Trial tankers = { { 4, 5, 10, 0, 0, TIMED | FEATURE_BULK }, FL_ROLE_TANKER, NULL, 30 };
  static const Trial decks = { { 4, 2, 3, 0, 0, PLAIN | FEATURE_DECKS }, FL_ROLE_SUPPLY, NULL, 20 };

  g_test_init (&argc, &argv, NULL);
  g_test_add_data_func ("/exact/brute-force/voyages", &few_orders, test_against_rival);
  g_test_add_data_func ("/exact/brute-force/tugs", &few_tasks, test_against_rival);
  g_test_add_data_func ("/exact/heuristic/voyages", &orders, test_against_rival);
  g_test_add_data_func ("/exact/heuristic/tugs", &tasks, test_against_rival);
  g_test_add_data_func ("/exact/compact/tugs", &tugs, test_against_compact_model);
  g_test_add_data_func ("/exact/compact/tankers", &tankers, test_against_compact_model);
  g_test_add_data_func ("/exact/compact/decks", &decks, test_against_compact_model);
  g_test_add_func ("/exact/compact/names-what-it-lacks", test_compact_model_names_what_it_lacks);
  g_test_add_func ("/exact/no-later-departure-is-cheaper", test_no_later_departure_is_cheaper);
  g_test_add_func ("/exact/pins-are-kept", test_pins_are_kept);
  g_test_add_func ("/exact/method-proves-all-fleets-and-repeats", test_method_proves_all_fleets_and_repeats);
  return g_test_run ();
}
