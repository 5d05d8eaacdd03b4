#include "solver/model/deck.h"
#include "solver/stowage/stowage.h"
#include "tests/support/random-scenario.h"

#define MOST_JOBS 12

typedef struct
{
  double length, width;
} Rectangle;

static FlScenario *
deck_new (FlDeckLoading loading, double length, double width)
{
  FlScenario *scenario = fl_scenario_new ();

  scenario->settings.deck_loading = loading;
  fl_scenario_add_site (scenario, "Base")->kind = FL_SITE_BASE;

  FlVessel *vessel = fl_scenario_add_vessel (scenario, "Vessel");

  vessel->start = 0;
  vessel->speed = 10;
  vessel->deck_length_m = length;
  vessel->deck_width_m = width;
  return scenario;
}

/* An order for a site of its own. */
static int
add_order (FlScenario *scenario, FlJobKind kind)
{
  g_autofree char *name = g_strdup_printf ("%d", scenario->n_jobs);
  FlJob *job = fl_scenario_add_job (scenario, name);

  job->kind = kind;
  job->site = scenario->n_sites;
  fl_scenario_add_site (scenario, name)->kind = FL_SITE_PLATFORM;
  return scenario->n_jobs - 1;
}

static FlItem *
add_item (FlScenario *scenario, int job, double length, double width, gboolean rotatable)
{
  g_autofree char *name = g_strdup_printf ("%d", scenario->n_items);
  FlItem *item = fl_scenario_add_item (scenario, name);

  item->job = job;
  item->length_m = length;
  item->width_m = width;
  item->rotatable = rotatable;
  return item;
}

static FlPlan *
one_voyage (const FlScenario *scenario, int vessel, const int *jobs, int n_jobs)
{
  FlPlan *plan = fl_plan_new (scenario);
  FlVoyage *voyage = fl_plan_add_voyage (plan, scenario, vessel, FL_NONE);

  for (int i = 0; i < n_jobs; i++)
    fl_voyage_add_stop (voyage, FL_NONE, jobs[i], 0);
  return plan;
}

/* Stows all the orders in their sequence. Returns the checked plan, or NULL. */
static FlPlan *
stow_all (FlScenario *scenario, FlStowEffort effort)
{
  static const int jobs[MOST_JOBS] = { 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11 };

  fl_scenario_finish (scenario);

  g_autoptr (FlStower) stower = fl_stower_new (scenario, 1);
  g_autoptr (FlPlan) plan = one_voyage (scenario, 0, jobs, scenario->n_jobs);

  if (!fl_stow (stower, 0, jobs, scenario->n_jobs, effort, plan->placements))
    return NULL;
  g_assert_true (fl_deck_check (scenario, plan->voyages, plan->placements, NULL));
  return g_steal_pointer (&plan);
}

static gboolean
fits (FlScenario *scenario)
{
  g_autoptr (FlPlan) plan = stow_all (scenario, FL_STOW_THOROUGH);

  return plan != NULL;
}

static int
draw_jobs (GRand *random, const FlScenario *scenario, int *jobs)
{
  int n_jobs = 0, first = g_rand_int_range (random, 0, scenario->n_jobs);

  for (int i = g_rand_int_range (random, 1, 8); i > 0; i--, n_jobs++)
    {
      int place = g_rand_int_range (random, 0, n_jobs + 1);

      jobs[n_jobs] = jobs[place];
      jobs[place] = (first + i) % scenario->n_jobs;
    }
  return n_jobs;
}

/* The placements of earlier loads stay, as hints that are often wrong. */
static void
test_layouts_are_valid (void)
{
  ScenarioShape shape = {
    .n_sites = 4, .n_vessels = 2, .n_orders = 12, .features = FEATURE_DECKS | FEATURE_BACKLOAD
  };
  int n_stowed = 0, n_refused = 0, n_by_rules = 0;

  for (guint32 seed = 0; seed < 400; seed += 4)
    {
      g_autoptr (FlScenario) scenario = random_scenario_new (seed, shape);
      g_autoptr (FlStower) stower = fl_stower_new (scenario, seed);
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      g_autofree FlPlacement *placements = g_new0 (FlPlacement, scenario->n_items);

      for (int round = 0; round < 60; round++)
        {
          int jobs[MOST_JOBS] = { 0 }, n_jobs = draw_jobs (random, scenario, jobs), vessel = round % 2;
          g_autoptr (FlPlan) plan = one_voyage (scenario, vessel, jobs, n_jobs);
          g_autofree FlPlacement *before = g_memdup2 (placements, scenario->n_items * sizeof (FlPlacement));

          if (!fl_stow (stower, vessel, jobs, n_jobs, round % 3 ? FL_STOW_QUICK : FL_STOW_SEARCH, placements))
            {
              g_assert_cmpmem (placements, scenario->n_items * sizeof (FlPlacement), before,
                               scenario->n_items * sizeof (FlPlacement));
              n_refused++;
              continue;
            }
          n_stowed++;
          g_assert_true (fl_deck_check (scenario, plan->voyages, placements, NULL));
          g_assert_true (fl_stow (stower, vessel, jobs, n_jobs, FL_STOW_BOUNDS, plan->placements));
          /* Without a hint, from the memo. */
          g_assert_true (fl_stow (stower, vessel, jobs, n_jobs, FL_STOW_QUICK, plan->placements));
          g_assert_true (fl_deck_check (scenario, plan->voyages, plan->placements, NULL));
          if (fl_stow_by_rules (stower, vessel, jobs, n_jobs, plan->placements))
            n_by_rules++;
          g_assert_true (fl_deck_check (scenario, plan->voyages, plan->placements, NULL));
          if (round % 10 == 0)
            fl_stow_tidy (stower, plan->voyages, placements);
          g_assert_true (fl_deck_check (scenario, plan->voyages, placements, NULL));
        }
    }
  g_assert_cmpint (n_stowed, >, 3000);
  g_assert_cmpint (n_by_rules, >, n_stowed * 3 / 4);
  g_assert_cmpint (n_refused, >, 100);
}

static void
cut_up (GRand *random, Rectangle *parts, int n_parts)
{
  for (int n = 1; n < n_parts; n++)
    {
      Rectangle *part = &parts[g_rand_int_range (random, 0, n)];
      double share = g_rand_double_range (random, 0.2, 0.8);

      parts[n] = *part;
      if (g_rand_double (random) * (part->length + part->width) < part->length)
        {
          part->length *= share;
          parts[n].length -= part->length;
        }
      else
        {
          part->width *= share;
          parts[n].width -= part->width;
        }
    }
}

static void
test_repacks_cut_decks (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (1);
  int n_packed = 0;

  for (int round = 0; round < 200; round++)
    {
      g_autoptr (FlScenario) scenario = deck_new (FL_LOADING_FREE, 40, 15);
      Rectangle parts[12] = { { 40 * sqrt (0.9), 15 * sqrt (0.9) } };
      int n_parts = round % 2 ? 12 : g_rand_int_range (random, 2, 13);

      cut_up (random, parts, n_parts);

      for (int i = 0; i < n_parts; i++)
        add_item (scenario, add_order (scenario, FL_JOB_DELIVERY), parts[i].length, parts[i].width,
                  round % 4 < 2);
      n_packed += fits (scenario);
    }
  g_test_message ("%d of 200 packed", n_packed);
  g_assert_cmpint (n_packed, >=, 190);
}

static void
test_exact_fit_with_clearance (void)
{
  for (int short_mm = 0; short_mm < 2; short_mm++)
    {
      g_autoptr (FlScenario) scenario =
          deck_new (FL_LOADING_FREE, 3 * 6.06 + 0.2 - 0.001 * short_mm, 2 * 2.44 + 0.1);
      int job = add_order (scenario, FL_JOB_DELIVERY);

      scenario->settings.clearance_m = 0.1;
      for (int i = 0; i < 6; i++)
        add_item (scenario, job, 2.44, 6.06, TRUE);
      g_assert_cmpint (fits (scenario), ==, short_mm == 0);
    }
}

static void
test_backload_takes_freed_space (void)
{
  for (int backload = 0; backload < 2; backload++)
    {
      g_autoptr (FlScenario) scenario = deck_new (FL_LOADING_SEQUENTIAL, 10, 5);

      for (int job = 0; job < 2; job++)
        add_item (scenario, add_order (scenario, job == backload ? FL_JOB_BACKLOAD : FL_JOB_DELIVERY), 9, 4,
                  FALSE);
      g_assert_cmpint (fits (scenario), ==, backload == 1);
    }
}

static void
test_hazards_keep_apart (void)
{
  for (int kinds = 1; kinds <= 2; kinds++)
    {
      g_autoptr (FlScenario) scenario = deck_new (FL_LOADING_FREE, 6.9, 2);
      int job = add_order (scenario, FL_JOB_DELIVERY);

      scenario->settings.hazard_gap_m = 3;
      fl_scenario_add_hazard (scenario, "3");
      fl_scenario_add_hazard (scenario, "8");
      for (int i = 0; i < 2; i++)
        add_item (scenario, job, 2, 2, TRUE)->hazard = i % kinds;
      g_assert_cmpint (fits (scenario), ==, kinds == 1);
    }
}

/* The second call's beam parts the deck, and the lengths on either side of it do not add up. */
static void
test_sequence_matters (void)
{
  for (FlDeckLoading loading = FL_LOADING_FREE; loading <= FL_LOADING_SEQUENTIAL; loading++)
    {
      g_autoptr (FlScenario) scenario = deck_new (loading, 10, 4);

      add_item (scenario, add_order (scenario, FL_JOB_DELIVERY), 8, 2, FALSE);
      add_item (scenario, add_order (scenario, FL_JOB_DELIVERY), 2, 4, FALSE);
      add_item (scenario, add_order (scenario, FL_JOB_DELIVERY), 8, 2, FALSE);
      g_assert_cmpint (fits (scenario), ==, loading == FL_LOADING_FREE);
    }
}

/* Three calls of containers, one in four of them heavy. */
static FlScenario *
containers_new (int per_call)
{
  FlScenario *scenario = deck_new (FL_LOADING_FREE, 60, 15);

  scenario->settings.clearance_m = 0.1;
  for (int call = 0; call < 3; call++)
    for (int i = 0, job = add_order (scenario, FL_JOB_DELIVERY); i < per_call; i++)
      add_item (scenario, job, i % 3 ? 2.99 : 6.06, 2.44, TRUE)->weight_t = i % 4 ? 2 : 15;
  return scenario;
}

static void
test_tidy_groups_and_balances (void)
{
  for (int per_call = 3; per_call <= 24; per_call += 7)
    {
      g_autoptr (FlScenario) scenario = containers_new (per_call);
      g_autoptr (FlPlan) plan = stow_all (scenario, FL_STOW_SEARCH);
      g_autoptr (FlStower) stower = fl_stower_new (scenario, 1);
      double mean_x[3] = { 0 };
      FlPoint centre;

      fl_stow_tidy (stower, plan->voyages, plan->placements);
      g_assert_true (fl_deck_check (scenario, plan->voyages, plan->placements, NULL));

      g_autoptr (GArray) boxes = fl_deck_boxes (scenario, plan->voyages, plan->placements);

      g_assert_true (fl_deck_centre (scenario, boxes, 0, &centre));
      g_assert_cmpfloat_with_epsilon (centre.y, 7.5, 0.2);
      for (int i = 0; i < scenario->n_items; i++)
        mean_x[scenario->items[i].job] += plan->placements[i].x_m / per_call;
      /* The first call's cargo is nearest the stern. */
      g_assert_cmpfloat (mean_x[0], >, mean_x[1] + per_call / 2.0);
      g_assert_cmpfloat (mean_x[1], >, mean_x[2] + per_call / 2.0);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/stowage/layouts-are-valid", test_layouts_are_valid);
  g_test_add_func ("/stowage/repacks-cut-decks", test_repacks_cut_decks);
  g_test_add_func ("/stowage/exact-fit-with-clearance", test_exact_fit_with_clearance);
  g_test_add_func ("/stowage/backload-takes-freed-space", test_backload_takes_freed_space);
  g_test_add_func ("/stowage/hazards-keep-apart", test_hazards_keep_apart);
  g_test_add_func ("/stowage/sequence-matters", test_sequence_matters);
  g_test_add_func ("/stowage/tidy-groups-and-balances", test_tidy_groups_and_balances);
  return g_test_run ();
}
