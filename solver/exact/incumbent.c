#include "solver/exact/incumbent.h"

#include "solver/model/evaluator.h"

void
fl_incumbent_clear (FlIncumbent *self)
{
  g_clear_pointer (&self->plan, fl_plan_free);
}

static gboolean
takes_berth_of_others (const FlRun *run, const FlPlan *plan)
{
  if (!run->others || run->role == FL_ROLE_TUG)
    return FALSE;

  g_autoptr (FlPlan) joined = fl_plan_copy (run->others);
  g_autoptr (FlEvaluation) without = fl_evaluate (run->scenario, joined);

  fl_plan_take_fleet (joined, plan, run->scenario, run->role);

  g_autoptr (FlEvaluation) with = fl_evaluate (run->scenario, joined);

  return with->faults->len > without->faults->len;
}

FlMerit
fl_merit_of (const FlRun *run, const FlPlan *plan)
{
  const FlScenario *scenario = run->scenario;
  g_autoptr (FlEvaluation) evaluation = fl_evaluate (scenario, plan);
  FlMerit merit = { 0, 0 };

  if (!fl_evaluation_is_valid (evaluation) || takes_berth_of_others (run, plan))
    return FL_NO_MERIT;
  for (int voyage = 0; voyage < plan->n_voyages; voyage++)
    merit.cost += evaluation->voyages[voyage].cost.total;
  for (int index = 0; index < scenario->n_jobs; index++)
    {
      const FlJob *job = &scenario->jobs[index];

      if (fl_job_role (job) != run->role || evaluation->jobs[index].voyage != FL_NONE)
        continue;
      if (fl_job_must_be_served (job))
        merit.n_missing++;
      else
        merit.cost += job->unserved_cost;
    }
  return merit;
}

gboolean
fl_incumbent_offer (FlIncumbent *self, const FlPlan *plan)
{
  FlMerit merit = fl_merit_of (self->run, plan);

  if (!fl_merit_beats (merit, self->merit))
    return FALSE;
  fl_incumbent_clear (self);
  self->plan = fl_plan_copy (plan);
  self->merit = merit;
  fl_run_report (self->run, self->plan);
  return TRUE;
}

static int
compare_worths_descending (gconstpointer a, gconstpointer b, gpointer data)
{
  const double *worths = data;
  double first = worths[*(const int *)a], second = worths[*(const int *)b];

  return (first < second) - (first > second);
}

double
fl_cost_with_leaving_out (const FlScenario *scenario, const int *jobs, int n_jobs, const double *worths,
                          int most_missing, guint8 *is_left_out)
{
  g_autoptr (GArray) dearest = g_array_new (FALSE, FALSE, sizeof (int));
  double cost = 0;

  for (int i = 0; i < n_jobs; i++)
    {
      const FlJob *job = &scenario->jobs[jobs[i]];

      is_left_out[i] = !fl_job_must_be_served (job) && job->unserved_cost < worths[i];
      if (is_left_out[i])
        cost += job->unserved_cost;
      else if (most_missing > 0 && fl_job_must_be_served (job) && worths[i] > 0)
        g_array_append_val (dearest, i);
    }
  g_array_sort_with_data (dearest, compare_worths_descending, (gpointer)worths);
  for (int k = 0; k < MIN (most_missing, (int)dearest->len); k++)
    is_left_out[g_array_index (dearest, int, k)] = TRUE;
  for (int i = 0; i < n_jobs; i++)
    if (!is_left_out[i])
      cost += worths[i];
  return cost;
}
