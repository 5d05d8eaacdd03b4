/* Why work starts when it does, read from the plan's own times. */
#include "solver/explain/reasons.h"
#include "solver/model/calendar.h"
#include "solver/model/format.h"

#include <glib/gi18n.h>

static char *
format_date (const FlEvaluation *evaluation, double hour)
{
  return fl_format_time (&evaluation->scenario->settings, hour, FL_TIME_DATE);
}

FlHoldUp
fl_explain_hold_up (const FlEvaluation *evaluation, int task)
{
  const FlScenario *scenario = evaluation->scenario;
  FlHoldUp last = { FL_NONE, FL_NONE, -INFINITY };

  for (int v = 0; v < evaluation->plan->n_voyages; v++)
    {
      const FlVoyage *voyage = &evaluation->plan->voyages[v];
      const FlVessel *tug = &scenario->vessels[voyage->vessel];
      int position = fl_voyage_find_job (voyage, task);
      if (position == FL_NONE)
        continue;
      /* A tug leaves for its first task just in time, so what counts is when it could have been there. */
      const FlStopReport *stop = &evaluation->voyages[v].stops[position];
      double sailing_h = stop->arrive - stop->leave;
      double arrival = position > 0
                           ? stop->arrive
                           : fl_periods_next_gap (&tug->out, tug->available_from, sailing_h) + sailing_h;
      if (arrival > last.arrival)
        last =
            (FlHoldUp){ voyage->vessel, position > 0 ? voyage->stops[position - 1].job : FL_NONE, arrival };
    }
  return last;
}

/* Why work that could begin at the hour waits, where the site or the window says; else NULL. */
static char *
describe_wait (const FlEvaluation *evaluation, int index, double hour)
{
  const FlJob *job = &evaluation->scenario->jobs[index];
  const FlSite *site = &evaluation->scenario->sites[job->site];
  double start = evaluation->jobs[index].start;

  hour = fmax (hour, job->earliest);
  if (start <= hour + FL_TOLERANCE)
    return NULL;
  const FlPeriod *closure = fl_periods_overlap (&site->closed, hour, hour + job->duration_h);
  if (closure)
    {
      g_autofree char *until = format_date (evaluation, closure->until);
      return g_strdup_printf (_ ("%s is closed until %s."), site->name, until);
    }
  if (job->kind != FL_JOB_TASK && fl_site_next_start (site, hour, job->duration_h) > hour + FL_TOLERANCE)
    return g_strdup_printf (_ ("It then waits for the opening hours of %s."), site->name);
  return NULL;
}

static char *
describe_hold_up (const FlEvaluation *evaluation, int task, double *ready)
{
  const FlScenario *scenario = evaluation->scenario;
  FlHoldUp last = fl_explain_hold_up (evaluation, task);
  const FlVessel *tug = &scenario->vessels[last.tug];
  g_autofree char *arrival = format_date (evaluation, last.arrival);
  gboolean holds_up = last.arrival >= evaluation->jobs[task].start - FL_TOLERANCE;
  const char *origin =
      last.after_job != FL_NONE ? scenario->jobs[last.after_job].name : scenario->sites[tug->start].name;

  *ready = last.arrival;
  return g_strdup_printf (holds_up ? _ ("%s holds it up: coming from %s, it cannot be there until %s.")
                                   : _ ("Its last tug, %s, coming from %s, can be there at %s."),
                          tug->name, origin, arrival);
}

/* What the loading of the voyage waits for, or NULL. */
static char *
describe_departure (const FlEvaluation *evaluation, int index)
{
  const FlScenario *scenario = evaluation->scenario;
  const FlVoyage *voyage = &evaluation->plan->voyages[index];
  const FlVoyageReport *report = &evaluation->voyages[index];
  g_autofree char *loading = format_date (evaluation, report->loading);

  if (report->number > 1 && voyage[-1].back >= report->loading - FL_TOLERANCE)
    return g_strdup_printf (_ ("The vessel is not back from voyage %d until %s."), report->number - 1,
                            loading);
  for (int s = 0; s < voyage->n_stops; s++)
    {
      const FlJob *order = &scenario->jobs[voyage->stops[s].job];
      if (order->kind == FL_JOB_DELIVERY && order->ready > scenario->vessels[voyage->vessel].available_from
          && order->ready >= report->loading - FL_TOLERANCE)
        return g_strdup_printf (_ ("Loading waits for %s, which is ready at %s."), order->name, loading);
    }
  if (scenario->vessels[voyage->vessel].available_from >= report->loading - FL_TOLERANCE)
    return g_strdup_printf (_ ("The vessel is not available until %s."), loading);
  return NULL;
}

static char *
describe_approach (const FlEvaluation *evaluation, int job, double *ready)
{
  const FlScenario *scenario = evaluation->scenario;
  const FlJobReport *report = &evaluation->jobs[job];
  const FlVoyage *voyage = &evaluation->plan->voyages[report->voyage];
  const FlStopReport *stop = &evaluation->voyages[report->voyage].stops[report->stop];
  const FlSite *site = &scenario->sites[scenario->jobs[job].site];
  const char *vessel = scenario->vessels[voyage->vessel].name;
  g_autofree char *arrival = format_date (evaluation, stop->arrive);

  *ready = stop->arrive + site->call_h;
  if (report->stop > 0 && stop[-1].call == stop->call)
    {
      *ready = stop[-1].end;
      return g_strdup_printf (_ ("%s works on %s until %s."), vessel,
                              scenario->jobs[voyage->stops[report->stop - 1].job].name, arrival);
    }
  if (stop->call == 1)
    return g_strdup_printf (_ ("%s sails straight to %s and is there at %s."), vessel, site->name, arrival);
  return g_strdup_printf (ngettext ("%s reaches %s at %s, after %d other call.",
                                    "%s reaches %s at %s, after %d other calls.", stop->call - 1),
                          vessel, site->name, arrival, stop->call - 1);
}

char *
fl_explain_late (const FlEvaluation *evaluation, int job)
{
  const FlJobReport *report = &evaluation->jobs[job];
  if (report->voyage == FL_NONE || report->late_h <= 0)
    return NULL;

  gboolean is_task = evaluation->scenario->jobs[job].kind == FL_JOB_TASK;
  double ready;
  g_autofree char *late = fl_format_duration (report->late_h);
  g_autofree char *approach =
      is_task ? describe_hold_up (evaluation, job, &ready) : describe_approach (evaluation, job, &ready);
  g_autofree char *wait = describe_wait (evaluation, job, ready);
  g_autofree char *departure = is_task || wait ? NULL : describe_departure (evaluation, report->voyage);
  g_autofree char *lead = g_strdup_printf (_ ("Starts %s late."), late);

  return g_strjoin (" ", lead, approach, wait ? wait : departure, NULL);
}
