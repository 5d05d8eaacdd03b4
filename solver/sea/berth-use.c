#include "solver/sea/berth-use.h"

#include "solver/model/format.h"
#include "solver/sea/steps.h"

#include <glib/gi18n.h>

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

char *
fl_berth_load_describe (const FlBerthLoad *self, const FlSite *site)
{
  g_autofree char *busy = fl_format_number (self->busy_h, 1), *full = fl_format_duration (self->full_h);

  if (self->peak == 0)
    return g_strdup (_ ("No vessel loads or works here."));
  if (site->berths > 0 && self->peak > site->berths)
    return g_strdup_printf (_ ("Up to %d vessels at once, which is more than there are berths."), self->peak);
  if (self->full_h > 0)
    return g_strdup_printf (_ ("Vessels are alongside for %s hours in all, and every berth is taken for %s."),
                            busy, full);
  return g_strdup_printf (ngettext ("Vessels are alongside for %s hours in all, %d at a time.",
                                    "Vessels are alongside for %s hours in all, up to %d at once.",
                                    self->peak),
                          busy, self->peak);
}
