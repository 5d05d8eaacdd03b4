#include "data/sea/sea-grids.h"

#include "data/formats/grid.h"
#include "solver/edit/piece.h"
#include "solver/model/calendar.h"
#include "solver/sea/berth-use.h"
#include "solver/sea/tanks.h"

static GPtrArray *
grids_new (void)
{
  return g_ptr_array_new_with_free_func ((GDestroyNotify)fl_grid_free);
}

static FlGrid *
add_grid (GPtrArray *grids, const char *name)
{
  FlGrid *grid = fl_grid_new (name);
  g_ptr_array_add (grids, grid);
  return grid;
}

static void
add_row (FlGrid *grid, const char *first_cell)
{
  fl_grid_add_row (grid);
  fl_grid_add_text (grid, first_cell);
}

static void
add_figure (FlGrid *grid, const char *key, double value, int decimals)
{
  add_row (grid, key);
  fl_grid_add_number (grid, value, decimals);
}

/* Two cells: the hour, and its date-time. */
static void
add_time (FlGrid *grid, const FlScenario *scenario, double hour)
{
  g_autoptr (GDateTime) time = fl_calendar_date_time (&scenario->settings, round (hour * 60) / 60);

  fl_grid_add_number (grid, hour, 3);
  fl_grid_add_date_time (grid, time);
}

static void
fill_stress_summary (FlGrid *grid, const FlStress *stress)
{
  fl_grid_add_header (grid, "key", "value", NULL);
  add_figure (grid, "replays", stress->replays, 0);
  add_figure (grid, "planned_on_time_share", stress->evaluation->on_time_share, 4);
  add_figure (grid, "on_time_share", stress->on_time_share, 4);
  add_figure (grid, "planned_cost", stress->evaluation->cost.total, 2);
  add_figure (grid, "mean_cost", stress->cost_mean, 2);
  add_figure (grid, "cost_p10", stress->cost_low, 2);
  add_figure (grid, "cost_p50", stress->cost_median, 2);
  add_figure (grid, "cost_p90", stress->cost_high, 2);
}

static void
fill_stress_work (FlGrid *grid, const FlStress *stress)
{
  const FlScenario *scenario = stress->evaluation->scenario;
  g_autoptr (GArray) jobs = fl_stress_rank_jobs (stress);

  fl_grid_add_header (grid, "ref", "site", "vessels", "on_time_chance", "mean_delay_h", "delay_p90_h", NULL);
  for (guint i = 0; i < jobs->len; i++)
    {
      int job = g_array_index (jobs, int, i);
      g_autofree char *vessels = fl_job_name_vessels (stress->evaluation, job);

      add_row (grid, scenario->jobs[job].name);
      fl_grid_add_text (grid, scenario->sites[scenario->jobs[job].site].name);
      fl_grid_add_text (grid, vessels);
      fl_grid_add_number (grid, stress->jobs[job].on_time, 4);
      fl_grid_add_number (grid, stress->jobs[job].mean_delay_h, 3);
      fl_grid_add_number (grid, stress->jobs[job].bad_delay_h, 3);
    }
}

static void
fill_stress_voyages (FlGrid *grid, const FlStress *stress)
{
  const FlEvaluation *evaluation = stress->evaluation;

  fl_grid_add_header (grid, "vessel", "voyage", "none_made_late_chance", "mean_made_late",
                      "mean_return_delay_h", NULL);
  for (int i = 0; i < evaluation->plan->n_voyages; i++)
    {
      const FlVoyageRisk *risk = &stress->voyages[i];

      add_row (grid, evaluation->scenario->vessels[evaluation->plan->voyages[risk->voyage].vessel].name);
      fl_grid_add_number (grid, evaluation->voyages[risk->voyage].number, 0);
      fl_grid_add_number (grid, risk->on_time, 4);
      fl_grid_add_number (grid, risk->late_jobs, 3);
      fl_grid_add_number (grid, risk->mean_delay_h, 3);
    }
}

GPtrArray *
fl_stress_grids (const FlStress *stress)
{
  GPtrArray *grids = grids_new ();

  fill_stress_summary (add_grid (grids, "stress-summary"), stress);
  fill_stress_work (add_grid (grids, "stress-work"), stress);
  fill_stress_voyages (add_grid (grids, "stress-voyages"), stress);
  return grids;
}

static void
add_series (FlGrid *grid, const FlScenario *scenario, int site, const GArray *points)
{
  for (guint i = 0; i < points->len; i++)
    {
      add_row (grid, scenario->sites[site].name);
      add_time (grid, scenario, g_array_index (points, FlPoint, i).x);
      fl_grid_add_number (grid, g_array_index (points, FlPoint, i).y, 0);
    }
}

GPtrArray *
fl_tank_grids (const FlEvaluation *evaluation, double horizon_h)
{
  const FlScenario *scenario = evaluation->scenario;
  GPtrArray *grids = grids_new ();
  FlGrid *levels = add_grid (grids, "tank-levels"), *stops = add_grid (grids, "production-stops");

  fl_grid_add_header (levels, "site", "time_h", "time", "level_m3", NULL);
  fl_grid_add_header (stops, "site", "from_h", "from", "until_h", "until", NULL);
  for (int s = 0; s < scenario->n_sites; s++)
    {
      if (!fl_site_has_tanks (&scenario->sites[s]))
        continue;
      g_autoptr (FlTankLevel) level = fl_tank_level_new (evaluation, s, horizon_h);
      add_series (levels, scenario, s, level->points);
      for (guint i = 0; i < level->stops->len; i++)
        {
          add_row (stops, scenario->sites[s].name);
          add_time (stops, scenario, g_array_index (level->stops, FlPeriod, i).from);
          add_time (stops, scenario, g_array_index (level->stops, FlPeriod, i).until);
        }
    }
  return grids;
}

GPtrArray *
fl_berth_grids (const FlEvaluation *evaluation)
{
  GPtrArray *grids = grids_new ();
  FlGrid *grid = add_grid (grids, "berth-use");

  fl_grid_add_header (grid, "site", "time_h", "time", "vessels", NULL);
  for (int s = 0; s < evaluation->scenario->n_sites; s++)
    if (fl_site_has_quay (&evaluation->scenario->sites[s]))
      {
        g_autoptr (FlBerthLoad) load = fl_berth_load_new (evaluation, s);
        add_series (grid, evaluation->scenario, s, load->steps);
      }
  return grids;
}

GPtrArray *
fl_fleet_study_grids (const GArray *cases)
{
  static const char *const keys[] = { "as_it_is", "without", "with_spot" };
  GPtrArray *grids = grids_new ();
  FlGrid *grid = add_grid (grids, "fleet-study");

  fl_grid_add_header (grid, "case", "vessel", "total_cost", "cost_change", "on_time_share", "late",
                      "unserved", "vessels_used", NULL);
  for (guint i = 0; i < cases->len; i++)
    {
      const FlFleetCase *fleet = &g_array_index (cases, FlFleetCase, i);
      const FlEvaluation *plan = fleet->evaluation;

      add_row (grid, keys[fleet->change]);
      fl_grid_add_text (grid, fleet->vessel != FL_NONE ? plan->scenario->vessels[fleet->vessel].name : NULL);
      fl_grid_add_number (grid, plan->cost.total, 2);
      fl_grid_add_number (grid,
                          plan->cost.total - g_array_index (cases, FlFleetCase, 0).evaluation->cost.total, 2);
      fl_grid_add_number (grid, plan->on_time_share, 4);
      fl_grid_add_number (grid, plan->n_late, 0);
      fl_grid_add_number (grid, plan->n_unserved, 0);
      fl_grid_add_number (grid, fl_plan_count_vessels (plan->plan), 0);
    }
  return grids;
}
