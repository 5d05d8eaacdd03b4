#include "solver/margin.h"

#include "solver/model/timing.h"

FlScenario *
fl_margin_stretch (const FlScenario *scenario, double percent)
{
  double factor = 1 + percent / 100;
  FlScenario *stretched = fl_scenario_copy (scenario);
  for (int i = 0; i < stretched->n_vessels; i++)
    {
      stretched->vessels[i].speed /= factor;
      stretched->vessels[i].sailing_cost_per_h /= factor;
    }
  for (int i = 0; i < stretched->n_jobs; i++)
    stretched->jobs[i].duration_h *= factor;
  fl_scenario_finish (stretched);
  return stretched;
}

static void
restore_voyage (FlVoyage *voyage, const FlVoyage *old, const FlScenario *scenario, double frozen_until)
{
  gboolean whole = old->n_stops == voyage->n_stops;
  for (int i = 0; whole && i < old->n_stops; i++)
    whole = old->stops[i].job == voyage->stops[i].job;
  gboolean is_tug = scenario->vessels[old->vessel].role == FL_ROLE_TUG;
  whole = whole && (is_tug ? old->pinned : fl_voyage_is_kept (scenario, old, frozen_until));
  if (whole)
    voyage->back = old->back;
  for (int i = 0; i < old->n_stops; i++)
    for (int j = 0; j < voyage->n_stops; j++)
      if (voyage->stops[j].job == old->stops[i].job
          && (whole || old->stops[i].start < frozen_until || (old->stops[i].pins & FL_PIN_START)))
        voyage->stops[j].start = old->stops[i].start;
}

void
fl_margin_restore (FlPlan *plan, const FlPlan *start, const FlScenario *scenario)
{
  for (FlVoyage *voyage = plan->voyages; voyage < plan->voyages + plan->n_voyages; voyage++)
    {
      int first, n_old = fl_plan_vessel_voyages (start, voyage->vessel, &first);
      for (int i = first; i < first + n_old; i++)
        restore_voyage (voyage, &start->voyages[i], scenario, start->frozen_until);
    }
}
