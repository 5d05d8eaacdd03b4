/* Once a voyage has left, doing all as early as possible is best. Leaving later only saves waiting, and its
 * cost is piecewise linear, so it is enough to try the departures at which some event meets a limit. */
#include "solver/exact/voyages/times.h"

#include "solver/model/calendar.h"
#include "solver/model/evaluator.h"

#define MOST_DEPARTURES 100
#define NUDGE_H 1e-6

typedef struct
{
  const FlFleet *fleet;
  const FlVessel *ship;
  FlVoyage *voyages;
  int n_voyages;
  FlBudget *budget;
  double *departures, *best_departures;
  FlBestTimes best;
} Search;

typedef struct
{
  gboolean is_too_late;
  double cost;
  double waiting_h;
  double slip_h; /* how much later it can leave before its cost takes another course */
} Passage;

double
fl_next_departure (const FlSite *port, double hour)
{
  for (;;)
    {
      hour = MAX (hour, fl_site_opening (port, hour).from);

      const FlPeriod *closure = fl_periods_overlap (&port->closed, hour - port->call_h, hour);

      if (!closure)
        return hour;
      hour = closure->until + port->call_h;
    }
}

/* How much later work that ends at the hour could end. */
static double
hours_to_closing (const FlSite *site, double end)
{
  const FlPeriod *closure = fl_periods_overlap (&site->closed, end, INFINITY);

  return MIN (fl_site_opening (site, end).until, closure ? closure->from : INFINITY) - end;
}

static double
slip_of (const FlSite *site, const FlJob *job, double start)
{
  double slip = MIN (hours_to_closing (site, start + job->duration_h), job->latest - start);

  return job->due > start + NUDGE_H ? MIN (slip, job->due - start) : slip;
}

static Passage
sail (const Search *search, FlVoyage *voyage, double depart)
{
  const FlScenario *scenario = search->fleet->scenario;
  const FlVessel *ship = search->ship;
  Passage passage = { .slip_h = hours_to_closing (&scenario->sites[voyage->from_site], depart) };
  double now = depart, sailed = 0;
  int at = voyage->from_site;

  for (FlStop *stop = voyage->stops; stop < voyage->stops + voyage->n_stops; stop++)
    {
      const FlJob *job = &scenario->jobs[stop->job];
      const FlSite *site = &scenario->sites[job->site];
      double distance = fl_scenario_distance (scenario, at, job->site);
      double arrival = now + distance / ship->speed + fl_order_setup (scenario, at, job);

      stop->start = fl_site_next_start (site, MAX (arrival, job->earliest), job->duration_h);
      if (isinf (stop->start) || stop->start > job->latest + FL_TOLERANCE)
        return (Passage){ .is_too_late = TRUE };

      double wait = stop->start - arrival > NUDGE_H / 10 ? stop->start - arrival : 0;

      if (passage.waiting_h == 0)
        passage.slip_h = fmin (passage.slip_h, wait > 0 ? wait : slip_of (site, job, stop->start));
      passage.waiting_h += wait;
      passage.cost += fl_job_lateness_cost (job, stop->start);
      sailed += distance;
      now = stop->start + job->duration_h;
      at = job->site;
    }

  double home = fl_scenario_distance (scenario, at, voyage->end_site);

  voyage->depart = depart;
  voyage->back = now + home / ship->speed;
  passage.is_too_late = voyage->back > ship->available_until + FL_TOLERANCE;
  passage.cost += ship->distance_rate * (sailed + home)
                  + ship->idle_cost_per_h * (voyage->back - depart - (sailed + home) / ship->speed);
  fl_budget_spend (search->budget, 30.0 * voyage->n_stops);
  return passage;
}

static double
last_end (const FlPeriods *periods)
{
  return periods->n_periods > 0 ? periods->periods[periods->n_periods - 1].until : -INFINITY;
}

/* From this departure on, each day is like the one before but for more lateness. */
static double
settled_from (const Search *search, const FlVoyage *voyage)
{
  const FlScenario *scenario = search->fleet->scenario;
  const FlSite *port = &scenario->sites[voyage->from_site];
  double hour = MAX (last_end (&port->closed), last_end (&search->ship->out)) + port->call_h;

  for (int i = 0; i < voyage->n_stops; i++)
    {
      const FlJob *job = &scenario->jobs[voyage->stops[i].job];

      hour = fmax (hour, MAX (job->earliest, last_end (&scenario->sites[job->site].closed)));
    }
  return search->fleet->clock_is_steady ? hour : INFINITY;
}

static double
first_loading (const FlScenario *scenario, const FlVoyage *voyage, double free)
{
  for (int i = 0; i < voyage->n_stops; i++)
    if (scenario->jobs[voyage->stops[i].job].kind == FL_JOB_DELIVERY)
      free = MAX (free, scenario->jobs[voyage->stops[i].job].ready);
  return free;
}

static void
finish (Search *search, double cost, gboolean is_real)
{
  search->best.bound = MIN (search->best.bound, cost);
  if (is_real && cost < search->best.cost)
    {
      search->best.cost = cost;
      memcpy (search->best_departures, search->departures, search->n_voyages * sizeof (double));
    }
}

/* A later departure never returns sooner, so the later voyages are only timed after a cheaper one. Times that
 * are not real stand for the departures that were not tried. */
static void
time_from (Search *search, int index, double free, double cost, gboolean is_real)
{
  if (index == search->n_voyages || fl_budget_is_over (search->budget))
    {
      finish (search, cost, is_real && index == search->n_voyages);
      return;
    }

  FlVoyage *voyage = &search->voyages[index];
  const FlSite *port = &search->fleet->scenario->sites[voyage->from_site];
  double depart =
      fl_next_departure (port, first_loading (search->fleet->scenario, voyage, free) + port->call_h);
  double last = MAX (depart, settled_from (search, voyage)) + 24 + 2 * NUDGE_H, cheapest = INFINITY;

  for (int tried = 0; depart <= last && isfinite (depart); tried++)
    {
      Passage passage = sail (search, voyage, depart);
      double least = passage.cost - search->ship->idle_cost_per_h * passage.waiting_h;
      double back = voyage->back, excess_h = back - depart - search->ship->max_voyage_h;
      const FlPeriod *out = fl_periods_overlap (&search->ship->out, depart - port->call_h + FL_TOLERANCE / 2,
                                                back - FL_TOLERANCE / 2);

      if (passage.is_too_late || least >= cheapest - 1e-9 || cost + least >= search->best.cost
          || excess_h - passage.waiting_h > FL_TOLERANCE)
        return;
      if (tried == MOST_DEPARTURES)
        {
          time_from (search, index + 1, back, cost + least, FALSE);
          return;
        }
      if (excess_h > FL_TOLERANCE / 2 && passage.waiting_h > 0)
        passage.slip_h = MIN (passage.slip_h, excess_h);
      else if (!out && passage.cost < cheapest)
        {
          cheapest = passage.cost;
          search->departures[index] = depart;
          time_from (search, index + 1, back, cost + passage.cost, is_real);
        }
      if (!out && passage.waiting_h == 0)
        return;
      depart =
          fl_next_departure (port, out ? out->until + port->call_h : depart + MAX (passage.slip_h, NUDGE_H));
    }
}

FlBestTimes
fl_find_best_times (const FlFleet *fleet, FlVoyage *voyages, int n_voyages, FlBudget *budget)
{
  g_autofree double *departures = g_new (double, 2 * n_voyages);
  const FlVessel *ship = &fleet->scenario->vessels[voyages->vessel];
  Search search = {
    fleet, ship, voyages, n_voyages, budget, departures, departures + n_voyages, { INFINITY, INFINITY }
  };

  time_from (&search, 0, ship->available_from, 0, TRUE);
  for (int index = 0; index < n_voyages && isfinite (search.best.cost); index++)
    sail (&search, &voyages[index], search.best_departures[index]);
  return search.best;
}
