#include "ui/plan/itinerary.h"

#include "solver/model/format.h"
#include "ui/draw/wording.h"
#include "ui/plan/figures.h"
#include "ui/plan/job-notes.h"

#include <glib/gi18n.h>

#define LEAST_WAIT_H 0.25

typedef struct
{
  GArray *notes;
  const FlEvaluation *evaluation;
  const FlScenario *scenario;
  FlSelection selection;
  const FlVoyage *voyage;
  const FlVoyageReport *report;
} Itinerary;

static char *
format_time (const Itinerary *self, double hour)
{
  return fl_format_time (&self->scenario->settings, hour, FL_TIME_WEEKDAY);
}

static FlNote *
add_visit (const Itinerary *self, int site, double hour)
{
  FlNote *note = fl_notes_add (self->notes, FL_NOTE_PLAIN, g_strdup (self->scenario->sites[site].name));

  note->time = format_time (self, hour);
  return note;
}

static void
add_departure (const Itinerary *self)
{
  FlNote *note = add_visit (self, self->voyage->from_site, self->voyage->depart);

  note->aside = g_strdup (_ ("Departs"));
  if (self->report->loading < self->voyage->depart)
    {
      g_autofree char *loading = format_time (self, self->report->loading);

      fl_note_add_phrase (note, g_strdup_printf (_ ("Loads from %s"), loading));
    }
  if (self->report->weight_t > 0)
    fl_note_add_phrase (note, fl_format_tonnes (self->report->weight_t));
}

static char *
describe_wait (const Itinerary *self, int stop, double set_up_h)
{
  double wait_h = self->voyage->stops[stop].start - self->report->stops[stop].arrive - set_up_h;
  g_autofree char *wait = fl_format_duration (wait_h);

  return wait_h < LEAST_WAIT_H ? NULL : g_strdup_printf (_ ("Waits %s"), wait);
}

static FlNote *
add_job (const Itinerary *self, int stop, FlNoteStyle style)
{
  const FlStop *planned = &self->voyage->stops[stop];
  FlNote *note = fl_notes_add_job (self->notes, style, self->evaluation, planned->job);

  note->selection.voyage = self->selection.voyage;
  note->current = planned->job == self->selection.job;
  if (self->scenario->jobs[planned->job].kind == FL_JOB_TASK)
    fl_note_add_phrase (note, describe_wait (self, stop, 0));
  if (note->current)
    fl_note_add_job_details (note, self->evaluation, planned->job);
  else
    note->time = format_time (self, planned->start);
  return note;
}

static void
describe_cargo (const Itinerary *self, FlNote *note, int first, int end)
{
  int lifts[2] = { 0, 0 };

  for (int s = first; s < end; s++)
    {
      const FlJob *job = &self->scenario->jobs[self->voyage->stops[s].job];

      lifts[job->kind != FL_JOB_DELIVERY] += job->n_items;
    }
  if (lifts[0] + lifts[1] > 0)
    fl_note_add_phrase (note, g_strdup_printf (_ ("%d off, %d on"), lifts[0], lifts[1]));
  for (int s = first; s < end; s++)
    fl_note_add_phrase (note,
                        fl_describe_bulk (self->scenario, &self->scenario->jobs[self->voyage->stops[s].job]));
}

static void
add_call (const Itinerary *self, int first, int end)
{
  const FlStop *stops = self->voyage->stops;
  int site = self->scenario->jobs[stops[first].job].site;
  FlNote *note = add_visit (self, site, stops[first].start);
  gboolean selected = FALSE;

  note->aside = g_strdup_printf (ngettext ("%d order", "%d orders", end - first), end - first);
  note->selection.voyage = self->selection.voyage;
  describe_cargo (self, note, first, end);
  fl_note_add_phrase (note, describe_wait (self, first, self->scenario->sites[site].call_h));
  for (int s = first; s < end; s++)
    {
      selected |= stops[s].job == self->selection.job;
      note->pinned |= stops[s].pins != FL_PIN_NONE;
      if (self->report->stops[s].late_h > FL_TOLERANCE)
        note->mark = FL_MARK_LATE;
    }
  /* A click opens the call, and another closes it. */
  note->selection.job = selected ? FL_NONE : stops[first].job;
  for (int s = first; selected && s < end; s++)
    add_job (self, s, FL_NOTE_DETAIL);
}

static void
add_stops (const Itinerary *self)
{
  gboolean tug = self->scenario->vessels[self->voyage->vessel].role == FL_ROLE_TUG;

  for (int first = 0, end = 1; first < self->voyage->n_stops; first = end++)
    {
      while (!tug && end < self->voyage->n_stops
             && self->report->stops[end].call == self->report->stops[first].call)
        end++;
      if (tug)
        add_job (self, first, FL_NOTE_PLAIN);
      else
        add_call (self, first, end);
    }
}

void
fl_notes_add_itinerary (GArray *notes, const FlEvaluation *evaluation, FlSelection selection)
{
  Itinerary self = { notes,
                     evaluation,
                     evaluation->scenario,
                     selection,
                     &evaluation->plan->voyages[selection.voyage],
                     &evaluation->voyages[selection.voyage] };

  add_departure (&self);
  add_stops (&self);
  add_visit (&self, self.voyage->end_site, self.voyage->back)->aside = g_strdup (_ ("Returns"));
}

static char *
describe_stops (const FlEvaluation *evaluation, int index)
{
  const FlVoyage *voyage = &evaluation->plan->voyages[index];
  int n_calls = evaluation->voyages[index].n_calls;

  if (evaluation->scenario->vessels[voyage->vessel].role == FL_ROLE_TUG)
    return g_strdup_printf (ngettext ("%d task", "%d tasks", voyage->n_stops), voyage->n_stops);
  return g_strdup_printf (ngettext ("%d call", "%d calls", n_calls), n_calls);
}

FlNote *
fl_notes_add_voyage (GArray *notes, const FlEvaluation *evaluation, int index)
{
  const FlSettings *settings = &evaluation->scenario->settings;
  const FlVoyage *voyage = &evaluation->plan->voyages[index];
  const FlVoyageReport *report = &evaluation->voyages[index];
  FlNote *note = fl_notes_add (notes, FL_NOTE_PLAIN, fl_voyage_title (evaluation, index));

  note->mark = report->n_faults > 0 ? FL_MARK_BROKEN : FL_MARK_VESSEL;
  note->selection.vessel = voyage->vessel;
  note->selection.voyage = index;
  note->pinned = voyage->pinned;
  note->aside = fl_format_money (settings, report->cost.total);
  fl_note_add_phrase (note, fl_format_time (settings, voyage->depart, FL_TIME_DATE));
  fl_note_add_phrase (note, describe_stops (evaluation, index));
  fl_note_add_phrase (note, fl_format_distance (settings, report->distance));
  return note;
}
