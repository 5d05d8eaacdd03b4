#include "solver/exact/voyages/realise.h"

#include "solver/exact/voyages/times.h"
#include "solver/model/timing.h"

static double
vessel_cost (FlPlan *plan, const FlFleet *fleet, int vessel, FlBudget *budget)
{
  const FlVessel *ship = &fleet->scenario->vessels[vessel];
  int first, n_voyages = fl_plan_vessel_voyages (plan, vessel, &first);
  int port = ship->start;

  if (n_voyages == 0)
    return 0;
  for (int i = first; i < first + n_voyages; port = plan->voyages[i++].end_site)
    if (plan->voyages[i].from_site != port || n_voyages > ship->max_voyages)
      return INFINITY;
  return ship->fixed_cost + fl_find_best_times (fleet, &plan->voyages[first], n_voyages, budget).cost;
}

/* Gives the column to the vessel of its kind on which it adds least. */
static gboolean
assign (FlPlan **plan, const FlVoyageColumns *columns, const FlVoyageColumn *column, FlBudget *budget)
{
  const FlFleet *fleet = columns->fleet;
  const GArray *vessels = fleet->kinds[column->kind].vessels;
  g_autoptr (FlPlan) before = g_steal_pointer (plan);
  double least = INFINITY;

  for (guint i = 0; i < vessels->len; i++)
    {
      int first, vessel = g_array_index (vessels, int, i);
      gboolean is_unused = fl_plan_vessel_voyages (before, vessel, &first) == 0;

      if (!is_unused && columns->rules[column->kind].chained)
        continue;

      g_autoptr (FlPlan) trial = fl_plan_copy (before);

      fl_plan_add_sequence (trial, fleet, vessel, fl_voyage_column_steps (columns, column), column->n_steps);

      double added = vessel_cost (trial, fleet, vessel, budget) - vessel_cost (before, fleet, vessel, budget);

      if (added < least + (is_unused ? 1e-6 : 0))
        {
          least = added;
          g_clear_pointer (plan, fl_plan_free);
          *plan = g_steal_pointer (&trial);
        }
      if (is_unused)
        break;
    }
  return *plan != NULL;
}

static gboolean
stow (FlPlan *plan, FlDeckOracle *oracle, FlBudget *budget)
{
  for (const FlVoyage *voyage = plan->voyages; voyage < plan->voyages + plan->n_voyages; voyage++)
    {
      int jobs[FL_LABEL_ORDERS];

      for (int i = 0; i < voyage->n_stops; i++)
        jobs[i] = voyage->stops[i].job;
      if (fl_deck_oracle_ask (oracle, voyage->vessel, jobs, voyage->n_stops, plan->placements, budget)
          != FL_FIT_YES)
        return FALSE;
    }
  return TRUE;
}

/* The hour by which the column's most urgent order should start. */
static double
urgency (const FlVoyageColumns *columns, int index)
{
  double hour = INFINITY;

  for (guint64 left = fl_voyage_column (columns, index)->orders; left; left &= left - 1)
    {
      const FlJob *job = fl_fleet_order (columns->fleet, __builtin_ctzll (left));

      hour = fmin (hour, MIN (job->due, job->latest));
    }
  return hour;
}

static int
compare_urgencies (gconstpointer a, gconstpointer b, gpointer columns)
{
  double first = urgency (columns, *(const int *)a), second = urgency (columns, *(const int *)b);

  return (first > second) - (first < second);
}

void
fl_realise_columns (const FlVoyageColumns *columns, const int *chosen, int n_chosen, FlDeckOracle *oracle,
                    FlIncumbent *best, FlBudget *budget)
{
  const FlScenario *scenario = columns->fleet->scenario;
  g_autoptr (FlPlan) plan = fl_plan_new (scenario);
  g_autoptr (GArray) sorted = g_array_new (FALSE, FALSE, sizeof (int));

  g_array_append_vals (sorted, chosen, n_chosen);
  g_array_sort_with_data (sorted, compare_urgencies, (gpointer)columns);
  for (int i = 0; i < n_chosen; i++)
    if (!assign (&plan, columns, fl_voyage_column (columns, g_array_index (sorted, int, i)), budget))
      return;
  if (oracle && !stow (plan, oracle, budget))
    return;

  /* The usual times go first: they mind the berths, and do not wait at sea where that is free. */
  g_autoptr (FlPlan) usual = fl_plan_copy (plan);

  for (int i = 0; i < usual->n_voyages; i++)
    if (i == 0 || usual->voyages[i].vessel != usual->voyages[i - 1].vessel)
      fl_plan_time_vessel (usual, scenario, usual->voyages[i].vessel);
  fl_incumbent_offer (best, usual);
  fl_incumbent_offer (best, plan);
}
