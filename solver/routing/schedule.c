#include "solver/routing/schedule.h"

#include "solver/model/calendar.h"

#include <string.h>

struct FlWalker
{
  const FlProblem *problem;
  FlBerths *berths;
  FlVoyage *voyages;
  FlStop *stops;
};

FlWalker *
fl_walker_new (const FlProblem *problem)
{
  FlWalker *self = g_new (FlWalker, 1);
  *self = (FlWalker){
    .problem = problem,
    .berths = problem->scenario->has_berths ? fl_berths_new (problem->scenario) : NULL,
    .voyages = g_new (FlVoyage, problem->scenario->n_jobs + 1),
    .stops = g_new (FlStop, problem->scenario->n_jobs + 1),
  };
  for (int i = 0; self->berths && problem->others && i < problem->others->n_voyages; i++)
    fl_berths_book (self->berths, &problem->others->voyages[i]);
  return self;
}

void
fl_walker_free (FlWalker *self)
{
  fl_berths_free (self->berths);
  g_free (self->voyages);
  g_free (self->stops);
  g_free (self);
}

/* The route as a voyage on these stops, with the job after a visit unless it is FL_NONE. */
static FlVoyage
as_voyage (const FlRoute *route, int vessel, FlStop *stops, int after, int job)
{
  if (route->kept)
    {
      FlVoyage voyage = *route->kept;
      voyage.stops = memcpy (stops, voyage.stops, voyage.n_stops * sizeof (FlStop));
      return voyage;
    }
  int n = 0;
  for (int i = 0; i <= route->n; i++)
    {
      if (i > 0)
        stops[n++] = (FlStop){ .job = route->visits[i].job };
      if (i == after)
        stops[n++] = (FlStop){ .job = job };
    }
  return (FlVoyage){ .vessel = vessel, .depart = NAN, .stops = stops, .n_stops = n };
}

static FlTiming
time_voyages (FlWalker *self, int n_voyages, gboolean quick)
{
  const FlTimingContext context = { self->problem->scenario, self->berths, self->problem->kept->frozen_until,
                                    quick, TRUE };
  return fl_time_voyages (&context, self->voyages, n_voyages);
}

double
fl_walker_try (FlWalker *self, const FlPlace *place, int job)
{
  static const FlRoute new_route = { 0 };
  const FlShip *ship = place->ship;
  int vessel = self->problem->vessel_of_ship[ship->index];
  FlVoyage *voyage = self->voyages;
  FlStop *stops = self->stops;
  for (int rank = 0; rank <= ship->n_routes; rank++)
    {
      if (rank == place->rank && place->after == FL_NONE)
        {
          *voyage = as_voyage (&new_route, vessel, stops, 0, job);
          stops += voyage++->n_stops;
        }
      if (rank < ship->n_routes)
        {
          *voyage = as_voyage (&ship->routes[rank], vessel, stops,
                               rank == place->rank ? place->after : FL_NONE, job);
          stops += voyage++->n_stops;
        }
    }
  FlTiming timing = time_voyages (self, (int)(voyage - self->voyages), TRUE);
  return timing.fault.rule == FL_RULE_NONE ? timing.cost : INFINITY;
}

static void
set_ports (FlRoute *route, const FlProblem *problem)
{
  FlVisit *first = route->visits, *last = &route->visits[route->n];
  route->distance -= first->leg + last->leg;
  first->node = problem->node_of_site[route->timed.from_site];
  last[1].node = problem->node_of_site[route->timed.end_site];
  first->leg = fl_problem_distance (problem, first->node, first[1].node);
  last->leg = fl_problem_distance (problem, last->node, last[1].node);
  route->distance += first->leg + last->leg;
}

void
fl_walker_time (FlWalker *self, FlShip *ship, gboolean quick)
{
  int vessel = self->problem->vessel_of_ship[ship->index];
  for (int rank = 0; rank < ship->n_routes; rank++)
    self->voyages[rank] =
        as_voyage (&ship->routes[rank], vessel, ship->routes[rank].timed.stops, FL_NONE, FL_NONE);
  FlTiming timing = time_voyages (self, ship->n_routes, quick);
  for (int rank = 0; rank < ship->n_routes; rank++)
    {
      ship->routes[rank].timed = self->voyages[rank];
      set_ports (&ship->routes[rank], self->problem);
    }
  ship->cost = timing.cost;
  ship->holds = timing.fault.rule == FL_RULE_NONE;
}

static void
rebook (FlWalker *self, const FlShip *ship, gboolean only_kept)
{
  for (int rank = 0; self->berths && rank < ship->n_routes; rank++)
    fl_berths_release (self->berths, &ship->routes[rank].timed);
  for (int rank = 0; self->berths && rank < ship->n_routes; rank++)
    if (ship->routes[rank].kept || !only_kept)
      fl_berths_book (self->berths, &ship->routes[rank].timed);
}

void
fl_walker_book (FlWalker *self, const FlShip *ship)
{
  rebook (self, ship, FALSE);
}

void
fl_walker_release (FlWalker *self, const FlShip *ship)
{
  rebook (self, ship, TRUE);
}

static inline const FlSite *
site_of (const FlProblem *problem, const FlVisit *visit)
{
  return &problem->scenario->sites[problem->site_of_node[visit->node]];
}

static inline gboolean
has_hours (const FlProblem *problem, const FlVisit *visit)
{
  return problem->clock == FL_CLOCK_WALK
         && (site_of (problem, visit)->open || site_of (problem, visit)->closed.n_periods > 0);
}

static gboolean
find_earliest (FlRoute *route, const FlProblem *problem, const FlShipType *type, double free)
{
  const FlVisit *visits = route->visits;
  FlSlack *slack = route->slack;
  for (int i = 1; i <= route->n; i++)
    free = MAX (free, problem->orders[visits[i].job].ready);
  double now = slack[0].early = free + fl_node_call_h (problem, visits[0].node), busy = slack[0].busy = 0;
  gboolean in_time = TRUE;
  for (int i = 1; i <= route->n; i++)
    {
      const FlOrder *order = &problem->orders[visits[i].job];
      double approach =
          visits[i - 1].leg * type->pace + (visits[i - 1].node != order->node ? order->setup_h : 0);
      now = MAX (now + approach, order->earliest);
      if (has_hours (problem, &visits[i]))
        now = fl_site_next_start (site_of (problem, &visits[i]), now, order->duration_h);
      in_time &= now <= order->latest + FL_SLACK_H;
      slack[i].early = now += order->duration_h;
      slack[i].busy = busy += approach + order->duration_h;
    }
  double home = visits[route->n].leg * type->pace;
  slack[route->n + 1].early = route->kept ? route->timed.back : now + home;
  slack[route->n + 1].busy = busy + home;
  return in_time && busy + home <= type->vessel->max_voyage_h + FL_SLACK_H;
}

static void
find_latest (FlRoute *route, const FlProblem *problem, const FlShipType *type, double back_by)
{
  const FlVisit *visits = route->visits;
  FlSlack *slack = route->slack;
  double now = slack[route->n + 1].late = back_by;
  for (int i = route->n; i >= 1; i--)
    {
      const FlOrder *order = &problem->orders[visits[i].job];
      now = MIN (now - visits[i].leg * type->pace - order->duration_h, order->latest);
      if (has_hours (problem, &visits[i]))
        now = fl_site_previous_start (site_of (problem, &visits[i]), now, order->duration_h);
      slack[i].late = now;
      now -= visits[i - 1].node != order->node ? order->setup_h : 0;
    }
  slack[0].late = route->kept ? route->timed.depart + FL_SLACK_H : now - visits[0].leg * type->pace;
}

gboolean
fl_ship_find_slack (FlShip *ship, const FlProblem *problem, double *idle_h)
{
  const FlShipType *type = &problem->types[ship->type];
  gboolean in_time = TRUE;
  double free = type->vessel->available_from, back_by = type->vessel->available_until;
  *idle_h = 0;
  for (FlRoute *route = ship->routes; route < ship->routes + ship->n_routes; route++)
    {
      in_time &= find_earliest (route, problem, type, MAX (free, problem->kept->frozen_until));
      const FlSlack *home = &route->slack[route->n + 1];
      free = home->early;
      *idle_h += home->busy - route->distance * type->pace;
      if (problem->clock == FL_CLOCK_WALK)
        route->waiting_h = route->timed.back - route->timed.depart - home->busy;
    }
  for (int rank = ship->n_routes - 1; rank >= 0; rank--)
    {
      FlRoute *route = &ship->routes[rank];
      find_latest (route, problem, type, back_by);
      back_by = route->slack[0].late - fl_node_call_h (problem, route->visits[0].node);
    }
  return in_time && (ship->n_routes == 0 || free <= type->vessel->available_until + FL_SLACK_H);
}
