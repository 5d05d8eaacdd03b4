#include "solver/sea/slack.h"

#include "solver/model/calendar.h"
#include "solver/model/evaluator.h"
#include "solver/model/timing.h"
#include "solver/tugs/tugs.h"

static double
first_start (const FlScenario *scenario, const FlBerths *berths, int vessel, const FlJob *order, double hour)
{
  for (FlPeriod full;; hour = full.until)
    {
      hour = fl_site_next_start (&scenario->sites[order->site], hour, order->duration_h);
      if (!berths
          || !fl_berths_find_full (berths, order->site, vessel, hour, hour + order->duration_h, &full))
        return hour;
    }
}

void
fl_slack_open_voyage (FlVoyage *voyage, const FlScenario *scenario, const FlBerths *berths)
{
  double speed = scenario->vessels[voyage->vessel].speed;
  double now = voyage->depart;
  int at = voyage->from_site;

  for (FlStop *stop = voyage->stops; stop < voyage->stops + voyage->n_stops; stop++)
    {
      const FlJob *order = &scenario->jobs[stop->job];
      if (order->site != at)
        now += fl_scenario_distance (scenario, at, order->site) / speed + scenario->sites[order->site].call_h;
      stop->start = fmin (stop->start,
                          first_start (scenario, berths, voyage->vessel, order, fmax (now, order->earliest)));
      now = stop->start + order->duration_h;
      at = order->site;
    }
  voyage->back = fmin (voyage->back, now + fl_scenario_distance (scenario, at, voyage->end_site) / speed);
}

void
fl_slack_open_tugs (FlPlan *plan, const FlScenario *scenario)
{
  g_autoptr (FlPlan) soon = fl_plan_copy (plan);

  fl_plan_time_tugs (soon, scenario);
  for (int v = 0; v < plan->n_voyages; v++)
    soon->voyages[v].depart = fmin (soon->voyages[v].depart, plan->voyages[v].depart);

  g_autoptr (FlEvaluation) before = fl_evaluate (scenario, plan);
  g_autoptr (FlEvaluation) after = fl_evaluate (scenario, soon);
  if (after->faults->len <= before->faults->len)
    fl_plan_take_fleet (plan, soon, scenario, FL_ROLE_TUG);
}

static void
open_vessel (FlPlan *plan, const FlScenario *scenario, FlBerths *berths, int vessel)
{
  int first, n_voyages = fl_plan_vessel_voyages (plan, vessel, &first);

  for (int v = first; v < first + n_voyages; v++)
    {
      if (berths)
        fl_berths_release (berths, &plan->voyages[v]);
      if (!fl_voyage_is_kept (scenario, &plan->voyages[v], plan->frozen_until))
        fl_slack_open_voyage (&plan->voyages[v], scenario, berths);
    }
  for (int v = first; berths && v < first + n_voyages; v++)
    fl_berths_book (berths, &plan->voyages[v]);
}

void
fl_slack_open_plan (FlPlan *plan, const FlScenario *scenario)
{
  g_autoptr (FlBerths) berths = scenario->has_berths ? fl_berths_new (scenario) : NULL;

  for (int v = 0; berths && v < plan->n_voyages; v++)
    fl_berths_book (berths, &plan->voyages[v]);
  for (int v = 0; v < scenario->n_vessels; v++)
    if (scenario->vessels[v].role != FL_ROLE_TUG)
      open_vessel (plan, scenario, berths, v);
  fl_slack_open_tugs (plan, scenario);
}
