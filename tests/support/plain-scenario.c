#include "tests/support/plain-scenario.h"

#include "solver/random.h"

FlScenario *
plain_scenario_new (guint64 seed, PlainShape shape)
{
  FlScenario *scenario = fl_scenario_new ();
  FlRandom random = fl_random_seeded (seed, 0);
  double load = 0;
  scenario->settings.geographic = FALSE;
  for (int i = 0; i <= shape.n_sites; i++)
    {
      g_autofree char *name = g_strdup_printf ("Site %d", i);
      FlSite *site = fl_scenario_add_site (scenario, name);
      site->kind = i == 0 ? FL_SITE_BASE : site->kind;
      site->position = (FlPoint){ fl_random_below (&random, 100), fl_random_below (&random, 100) };
    }
  for (int i = 0; i < shape.n_orders; i++)
    {
      g_autofree char *name = g_strdup_printf ("Order %d", i);
      FlJob *job = fl_scenario_add_job (scenario, name);
      job->kind = FL_JOB_DELIVERY;
      job->site = 1 + i % shape.n_sites;
      load += job->weight_t = 1 + fl_random_below (&random, 12);
    }
  for (double offered = 0; offered < shape.room * load;)
    {
      g_autofree char *name = g_strdup_printf ("Vessel %d", scenario->n_vessels);
      int size = 1 + (scenario->n_vessels + 1) % shape.n_types;
      FlVessel *vessel = fl_scenario_add_vessel (scenario, name);
      vessel->start = 0;
      vessel->speed = 10;
      vessel->max_voyages = 1;
      vessel->cost_per_distance = 1 + 0.3 * size;
      vessel->fixed_cost = 20.0 * size * (int)(seed % 2);
      offered += vessel->max_weight_t = shape.n_types > 1 ? 10 * size : 25;
    }
  fl_scenario_finish (scenario);
  return scenario;
}
