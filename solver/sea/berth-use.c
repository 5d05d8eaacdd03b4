#include "solver/sea/berth-use.h"

#include "solver/sea/steps.h"

static void
add_voyage (GArray *steps, const FlEvaluation *evaluation, int index, int site)
{
  const FlVoyage *voyage = &evaluation->plan->voyages[index];
  const FlVoyageReport *report = &evaluation->voyages[index];

  if (voyage->from_site == site)
    fl_steps_add (steps, report->loading, voyage->depart, 1);
  for (int s = 0; s < voyage->n_stops; s++)
    if (evaluation->scenario->jobs[voyage->stops[s].job].site == site)
      fl_steps_add (steps, voyage->stops[s].start, report->stops[s].end, 1);
}

FlBerthLoad *
fl_berth_load_new (const FlEvaluation *evaluation, int site)
{
  const FlScenario *scenario = evaluation->scenario;
  int berths = scenario->sites[site].berths;
  FlBerthLoad *self = g_new0 (FlBerthLoad, 1);

  self->steps = g_array_new (FALSE, FALSE, sizeof (FlPoint));
  for (int v = 0; v < evaluation->plan->n_voyages; v++)
    if (scenario->vessels[evaluation->plan->voyages[v].vessel].role != FL_ROLE_TUG)
      add_voyage (self->steps, evaluation, v, site);
  fl_steps_accumulate (self->steps);

  for (guint i = 0; i + 1 < self->steps->len; i++)
    {
      const FlPoint *step = &g_array_index (self->steps, FlPoint, i);
      double hours = step[1].x - step->x;
      self->peak = MAX (self->peak, (int)step->y);
      self->busy_h += step->y * hours;
      if (berths > 0 && step->y >= berths)
        self->full_h += hours;
    }
  return self;
}

void
fl_berth_load_free (FlBerthLoad *self)
{
  g_array_unref (self->steps);
  g_free (self);
}
