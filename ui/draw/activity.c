#include "ui/draw/activity.h"

/* Shorter spells are rounding in the plan's times. */
#define SHORTEST_H 0.002

static void
append (GArray *activities, FlActivity base, FlActivityKind kind, double from, double until)
{
  base.kind = kind;
  base.from = from;
  base.until = until;
  if (until - from > SHORTEST_H || kind == FL_ACTIVITY_ORDER || kind == FL_ACTIVITY_TASK)
    g_array_append_val (activities, base);
}

static double
last_arrival (const FlEvaluation *evaluation, int task)
{
  double last = -INFINITY;

  for (int v = 0; v < evaluation->plan->n_voyages; v++)
    {
      const FlVoyage *voyage = &evaluation->plan->voyages[v];

      if (evaluation->scenario->vessels[voyage->vessel].role != FL_ROLE_TUG)
        continue;
      for (int s = 0; s < voyage->n_stops; s++)
        if (voyage->stops[s].job == task)
          last = MAX (last, evaluation->voyages[v].stops[s].arrive);
    }
  return last;
}

/* Only the time in which the task could have begun is spent waiting for the other tugs. */
static void
append_task (GArray *activities, const FlEvaluation *evaluation, FlActivity at_site, double arrive)
{
  const FlStop *stop = &evaluation->plan->voyages[at_site.voyage].stops[at_site.stop];
  const FlJob *task = &evaluation->scenario->jobs[stop->job];
  double could_begin = MIN (MAX (arrive, task->earliest), stop->start);
  double all_there = could_begin;

  if (stop->start - could_begin > SHORTEST_H)
    all_there = CLAMP (last_arrival (evaluation, stop->job), could_begin, stop->start);
  append (activities, at_site, FL_ACTIVITY_WAITING, arrive, could_begin);
  append (activities, at_site, FL_ACTIVITY_WAITING_FOR_TUGS, could_begin, all_there);
  append (activities, at_site, FL_ACTIVITY_WAITING, all_there, stop->start);
  at_site.to_site = task->to_site;
  append (activities, at_site, FL_ACTIVITY_TASK, stop->start, stop->start + task->duration_h);
}

static void
append_order (GArray *activities, const FlEvaluation *evaluation, FlActivity at_site, double arrive)
{
  const FlStopReport *reports = evaluation->voyages[at_site.voyage].stops;
  int s = at_site.stop;
  double start = evaluation->plan->voyages[at_site.voyage].stops[s].start;
  gboolean opens_call = s == 0 || reports[s - 1].call != reports[s].call;
  double set_up = MAX (arrive, start - (opens_call ? evaluation->scenario->sites[at_site.site].call_h : 0));

  append (activities, at_site, FL_ACTIVITY_WAITING, arrive, set_up);
  append (activities, at_site, FL_ACTIVITY_SET_UP, set_up, start);
  append (activities, at_site, FL_ACTIVITY_ORDER, start, reports[s].end);
}

void
fl_activities_append (GArray *activities, const FlEvaluation *evaluation, int voyage)
{
  const FlVoyage *planned = &evaluation->plan->voyages[voyage];
  const FlVoyageReport *report = &evaluation->voyages[voyage];
  FlActivity here = { .voyage = voyage, .stop = FL_NONE, .site = planned->from_site };
  double free_at = planned->depart;

  here.to_site = here.site;
  append (activities, here, FL_ACTIVITY_LOADING, report->loading, planned->depart);
  for (int s = 0; s < planned->n_stops; s++)
    {
      const FlJob *job = &evaluation->scenario->jobs[planned->stops[s].job];
      const FlStopReport *stop = &report->stops[s];

      here.stop = s;
      append (activities, here, FL_ACTIVITY_WAITING, free_at, stop->leave);
      here.to_site = job->site;
      append (activities, here, FL_ACTIVITY_SAILING, stop->leave, stop->arrive);
      here.site = job->site;
      if (job->kind == FL_JOB_TASK)
        append_task (activities, evaluation, here, stop->arrive);
      else
        append_order (activities, evaluation, here, stop->arrive);
      here.site = here.to_site = job->to_site;
      free_at = stop->end;
    }
  here.stop = FL_NONE;
  append (activities, here, FL_ACTIVITY_WAITING, free_at, report->home_leave);
  here.to_site = planned->end_site;
  append (activities, here, FL_ACTIVITY_SAILING, report->home_leave, planned->back);
}

void
fl_leg_path (const FlScenario *scenario, int from, int to, GArray *points)
{
  const FlLeg *leg = scenario->n_legs > 0 ? fl_scenario_find_leg (scenario, from, to) : NULL;

  g_array_set_size (points, 0);
  g_array_append_val (points, scenario->sites[from].position);
  for (int i = 0; leg && i < leg->n_via; i++)
    g_array_append_val (points, leg->via[leg->from == from ? i : leg->n_via - 1 - i]);
  g_array_append_val (points, scenario->sites[to].position);
}

static FlWhereabouts
at_site (const FlScenario *scenario, int site, int voyage)
{
  return (FlWhereabouts){ scenario->sites[site].position, scenario->sites[site].position, site, voyage };
}

static FlWhereabouts
under_way (const FlScenario *scenario, const FlActivity *leg, double share)
{
  g_autoptr (GArray) path = g_array_new (FALSE, FALSE, sizeof (FlPoint));
  const FlPoint *points;
  double ahead = 0;

  fl_leg_path (scenario, leg->site, leg->to_site, path);
  points = &g_array_index (path, FlPoint, 0);
  for (guint i = 1; i < path->len; i++)
    ahead += share * fl_straight_distance (&scenario->settings, points[i - 1], points[i]);
  for (guint i = 1; i < path->len; i++)
    {
      FlPoint from = points[i - 1], to = points[i];
      double length = fl_straight_distance (&scenario->settings, from, to);
      double east = scenario->settings.geographic ? remainder (to.x - from.x, 360) : to.x - from.x;

      if (ahead < length)
        return (FlWhereabouts){ { from.x + east * ahead / length, from.y + (to.y - from.y) * ahead / length },
                                to,
                                FL_NONE,
                                leg->voyage };
      ahead -= length;
    }
  return at_site (scenario, leg->to_site, leg->voyage);
}

static FlWhereabouts
during_voyage (const FlEvaluation *evaluation, int voyage, double hour)
{
  g_autoptr (GArray) activities = g_array_new (FALSE, FALSE, sizeof (FlActivity));

  fl_activities_append (activities, evaluation, voyage);
  for (guint i = 0; i < activities->len; i++)
    {
      const FlActivity *now = &g_array_index (activities, FlActivity, i);

      if (hour >= now->until)
        continue;
      if (now->site == now->to_site || hour <= now->from)
        return at_site (evaluation->scenario, now->site, voyage);
      return under_way (evaluation->scenario, now, (hour - now->from) / (now->until - now->from));
    }
  return at_site (evaluation->scenario, evaluation->plan->voyages[voyage].end_site, voyage);
}

FlWhereabouts
fl_vessel_whereabouts (const FlEvaluation *evaluation, int vessel, double hour)
{
  int first;
  int n_voyages = fl_plan_vessel_voyages (evaluation->plan, vessel, &first);
  int site = evaluation->scenario->vessels[vessel].start;

  for (int v = first; v < first + n_voyages && hour >= evaluation->voyages[v].loading; v++)
    {
      if (hour < evaluation->plan->voyages[v].back)
        return during_voyage (evaluation, v, hour);
      site = evaluation->plan->voyages[v].end_site;
    }
  return at_site (evaluation->scenario, site, FL_NONE);
}
