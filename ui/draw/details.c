#include "ui/draw/details.h"

#include "solver/explain/reasons.h"
#include "solver/model/calendar.h"
#include "solver/model/format.h"
#include "ui/draw/wording.h"

#include <glib/gi18n.h>

#define MAX_FAULT_LINES 3

/* Lines of text, and the formatted values in them, which are freed together. */
typedef struct
{
  const FlEvaluation *evaluation;
  const FlScenario *scenario;
  GString *text;
  GPtrArray *values;
} Details;

static Details
begin (const FlEvaluation *evaluation, const FlScenario *scenario)
{
  return (Details){ evaluation, scenario, g_string_new (NULL), g_ptr_array_new_with_free_func (g_free) };
}

static char *
finish (Details *self)
{
  g_ptr_array_unref (self->values);
  return g_string_free (self->text, self->text->len == 0);
}

static void add (Details *self, const char *format, ...) G_GNUC_PRINTF (2, 3);

static void
add (Details *self, const char *format, ...)
{
  va_list arguments;

  if (self->text->len > 0)
    g_string_append_c (self->text, '\n');
  va_start (arguments, format);
  g_string_append_vprintf (self->text, format, arguments);
  va_end (arguments);
}

static const char *
keep (Details *self, char *value)
{
  g_ptr_array_add (self->values, value);
  return value;
}

static const char *
when (Details *self, double hour)
{
  return keep (self, fl_format_time (&self->scenario->settings, hour, FL_TIME_DATE));
}

static const char *
amount (Details *self, double value)
{
  return keep (self, fl_format_amount (value));
}

static void
add_period (Details *self, double from, double until)
{
  add (self, "%s – %s (%s)", when (self, from), when (self, until),
       keep (self, fl_format_duration (until - from)));
}

static void
add_faults (Details *self, FlSelection about)
{
  const GArray *faults = self->evaluation->faults;
  const FlFault *shown = NULL;

  for (guint i = 0, n_shown = 0; i < faults->len && n_shown < MAX_FAULT_LINES; i++)
    {
      const FlFault *fault = &g_array_index (faults, FlFault, i);

      if (shown && fl_fault_repeats (fault, shown))
        continue;
      if (about.item != FL_NONE     ? fault->item == about.item || fault->other_item == about.item
          : about.job != FL_NONE    ? fault->job == about.job
          : about.voyage != FL_NONE ? fault->voyage == about.voyage
                                    : fault->vessel == about.vessel)
        {
          add (self, "⚠ %s", keep (self, fl_fault_describe (fault, self->scenario)));
          shown = fault;
          n_shown++;
        }
    }
}

static void
add_job_heading (Details *self, const FlJob *job)
{
  const char *site = self->scenario->sites[job->site].name;

  if (job->kind == FL_JOB_DELIVERY)
    add (self, _ ("Delivery to %s"), site);
  else if (job->kind == FL_JOB_BACKLOAD)
    add (self, _ ("Backload from %s"), site);
  else if (job->kind == FL_JOB_OFFTAKE)
    add (self, _ ("Offtake from %s"), site);
  else if (job->to_site != job->site)
    add (self, _ ("Tow from %s to %s"), site, self->scenario->sites[job->to_site].name);
  else
    add (self, _ ("Task at %s"), site);
}

static void
add_item (Details *self, const FlItem *item)
{
  add (self, "%s", item->name);
  add_job_heading (self, &self->scenario->jobs[item->job]);
  add (self, _ ("Order %s"), self->scenario->jobs[item->job].name);
  add (self, _ ("%s × %s m, %s t"), amount (self, item->length_m), amount (self, item->width_m),
       amount (self, item->weight_t));
  if (item->hazard != FL_NONE)
    add (self, _ ("Hazard: %s"), self->scenario->hazards[item->hazard]);
  if (!item->rotatable)
    add (self, "%s", _ ("May not be rotated"));
}

static void
add_job (Details *self, int index)
{
  const FlJob *job = &self->scenario->jobs[index];
  const FlJobReport *report = &self->evaluation->jobs[index];

  add (self, "%s", job->name);
  add_job_heading (self, job);
  if (job->area_m2 > 0)
    add (self, _ ("%s t on %s m² of deck"), amount (self, job->weight_t),
         amount (self, round (job->area_m2)));
  else if (job->weight_t > 0)
    add (self, _ ("%s t"), amount (self, job->weight_t));
  if (job->product != FL_NONE)
    add (self, _ ("%s m³ of %s"), amount (self, job->volume_m3), self->scenario->products[job->product]);
  if (report->voyage == FL_NONE)
    add (self, "%s", C_ ("one order or task", "Unserved"));
  else
    add_period (self, report->start, report->start + job->duration_h);
  if (job->earliest > 0)
    add (self, _ ("Window opens %s"), when (self, job->earliest));
  if (isfinite (job->due))
    add (self, _ ("Due %s"), when (self, job->due));
  if (isfinite (job->latest))
    add (self, _ ("Window closes %s"), when (self, job->latest));
  if (report->late_h > FL_TOLERANCE)
    add (self, "%s", keep (self, fl_explain_late (self->evaluation, index)) ?: "");
}

static void
add_voyage (Details *self, int index)
{
  const FlVoyageReport *report = &self->evaluation->voyages[index];
  const FlSettings *settings = &self->scenario->settings;

  add (self, "%s", keep (self, fl_voyage_title (self->evaluation, index)));
  add_period (self, self->evaluation->plan->voyages[index].depart,
              self->evaluation->plan->voyages[index].back);
  add (self, ngettext ("%d call, %s, %s", "%d calls, %s, %s", report->n_calls), report->n_calls,
       keep (self, fl_format_distance (settings, report->distance)),
       keep (self, fl_format_money (settings, report->cost.total)));
}

static void
add_vessel (Details *self, int index)
{
  const FlVessel *vessel = &self->scenario->vessels[index];
  int first;
  int n_voyages = fl_plan_vessel_voyages (self->evaluation->plan, index, &first);

  add (self, "%s", vessel->name);
  add (self, "%s", fl_role_label (vessel->role));
  if (vessel->role == FL_ROLE_TUG)
    add (self, _ ("Class %d"), vessel->tug_class);
  if (vessel->deck_length_m > 0)
    add (self, _ ("Deck %s × %s m"), amount (self, vessel->deck_length_m),
         amount (self, vessel->deck_width_m));
  if (n_voyages == 0)
    add (self, "%s", _ ("Not used in this plan"));
  else if (vessel->role != FL_ROLE_TUG)
    add (self, ngettext ("%d voyage", "%d voyages", n_voyages), n_voyages);
}

static void
add_site (Details *self, int index)
{
  const FlSite *site = &self->scenario->sites[index];
  int n_jobs = 0, n_unserved = 0;

  for (int j = 0; j < self->scenario->n_jobs; j++)
    if (self->scenario->jobs[j].site == index)
      {
        n_jobs++;
        n_unserved += self->evaluation->jobs[j].voyage == FL_NONE;
      }
  add (self, "%s", site->name);
  add (self, "%s", fl_site_kind_label (site->kind));
  add (self, "%s", keep (self, fl_position_text (self->scenario->settings.geographic, site->position)));
  if (site->open)
    add (self, _ ("Open %02d:%02d – %02d:%02d"), site->opens / 60, site->opens % 60, site->closes / 60,
         site->closes % 60);
  if (n_jobs > 0)
    add (self, ngettext ("%d of %d order or task served", "%d of %d orders and tasks served", n_jobs),
         n_jobs - n_unserved, n_jobs);
}

char *
fl_selection_details (const FlEvaluation *evaluation, FlSelection selection)
{
  Details details = begin (evaluation, evaluation->scenario);

  if (selection.item != FL_NONE)
    add_item (&details, &evaluation->scenario->items[selection.item]);
  else if (selection.job != FL_NONE)
    add_job (&details, selection.job);
  else if (selection.voyage != FL_NONE)
    add_voyage (&details, selection.voyage);
  else if (selection.vessel != FL_NONE)
    add_vessel (&details, selection.vessel);
  else if (selection.site != FL_NONE)
    add_site (&details, selection.site);
  if (selection.item != FL_NONE || selection.job != FL_NONE || selection.voyage != FL_NONE
      || selection.vessel != FL_NONE)
    add_faults (&details, selection);
  return finish (&details);
}

char *
fl_activity_details (const FlEvaluation *evaluation, const FlActivity *activity)
{
  const FlSite *sites = evaluation->scenario->sites;
  Details details = begin (evaluation, evaluation->scenario);

  add (&details, "%s", keep (&details, fl_voyage_title (evaluation, activity->voyage)));
  if (activity->kind == FL_ACTIVITY_SAILING)
    add (&details, _ ("Sailing from %s to %s"), sites[activity->site].name, sites[activity->to_site].name);
  else
    add (&details, "%s: %s", sites[activity->site].name, fl_activity_label (activity->kind));
  add_period (&details, activity->from, activity->until);
  add_faults (&details, (FlSelection){ FL_NONE, activity->voyage, FL_NONE, FL_NONE, FL_NONE });
  return finish (&details);
}

char *
fl_closure_details (const FlScenario *scenario, int vessel, int site, double hour)
{
  Details details = begin (NULL, scenario);
  double wave = fl_scenario_wave_height (scenario, site, hour);

  for (int i = 0; i < scenario->n_closures; i++)
    {
      const FlClosure *closure = &scenario->closures[i];

      if (closure->vessel != vessel || closure->site != site || hour < closure->from || hour > closure->until)
        continue;
      if (vessel != FL_NONE)
        add (&details, _ ("%s is out"), scenario->vessels[vessel].name);
      else
        add (&details, _ ("%s is closed"), scenario->sites[site].name);
      if (*closure->reason)
        add (&details, "%s", closure->reason);
      add_period (&details, closure->from, closure->until);
    }
  if (wave > (site == FL_NONE ? scenario->settings.weather.limit_m : fl_scenario_wave_limit (scenario, site)))
    add (&details, _ ("Storm: waves of %s m"), amount (&details, wave));
  return finish (&details);
}
