#include "tests/sea/fixtures.h"

#include "data/sample.h"
#include "data/tables/convert.h"
#include "solver/solver.h"
#include "tests/support/valid.h"

FlScenario *
sample_new (void)
{
  g_autoptr (FlTables) tables = fl_sample_tables ();
  g_autoptr (FlProblems) problems = fl_problems_new ();
  g_autoptr (FlScenario) sample = fl_tables_to_scenario (tables, problems);

  return fl_scenario_copy (sample);
}

FlScenario *
bay_new (void)
{
  FlScenario *scenario = fl_scenario_new ();

  scenario->settings.weather.mean_m = 1;
  scenario->settings.weather.deviation_m = 0;
  fl_scenario_add_site (scenario, "Base")->kind = FL_SITE_BASE;
  FlSite *platform = fl_scenario_add_site (scenario, "Platform");
  platform->kind = FL_SITE_FPSO;
  platform->position.x = 60;
  return scenario;
}

FlVessel *
bay_add_vessel (FlScenario *scenario, const char *name, FlRole role)
{
  FlVessel *vessel = fl_scenario_add_vessel (scenario, name);

  vessel->role = role;
  vessel->tug_class = 1;
  vessel->speed = 10;
  vessel->sailing_cost_per_h = 100;
  vessel->idle_cost_per_h = 10;
  return vessel;
}

FlJob *
bay_add_job (FlScenario *scenario, const char *name, FlJobKind kind, double duration_h)
{
  FlJob *job = fl_scenario_add_job (scenario, name);

  job->kind = kind;
  job->site = 1;
  job->duration_h = duration_h;
  return job;
}

FlEvaluation *
finish_and_plan (FlScenario *scenario, int iterations)
{
  fl_scenario_finish (scenario);
  FlEvaluation *plan = fl_solve (scenario, &(FlSolveOptions){ .iterations = iterations, .threads = 1 }, NULL);
  assert_valid (plan);
  return plan;
}
