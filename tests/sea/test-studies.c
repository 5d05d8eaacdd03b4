/* Tanks, berths, closures, fuel and the fleet study, on cases worked out on paper. */
#include "data/sea/sea-tables.h"
#include "data/tables/convert.h"
#include "solver/sea/berth-use.h"
#include "solver/sea/fleet-study.h"
#include "solver/sea/tanks.h"
#include "tests/sea/fixtures.h"
#include "tests/support/scenario-tables.h"

#define assert_near(value, expected) g_assert_cmpfloat_with_epsilon (value, expected, 1e-3)

static FlScenario *
field_new (void)
{
  FlScenario *scenario = bay_new ();
  FlSite *fpso = &scenario->sites[1];

  fpso->storage_m3 = 200000;
  fpso->stock_m3 = 120000;
  fpso->production_m3_per_day = 20000;
  fpso->parcel_m3 = 100000;
  bay_add_vessel (scenario, "Tanker", FL_ROLE_TANKER);
  fl_scenario_set_tank (scenario, 0, fl_scenario_add_product (scenario, "oil"), 100000);
  return scenario;
}

static void
test_offtakes_from_tank_levels (void)
{
  g_autoptr (FlScenario) field = field_new ();
  g_autoptr (FlProblems) problems = fl_problems_new ();

  fl_scenario_finish (field);
  g_autoptr (FlTables) tables = fl_tables_from_scenario (field);
  g_assert_cmpint (fl_tables_add_offtakes (tables, field, 1, 168, fl_offtake_terms_suggest (field)), ==, 2);
  g_autoptr (FlScenario) scenario = fl_tables_to_scenario (tables, problems);
  g_assert_cmpint (problems->count, ==, 0);
  g_assert_cmpfloat (scenario->jobs[0].earliest, ==, 0);
  g_assert_cmpfloat (scenario->jobs[0].due, ==, 96);
  g_assert_cmpfloat (scenario->jobs[1].earliest, ==, 96);
  g_assert_cmpfloat (scenario->jobs[1].due, ==, 216);

  /* Asked again, it adds only what a longer look needs. */
  g_autoptr (GArray) more = fl_tanks_offtakes (scenario, 1, 240);
  g_assert_cmpint (more->len, ==, 1);
  g_assert_cmpfloat (g_array_index (more, FlOfftake, 0).earliest, ==, 216);

  g_autoptr (FlScenario) copy = fl_scenario_copy (scenario);
  g_autoptr (FlEvaluation) plan = finish_and_plan (copy, 20);
  g_autoptr (FlTankLevel) level = fl_tank_level_new (plan, 1, 240);
  g_assert_cmpint (plan->n_unserved, ==, 0);
  g_assert_cmpint (level->stops->len, ==, 0);
  assert_near (g_array_index (level->points, FlPoint, level->points->len - 1).y, 120000);
}

static void
test_late_offtake_stops_production (void)
{
  g_autoptr (FlScenario) scenario = field_new ();
  FlJob *offtake = bay_add_job (scenario, "Offtake", FL_JOB_OFFTAKE, 24);

  offtake->product = 0;
  offtake->volume_m3 = 100000;
  offtake->earliest = 120;
  g_autoptr (FlEvaluation) plan = finish_and_plan (scenario, 5);
  g_autoptr (FlTankLevel) level = fl_tank_level_new (plan, 1, 168);

  g_assert_cmpint (level->stops->len, ==, 1);
  assert_near (g_array_index (level->stops, FlPeriod, 0).from, 96);
  assert_near (g_array_index (level->stops, FlPeriod, 0).until, 120);
  assert_near (level->lost_m3, 20000);
  assert_near (g_array_index (level->points, FlPoint, level->points->len - 1).y, 140000);
}

/* Two full loads that are due at hour 10, and two vessels that load for four hours. */
static FlScenario *
rush_new (void)
{
  FlScenario *scenario = bay_new ();

  scenario->sites[0].call_h = 4;
  for (int i = 0; i < 2; i++)
    {
      bay_add_vessel (scenario, i == 0 ? "First" : "Second", FL_ROLE_SUPPLY)->max_weight_t = 100;
      FlJob *order = bay_add_job (scenario, i == 0 ? "One" : "Two", FL_JOB_DELIVERY, 2);
      order->weight_t = 100;
      order->due = 10;
      order->late_cost_per_h = 50;
    }
  return scenario;
}

static void
test_one_berth_makes_a_queue (void)
{
  g_autoptr (FlScenario) wide = rush_new ();
  g_autoptr (FlScenario) narrow = rush_new ();

  narrow->sites[0].berths = 1;
  g_autoptr (FlEvaluation) together = finish_and_plan (wide, 50);
  g_autoptr (FlEvaluation) in_turn = finish_and_plan (narrow, 50);
  g_autoptr (FlEvaluation) clash = fl_evaluate (narrow, together->plan);
  g_autoptr (FlBerthLoad) crowded = fl_berth_load_new (together, 0);
  g_autoptr (FlBerthLoad) queued = fl_berth_load_new (in_turn, 0);

  g_assert_cmpint (g_array_index (clash->faults, FlFault, 0).rule, ==, FL_RULE_BERTHS);
  g_assert_cmpint (crowded->peak, ==, 2);
  g_assert_cmpint (queued->peak, ==, 1);
  assert_near (queued->busy_h, 8);
  assert_near (queued->full_h, 8);
  assert_near (in_turn->cost.lateness, 4 * 50);
}

static void
test_closures_and_fuel (void)
{
  g_autoptr (FlScenario) scenario = bay_new ();
  FlVessel *vessel = bay_add_vessel (scenario, "Supplier", FL_ROLE_SUPPLY);

  vessel->sailing_fuel_t_per_day = 12;
  vessel->idle_fuel_t_per_day = 4;
  bay_add_job (scenario, "Order", FL_JOB_DELIVERY, 6);
  *fl_scenario_add_closure (scenario) = (FlClosure){ FL_NONE, 0, 10, 20, "Crew change" };
  *fl_scenario_add_closure (scenario) = (FlClosure){ 1, FL_NONE, 28, 40, "Diving" };
  g_autoptr (FlEvaluation) plan = finish_and_plan (scenario, 5);

  assert_near (plan->jobs[0].start, 40);
  assert_near (plan->fuel_t, 6 + 1);
  assert_near (plan->co2_t, 7 * 3.206);
}

static const FlEvaluation *
plan_of (const GArray *cases, int index)
{
  return g_array_index (cases, FlFleetCase, index).evaluation;
}

/* Alone, a vessel starts the second order at hour 28: 18 hours late. */
static void
test_fleet_study (void)
{
  g_autoptr (FlScenario) scenario = rush_new ();
  FlFleetStudyOptions options = { { .iterations = 50, .threads = 1 }, TRUE, 0, 500 };

  scenario->vessels[1].fixed_cost = 800;
  fl_scenario_finish (scenario);
  g_autoptr (GArray) cases = fl_fleet_study (scenario, &options, NULL);
  const double voyages = 2 * (12 * 100 + 2 * 10);

  g_assert_cmpint (cases->len, ==, 4);
  assert_near (plan_of (cases, 0)->cost.total, voyages + 800);
  assert_near (plan_of (cases, 1)->cost.total, voyages + 800 + 18 * 50);
  assert_near (plan_of (cases, 2)->cost.total, voyages + 18 * 50);
  assert_near (plan_of (cases, 2)->on_time_share, 0.5);
  assert_near (plan_of (cases, 3)->cost.total, voyages + 500);
}

static void
test_fleet_study_keeps_the_past (void)
{
  g_autoptr (FlScenario) scenario = sample_new ();
  g_autoptr (FlEvaluation) plan = finish_and_plan (scenario, 10);
  g_autoptr (FlPlan) frozen = fl_plan_copy (plan->plan);
  FlFleetStudyOptions options = { { .iterations = 5, .threads = 1, .start = frozen }, TRUE, FL_NONE };

  frozen->frozen_until = 60;
  g_autoptr (GArray) cases = fl_fleet_study (scenario, &options, NULL);
  for (int v = 0; v < scenario->n_vessels; v++)
    {
      const FlEvaluation *without = plan_of (cases, v + 1);
      int first, n_voyages = fl_plan_vessel_voyages (without->plan, v, &first);

      g_assert_true (fl_evaluation_is_valid (without));
      g_assert_false (fl_evaluation_is_better (without, plan_of (cases, 0)));
      for (int j = 0; j < scenario->n_jobs; j++)
        g_assert_true (!(plan->jobs[j].start < 60) || without->jobs[j].start == plan->jobs[j].start);
      for (int i = first; i < first + n_voyages; i++)
        g_assert_cmpfloat (without->voyages[i].loading, <, 60);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/tanks/offtakes-from-levels", test_offtakes_from_tank_levels);
  g_test_add_func ("/tanks/late-offtake-stops-production", test_late_offtake_stops_production);
  g_test_add_func ("/berths/one-makes-a-queue", test_one_berth_makes_a_queue);
  g_test_add_func ("/closures/and-fuel", test_closures_and_fuel);
  g_test_add_func ("/fleet-study/on-paper", test_fleet_study);
  g_test_add_func ("/fleet-study/keeps-the-past", test_fleet_study_keeps_the_past);
  return g_test_run ();
}
