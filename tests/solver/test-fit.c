/* The exact packer against trying every position on a small grid. */
#include "solver/exact/stowage/fit.h"
#include "solver/model/deck.h"
#include "solver/random.h"

#define N_ORDERS 3
#define N_ITEMS 5

static FlScenario *
small_deck (FlRandom *random)
{
  FlScenario *scenario = fl_scenario_new ();
  static const char *const names[] = { "A", "B", "C", "D", "E" };

  scenario->settings.deck_loading = fl_random_below (random, 3) ? FL_LOADING_SEQUENTIAL : FL_LOADING_FREE;
  scenario->settings.clearance_m = fl_random_below (random, 5) == 0;
  scenario->settings.hazard_gap_m = fl_random_below (random, 3);
  for (int site = 0; site < 3; site++)
    fl_scenario_add_site (scenario, names[site])->kind = site == 0 ? FL_SITE_BASE : FL_SITE_PLATFORM;

  FlVessel *ship = fl_scenario_add_vessel (scenario, "Ship");

  ship->start = 0;
  ship->speed = 1;
  ship->deck_length_m = 4 + fl_random_below (random, 2);
  ship->deck_width_m = 3 + fl_random_below (random, 2);
  for (int order = 0; order < N_ORDERS; order++)
    {
      FlJob *job = fl_scenario_add_job (scenario, names[order]);

      job->kind = fl_random_below (random, 3) ? FL_JOB_DELIVERY : FL_JOB_BACKLOAD;
      job->site = 1 + fl_random_below (random, 2);
    }
  for (int index = 0; index < N_ITEMS; index++)
    {
      int hazard =
          fl_random_below (random, 4) ? FL_NONE : fl_scenario_add_hazard (scenario, names[index % 2]);
      FlItem *item = fl_scenario_add_item (scenario, names[index]);

      item->job = index % N_ORDERS;
      item->length_m = 1 + fl_random_below (random, 3);
      item->width_m = 1 + fl_random_below (random, 2);
      item->rotatable = fl_random_below (random, 2);
      item->hazard = hazard;
    }
  fl_scenario_finish (scenario);
  return scenario;
}

/* The only faults are the items that have no position yet. */
static gboolean
is_valid_so_far (const FlScenario *scenario, const FlVoyage *voyage, const FlPlacement *placements,
                 int n_placed)
{
  g_autoptr (GArray) faults = g_array_new (FALSE, FALSE, sizeof (FlFault));

  fl_deck_check (scenario, voyage, placements, faults);
  return (int)faults->len == N_ITEMS - n_placed;
}

static gboolean
fits_on_grid (const FlScenario *scenario, const FlVoyage *voyage, FlPlacement *placements, int item)
{
  int length = (int)scenario->vessels->deck_length_m, width = (int)scenario->vessels->deck_width_m;

  if (item == N_ITEMS)
    return TRUE;
  for (int rotated = 0; rotated <= scenario->items[item].rotatable; rotated++)
    for (int x = 0; x < length; x++)
      for (int y = 0; y < width; y++)
        {
          placements[item] = (FlPlacement){ x, y, rotated, TRUE };
          if (is_valid_so_far (scenario, voyage, placements, item + 1)
              && fits_on_grid (scenario, voyage, placements, item + 1))
            return TRUE;
        }
  placements[item].placed = FALSE;
  return FALSE;
}

static void
test_agrees_with_the_grid (void)
{
  const FlRun endless = { .deadline = G_MAXINT64 };
  int n_seeds = g_test_thorough () ? 6000 : 300, n_fitting = 0;

  for (int seed = 0; seed < n_seeds; seed++)
    {
      FlRandom random = fl_random_seeded (seed, 0);
      g_autoptr (FlScenario) scenario = small_deck (&random);
      FlStop stops[N_ORDERS] = { { 0 }, { 1 }, { 2 } };
      FlVoyage voyage = { .stops = stops, .n_stops = N_ORDERS };
      FlPlacement tried[N_ITEMS] = { { 0 } }, found[N_ITEMS] = { { 0 } };
      FlBudget budget = fl_budget_new (&endless, INFINITY);
      gboolean fits = fits_on_grid (scenario, &voyage, tried, 0);
      gboolean sequential = scenario->settings.deck_loading == FL_LOADING_SEQUENTIAL;

      g_assert_cmpint (fl_fit_exactly (scenario, &voyage, sequential, found, &budget), ==,
                       fits ? FL_FIT_YES : FL_FIT_NO);
      g_assert_cmpint (fl_deck_check (scenario, &voyage, found, NULL), ==, fits);
      n_fitting += fits;

      budget.steps = 0;
      g_assert_cmpint (fl_fit_exactly (scenario, &voyage, sequential, found, &budget), !=,
                       fits ? FL_FIT_NO : FL_FIT_YES);
    }
  g_assert_cmpint (n_fitting, >, n_seeds / 5);
  g_assert_cmpint (n_fitting, <, n_seeds - n_seeds / 5);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/fit/agrees-with-the-grid", test_agrees_with_the_grid);
  return g_test_run ();
}
