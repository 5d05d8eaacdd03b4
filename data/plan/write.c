#include "data/formats/csv.h"
#include "data/plan/files.h"
#include "solver/explain/reasons.h"
#include "solver/model/calendar.h"

#define HOUR_DECIMALS 6

const char *
fl_job_activity (const FlJob *job)
{
  static const char *const words[] = { "delivery", "backload", "offtake", "task" };
  return words[job->kind];
}

typedef struct
{
  const char *activity, *ref, *pinned;
  int site;
  double start, end, late_h, distance, weight_t, area_m2;
} Event;

/* To the minute, as on a sailing order. */
static void
add_date_time (FlGrid *grid, const FlSettings *settings, double hour)
{
  g_autoptr (GDateTime) time = fl_calendar_date_time (settings, round (hour * 60) / 60);
  fl_grid_add_date_time (grid, time);
}

static void
add_voyage_cells (FlGrid *grid, const FlEvaluation *evaluation, int voyage)
{
  fl_grid_add_row (grid);
  fl_grid_add_text (grid, evaluation->scenario->vessels[evaluation->plan->voyages[voyage].vessel].name);
  fl_grid_add_number (grid, evaluation->voyages[voyage].number, 0);
}

static void
add_rounded (FlGrid *grid, double value, double per_unit)
{
  fl_grid_add_number (grid, round (value * per_unit) / per_unit + 0.0, -1);
}

static void
add_event (FlGrid *grid, const FlEvaluation *evaluation, int voyage, Event event)
{
  const FlScenario *scenario = evaluation->scenario;
  add_voyage_cells (grid, evaluation, voyage);
  fl_grid_add_text (grid, event.activity);
  fl_grid_add_text (grid, scenario->sites[event.site].name);
  fl_grid_add_text (grid, event.ref);
  fl_grid_add_number (grid, event.start, HOUR_DECIMALS);
  fl_grid_add_number (grid, event.end, HOUR_DECIMALS);
  add_date_time (grid, &scenario->settings, event.start);
  add_date_time (grid, &scenario->settings, event.end);
  add_rounded (grid, event.late_h > FL_TOLERANCE ? event.late_h : NAN, 1e3);
  add_rounded (grid, event.distance, 1e3);
  add_rounded (grid, event.weight_t, 1e3);
  add_rounded (grid, event.area_m2, 1e3);
  fl_grid_add_text (grid, event.pinned);
}

static void
add_voyage (FlGrid *grid, const FlEvaluation *evaluation, int index)
{
  static const char *const pins[] = { NULL, "vessel", "start", "vessel start" };
  const FlVoyage *voyage = &evaluation->plan->voyages[index];
  const FlVoyageReport *report = &evaluation->voyages[index];

  add_event (grid, evaluation, index,
             (Event){ "depart", NULL, voyage->pinned ? "voyage" : NULL, voyage->from_site, voyage->depart,
                      voyage->depart, 0, NAN, report->weight_t, report->area_m2 });
  for (int s = 0; s < voyage->n_stops; s++)
    {
      const FlStop *stop = &voyage->stops[s];
      const FlStopReport *done = &report->stops[s];
      const FlJob *job = &evaluation->scenario->jobs[stop->job];
      add_event (grid, evaluation, index,
                 (Event){ fl_job_activity (job), job->name, pins[stop->pins], job->site, stop->start,
                          stop->start + job->duration_h, done->late_h, done->distance, done->weight_t,
                          done->area_m2 });
    }
  add_event (grid, evaluation, index,
             (Event){ "return", NULL, NULL, voyage->end_site, voyage->back, voyage->back, 0,
                      report->home_distance, NAN, NAN });
}

static FlGrid *
schedule_grid (const FlEvaluation *evaluation)
{
  FlGrid *grid = fl_grid_new ("schedule");
  fl_grid_add_header (grid, "vessel", "voyage", "activity", "site", "ref", "start_h", "end_h", "start", "end",
                      "late_h", "distance", "weight_aboard_t", "area_aboard_m2", "pinned", NULL);
  for (int v = 0; v < evaluation->plan->n_voyages; v++)
    add_voyage (grid, evaluation, v);
  return grid;
}

static void
add_items (FlGrid *grid, const FlEvaluation *evaluation, int voyage, const FlJob *order)
{
  for (int i = 0; i < order->n_items; i++)
    {
      const FlItem *item = &evaluation->scenario->items[order->items[i]];
      const FlPlacement *place = &evaluation->plan->placements[order->items[i]];
      if (!place->placed)
        continue;
      add_voyage_cells (grid, evaluation, voyage);
      fl_grid_add_text (grid, item->name);
      add_rounded (grid, place->x_m, 1e6);
      add_rounded (grid, place->y_m, 1e6);
      fl_grid_add_text (grid, place->rotated ? "yes" : "no");
      fl_grid_add_text (grid, order->name);
      fl_grid_add_text (grid, evaluation->scenario->sites[order->site].name);
      fl_grid_add_number (grid, item->length_m, -1);
      fl_grid_add_number (grid, item->width_m, -1);
      fl_grid_add_number (grid, item->weight_t, -1);
    }
}

static FlGrid *
deck_grid (const FlEvaluation *evaluation)
{
  FlGrid *grid = fl_grid_new ("deck");
  fl_grid_add_header (grid, "vessel", "voyage", "item", "x_m", "y_m", "rotated", "order", "site", "length_m",
                      "width_m", "weight_t", NULL);
  for (int v = 0; v < evaluation->plan->n_voyages; v++)
    for (int s = 0; s < evaluation->plan->voyages[v].n_stops; s++)
      add_items (grid, evaluation, v, &evaluation->scenario->jobs[evaluation->plan->voyages[v].stops[s].job]);
  return grid;
}

static FlGrid *
unserved_grid (const FlEvaluation *evaluation)
{
  FlGrid *grid = fl_grid_new ("unserved");
  fl_grid_add_header (grid, "ref", "reason", NULL);
  g_autoptr (GPtrArray) reasons = fl_explain_unserved (evaluation);
  for (int j = 0; j < evaluation->scenario->n_jobs; j++)
    if (evaluation->jobs[j].voyage == FL_NONE)
      {
        fl_grid_add_row (grid);
        fl_grid_add_text (grid, evaluation->scenario->jobs[j].name);
        fl_grid_add_text (grid, g_ptr_array_index (reasons, j));
      }
  return grid;
}

static void
add_figure (FlGrid *grid, const char *key, double value, int decimals)
{
  if (!isfinite (value))
    return;
  fl_grid_add_header (grid, key, NULL);
  fl_grid_add_number (grid, value, decimals);
}

static double
as_written (double hour)
{
  return round (hour * 1e6) / 1e6;
}

/* Of the plan as its files give it: at a high price of lateness, the seventh decimal of an hour is money. */
static FlCost
written_cost (const FlEvaluation *evaluation)
{
  g_autoptr (FlPlan) plan = fl_plan_copy (evaluation->plan);
  for (FlVoyage *voyage = plan->voyages; voyage < plan->voyages + plan->n_voyages; voyage++)
    {
      voyage->depart = as_written (voyage->depart);
      voyage->back = as_written (voyage->back);
      for (int s = 0; s < voyage->n_stops; s++)
        voyage->stops[s].start = as_written (voyage->stops[s].start);
    }
  g_autoptr (FlEvaluation) written = fl_evaluate (evaluation->scenario, plan);
  gboolean agrees = fabs (written->cost.total - evaluation->cost.total) <= 5e-7 * evaluation->cost.total;
  return agrees ? evaluation->cost : written->cost;
}

static FlGrid *
summary_grid (const FlEvaluation *evaluation)
{
  const FlPlan *plan = evaluation->plan;
  const char *currency = evaluation->scenario->settings.currency;
  FlCost cost = written_cost (evaluation);
  FlGrid *grid = fl_grid_new ("summary");
  fl_grid_add_header (grid, "key", "value", NULL);
  add_figure (grid, "total_cost", cost.total, 2);
  if (!isnan (plan->lower_bound))
    add_figure (grid, "lower_bound", MIN (plan->lower_bound, cost.total), 2);
  fl_grid_add_header (grid, "proven_optimal", plan->proven_optimal ? "yes" : "no", NULL);
  if (*currency)
    fl_grid_add_header (grid, "currency", currency, NULL);
  add_figure (grid, "fixed_cost", cost.fixed, 2);
  add_figure (grid, "distance_cost", cost.distance, 2);
  add_figure (grid, "sailing_cost", cost.sailing, 2);
  add_figure (grid, "idle_cost", cost.idle, 2);
  add_figure (grid, "lateness_cost", cost.lateness, 2);
  add_figure (grid, "unserved_cost", cost.unserved, 2);
  add_figure (grid, "voyages", plan->n_voyages, 0);
  add_figure (grid, "distance", evaluation->distance, 2);
  add_figure (grid, "vessel_days", evaluation->vessel_days, 2);
  add_figure (grid, "on_time_pct", 100 * evaluation->on_time_share, 1);
  add_figure (grid, "deck_use_pct", 100 * evaluation->deck_use, 1);
  add_figure (grid, "late", evaluation->n_late, 0);
  add_figure (grid, "unserved", evaluation->n_unserved, 0);
  add_figure (grid, "unserved_must_serve", evaluation->n_missing, 0);
  add_figure (grid, "broken_rules", evaluation->faults->len, 0);
  add_figure (grid, "fuel_t", evaluation->fuel_t, 2);
  add_figure (grid, "co2_t", evaluation->co2_t, 2);
  add_figure (grid, "frozen_until_h", plan->frozen_until, HOUR_DECIMALS);
  return grid;
}

GPtrArray *
fl_plan_to_grids (const FlEvaluation *evaluation)
{
  GPtrArray *grids = g_ptr_array_new_with_free_func ((GDestroyNotify)fl_grid_free);
  g_ptr_array_add (grids, schedule_grid (evaluation));
  g_ptr_array_add (grids, deck_grid (evaluation));
  g_ptr_array_add (grids, unserved_grid (evaluation));
  g_ptr_array_add (grids, summary_grid (evaluation));
  return grids;
}

gboolean
fl_plan_write_folder (const FlEvaluation *evaluation, const char *folder, GError **error)
{
  g_autoptr (GPtrArray) grids = fl_plan_to_grids (evaluation);
  return fl_csv_write_folder (folder, grids, FL_CSV_EXACT, error);
}
