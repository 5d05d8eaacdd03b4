/* Works out the rows of the chart from a plan. */
#include "ui/draw/gantt-rows.h"

#include "solver/model/calendar.h"
#include "ui/draw/wording.h"

#include <glib/gi18n.h>

#define EMPTY_SPAN_H (7 * 24.0)
#define MAX_LANES 4

typedef struct
{
  FlGantt *gantt;
  const FlScene *scene;
  const FlScenario *scenario;
  const FlPlan *plan;
  int *vessel_rows, *site_rows, *task_rows; /* FL_NONE without a row */
  int *task_bands;
  gboolean *faulty_jobs, *faulty_voyages; /* a voyage only for a rule that concerns no one job */
} Builder;

static int *
new_index (int length)
{
  int *index = g_new (int, length);

  for (int i = 0; i < length; i++)
    index[i] = FL_NONE;
  return index;
}

static int
add_row (Builder *builder, FlRow row)
{
  row.marks = g_array_new (FALSE, FALSE, sizeof (FlMark));
  row.captions = g_array_new (FALSE, FALSE, sizeof (FlCaption));
  g_array_append_val (builder->gantt->rows, row);
  return (int)builder->gantt->rows->len - 1;
}

/* Adds the heading before the first row of its group, so that an empty group has none. */
static void
open_group (Builder *builder, const char **heading)
{
  if (*heading)
    add_row (builder, (FlRow){ FL_ROW_HEADING, *heading, FL_NONE, FL_NONE, FL_NONE });
  *heading = NULL;
}

static void
add_fleet_rows (Builder *builder, FlRole role)
{
  const char *heading = fl_fleet_label (role);

  for (int v = 0; v < builder->scenario->n_vessels; v++)
    if (builder->scenario->vessels[v].role == role && fl_scene_shows_vessel (builder->scene, v))
      {
        open_group (builder, &heading);
        builder->vessel_rows[v] = add_row (
            builder, (FlRow){ FL_ROW_VESSEL, builder->scenario->vessels[v].name, v, FL_NONE, FL_NONE });
      }
}

static void
add_site_rows (Builder *builder, const char *heading, const gboolean *wanted)
{
  for (int s = 0; s < builder->scenario->n_sites; s++)
    if (wanted[s])
      {
        open_group (builder, &heading);
        builder->site_rows[s] =
            add_row (builder, (FlRow){ FL_ROW_SITE, builder->scenario->sites[s].name, FL_NONE, s, FL_NONE });
      }
}

static gboolean *
find_closed_sites (const FlScenario *scenario)
{
  gboolean *closed = g_new0 (gboolean, scenario->n_sites);

  for (int i = 0; i < scenario->n_closures; i++)
    if (scenario->closures[i].site != FL_NONE)
      closed[scenario->closures[i].site] = TRUE;
  return closed;
}

static void
add_rows_by_vessel (Builder *builder)
{
  g_autofree gboolean *closed = find_closed_sites (builder->scenario);

  for (FlRole role = FL_ROLE_SUPPLY; role < FL_N_ROLES; role++)
    add_fleet_rows (builder, role);
  if (builder->scene->only_vessel == FL_NONE)
    add_site_rows (builder, _ ("Closed sites"), closed);
}

static void
add_rows_by_site (Builder *builder)
{
  const FlScenario *scenario = builder->scenario;
  const FlScene *scene = builder->scene;
  g_autofree gboolean *wanted = g_new0 (gboolean, scenario->n_sites);
  g_autofree gboolean *shown = g_new0 (gboolean, scenario->n_jobs);
  const char *heading = _ ("Tasks");

  for (int v = 0; v < builder->plan->n_voyages; v++)
    {
      const FlVoyage *voyage = &builder->plan->voyages[v];

      if (!fl_scene_shows_vessel (scene, voyage->vessel))
        continue;
      wanted[voyage->from_site] |= scenario->vessels[voyage->vessel].role != FL_ROLE_TUG;
      for (int s = 0; s < voyage->n_stops; s++)
        shown[voyage->stops[s].job] = TRUE;
    }
  for (int j = 0; j < scenario->n_jobs; j++)
    {
      const FlJob *job = &scenario->jobs[j];

      shown[j] |= scene->only_vessel == FL_NONE && !(scene->hidden_fleets & (1u << fl_job_role (job)));
      if (shown[j] && job->kind == FL_JOB_TASK)
        {
          open_group (builder, &heading);
          builder->task_rows[j] = add_row (builder, (FlRow){ FL_ROW_TASK, job->name, FL_NONE, job->site, j });
        }
      else
        wanted[job->site] |= shown[j];
    }
  add_site_rows (builder, _ ("Sites"), wanted);
}

static guint
stop_badges (const Builder *builder, int voyage, int stop)
{
  const FlStop *planned = &builder->plan->voyages[voyage].stops[stop];
  gboolean late = builder->gantt->evaluation->voyages[voyage].stops[stop].late_h > FL_TOLERANCE;

  return builder->faulty_jobs[planned->job] << FL_BADGE_FAULT | late << FL_BADGE_LATE
         | (planned->pins != FL_PIN_NONE) << FL_BADGE_PIN;
}

static void
add_to_band (Builder *builder, const FlMark *mark, int row, guint badges)
{
  GArray *bands = builder->gantt->bands;
  FlBand *band;

  if (builder->task_bands[mark->job] == FL_NONE)
    {
      FlBand first = { mark->job,
                       { mark->activity.from, mark->activity.until },
                       g_array_new (FALSE, FALSE, sizeof (int)),
                       g_string_new (NULL) };

      builder->task_bands[mark->job] = (int)bands->len;
      g_array_append_val (bands, first);
    }
  band = &g_array_index (bands, FlBand, builder->task_bands[mark->job]);
  if (band->rows->len == 0 || g_array_index (band->rows, int, band->rows->len - 1) != row)
    g_array_append_val (band->rows, row);
  g_string_append_printf (band->tugs, band->tugs->len > 0 ? ", %s" : "%s",
                          builder->scenario->vessels[mark->vessel].name);
  band->badges |= badges;
}

/* FL_NONE for what this grouping leaves out. */
static int
row_of (const Builder *builder, const FlMark *mark)
{
  if (builder->gantt->grouping == FL_GANTT_BY_VESSEL)
    return builder->vessel_rows[mark->vessel];
  if (mark->activity.kind == FL_ACTIVITY_TASK)
    return builder->task_rows[mark->job];
  if (mark->job != FL_NONE || mark->activity.kind == FL_ACTIVITY_LOADING)
    return builder->site_rows[mark->activity.site];
  return FL_NONE;
}

static void
add_caption (const Builder *builder, FlRow *row, const FlMark *mark, guint badges)
{
  FlCaption caption = { mark->activity.from, builder->scenario->sites[mark->activity.site].name, badges };

  if (row->kind == FL_ROW_SITE)
    caption.text = builder->scenario->vessels[mark->vessel].name;
  else if (mark->activity.stop == FL_NONE && mark->activity.kind != FL_ACTIVITY_LOADING)
    caption.text = "";
  g_array_append_val (row->captions, caption);
}

static guint
voyage_badges (const Builder *builder, int voyage)
{
  return builder->faulty_voyages[voyage] << FL_BADGE_FAULT
         | !!builder->plan->voyages[voyage].pinned << FL_BADGE_PIN;
}

static void
add_mark (Builder *builder, const FlMark *mark, FlRow *row, gboolean opens_call)
{
  const FlActivity *activity = &mark->activity;
  guint badges = mark->job != FL_NONE ? stop_badges (builder, activity->voyage, activity->stop) : 0;

  g_array_append_val (row->marks, *mark);
  if (activity->kind == FL_ACTIVITY_TASK)
    add_to_band (builder, mark, row_of (builder, mark), badges);
  else if (opens_call)
    add_caption (builder, row, mark, badges);
  else if (mark->job != FL_NONE)
    g_array_index (row->captions, FlCaption, row->captions->len - 1).badges |= badges;
  row->badges |= badges & ~(1u << FL_BADGE_PIN);
  builder->gantt->badges |= badges;
  builder->gantt->activities |= 1u << activity->kind;
  builder->gantt->span.from = MIN (builder->gantt->span.from, activity->from);
  builder->gantt->span.until = MAX (builder->gantt->span.until, activity->until);
}

/* Its caption names the port, and carries the badges that concern the whole voyage. */
static void
open_voyage (Builder *builder, FlMark mark, FlRow *row)
{
  guint badges = voyage_badges (builder, mark.activity.voyage);

  mark.activity.stop = FL_NONE;
  add_caption (builder, row, &mark, badges);
  row->badges |= badges & ~(1u << FL_BADGE_PIN);
  builder->gantt->badges |= badges;
}

static void
add_voyage (Builder *builder, int voyage)
{
  const FlVoyage *planned = &builder->plan->voyages[voyage];
  g_autoptr (GArray) activities = g_array_new (FALSE, FALSE, sizeof (FlActivity));
  int last_call = 0;

  fl_activities_append (activities, builder->gantt->evaluation, voyage);
  for (guint i = 0; i < activities->len; i++)
    {
      FlMark mark = { g_array_index (activities, FlActivity, i), planned->vessel, FL_NONE, 0, 1 };
      int call = last_call, row;

      if (fl_mark_is_work (&mark) || mark.activity.kind == FL_ACTIVITY_SET_UP)
        {
          mark.job = planned->stops[mark.activity.stop].job;
          call = builder->gantt->evaluation->voyages[voyage].stops[mark.activity.stop].call;
        }
      row = row_of (builder, &mark);
      if (row == FL_NONE || !isfinite (mark.activity.from + mark.activity.until))
        continue;
      if (i == 0 && (builder->gantt->grouping == FL_GANTT_BY_VESSEL || mark.job == FL_NONE))
        open_voyage (builder, mark, fl_gantt_row (builder->gantt, row));
      add_mark (builder, &mark, fl_gantt_row (builder->gantt, row),
                call != last_call
                    || (mark.job != FL_NONE && fl_gantt_row (builder->gantt, row)->captions->len == 0));
      last_call = call;
    }
}

/* For marks' starts, captions' hours and periods alike. */
static int
compare_hours (double first, double second)
{
  return (first > second) - (first < second);
}

static int
compare_marks (gconstpointer first, gconstpointer second)
{
  return compare_hours (((const FlMark *)first)->activity.from, ((const FlMark *)second)->activity.from);
}

static int
compare_captions (gconstpointer first, gconstpointer second)
{
  return compare_hours (((const FlCaption *)first)->hour, ((const FlCaption *)second)->hour);
}

static int
compare_periods (gconstpointer first, gconstpointer second)
{
  return compare_hours (((const FlPeriod *)first)->from, ((const FlPeriod *)second)->from);
}

/* Windows that overlap would be one long line that says nothing. */
static gboolean
windows_lie_apart (const FlRow *row, const FlScenario *scenario)
{
  FlPeriod last = { -INFINITY, -INFINITY };

  for (guint i = 0; i < row->marks->len; i++)
    {
      const FlMark *mark = &g_array_index (row->marks, FlMark, i);
      const FlJob *job = fl_mark_is_work (mark) ? &scenario->jobs[mark->job] : NULL;
      FlPeriod window;

      if (!job || !fl_job_has_window (job))
        continue;
      window = (FlPeriod){ job->earliest, MIN (job->due, job->latest) };
      if (window.from < last.until && (window.from != last.from || window.until != last.until))
        return FALSE;
      last = window;
    }
  return TRUE;
}

static void
assign_lanes (GArray *marks)
{
  FlMark *mark = (FlMark *)marks->data;

  for (guint first = 0, next = 0; first < marks->len; first = next)
    {
      double busy_until[MAX_LANES], end = mark[first].activity.until;
      int n_lanes = 0;

      for (; next < marks->len && (next == first || mark[next].activity.from < end - FL_TOLERANCE); next++)
        {
          int lane = 0;

          while (lane < n_lanes && busy_until[lane] > mark[next].activity.from + FL_TOLERANCE)
            lane++;
          mark[next].lane = lane < MAX_LANES ? lane : (int)(next % MAX_LANES);
          busy_until[mark[next].lane] = mark[next].activity.until;
          n_lanes = MAX (n_lanes, mark[next].lane + 1);
          end = MAX (end, mark[next].activity.until);
        }
      for (guint i = first; i < next; i++)
        mark[i].n_lanes = n_lanes;
    }
}

static void
find_storms (FlGantt *self, const FlScenario *scenario)
{
  guint n_merged = 0;

  for (int i = 0; i < scenario->n_waves; i++)
    {
      const FlWave *wave = &scenario->waves[i];
      FlPeriod storm = { wave->time, fl_scenario_wave_until (scenario, i) };

      if (wave->height_m > (wave->site == FL_NONE ? scenario->settings.weather.limit_m
                                                  : fl_scenario_wave_limit (scenario, wave->site)))
        g_array_append_val (self->storms, storm);
    }
  g_array_sort (self->storms, compare_periods);
  for (guint i = 0; i < self->storms->len; i++)
    {
      FlPeriod *storms = &g_array_index (self->storms, FlPeriod, 0);

      if (n_merged > 0 && storms[i].from <= storms[n_merged - 1].until)
        storms[n_merged - 1].until = MAX (storms[n_merged - 1].until, storms[i].until);
      else
        storms[n_merged++] = storms[i];
    }
  g_array_set_size (self->storms, n_merged);
}

static void
finish (FlGantt *self, const FlScenario *scenario)
{
  double margin;

  for (guint r = 0; r < self->rows->len; r++)
    {
      FlRow *row = fl_gantt_row (self, (int)r);

      g_array_sort (row->marks, compare_marks);
      g_array_sort (row->captions, compare_captions);
      if (row->kind == FL_ROW_SITE)
        assign_lanes (row->marks);
      row->shows_windows = row->kind != FL_ROW_VESSEL || windows_lie_apart (row, scenario);
    }
  for (int j = 0; j < scenario->n_jobs; j++)
    self->has_windows |= fl_job_has_window (&scenario->jobs[j]);
  self->has_closures = scenario->n_closures > 0;
  find_storms (self, scenario);
  if (!(self->span.from < self->span.until))
    self->span = (FlPeriod){ 0, EMPTY_SPAN_H };
  margin = (self->span.until - self->span.from) * 0.015;
  self->span = (FlPeriod){ self->span.from - margin, self->span.until + margin };
}

static void
clear_row (gpointer data)
{
  g_array_unref (((FlRow *)data)->marks);
  g_array_unref (((FlRow *)data)->captions);
}

static void
clear_band (gpointer data)
{
  g_array_unref (((FlBand *)data)->rows);
  g_string_free (((FlBand *)data)->tugs, TRUE);
}

static void
build (FlGantt *self, const FlScene *scene)
{
  const FlScenario *scenario = self->evaluation->scenario;
  g_autofree int *vessel_rows = new_index (scenario->n_vessels);
  g_autofree int *site_rows = new_index (scenario->n_sites);
  g_autofree int *task_rows = new_index (scenario->n_jobs);
  g_autofree int *task_bands = new_index (scenario->n_jobs);
  g_autofree gboolean *faulty_jobs = g_new0 (gboolean, scenario->n_jobs);
  g_autofree gboolean *faulty_voyages = g_new0 (gboolean, self->evaluation->plan->n_voyages);
  Builder builder = { self,      scene,      scenario,    self->evaluation->plan, vessel_rows, site_rows,
                      task_rows, task_bands, faulty_jobs, faulty_voyages };

  for (guint i = 0; i < self->evaluation->faults->len; i++)
    {
      const FlFault *fault = &g_array_index (self->evaluation->faults, FlFault, i);

      if (fault->job != FL_NONE)
        faulty_jobs[fault->job] = TRUE;
      else if (fault->voyage != FL_NONE)
        faulty_voyages[fault->voyage] = TRUE;
    }
  if (self->grouping == FL_GANTT_BY_VESSEL)
    add_rows_by_vessel (&builder);
  else
    add_rows_by_site (&builder);
  for (int v = 0; v < builder.plan->n_voyages; v++)
    if (fl_scene_shows_vessel (scene, builder.plan->voyages[v].vessel))
      add_voyage (&builder, v);
  finish (self, scenario);
}

FlGantt *
fl_gantt_new (const FlScene *scene, FlGanttGrouping grouping)
{
  FlGantt *self = g_new0 (FlGantt, 1);

  self->evaluation = fl_evaluation_ref (scene->evaluation);
  self->grouping = grouping;
  self->rows = g_array_new (FALSE, FALSE, sizeof (FlRow));
  self->bands = g_array_new (FALSE, FALSE, sizeof (FlBand));
  self->storms = g_array_new (FALSE, FALSE, sizeof (FlPeriod));
  self->span = (FlPeriod){ INFINITY, -INFINITY };
  g_array_set_clear_func (self->rows, clear_row);
  g_array_set_clear_func (self->bands, clear_band);
  build (self, scene);
  return self;
}

void
fl_gantt_free (FlGantt *self)
{
  g_array_unref (self->rows);
  g_array_unref (self->bands);
  g_array_unref (self->storms);
  fl_evaluation_unref (self->evaluation);
  g_free (self);
}

int
fl_gantt_n_rows (const FlGantt *self)
{
  return (int)self->rows->len;
}

FlPeriod
fl_gantt_span (const FlGantt *self)
{
  return self->span;
}
