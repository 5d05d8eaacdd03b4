/* Times a drag in a plan of 7,000 orders and a thousand replays of the sample, in processor time, and fails
 * when either misses its target. */
#include "data/sample.h"
#include "data/tables/convert.h"
#include "solver/edit/drag.h"
#include "solver/model/timing.h"
#include "solver/random.h"
#include "solver/sea/stress.h"
#include "solver/solver.h"
#include "solver/stowage/stowage.h"

#include <stdlib.h>
#include <time.h>

#define N_ORDERS 7000
#define N_SITES 650
#define N_VESSELS 200
#define ORDERS_A_CALL 4
#define ORDERS_A_VOYAGE 16
#define N_DRAGS 200
#define DRAG_TARGET_MS 16.0
#define STRESS_TARGET_MS 2000.0

static double
ms_since (clock_t began)
{
  return (double)(clock () - began) * 1000 / CLOCKS_PER_SEC;
}

static void
add_order (FlScenario *scenario, FlRandom *random)
{
  g_autofree char *name = g_strdup_printf ("Order %d", scenario->n_jobs);
  FlJob *order = fl_scenario_add_job (scenario, name);

  order->kind = fl_random_below (random, 3) == 0 ? FL_JOB_BACKLOAD : FL_JOB_DELIVERY;
  order->site = 1 + (scenario->n_jobs / ORDERS_A_CALL) % (N_SITES - 1);
  order->duration_h = 0.5 + fl_random_unit (random);
  order->due = 48 + 120 * fl_random_unit (random);
  order->late_cost_per_h = 300;
  for (int i = 0; i < 3; i++)
    {
      g_autofree char *item_name = g_strdup_printf ("Item %d", scenario->n_items);
      FlItem *item = fl_scenario_add_item (scenario, item_name);
      *item = (FlItem){ item->name, scenario->n_jobs - 1, 3 + 3 * fl_random_below (random, 2), 2.44, 5, TRUE,
                        FL_NONE };
    }
}

static FlScenario *
large_scenario_new (void)
{
  FlScenario *scenario = fl_scenario_new ();
  FlRandom random = fl_random_seeded (1, 0);

  for (int s = 0; s < N_SITES; s++)
    {
      g_autofree char *name = g_strdup_printf ("Site %d", s);
      FlSite *site = fl_scenario_add_site (scenario, name);
      site->kind = s == 0 ? FL_SITE_BASE : FL_SITE_PLATFORM;
      site->call_h = s == 0 ? 8 : 0.5;
      if (s > 0)
        site->position = (FlPoint){ 60 + 80 * fl_random_unit (&random), 120 * fl_random_unit (&random) - 60 };
    }
  for (int v = 0; v < N_VESSELS; v++)
    {
      g_autofree char *name = g_strdup_printf ("Vessel %d", v);
      FlVessel *vessel = fl_scenario_add_vessel (scenario, name);
      vessel->speed = 11;
      vessel->deck_length_m = 52;
      vessel->deck_width_m = 13;
      vessel->sailing_cost_per_h = 400;
      vessel->idle_cost_per_h = 100;
    }
  while (scenario->n_jobs < N_ORDERS)
    add_order (scenario, &random);
  fl_scenario_finish (scenario);
  return scenario;
}

/* The orders as they come, dealt out to the vessels a voyage at a time. */
static FlEvaluation *
plan_in_turn (const FlScenario *scenario)
{
  g_autoptr (FlPlan) plan = fl_plan_new (scenario);
  g_autoptr (FlStower) stower = fl_stower_new (scenario, 1);

  for (int first = 0; first < N_ORDERS; first += ORDERS_A_VOYAGE)
    {
      FlVoyage *voyage = fl_plan_add_voyage (plan, scenario, plan->n_voyages % N_VESSELS, FL_NONE);
      for (int j = first; j < MIN (first + ORDERS_A_VOYAGE, N_ORDERS); j++)
        fl_voyage_add_stop (voyage, FL_NONE, j, NAN);
      g_autofree int *jobs = fl_voyage_list_jobs (voyage);
      fl_stow (stower, voyage->vessel, jobs, voyage->n_stops, FL_STOW_QUICK, plan->placements);
    }
  for (int v = 0; v < N_VESSELS; v++)
    fl_plan_time_vessel (plan, scenario, v);
  return fl_evaluate (scenario, plan);
}

/* Takes hold of a call, and prices the place under the pointer and every other on that vessel. */
static void
drag_once (const FlEvaluation *plan, FlRandom *random, double *to_place_ms, double *to_row_ms)
{
  int vessel = plan->plan->voyages[fl_random_below (random, plan->plan->n_voyages)].vessel;
  clock_t began = clock ();
  g_autoptr (FlDrag) drag =
      fl_drag_new (plan, (FlPiece){ FL_PIECE_CALL, fl_random_below (random, N_ORDERS), FL_NONE });

  fl_drag_nearest (drag, vessel, fl_random_unit (random) * plan->span.until);
  *to_place_ms = ms_since (began);
  for (int i = 0; i < fl_drag_count (drag, vessel); i++)
    fl_drag_target (drag, vessel, i);
  *to_row_ms = ms_since (began);
}

static gboolean
time_drags (void)
{
  g_autoptr (FlScenario) scenario = large_scenario_new ();
  g_autoptr (FlEvaluation) plan = plan_in_turn (scenario);
  FlRandom random = fl_random_seeded (2, 0);
  double place_sum = 0, place_worst = 0, row_sum = 0, row_worst = 0;

  for (int i = 0; i < N_DRAGS; i++)
    {
      double place, row;
      drag_once (plan, &random, &place, &row);
      place_sum += place;
      row_sum += row;
      place_worst = fmax (place_worst, place);
      row_worst = fmax (row_worst, row);
    }
  g_print ("%d orders on %d voyages\n", N_ORDERS - plan->n_unserved, plan->plan->n_voyages);
  g_print ("drag, one place     mean %6.2f ms   worst %6.2f ms\n", place_sum / N_DRAGS, place_worst);
  g_print ("drag, whole vessel  mean %6.2f ms   worst %6.2f ms\n", row_sum / N_DRAGS, row_worst);
  return place_worst < DRAG_TARGET_MS;
}

static gboolean
time_stress_test (void)
{
  g_autoptr (FlTables) tables = fl_sample_tables ();
  g_autoptr (FlProblems) problems = fl_problems_new ();
  g_autoptr (FlScenario) sample = fl_tables_to_scenario (tables, problems);
  g_autoptr (FlEvaluation) plan =
      fl_solve (sample, &(FlSolveOptions){ .iterations = 300, .threads = 1 }, NULL);
  clock_t began = clock ();
  g_autoptr (FlStress) stress = fl_stress_test (plan, FL_STRESS_REPLAYS, FL_STRESS_SEED, NULL);
  double spent = ms_since (began);

  g_print ("%d replays of the sample  %.0f ms\n", stress->replays, spent);
  return spent < STRESS_TARGET_MS;
}

int
main (void)
{
  gboolean drags = time_drags ();
  return time_stress_test () && drags ? EXIT_SUCCESS : EXIT_FAILURE;
}
