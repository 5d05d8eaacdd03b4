#include "solver/exact/tugs/windows.h"

#define MOST_PASSES 4

double
fl_window_start_over (const FlTugNetwork *network, const FlPeriod *windows, int tug, int from, int task,
                      double hour)
{
  if (from == task || !fl_network_suits (network, tug, task) || hour > windows[task].until + 1)
    return INFINITY;

  double arrival = fl_network_arrival (network, tug, from, task, hour);
  double start = fl_network_next_start (network, tug, task, MAX (arrival, windows[task].from));

  return fl_window_allows (&windows[task], start) ? start : INFINITY;
}

/* Dijkstra's algorithm: a tow may be a shortcut. */
static void
find_earliest (const FlTugNetwork *network, const FlPeriod *windows, int tug, double *earliest, int *open)
{
  int n_open = network->n_tasks;
  double hour = fl_network_tug (network, tug)->available_from;

  for (int task = 0; task < network->n_tasks; task++)
    {
      open[task] = task;
      earliest[task] = INFINITY;
    }
  for (int from = network->n_tasks; n_open > 0 && isfinite (hour); hour = earliest[from])
    {
      int first = 0;

      for (int i = 0; i < n_open; i++)
        {
          if (earliest[open[i]] > MAX (hour, windows[open[i]].from))
            earliest[open[i]] =
                fmin (earliest[open[i]], fl_window_start_over (network, windows, tug, from, open[i], hour));
          if (earliest[open[i]] < earliest[open[first]])
            first = i;
        }
      from = open[first];
      open[first] = open[--n_open];
    }
}

/* Returns whether the window moved. */
static gboolean
wait_for_crew (const FlTugNetwork *network, int task, const double *earliest, FlPeriod *window,
               double *weights)
{
  const FlJob *job = fl_network_task (network, task);
  g_autofree int *crew = g_new (int, job->crew_size);
  double before = window->from;

  for (int tug = 0; tug < network->n_tugs; tug++)
    weights[network->vessels[tug]] = earliest[(gsize)tug * network->n_tasks + task];
  if (job->crew_size > 0
      && fl_crew_pick (network->scenario, job, network->limits->pdata[task], weights, crew))
    window->from = weights[crew[job->crew_size - 1]];
  else
    window->from = INFINITY;
  return window->from > before;
}

static double
cut_by_cost (const FlTugNetwork *network, FlPeriod *windows, int most_missing, double cutoff)
{
  g_autofree double *costs = g_new (double, network->n_tasks);
  g_autofree guint8 *is_left_out = g_new (guint8, network->n_tasks);

  for (int task = 0; task < network->n_tasks; task++)
    costs[task] = isinf (windows[task].from)
                      ? INFINITY
                      : fl_job_lateness_cost (fl_network_task (network, task), windows[task].from);

  double bound = fl_cost_with_leaving_out (network->scenario, network->jobs, network->n_tasks, costs,
                                           most_missing, is_left_out);

  for (int task = 0; task < network->n_tasks && bound < cutoff; task++)
    {
      const FlJob *job = fl_network_task (network, task);

      if (job->late_cost_per_h > 0)
        windows[task].until = fmin (windows[task].until, MAX (job->due, windows[task].from)
                                                             + (cutoff - bound) / job->late_cost_per_h);
    }
  return bound;
}

double
fl_windows_narrow (const FlTugNetwork *network, FlPeriod *windows, double *earliest, int most_missing,
                   double cutoff, FlBudget *budget)
{
  g_autofree double *weights = g_new (double, network->scenario->n_vessels);
  g_autofree int *open = g_new (int, network->n_tasks);
  gboolean has_moved = TRUE;

  for (int vessel = 0; vessel < network->scenario->n_vessels; vessel++)
    weights[vessel] = INFINITY;
  for (int pass = 0; pass < MOST_PASSES && has_moved; pass++)
    {
      has_moved = FALSE;
      for (int tug = 0; tug < network->n_tugs; tug++)
        {
          if (fl_budget_is_over (budget))
            return 0;
          find_earliest (network, windows, tug, &earliest[(gsize)tug * network->n_tasks], open);
          fl_budget_spend (budget, 3.0 * network->n_tasks * network->n_tasks);
        }
      for (int task = 0; task < network->n_tasks; task++)
        has_moved |= wait_for_crew (network, task, earliest, &windows[task], weights);
    }
  return cut_by_cost (network, windows, most_missing, cutoff);
}

static double
cheapest_way_in (const FlTugNetwork *network, const FlPeriod *windows, const double *earliest, int tug,
                 int task)
{
  const FlJob *job = fl_network_task (network, task);
  int n = network->n_tasks;
  double least = INFINITY;

  for (int from = 0; from <= n; from++)
    {
      double hour = from == n ? fl_network_tug (network, tug)->available_from
                              : MAX (earliest[(gsize)tug * n + from], windows[from].from);
      double start = fl_window_start_over (network, windows, tug, from, task, hour);

      if (isfinite (start))
        least = fmin (least, fl_network_cost (network, tug, from, task)
                                 + fl_job_lateness_cost (job, start) / job->crew_size);
    }
  return least;
}

double
fl_windows_bound (const FlTugNetwork *network, const FlPeriod *windows, const double *earliest,
                  int most_missing, FlBudget *budget)
{
  g_autofree double *weights = g_new0 (double, network->scenario->n_vessels);
  g_autofree double *costs = g_new0 (double, network->n_tasks);
  g_autofree guint8 *is_left_out = g_new (guint8, network->n_tasks);

  for (int task = 0; task < network->n_tasks && !fl_budget_is_over (budget); task++)
    {
      const FlJob *job = fl_network_task (network, task);
      g_autofree int *crew = g_new0 (int, job->crew_size);

      for (int tug = 0; tug < network->n_tugs; tug++)
        weights[network->vessels[tug]] = cheapest_way_in (network, windows, earliest, tug, task);
      if (!fl_crew_pick (network->scenario, job, network->limits->pdata[task], weights, crew))
        costs[task] = INFINITY;
      for (int member = 0; member < job->crew_size && isfinite (costs[task]); member++)
        costs[task] += weights[crew[member]];
      fl_budget_spend (budget, 15.0 * network->n_tugs * network->n_tasks);
    }
  return fl_cost_with_leaving_out (network->scenario, network->jobs, network->n_tasks, costs, most_missing,
                                   is_left_out);
}
