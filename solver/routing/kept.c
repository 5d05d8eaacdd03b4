#include "solver/routing/kept.h"

#include "solver/model/timing.h"

/* The stop to give up for this fault: the one at fault, else the last; never one that has begun. */
static int
stop_to_drop (const FlVoyage *voyage, const FlFault *fault, double frozen_until)
{
  int last = voyage->n_stops - 1;
  for (int i = 0; i <= last; i++)
    if (voyage->stops[i].job == fault->job)
      return voyage->stops[i].start >= frozen_until ? i : FL_NONE;
  gboolean helps = fault->rule == FL_RULE_BACK_TOO_LATE || fault->rule == FL_RULE_VOYAGE_TOO_LONG;
  return helps && voyage->stops[last].start >= frozen_until ? last : FL_NONE;
}

static void
drop_what_cannot_be_done (const FlScenario *scenario, FlVoyage *voyage, double frozen_until)
{
  const FlTimingContext context = { .scenario = scenario, .frozen_until = frozen_until };
  while (voyage->n_stops > 0)
    {
      FlVoyage trial = *voyage;
      trial.stops = g_memdup2 (voyage->stops, voyage->n_stops * sizeof (FlStop));
      FlFault fault = fl_time_kept_voyage (&context, &trial);
      g_free (trial.stops);
      int dropped = stop_to_drop (voyage, &fault, frozen_until);
      if (dropped == FL_NONE)
        return;
      fl_voyage_remove_stop (voyage, dropped);
    }
}

FlPlan *
fl_kept_voyages (const FlRun *run)
{
  const FlScenario *scenario = run->scenario;
  FlPlan *kept = fl_plan_new (scenario);
  if (!run->start)
    return kept;

  kept->frozen_until = run->start->frozen_until;
  fl_plan_take_fleet (kept, run->start, scenario, run->role);
  for (int i = kept->n_voyages - 1; i >= 0; i--)
    {
      FlVoyage *voyage = &kept->voyages[i];
      gboolean stays = fl_voyage_is_kept (scenario, voyage, kept->frozen_until);
      for (int stop = voyage->n_stops - 1; stop >= 0; stop--)
        if (fl_job_role (&scenario->jobs[voyage->stops[stop].job]) != run->role)
          fl_voyage_remove_stop (voyage, stop);
      if (stays && !voyage->pinned && voyage->back > kept->frozen_until)
        drop_what_cannot_be_done (scenario, voyage, kept->frozen_until);
      if (!stays || voyage->n_stops == 0)
        fl_plan_remove_voyage (kept, i);
    }
  return kept;
}

/* A voyage that gave up all its work turns round where it is. */
static double
return_of (const FlScenario *scenario, const FlVoyage *begun, const FlVoyage *kept, double frozen_until)
{
  if (!kept)
    return frozen_until + MAX (0, frozen_until - begun->depart);
  FlVoyage timed = *kept;
  timed.stops = g_memdup2 (kept->stops, kept->n_stops * sizeof (FlStop));
  fl_time_kept_voyage (&(FlTimingContext){ .scenario = scenario, .frozen_until = frozen_until }, &timed);
  g_free (timed.stops);
  return timed.back;
}

static const FlVoyage *
what_is_kept_of (const FlPlan *kept, const FlVoyage *voyage)
{
  int first, n_voyages = fl_plan_vessel_voyages (kept, voyage->vessel, &first);
  for (int i = first; i < first + n_voyages; i++)
    if (kept->voyages[i].depart == voyage->depart)
      return &kept->voyages[i];
  return NULL;
}

FlScenario *
fl_kept_scenario (const FlRun *run, const FlPlan *kept)
{
  const FlScenario *scenario = run->scenario;
  FlScenario *changed = NULL;
  for (int i = 0; run->start && i < run->start->n_voyages; i++)
    {
      const FlVoyage *begun = &run->start->voyages[i], *rest = what_is_kept_of (kept, begun);
      if (scenario->vessels[begun->vessel].role != run->role
          || !fl_voyage_is_kept (scenario, begun, kept->frozen_until)
          || (rest && rest->n_stops == begun->n_stops))
        continue;
      double back = return_of (scenario, begun, rest, kept->frozen_until);
      changed = changed ? changed : fl_scenario_copy (scenario);
      for (int stop = 0, next_kept = 0; stop < begun->n_stops; stop++)
        {
          int job = begun->stops[stop].job;
          if (rest && next_kept < rest->n_stops && rest->stops[next_kept].job == job)
            next_kept++;
          else
            changed->jobs[job].ready = MAX (changed->jobs[job].ready, back);
        }
    }
  if (!changed)
    return fl_scenario_ref (scenario);
  fl_scenario_finish (changed);
  return changed;
}
