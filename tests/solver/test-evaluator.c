/* A small plan worked out on paper, and each rule broken in turn. */
#include "solver/model/calendar.h"
#include "solver/model/evaluator.h"
#include "solver/model/timing.h"

#include <string.h>

enum
{
  BASE,
  NEAR,
  FAR,
  OTHER_BASE
};
enum
{
  SUPPLY,
  WEAK_TUG,
  STRONG_TUG,
  SPARE
};
enum
{
  PIPES,
  WATER,
  SKIP,
  TOW
};
enum
{
  PIPE_ITEM,
  ACID_ITEM,
  SKIP_ITEM
};

static void
add_item (FlScenario *scenario, const char *name, int job, double length, double width, const char *hazard)
{
  int kind = hazard ? fl_scenario_add_hazard (scenario, hazard) : FL_NONE;
  FlItem *item = fl_scenario_add_item (scenario, name);
  *item = (FlItem){ item->name, job, length, width, 5, TRUE, kind };
}

static void
add_job (FlScenario *scenario, const char *name, FlJobKind kind, int site, double hours)
{
  FlJob *job = fl_scenario_add_job (scenario, name);
  job->kind = kind;
  job->site = site;
  job->duration_h = hours;
}

static void
add_fleet (FlScenario *scenario)
{
  static const char *const names[] = { "Supplier", "Weak", "Strong", "Spare" };
  for (int i = SUPPLY; i <= SPARE; i++)
    {
      FlVessel *vessel = fl_scenario_add_vessel (scenario, names[i]);
      vessel->role = i == WEAK_TUG || i == STRONG_TUG ? FL_ROLE_TUG : FL_ROLE_SUPPLY;
      vessel->tug_class = i;
      vessel->speed = 10;
      vessel->sailing_cost_per_h = 100;
      vessel->deck_length_m = 20;
      vessel->deck_width_m = 8;
    }
  scenario->vessels[SUPPLY].fixed_cost = 1000;
  scenario->vessels[SUPPLY].cost_per_distance = 2;
  scenario->vessels[SUPPLY].idle_cost_per_h = 10;
  scenario->vessels[SUPPLY].sailing_fuel_t_per_day = 12;
  scenario->vessels[SUPPLY].idle_fuel_t_per_day = 2.4;
  fl_scenario_set_tank (scenario, SUPPLY, fl_scenario_add_product (scenario, "water"), 100);
}

/* Unfinished, so that a test can change it. The sites lie on a line, 0, 50 and 100 miles out. */
static FlScenario *
small_scenario (void)
{
  static const char *const names[] = { "Base", "Near", "Far", "Other base" };
  FlScenario *scenario = fl_scenario_new ();
  scenario->settings.has_start = TRUE;
  scenario->settings.deck_loading = FL_LOADING_SEQUENTIAL;
  scenario->settings.hazard_gap_m = 2;
  for (int i = BASE; i <= OTHER_BASE; i++)
    {
      FlSite *site = fl_scenario_add_site (scenario, names[i]);
      site->kind = i == NEAR || i == FAR ? FL_SITE_PLATFORM : FL_SITE_BASE;
      site->position.x = 50 * (i % OTHER_BASE);
      site->call_h = i == BASE ? 4 : 1;
    }
  add_fleet (scenario);
  add_job (scenario, "Pipes", FL_JOB_DELIVERY, NEAR, 2);
  add_job (scenario, "Water", FL_JOB_DELIVERY, FAR, 3);
  add_job (scenario, "Skip", FL_JOB_BACKLOAD, FAR, 1);
  add_job (scenario, "Tow", FL_JOB_TASK, NEAR, 10);
  scenario->jobs[WATER].product = 0;
  scenario->jobs[WATER].volume_m3 = 80;
  scenario->jobs[WATER].due = 16;
  scenario->jobs[WATER].late_cost_per_h = 30;
  scenario->jobs[TOW].to_site = FAR;
  fl_scenario_add_crew (scenario, TOW, 1, 2);
  add_item (scenario, "Pipe", PIPES, 12, 2, "flammable");
  add_item (scenario, "Acid", WATER, 3, 2, "corrosive");
  add_item (scenario, "Skip 1", SKIP, 4, 2, NULL);
  return scenario;
}

static FlPlan *
small_plan (const FlScenario *scenario)
{
  FlPlan *plan = fl_plan_new (scenario);
  for (int vessel = SUPPLY; vessel <= STRONG_TUG; vessel++)
    {
      FlVoyage *voyage = fl_plan_add_voyage (plan, scenario, vessel, FL_NONE);
      voyage->end_site = BASE;
      voyage->depart = vessel == SUPPLY ? 4 : 0;
      voyage->back = vessel == SUPPLY ? 32 : 25;
      fl_voyage_add_stop (voyage, FL_NONE, vessel == SUPPLY ? PIPES : TOW, vessel == SUPPLY ? 10 : 5);
    }
  fl_voyage_add_stop (plan->voyages, FL_NONE, WATER, 18);
  fl_voyage_add_stop (plan->voyages, FL_NONE, SKIP, 21);
  plan->placements[PIPE_ITEM] = (FlPlacement){ 8, 0, FALSE, TRUE };
  plan->placements[ACID_ITEM] = (FlPlacement){ 0, 0, FALSE, TRUE };
  plan->placements[SKIP_ITEM] = (FlPlacement){ 9, 0, FALSE, TRUE };
  return plan;
}

static void
test_prices_by_part (void)
{
  g_autoptr (FlScenario) scenario = small_scenario ();
  fl_scenario_finish (scenario);
  g_autoptr (FlPlan) plan = small_plan (scenario);
  g_autoptr (FlEvaluation) result = fl_evaluate (scenario, plan);
  g_assert_true (fl_evaluation_is_valid (result));
  g_assert_cmpfloat (result->cost.fixed, ==, 1000);
  g_assert_cmpfloat (result->cost.distance, ==, 400);
  g_assert_cmpfloat (result->cost.sailing, ==, 2000 + 2 * 1500);
  g_assert_cmpfloat (result->cost.idle, ==, 80);
  g_assert_cmpfloat (result->cost.lateness, ==, 60);
  g_assert_cmpfloat (result->cost.total, ==, 6540);
  g_assert_cmpfloat (result->on_time_share, ==, 0.75);
  g_assert_cmpfloat (result->voyages->weight_t, ==, 10);
  g_assert_cmpfloat (result->voyages->stops[2].area_m2, ==, 8);
  g_assert_cmpfloat_with_epsilon (result->fuel_t, 10.8, 1e-9);
  g_assert_cmpfloat_with_epsilon (result->co2_t, 10.8 * 3.206, 1e-9);
}

static void
close_from_to (FlScenario *scenario, int site, int vessel, double from, double until)
{
  *fl_scenario_add_closure (scenario) = (FlClosure){ site, vessel, from, until, "" };
}

static void
tighten_scenario (FlScenario *scenario, FlRule rule)
{
  FlVessel *supplier = &scenario->vessels[SUPPLY];
  FlJob *pipes = &scenario->jobs[PIPES];
  switch (rule)
    {
    case FL_RULE_ROLE:
      supplier->role = FL_ROLE_TANKER;
      break;
    case FL_RULE_END_PORT:
      supplier->end = OTHER_BASE;
      break;
    case FL_RULE_ORDER_PORT:
      pipes->port = OTHER_BASE;
      break;
    case FL_RULE_NOT_FREE:
      supplier->available_from = 1;
      break;
    case FL_RULE_NOT_READY:
      pipes->ready = 1;
      break;
    case FL_RULE_PORT_CLOSED:
    case FL_RULE_OPENING_HOURS:
      scenario->sites[rule == FL_RULE_PORT_CLOSED ? BASE : NEAR].opens = 7 * 60;
      scenario->sites[rule == FL_RULE_PORT_CLOSED ? BASE : NEAR].closes = 11 * 60;
      break;
    case FL_RULE_BEFORE_WINDOW:
      pipes->earliest = 11;
      break;
    case FL_RULE_AFTER_WINDOW:
      pipes->latest = 9;
      break;
    case FL_RULE_WEIGHT:
      supplier->max_weight_t = 9;
      break;
    case FL_RULE_AREA:
      supplier->deck_area_m2 = 29;
      break;
    case FL_RULE_TANK:
      supplier->tank_m3[0] = 79;
      break;
    case FL_RULE_ROTATION:
      scenario->items[SKIP_ITEM].rotatable = FALSE;
      break;
    case FL_RULE_CREW:
      scenario->settings.class_step_up = 0;
      break;
    case FL_RULE_BACK_TOO_LATE:
      supplier->available_until = 31;
      break;
    case FL_RULE_TOO_MANY_VOYAGES:
      supplier->max_voyages = 0;
      break;
    case FL_RULE_VOYAGE_TOO_LONG:
      supplier->max_voyage_h = 27;
      break;
    case FL_RULE_SITE_CLOSED:
      close_from_to (scenario, FAR, FL_NONE, 20, 30);
      break;
    case FL_RULE_VESSEL_OUT:
      close_from_to (scenario, FL_NONE, SUPPLY, 30, 40);
      break;
    case FL_RULE_BERTHS:
      scenario->sites[BASE].berths = 1;
      break;
    default:
      break;
    }
}

static void
send_spare_with_skip (FlPlan *plan, const FlScenario *scenario)
{
  FlVoyage *voyage = fl_plan_add_voyage (plan, scenario, SPARE, FL_NONE);
  voyage->depart = 5;
  voyage->back = 27;
  fl_voyage_add_stop (voyage, FL_NONE, SKIP, 16);
}

static void
spoil_plan (FlPlan *plan, const FlScenario *scenario, FlRule rule)
{
  FlVoyage *voyage = plan->voyages;
  switch (rule)
    {
    case FL_RULE_EMPTY_VOYAGE:
      voyage->n_stops = 0;
      break;
    case FL_RULE_START_PORT:
      voyage->from_site = OTHER_BASE;
      break;
    case FL_RULE_BERTHS:
      voyage->n_stops--;
      G_GNUC_FALLTHROUGH;
    case FL_RULE_SERVED_TWICE:
      send_spare_with_skip (plan, scenario);
      break;
    case FL_RULE_TOO_SOON:
      voyage->stops[0].start = 9.5;
      break;
    case FL_RULE_RETURN_TOO_SOON:
      voyage->back = 31;
      break;
    case FL_RULE_NO_POSITION:
      plan->placements[SKIP_ITEM].placed = FALSE;
      break;
    case FL_RULE_ROTATION:
      plan->placements[SKIP_ITEM].rotated = TRUE;
      break;
    case FL_RULE_OFF_DECK:
      plan->placements[PIPE_ITEM].x_m = 8.1;
      break;
    case FL_RULE_GAP:
      plan->placements[PIPE_ITEM].x_m = 4.9;
      break;
    case FL_RULE_BLOCKED:
      plan->placements[PIPE_ITEM].x_m = 0;
      plan->placements[ACID_ITEM].x_m = 15;
      break;
    case FL_RULE_NOT_TOGETHER:
      plan->voyages[WEAK_TUG].stops->start++;
      plan->voyages[WEAK_TUG].back++;
      break;
    default:
      break;
    }
}

static void
test_names_the_rule (gconstpointer data)
{
  FlRule rule = GPOINTER_TO_INT (data);
  g_autoptr (FlScenario) scenario = small_scenario ();
  tighten_scenario (scenario, rule);
  fl_scenario_finish (scenario);
  g_autoptr (FlPlan) plan = small_plan (scenario);
  spoil_plan (plan, scenario, rule);
  g_autoptr (FlEvaluation) result = fl_evaluate (scenario, plan);

  g_assert_false (fl_evaluation_is_valid (result));
  for (guint i = 0; i < result->faults->len; i++)
    {
      const FlFault *fault = &g_array_index (result->faults, FlFault, i);
      g_autofree char *text = fl_fault_describe (fault, scenario);
      g_assert_cmpstr (fl_rule_key (fault->rule), ==, fl_rule_key (rule));
      g_assert_null (strstr (text, "–"));
    }
}

static FlPlan *
timed_small_plan (FlScenario *scenario)
{
  fl_scenario_finish (scenario);
  FlPlan *plan = small_plan (scenario);
  FlTiming timing = fl_plan_time_vessel (plan, scenario, SUPPLY);
  g_autoptr (FlEvaluation) result = fl_evaluate (scenario, plan);
  g_assert_cmpint (timing.fault.rule, ==, FL_RULE_NONE);
  g_assert_true (fl_evaluation_is_valid (result));
  g_assert_cmpfloat_with_epsilon (timing.cost, result->voyages->cost.total, 1e-6);
  return plan;
}

static void
test_leaves_late_rather_than_wait (void)
{
  g_autoptr (FlScenario) scenario = small_scenario ();
  scenario->vessels[SUPPLY].idle_cost_per_h = 0;
  scenario->jobs[WATER].earliest = 40;
  g_autoptr (FlPlan) plan = timed_small_plan (scenario);
  g_assert_cmpfloat_with_epsilon (plan->voyages->depart, 26, 1e-6);
}

/* The pipes are due at hour 12 and the water cannot start before hour 40: one of waiting or lateness is paid.
 */
static void
test_trades_lateness_for_idling (void)
{
  for (int late_cost = 5; late_cost <= 15; late_cost += 10)
    {
      g_autoptr (FlScenario) scenario = small_scenario ();
      scenario->jobs[WATER].earliest = 40;
      scenario->jobs[PIPES].due = 12;
      scenario->jobs[PIPES].late_cost_per_h = late_cost;
      g_autoptr (FlPlan) plan = timed_small_plan (scenario);
      g_assert_cmpfloat_with_epsilon (plan->voyages->depart, late_cost < 10 ? 26 : 6, 1e-6);
    }
}

static void
test_forecast_closes_sites_above_their_limit (void)
{
  g_autoptr (FlScenario) scenario = small_scenario ();
  const double heights[] = { 2, 5, 4.6, 4.5 };
  for (int i = 0; i < 4; i++)
    *fl_scenario_add_wave (scenario) = (FlWave){ FL_NONE, 6.0 * i, heights[i] };
  scenario->sites[FAR].wave_limit_m = 4.8;
  fl_scenario_finish (scenario);
  g_assert_cmpfloat (fl_site_next_start (&scenario->sites[NEAR], 5, 2), ==, 18);
  g_assert_cmpfloat (fl_site_next_start (&scenario->sites[FAR], 5, 2), ==, 12);
  g_assert_cmpfloat (fl_site_previous_start (&scenario->sites[NEAR], 17, 2), ==, 4);
  g_assert_cmpfloat (fl_site_next_start (&scenario->sites[BASE], 5, 2), ==, 5);
}

static void
test_opening_hours_follow_the_clock_change (void)
{
  g_autoptr (FlScenario) scenario = small_scenario ();
  g_time_zone_unref (scenario->settings.timezone);
  scenario->settings.timezone = g_time_zone_new_identifier ("Europe/Oslo");
  g_autoptr (GDateTime) saturday = g_date_time_new (scenario->settings.timezone, 2027, 3, 27, 0, 0, 0);
  scenario->settings.start = g_date_time_to_unix (saturday);
  scenario->sites[NEAR].opens = 22 * 60;
  scenario->sites[NEAR].closes = 6 * 60;
  fl_scenario_finish (scenario);
  /* The night into Sunday has seven hours, and Sunday's 22:00 is hour 45. */
  g_assert_cmpfloat (fl_site_next_start (&scenario->sites[NEAR], 10, 7), ==, 22);
  g_assert_cmpfloat (fl_site_next_start (&scenario->sites[NEAR], 10, 8), ==, 45);
  g_assert_true (isinf (fl_site_next_start (&scenario->sites[NEAR], 10, 9)));
}

/* With so many sites the scenario keeps no table, and computes each distance that it is asked for. */
static void
test_table_equals_single_distances (void)
{
  enum
  {
    N_SITES = 1600,
    N_CHOSEN = 150
  };
  g_autoptr (FlScenario) scenario = fl_scenario_new ();
  int chosen[N_CHOSEN];

  scenario->settings.geographic = TRUE;
  for (int i = 0; i < N_SITES; i++)
    {
      g_autofree char *name = g_strdup_printf ("S%d", i);
      fl_scenario_add_site (scenario, name)->position = (FlPoint){ -40 + i % 37 * 0.1, -22 - i % 41 * 0.1 };
    }
  for (int i = 0; i < N_CHOSEN; i++)
    chosen[i] = i * 7 % N_CHOSEN * 10;
  *fl_scenario_add_leg (scenario) = (FlLeg){ 10, 20, 5 };
  *fl_scenario_add_leg (scenario) = (FlLeg){ 20, 10, 6 };
  *fl_scenario_add_leg (scenario) = (FlLeg){ 30, 1400, 7 };
  *fl_scenario_add_leg (scenario) = (FlLeg){ 30, 31, 8 };
  fl_scenario_finish (scenario);
  g_assert_null (scenario->distances);

  g_autofree double *table = fl_scenario_distance_table (scenario, chosen, N_CHOSEN);
  for (int from = 0; from < N_CHOSEN; from++)
    for (int to = 0; to < N_CHOSEN; to++)
      g_assert_cmpfloat (table[from * N_CHOSEN + to], ==,
                         fl_scenario_distance (scenario, chosen[from], chosen[to]));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/evaluator/prices-by-part", test_prices_by_part);
  for (int rule = FL_RULE_NONE + 1; rule < FL_N_RULES; rule++)
    {
      g_autofree char *path = g_strconcat ("/evaluator/rule/", fl_rule_key (rule), NULL);
      g_test_add_data_func (path, GINT_TO_POINTER (rule), test_names_the_rule);
    }
  g_test_add_func ("/timing/leaves-late", test_leaves_late_rather_than_wait);
  g_test_add_func ("/timing/lateness-or-idling", test_trades_lateness_for_idling);
  g_test_add_func ("/calendar/forecast", test_forecast_closes_sites_above_their_limit);
  g_test_add_func ("/calendar/clock-change", test_opening_hours_follow_the_clock_change);
  g_test_add_func ("/distances/table", test_table_equals_single_distances);
  return g_test_run ();
}
