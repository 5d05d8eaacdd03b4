#include "ui/plan/plan-notes.h"

#include "solver/explain/reasons.h"
#include "solver/model/format.h"
#include "ui/draw/wording.h"
#include "ui/plan/figures.h"
#include "ui/plan/itinerary.h"
#include "ui/plan/job-notes.h"

#include <glib/gi18n.h>

/* Late work that is not reached in this time is explained when it is selected. */
#define EXPLAINING_US 150000

static void
add_heading (GArray *notes, const char *title, int count)
{
  if (count > 0)
    fl_notes_add (notes, FL_NOTE_HEADING, g_strdup (title))->aside = fl_format_number (count, 0);
}

static void
add_remark (GArray *notes, const char *title, const char *text)
{
  fl_notes_add (notes, FL_NOTE_PLAIN, g_strdup (title))->text = g_strdup (text);
}

/* Of one voyage, or of all for FL_NONE. */
static void
add_faults (GArray *notes, const FlEvaluation *evaluation, int voyage)
{
  for (guint i = 0; i < evaluation->faults->len;)
    {
      const FlFault *fault = &g_array_index (evaluation->faults, FlFault, i);
      g_autofree char *text = fl_faults_describe_next (evaluation, &i);
      FlNote *note;

      if (voyage != FL_NONE && fault->voyage != voyage)
        continue;
      note = fl_notes_add (notes, FL_NOTE_PLAIN,
                           voyage == FL_NONE && fault->voyage != FL_NONE
                               ? fl_voyage_title (evaluation, fault->voyage)
                               : g_strdup (_ ("Breaks a rule")));
      note->mark = FL_MARK_BROKEN;
      note->text = g_steal_pointer (&text);
      note->selection = (FlSelection){ fault->vessel, fault->voyage, fault->job, fault->site, fault->item };
    }
}

static void
add_voyage_summary (GArray *notes, const FlEvaluation *evaluation, int voyage)
{
  const FlVoyageReport *report = &evaluation->voyages[voyage];
  FlNote *note = fl_notes_add_voyage (notes, evaluation, voyage);

  g_free (note->title);
  note->title = g_strdup (_ ("Whole voyage"));
  if (!isnan (report->deck_use) && report->deck_use > 0)
    {
      g_autofree char *share = fl_format_share (report->deck_use);

      fl_note_add_phrase (note, g_strdup_printf (_ ("%s of the deck"), share));
    }
  if (report->fuel_t > 0)
    {
      g_autofree char *fuel = fl_format_tonnes (report->fuel_t);
      g_autofree char *co2 = fl_format_tonnes (report->co2_t);

      fl_note_add_line (note, g_strdup_printf (_ ("%s of fuel, %s of CO₂"), fuel, co2));
    }
}

static void
add_voyage_notes (GArray *notes, const FlEvaluation *evaluation, FlSelection selection, gboolean explain)
{
  add_faults (notes, evaluation, selection.voyage);
  add_voyage_summary (notes, evaluation, selection.voyage);
  fl_notes_add_itinerary (notes, evaluation, selection);
  if (explain && selection.job != FL_NONE && evaluation->jobs[selection.job].late_h > FL_TOLERANCE)
    fl_notes_add_vessel_reasons (notes, evaluation, selection.job);
}

static void
add_unserved_job_notes (GArray *notes, const FlEvaluation *evaluation, int job, gboolean explain)
{
  FlNote *note = fl_notes_add_job (notes, FL_NOTE_PLAIN, evaluation, job);

  note->aside = g_strdup (C_ ("one order or task", "Unserved"));
  fl_note_add_job_details (note, evaluation, job);
  if (!explain)
    return;
  fl_notes_add_vessel_reasons (notes, evaluation, job);
  /* With no vessel to try, the reason lies with the fleet. */
  if (notes->len == 1)
    {
      g_autoptr (GPtrArray) reasons = fl_explain_unserved (evaluation);

      fl_note_add_line (note, g_strdup (reasons->pdata[job]));
    }
}

static void
add_site_notes (GArray *notes, const FlEvaluation *evaluation, int site)
{
  const FlScenario *scenario = evaluation->scenario;

  for (int v = 0; v < evaluation->plan->n_voyages; v++)
    if (evaluation->plan->voyages[v].from_site == site || evaluation->plan->voyages[v].end_site == site)
      fl_notes_add_voyage (notes, evaluation, v);
  for (int j = 0; j < scenario->n_jobs; j++)
    if (scenario->jobs[j].site == site || scenario->jobs[j].to_site == site)
      {
        const FlJobReport *report = &evaluation->jobs[j];
        FlNote *note = fl_notes_add_job (notes, FL_NOTE_PLAIN, evaluation, j);

        if (report->voyage == FL_NONE)
          continue;
        fl_note_add_line (note, fl_voyage_title (evaluation, report->voyage));
        fl_note_add_phrase (note, fl_format_time (&scenario->settings, report->start, FL_TIME_DATE));
      }
  if (notes->len == 0)
    add_remark (notes, _ ("No work here"), _ ("No order, task or voyage uses this site."));
}

static void
add_voyages (GArray *notes, const FlScene *scene)
{
  const FlPlan *plan = scene->evaluation->plan;
  int vessel = scene->selection.vessel;

  for (int v = 0; v < plan->n_voyages; v++)
    if (vessel == FL_NONE ? fl_scene_shows_vessel (scene, plan->voyages[v].vessel)
                          : plan->voyages[v].vessel == vessel)
      fl_notes_add_voyage (notes, scene->evaluation, v);
  if (notes->len == 0 && scene->evaluation->scenario->n_jobs == 0)
    add_remark (notes, _ ("No voyages"), _ ("There are no orders or tasks yet."));
  else if (notes->len == 0)
    add_remark (notes, _ ("No voyages"),
                vessel == FL_NONE ? _ ("Press Plan, or drag work from the Attention list onto the schedule.")
                                  : _ ("This vessel has no work. Drag some onto its row in the schedule."));
}

GArray *
fl_selection_notes (const FlScene *scene, gboolean explain)
{
  GArray *notes = fl_notes_new ();
  FlSelection selection = scene->selection;

  if (selection.voyage != FL_NONE)
    add_voyage_notes (notes, scene->evaluation, selection, explain);
  else if (selection.job != FL_NONE)
    add_unserved_job_notes (notes, scene->evaluation, selection.job, explain);
  else if (selection.site != FL_NONE)
    add_site_notes (notes, scene->evaluation, selection.site);
  else
    add_voyages (notes, scene);
  return notes;
}

char *
fl_selection_title (const FlScene *scene)
{
  const FlScenario *scenario = scene->evaluation->scenario;
  FlSelection selection = scene->selection;

  if (selection.voyage != FL_NONE)
    return fl_voyage_title (scene->evaluation, selection.voyage);
  if (selection.job != FL_NONE)
    return g_strdup (scenario->jobs[selection.job].name);
  if (selection.site != FL_NONE)
    return g_strdup (scenario->sites[selection.site].name);
  return selection.vessel == FL_NONE ? NULL : g_strdup (scenario->vessels[selection.vessel].name);
}

static void
add_unserved (GArray *notes, const FlEvaluation *evaluation, gboolean explain)
{
  g_autoptr (GPtrArray) reasons = explain ? fl_explain_unserved (evaluation) : NULL;

  add_heading (notes, _ ("Unserved"), evaluation->n_unserved);
  for (int j = 0; j < evaluation->scenario->n_jobs; j++)
    if (evaluation->jobs[j].voyage == FL_NONE)
      fl_note_add_line (fl_notes_add_job (notes, FL_NOTE_PLAIN, evaluation, j),
                        reasons ? g_strdup (g_ptr_array_index (reasons, j)) : NULL);
}

static void
add_late (GArray *notes, const FlEvaluation *evaluation, gboolean explain)
{
  gint64 deadline = explain ? g_get_monotonic_time () + EXPLAINING_US : 0;

  add_heading (notes, _ ("Late"), evaluation->n_late);
  for (int j = 0; j < evaluation->scenario->n_jobs; j++)
    if (evaluation->jobs[j].late_h > FL_TOLERANCE)
      fl_note_add_line (fl_notes_add_job (notes, FL_NOTE_PLAIN, evaluation, j),
                        g_get_monotonic_time () < deadline ? fl_explain_late (evaluation, j) : NULL);
}

GArray *
fl_attention_notes (const FlEvaluation *evaluation, gboolean explain)
{
  GArray *notes = fl_notes_new ();

  add_heading (notes, _ ("Broken rules"), (int)evaluation->faults->len);
  add_faults (notes, evaluation, FL_NONE);
  add_unserved (notes, evaluation, explain);
  add_late (notes, evaluation, explain);
  if (notes->len == 0)
    add_remark (notes, _ ("All is well"), _ ("All work is served on time, and no rule is broken."));
  return notes;
}

GArray *
fl_change_notes (const FlDiff *diff)
{
  const char *headings[FL_N_CHANGE_KINDS] = {
    [FL_CHANGE_DROPPED] = _ ("No longer served"),
    [FL_CHANGE_SERVED] = _ ("Newly served"),
    [FL_CHANGE_MOVED] = _ ("On another vessel"),
    [FL_CHANGE_RETIMED] = _ ("At another time"),
  };
  GArray *notes = fl_notes_new ();

  for (guint i = 0; i < diff->changes->len; i++)
    {
      const FlChange *change = &g_array_index (diff->changes, FlChange, i);
      FlNote *note;

      if (i == 0 || change[-1].kind != change->kind)
        add_heading (notes, headings[change->kind], diff->counts[change->kind]);
      note = fl_notes_add (notes, FL_NOTE_PLAIN, NULL);
      note->text = fl_change_describe (change, &diff->after->scenario->settings);
      note->selection.job = change->job;
    }
  if (notes->len == 0)
    add_remark (notes, _ ("No changes"), _ ("All work has the same vessel and the same time."));
  return notes;
}
