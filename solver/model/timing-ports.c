/* The ports between a vessel's voyages. */
#include "solver/model/timing-private.h"

/* The port that the voyage's orders ask for, at its start or at its end. */
static int
port_asked_for (const FlScenario *scenario, const FlVoyage *voyage, gboolean at_start)
{
  for (int i = 0; i < voyage->n_stops; i++)
    {
      const FlJob *job = &scenario->jobs[voyage->stops[i].job];
      if (job->port != FL_NONE && (job->kind == FL_JOB_DELIVERY) == at_start)
        return job->port;
    }
  return FL_NONE;
}

static int
choose_end (const Timer *timer, const FlVoyage *voyage, const FlVoyage *next)
{
  const FlScenario *scenario = timer->scenario;
  if (timer->ship->end != FL_ANY_PORT)
    return timer->ship->end;
  int port = port_asked_for (scenario, voyage, FALSE);
  if (port == FL_NONE && next)
    port = is_kept (timer, next) ? next->from_site : port_asked_for (scenario, next, TRUE);
  if (port != FL_NONE && fl_vessel_may_end_at (scenario, timer->vessel, port))
    return port;

  int last = scenario->jobs[voyage->stops[voyage->n_stops - 1].job].site;
  double shortest = INFINITY;
  port = timer->ship->start;
  for (int i = 0; i < scenario->n_ports; i++)
    {
      int site = scenario->ports[i];
      double distance = fl_scenario_distance (scenario, last, site);
      if (next)
        distance += fl_scenario_distance (scenario, site, scenario->jobs[next->stops->job].site);
      if (distance < shortest && fl_vessel_may_end_at (scenario, timer->vessel, site))
        {
          shortest = distance;
          port = site;
        }
    }
  return port;
}

void
fl_timer_choose_ports (const Timer *timer, FlVoyage *voyages, int n_voyages, Pass *total)
{
  int at = timer->ship->start;
  for (FlVoyage *voyage = voyages; voyage < voyages + n_voyages; at = voyage++->end_site)
    {
      if (is_kept (timer, voyage))
        {
          if (voyage->from_site != at && !(timer->context->trust_kept && voyage == voyages))
            break_rule (total, FL_RULE_START_PORT, FL_NONE, at, 0, 0);
          if (timer->context->trust_kept)
            continue;
        }
      else
        {
          voyage->from_site = at;
          voyage->end_site = choose_end (timer, voyage, voyage + 1 < voyages + n_voyages ? voyage + 1 : NULL);
        }
      for (int i = 0; i < voyage->n_stops; i++)
        {
          const FlJob *job = &timer->scenario->jobs[voyage->stops[i].job];
          if (job->port != FL_NONE
              && job->port != (job->kind == FL_JOB_DELIVERY ? voyage->from_site : voyage->end_site))
            break_rule (total, FL_RULE_ORDER_PORT, voyage->stops[i].job, job->port, 0, 0);
        }
    }
  if (n_voyages > timer->ship->max_voyages)
    break_rule (total, FL_RULE_TOO_MANY_VOYAGES, FL_NONE, FL_NONE, n_voyages, timer->ship->max_voyages);
}
