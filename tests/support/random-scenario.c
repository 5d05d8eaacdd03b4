#include "tests/support/random-scenario.h"

#include "solver/random.h"

enum
{
  FIRST_BASE,
  FIRST_TERMINAL,
  SECOND_BASE,
  SECOND_TERMINAL,
  N_PORTS
};
enum
{
  WATER,
  CRUDE
};

typedef struct
{
  FlScenario *scenario;
  FlRandom random;
  ScenarioShape shape;
} Maker;

static int
between (Maker *maker, int least, int most)
{
  return least + fl_random_below (&maker->random, most - least + 1);
}

static gboolean
sometimes (Maker *maker, Features feature, int percent)
{
  return (maker->shape.features & feature) && between (maker, 1, 100) <= percent;
}

static int
any_offshore_site (Maker *maker)
{
  return N_PORTS + between (maker, 0, maker->shape.n_sites - 1);
}

static int
any_port (Maker *maker, FlRole role)
{
  return (role == FL_ROLE_TANKER ? FIRST_TERMINAL : FIRST_BASE)
         + (sometimes (maker, FEATURE_PORTS, 40) ? SECOND_BASE : 0);
}

static void
add_site (Maker *maker, int index)
{
  g_autofree char *name = g_strdup_printf ("Site %d", index);
  FlSite *site = fl_scenario_add_site (maker->scenario, name);
  if (index < N_PORTS)
    site->kind = index % 2 == 0 ? FL_SITE_BASE : FL_SITE_TERMINAL;
  site->position.x = index < N_PORTS ? 0 : between (maker, 30, 120);
  site->position.y = between (maker, 0, 100);
  site->call_h = 0.5 * between (maker, 0, index < N_PORTS ? 8 : 2);
  if (sometimes (maker, FEATURE_HOURS, 40))
    {
      site->opens = 60 * between (maker, 0, 23);
      site->closes = (site->opens + 60 * between (maker, 6, 16)) % (24 * 60);
    }
  if (sometimes (maker, FEATURE_BERTHS, 70))
    site->berths = index < N_PORTS ? between (maker, 1, 2) : 1;
}

static void
add_vessel (Maker *maker, FlRole role)
{
  int index = maker->scenario->n_vessels;
  g_autofree char *name = g_strdup_printf ("Vessel %d", index);
  FlVessel *vessel = fl_scenario_add_vessel (maker->scenario, name);
  vessel->role = role;
  vessel->start = any_port (maker, role);
  vessel->speed = between (maker, 9, 14);
  vessel->fixed_cost = 500 * between (maker, 0, 2);
  vessel->cost_per_distance = between (maker, 0, 3);
  vessel->sailing_cost_per_h = between (maker, 50, 150);
  if (sometimes (maker, FEATURE_PORTS, 50))
    vessel->end = sometimes (maker, FEATURE_PORTS, 70) ? FL_ANY_PORT : any_port (maker, role);
  if (sometimes (maker, FEATURE_LATENESS, 70))
    vessel->idle_cost_per_h = between (maker, 5, 60);
  if (sometimes (maker, FEATURE_WINDOWS, 40))
    vessel->available_from = between (maker, 0, 20);
  if (sometimes (maker, FEATURE_WINDOWS, 30))
    vessel->available_until = between (maker, 80, 200);
  if (role == FL_ROLE_TUG)
    {
      vessel->tug_class = between (maker, 1, 3);
      return;
    }
  if (sometimes (maker, FEATURE_WINDOWS, 30))
    vessel->max_voyage_h = between (maker, 30, 60);
  if (between (maker, 0, 2) == 0)
    vessel->max_voyages = between (maker, 1, 2);
  if (role == FL_ROLE_TANKER)
    {
      fl_scenario_set_tank (maker->scenario, index, CRUDE, between (maker, 60, 140));
      return;
    }
  vessel->max_weight_t = between (maker, 40, 120);
  vessel->deck_length_m = between (maker, 12, 24);
  vessel->deck_width_m = between (maker, 6, 10);
  if (sometimes (maker, FEATURE_BULK, 80))
    fl_scenario_set_tank (maker->scenario, index, WATER, between (maker, 40, 120));
}

static void
add_window (Maker *maker, FlJob *job)
{
  double opens = between (maker, 0, 60);
  if (sometimes (maker, FEATURE_WINDOWS, 60))
    job->earliest = opens;
  if (sometimes (maker, FEATURE_WINDOWS, 50))
    job->latest = opens + between (maker, 30, 90);
  if (sometimes (maker, FEATURE_LATENESS, 60))
    {
      job->due = opens + between (maker, 0, 30);
      job->late_cost_per_h = between (maker, 5, 200);
    }
  if (sometimes (maker, FEATURE_OPTIONAL, 40))
    job->unserved_cost = between (maker, 100, 3000);
}

static void
add_items (Maker *maker, int job)
{
  for (int left = between (maker, 1, 3); left > 0; left--)
    {
      g_autofree char *name = g_strdup_printf ("Item %d", maker->scenario->n_items);
      FlItem *item = fl_scenario_add_item (maker->scenario, name);
      item->job = job;
      item->length_m = 0.1 * between (maker, 15, 70);
      item->width_m = 0.1 * between (maker, 10, 30);
      item->weight_t = between (maker, 1, 9);
      item->rotatable = between (maker, 0, 3) > 0;
      if (between (maker, 0, 5) == 0)
        item->hazard = between (maker, 0, 1);
    }
}

static void
add_order (Maker *maker, gboolean has_tankers)
{
  int index = maker->scenario->n_jobs;
  g_autofree char *name = g_strdup_printf ("Order %d", index);
  FlJob *job = fl_scenario_add_job (maker->scenario, name);
  if (has_tankers && sometimes (maker, FEATURE_BULK, 25))
    job->kind = FL_JOB_OFFTAKE;
  else if (sometimes (maker, FEATURE_BACKLOAD, 35))
    job->kind = FL_JOB_BACKLOAD;
  job->site = any_offshore_site (maker);
  job->duration_h = 0.5 * between (maker, 0, 8);
  add_window (maker, job);
  if (sometimes (maker, FEATURE_PORTS, 25))
    job->port = any_port (maker, fl_job_role (job));
  if (job->kind == FL_JOB_DELIVERY && sometimes (maker, FEATURE_WINDOWS, 40))
    job->ready = between (maker, 0, 24);
  if (job->kind == FL_JOB_OFFTAKE || sometimes (maker, FEATURE_BULK, 25))
    {
      job->product = job->kind == FL_JOB_OFFTAKE ? CRUDE : WATER;
      job->volume_m3 = between (maker, 20, 70);
    }
  else if (sometimes (maker, FEATURE_DECKS, 85))
    add_items (maker, index);
  else
    {
      job->weight_t = between (maker, 5, 45);
      job->area_m2 = between (maker, 0, 50);
    }
}

static void
add_task (Maker *maker)
{
  int index = maker->scenario->n_jobs;
  g_autofree char *name = g_strdup_printf ("Task %d", index);
  FlJob *job = fl_scenario_add_job (maker->scenario, name);
  job->kind = FL_JOB_TASK;
  job->site = any_offshore_site (maker);
  job->to_site = between (maker, 0, 1) ? job->site : any_offshore_site (maker);
  job->duration_h = between (maker, 4, 24);
  add_window (maker, job);
  for (int left = between (maker, 1, 2); left > 0; left--)
    fl_scenario_add_crew (maker->scenario, index, between (maker, 1, 3), 1);
}

static void
add_legs_and_closures (Maker *maker)
{
  FlScenario *scenario = maker->scenario;
  for (int from = 0; from < scenario->n_sites; from++)
    for (int to = 0; to < scenario->n_sites; to++)
      if (from != to && sometimes (maker, FEATURE_GIVEN_DISTANCES, 30))
        *fl_scenario_add_leg (scenario) = (FlLeg){ from, to, between (maker, 20, 140) };
  for (int i = 0; i < scenario->n_sites + scenario->n_vessels; i++)
    {
      if (!sometimes (maker, FEATURE_CLOSURES, 30))
        continue;
      FlClosure *closure = fl_scenario_add_closure (scenario);
      closure->site = i < scenario->n_sites ? i : FL_NONE;
      closure->vessel = i < scenario->n_sites ? FL_NONE : i - scenario->n_sites;
      closure->from = between (maker, 0, 70);
      closure->until = closure->from + between (maker, 2, 24);
    }
}

static void
choose_settings (Maker *maker)
{
  FlSettings *settings = &maker->scenario->settings;
  g_time_zone_unref (settings->timezone);
  settings->timezone = g_time_zone_new_identifier ("Europe/Oslo");
  /* Two days before the clocks go forward. */
  g_autoptr (GDateTime) start = g_date_time_new (settings->timezone, 2027, 3, 26, 0, 0, 0);
  settings->has_start = TRUE;
  settings->start = g_date_time_to_unix (start);
  settings->deck_loading = between (maker, FL_LOADING_AREA, FL_LOADING_SEQUENTIAL);
  settings->clearance_m = 0.1 * between (maker, 0, 2);
  settings->hazard_gap_m = between (maker, 0, 2);
  settings->class_step_up = between (maker, 0, 2);
}

FlScenario *
random_scenario_new (guint64 seed, ScenarioShape shape)
{
  Maker maker = { fl_scenario_new (), fl_random_seeded (seed, 0), shape };
  guint64 half_of_them = fl_random_next (&maker.random);
  if (seed % 4 != 0)
    maker.shape.features &= half_of_them;
  gboolean has_tankers = (maker.shape.features & FEATURE_BULK) && shape.n_vessels > 1;

  choose_settings (&maker);
  fl_scenario_add_product (maker.scenario, "water");
  fl_scenario_add_product (maker.scenario, "crude");
  fl_scenario_add_hazard (maker.scenario, "flammable");
  fl_scenario_add_hazard (maker.scenario, "corrosive");
  for (int i = 0; i < N_PORTS + shape.n_sites; i++)
    add_site (&maker, i);
  for (int i = 0; i < shape.n_vessels; i++)
    add_vessel (&maker, has_tankers && i % 3 == 1 ? FL_ROLE_TANKER : FL_ROLE_SUPPLY);
  for (int i = 0; i < shape.n_tugs; i++)
    add_vessel (&maker, FL_ROLE_TUG);
  for (int i = 0; i < shape.n_orders; i++)
    add_order (&maker, has_tankers);
  for (int i = 0; i < shape.n_tasks; i++)
    add_task (&maker);
  add_legs_and_closures (&maker);
  fl_scenario_finish (maker.scenario);
  return maker.scenario;
}
