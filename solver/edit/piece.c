#include "solver/edit/piece.h"

#include <glib/gi18n.h>

int
fl_voyage_find_job (const FlVoyage *voyage, int job)
{
  for (int s = 0; s < voyage->n_stops; s++)
    if (voyage->stops[s].job == job)
      return s;
  return FL_NONE;
}

int *
fl_voyage_list_jobs (const FlVoyage *voyage)
{
  int *jobs = g_new (int, voyage->n_stops);
  for (int s = 0; s < voyage->n_stops; s++)
    jobs[s] = voyage->stops[s].job;
  return jobs;
}

static FlStretch
locate_job (const FlEvaluation *evaluation, FlPiece piece)
{
  const FlJobReport *report = &evaluation->jobs[piece.job];
  int voyage;

  if (evaluation->scenario->jobs[piece.job].kind == FL_JOB_TASK && piece.tug != FL_NONE
      && fl_plan_vessel_voyages (evaluation->plan, piece.tug, &voyage) > 0)
    {
      int stop = fl_voyage_find_job (&evaluation->plan->voyages[voyage], piece.job);
      if (stop != FL_NONE)
        return (FlStretch){ voyage, stop, 1 };
    }
  return (FlStretch){ report->voyage, report->stop, 1 };
}

FlStretch
fl_piece_locate (const FlEvaluation *evaluation, FlPiece piece)
{
  FlStretch stretch = locate_job (evaluation, piece);
  if (stretch.voyage == FL_NONE)
    return stretch;

  int n_stops = evaluation->plan->voyages[stretch.voyage].n_stops;
  if (piece.kind == FL_PIECE_VOYAGE)
    return (FlStretch){ stretch.voyage, 0, n_stops };
  if (piece.kind == FL_PIECE_JOB || evaluation->scenario->jobs[piece.job].kind == FL_JOB_TASK)
    return stretch;

  const FlStopReport *stops = evaluation->voyages[stretch.voyage].stops;
  int call = stops[stretch.first].call;
  while (stretch.first > 0 && stops[stretch.first - 1].call == call)
    stretch.first--;
  while (stretch.first + stretch.count < n_stops && stops[stretch.first + stretch.count].call == call)
    stretch.count++;
  return stretch;
}

gboolean
fl_piece_is_frozen (const FlEvaluation *evaluation, FlPiece piece)
{
  FlStretch stretch = fl_piece_locate (evaluation, piece);
  if (stretch.voyage == FL_NONE)
    return FALSE;

  double began = evaluation->scenario->jobs[piece.job].kind == FL_JOB_TASK
                     ? evaluation->plan->voyages[stretch.voyage].stops[stretch.first].start
                     : evaluation->voyages[stretch.voyage].loading;
  return began < evaluation->plan->frozen_until;
}

char *
fl_piece_describe (const FlEvaluation *evaluation, FlPiece piece)
{
  const FlScenario *scenario = evaluation->scenario;
  const FlJob *job = &scenario->jobs[piece.job];
  FlStretch stretch = fl_piece_locate (evaluation, piece);

  if (stretch.voyage != FL_NONE && piece.kind == FL_PIECE_VOYAGE)
    return g_strdup_printf (_ ("%s, voyage %d"),
                            scenario->vessels[evaluation->plan->voyages[stretch.voyage].vessel].name,
                            evaluation->voyages[stretch.voyage].number);
  if (stretch.count > 1)
    return g_strdup_printf (_ ("the call at %s"), scenario->sites[job->site].name);
  return g_strdup (job->name);
}

char *
fl_job_name_vessels (const FlEvaluation *evaluation, int job)
{
  const FlScenario *scenario = evaluation->scenario;
  const FlPlan *plan = evaluation->plan;
  int first = evaluation->jobs[job].voyage;

  if (first == FL_NONE)
    return NULL;
  GString *names = g_string_new (scenario->vessels[plan->voyages[first].vessel].name);
  for (int v = first + 1; scenario->jobs[job].kind == FL_JOB_TASK && v < plan->n_voyages; v++)
    if (fl_voyage_find_job (&plan->voyages[v], job) != FL_NONE)
      g_string_append_printf (names, ", %s", scenario->vessels[plan->voyages[v].vessel].name);
  return g_string_free (names, FALSE);
}
