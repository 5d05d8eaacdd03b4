/* The rules that span voyages, and the plan's totals. */
#include "solver/model/berths.h"
#include "solver/model/evaluator-private.h"

/* One vessel's part in a job. */
typedef struct
{
  int job, tug_class, voyage, stop;
} Visit;

static void
add_fault (FlEvaluation *self, FlRule rule, int voyage, int job, int site, double value, double limit)
{
  FlFault fault = fl_fault_make (rule, self->plan->voyages[voyage].vessel, job, value, limit);
  fault.voyage = voyage;
  fault.site = site;
  g_array_append_val (self->faults, fault);
}

static int
compare_visits (gconstpointer a, gconstpointer b)
{
  const Visit *first = a, *second = b;
  return first->job != second->job ? first->job - second->job : first->tug_class - second->tug_class;
}

static double
start_of (const FlEvaluation *self, const Visit *visit)
{
  return self->plan->voyages[visit->voyage].stops[visit->stop].start;
}

/* Places and tugs both ascend by class, so matching them in order finds a fit whenever there is one. */
static void
check_crew (FlEvaluation *self, const Visit *crew, int size)
{
  const FlJob *task = &self->scenario->jobs[crew->job];
  gboolean fits = size == task->crew_size;
  double first_start = INFINITY, last_start = self->jobs[crew->job].start;
  for (int i = 0; i < size; i++)
    {
      first_start = MIN (first_start, start_of (self, &crew[i]));
      fits = fits && crew[i].tug_class >= task->crew[i]
             && crew[i].tug_class - task->crew[i] <= self->scenario->settings.class_step_up;
      if (i > 0
          && self->plan->voyages[crew[i].voyage].vessel == self->plan->voyages[crew[i - 1].voyage].vessel)
        add_fault (self, FL_RULE_SERVED_TWICE, crew[i].voyage, crew->job, FL_NONE, 0, 0);
    }
  if (!fits)
    add_fault (self, FL_RULE_CREW, crew->voyage, crew->job, FL_NONE, size, task->crew_size);
  if (last_start - first_start > FL_TOLERANCE)
    add_fault (self, FL_RULE_NOT_TOGETHER, crew->voyage, crew->job, FL_NONE, last_start, first_start);
}

static void
serve_job (FlEvaluation *self, const Visit *visits, int n_visits)
{
  const FlJob *job = &self->scenario->jobs[visits->job];
  FlJobReport *report = &self->jobs[visits->job];
  *report = (FlJobReport){ visits->voyage, visits->stop, start_of (self, visits), 0 };
  for (int i = 1; i < n_visits; i++)
    {
      report->start = MAX (report->start, start_of (self, &visits[i]));
      if (visits[i].voyage < report->voyage)
        {
          report->voyage = visits[i].voyage;
          report->stop = visits[i].stop;
        }
    }
  report->late_h = MAX (0, report->start - job->due);
  self->voyages[report->voyage].cost.lateness += report->late_h * job->late_cost_per_h;
  if (report->late_h > FL_TOLERANCE)
    self->n_late++;
  else
    report->late_h = 0;

  if (job->kind == FL_JOB_TASK)
    check_crew (self, visits, n_visits);
  else if (n_visits > 1)
    add_fault (self, FL_RULE_SERVED_TWICE, visits[1].voyage, visits->job, FL_NONE, n_visits, 1);
}

static void
serve_jobs (FlEvaluation *self)
{
  g_autoptr (GArray) list = g_array_sized_new (FALSE, FALSE, sizeof (Visit), self->scenario->n_jobs);
  for (int index = 0; index < self->plan->n_voyages; index++)
    {
      const FlVoyage *voyage = &self->plan->voyages[index];
      for (int stop = 0; stop < voyage->n_stops; stop++)
        {
          Visit visit = { voyage->stops[stop].job, self->scenario->vessels[voyage->vessel].tug_class, index,
                          stop };
          g_array_append_val (list, visit);
        }
    }
  g_array_sort (list, compare_visits);

  const Visit *visits = (const Visit *)list->data;
  for (int job = 0, next = 0; job < self->scenario->n_jobs; job++)
    {
      int first = next;
      while (next < (int)list->len && visits[next].job == job)
        next++;
      if (next > first)
        {
          serve_job (self, &visits[first], next - first);
          continue;
        }
      self->jobs[job] = (FlJobReport){ FL_NONE, FL_NONE, NAN, 0 };
      self->n_unserved++;
      if (fl_job_must_be_served (&self->scenario->jobs[job]))
        self->n_missing++;
      else
        self->cost.unserved += self->scenario->jobs[job].unserved_cost;
    }
}

static void
check_berth (FlEvaluation *self, const FlBerths *berths, int voyage, int job, int site, double start,
             double end)
{
  FlPeriod full;
  if (fl_berths_find_full (berths, site, self->plan->voyages[voyage].vessel, start + FL_TOLERANCE,
                           end - FL_TOLERANCE, &full))
    add_fault (self, FL_RULE_BERTHS, voyage, job, site, MAX (start, full.from),
               self->scenario->sites[site].berths);
}

/* Each voyage is checked against those before it, so that a clash is named once. */
static void
check_berths (FlEvaluation *self)
{
  g_autoptr (FlBerths) berths = fl_berths_new (self->scenario);
  for (int index = 0; index < self->plan->n_voyages; index++)
    {
      const FlVoyage *voyage = &self->plan->voyages[index];
      const FlVoyageReport *report = &self->voyages[index];
      if (self->scenario->vessels[voyage->vessel].role == FL_ROLE_TUG)
        continue;
      check_berth (self, berths, index, FL_NONE, voyage->from_site, report->loading, voyage->depart);
      for (int i = 0; i < voyage->n_stops; i++)
        {
          const FlStop *stop = &voyage->stops[i];
          check_berth (self, berths, index, stop->job, self->scenario->jobs[stop->job].site, stop->start,
                       report->stops[i].end);
        }
      fl_berths_book (berths, voyage);
    }
}

static void
total_cost (FlCost *cost)
{
  cost->total = cost->fixed + cost->distance + cost->sailing + cost->idle + cost->lateness + cost->unserved;
}

static void
add_up (FlEvaluation *self)
{
  double area_used = 0, area_offered = 0;
  for (int index = 0; index < self->plan->n_voyages; index++)
    {
      const FlVoyage *voyage = &self->plan->voyages[index];
      FlVoyageReport *report = &self->voyages[index];
      total_cost (&report->cost);
      self->cost.fixed += report->cost.fixed;
      self->cost.distance += report->cost.distance;
      self->cost.sailing += report->cost.sailing;
      self->cost.idle += report->cost.idle;
      self->cost.lateness += report->cost.lateness;
      self->distance += report->distance;
      self->vessel_days += (voyage->back - report->loading) / 24;
      self->fuel_t += report->fuel_t;
      self->co2_t += report->co2_t;
      self->span.from = index == 0 ? report->loading : MIN (self->span.from, report->loading);
      self->span.until = index == 0 ? voyage->back : MAX (self->span.until, voyage->back);
      if (report->peak_area_m2 > 0)
        {
          area_used += report->peak_area_m2;
          area_offered += self->scenario->vessels[voyage->vessel].deck_area_m2;
        }
    }
  total_cost (&self->cost);
  int n_jobs = self->scenario->n_jobs;
  self->deck_use = area_offered > 0 ? area_used / area_offered : NAN;
  self->on_time_share = n_jobs > 0 ? (double)(n_jobs - self->n_unserved - self->n_late) / n_jobs : NAN;
  for (guint i = 0; i < self->faults->len; i++)
    self->voyages[g_array_index (self->faults, FlFault, i).voyage].n_faults++;
}

FlEvaluation *
fl_evaluate (const FlScenario *scenario, const FlPlan *plan)
{
  FlEvaluation *self = g_atomic_rc_box_new0 (FlEvaluation);
  self->scenario = fl_scenario_ref (scenario);
  self->plan = fl_plan_copy (plan);
  self->voyages = g_new0 (FlVoyageReport, plan->n_voyages);
  self->jobs = g_new (FlJobReport, scenario->n_jobs);
  self->faults = g_array_new (FALSE, FALSE, sizeof (FlFault));

  for (int voyage = 0; voyage < plan->n_voyages; voyage++)
    fl_evaluate_voyage (self, voyage);
  serve_jobs (self);
  if (scenario->has_berths)
    check_berths (self);
  add_up (self);
  return self;
}

FlEvaluation *
fl_evaluation_ref (const FlEvaluation *self)
{
  return g_atomic_rc_box_acquire ((gpointer)self);
}

static void
evaluation_clear (gpointer data)
{
  FlEvaluation *self = data;
  for (int voyage = 0; voyage < self->plan->n_voyages; voyage++)
    g_free (self->voyages[voyage].stops);
  g_free (self->voyages);
  g_free (self->jobs);
  g_array_unref (self->faults);
  fl_plan_free (self->plan);
  fl_scenario_unref (self->scenario);
}

void
fl_evaluation_unref (FlEvaluation *self)
{
  g_atomic_rc_box_release_full (self, evaluation_clear);
}

gboolean
fl_evaluation_is_better (const FlEvaluation *self, const FlEvaluation *other)
{
  if (self->faults->len != other->faults->len)
    return self->faults->len < other->faults->len;
  if (self->n_missing != other->n_missing)
    return self->n_missing < other->n_missing;
  return self->cost.total < other->cost.total - 1e-9 * fabs (other->cost.total);
}
