#include "ui/plan/job-notes.h"

#include "solver/explain/reasons.h"
#include "solver/model/format.h"
#include "ui/plan/figures.h"

#include <glib/gi18n.h>

char *
fl_describe_bulk (const FlScenario *scenario, const FlJob *job)
{
  g_autofree char *volume = NULL;

  if (job->product == FL_NONE)
    return NULL;
  volume = fl_format_amount (job->volume_m3);
  return g_strdup_printf (_ ("%s m³ %s"), volume, scenario->products[job->product]);
}

static char *
describe_work (const FlScenario *scenario, const FlJob *job)
{
  const char *site = scenario->sites[job->site].name;

  switch (job->kind)
    {
    case FL_JOB_DELIVERY:
      return g_strdup_printf (_ ("Delivery to %s"), site);
    case FL_JOB_BACKLOAD:
      return g_strdup_printf (_ ("Backload from %s"), site);
    case FL_JOB_OFFTAKE:
      return g_strdup_printf (_ ("Offtake from %s"), site);
    default:
      if (job->to_site == job->site)
        return g_strdup_printf (_ ("Task at %s"), site);
      return g_strdup_printf (_ ("Tow from %s to %s"), site, scenario->sites[job->to_site].name);
    }
}

static char *
describe_lateness (double late_h)
{
  g_autofree char *duration = fl_format_duration (late_h);

  return g_strdup_printf (_ ("%s late"), duration);
}

FlNote *
fl_notes_add_job (GArray *notes, FlNoteStyle style, const FlEvaluation *evaluation, int index)
{
  const FlJob *job = &evaluation->scenario->jobs[index];
  const FlJobReport *report = &evaluation->jobs[index];
  FlNote *note = fl_notes_add (notes, style, g_strdup (job->name));

  note->selection.job = index;
  fl_note_add_phrase (note, describe_work (evaluation->scenario, job));
  if (job->n_items > 0)
    fl_note_add_phrase (note, g_strdup_printf (ngettext ("%d item", "%d items", job->n_items), job->n_items));
  if (job->crew_size > 0)
    fl_note_add_phrase (note,
                        g_strdup_printf (ngettext ("%d tug", "%d tugs", job->crew_size), job->crew_size));
  if (job->weight_t > 0)
    fl_note_add_phrase (note, fl_format_tonnes (job->weight_t));
  fl_note_add_phrase (note, fl_describe_bulk (evaluation->scenario, job));
  if (report->voyage == FL_NONE)
    note->mark = FL_MARK_UNSERVED;
  else
    note->pinned = evaluation->plan->voyages[report->voyage].stops[report->stop].pins != FL_PIN_NONE;
  if (report->late_h > FL_TOLERANCE)
    {
      note->mark = FL_MARK_LATE;
      note->aside = describe_lateness (report->late_h);
    }
  return note;
}

static void
add_time (FlNote *note, const FlSettings *settings, const char *label, double hour)
{
  g_autofree char *time = NULL;

  if (!isfinite (hour))
    return;
  time = fl_format_time (settings, hour, FL_TIME_DATE);
  fl_note_add_line (note, g_strdup_printf (_ ("%s: %s"), label, time));
}

static char *
describe_crew (const FlEvaluation *evaluation, int job)
{
  g_autofree char *names = fl_job_name_vessels (evaluation, job);

  return names ? g_strdup_printf (_ ("%s: %s"), _ ("Crew"), names) : NULL;
}

void
fl_note_add_job_details (FlNote *note, const FlEvaluation *evaluation, int index)
{
  const FlJob *job = &evaluation->scenario->jobs[index];
  const FlSettings *settings = &evaluation->scenario->settings;

  fl_note_add_line (note, fl_explain_late (evaluation, index));
  if (job->kind == FL_JOB_TASK)
    fl_note_add_line (note, describe_crew (evaluation, index));
  if (evaluation->jobs[index].voyage != FL_NONE)
    add_time (note, settings, _ ("Starts"), evaluation->jobs[index].start);
  if (job->ready > 0)
    add_time (note, settings, _ ("Ready"), job->ready);
  if (job->earliest > 0)
    add_time (note, settings, _ ("Earliest"), job->earliest);
  add_time (note, settings, _ ("Due"), job->due);
  add_time (note, settings, _ ("Latest"), job->latest);
  if (!fl_job_must_be_served (job))
    {
      g_autofree char *price = fl_format_money (settings, job->unserved_cost);

      fl_note_add_line (note, g_strdup_printf (_ ("Leaving it out costs %s."), price));
    }
}

void
fl_notes_add_vessel_reasons (GArray *notes, const FlEvaluation *evaluation, int job)
{
  g_autoptr (GArray) reasons = NULL;

  if (fl_piece_is_frozen (evaluation, (FlPiece){ FL_PIECE_JOB, job, FL_NONE }))
    return;
  reasons = fl_explain_job (evaluation, job);
  if (reasons->len > 0)
    fl_notes_add (notes, FL_NOTE_HEADING,
                  g_strdup_printf (_ ("Who could take %s"), evaluation->scenario->jobs[job].name));
  for (guint i = 0; i < reasons->len; i++)
    {
      const FlVesselReason *reason = &g_array_index (reasons, FlVesselReason, i);
      const char *vessel = evaluation->scenario->vessels[reason->vessel].name;
      FlNote *note = fl_notes_add (notes, FL_NOTE_PLAIN, g_strdup (vessel));

      note->mark = reason->possible ? FL_MARK_POSSIBLE : FL_MARK_IMPOSSIBLE;
      note->text = g_strdup (reason->text);
      note->has_move = reason->possible && reason->has_move;
      note->move = reason->target.move;
    }
}
