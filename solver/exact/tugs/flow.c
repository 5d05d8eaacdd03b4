#include "solver/exact/tugs/flow.h"

#include "solver/model/evaluator.h"

/* The first start of the task that the arc enters, or the first return. */
static double
start_over (const FlTugNetwork *network, const FlTugArc *arc, const FlPeriod *windows, const double *earliest)
{
  const FlVessel *ship = fl_network_tug (network, arc->tug);
  int n = network->n_tasks;
  double hour = arc->from == n ? ship->available_from
                               : MAX (earliest[(gsize)arc->tug * n + arc->from], windows[arc->from].from);

  if (arc->from == n && arc->to == n)
    return hour;
  if (arc->from < n && !fl_window_allows (&windows[arc->from], hour))
    return INFINITY;
  if (arc->to < n)
    return fl_window_start_over (network, windows, arc->tug, arc->from, arc->to, hour);

  double back = fl_network_arrival (network, arc->tug, arc->from, n, hour);

  return back <= ship->available_until + FL_TOLERANCE ? back : INFINITY;
}

/* Each tug of a crew pays its part of the lateness that it would cause alone. */
static double
arc_cost (const FlTugNetwork *network, const FlTugArc *arc, const FlPeriod *windows)
{
  double cost = fl_network_cost (network, arc->tug, arc->from, arc->to);

  if (arc->to == network->n_tasks)
    return cost;

  const FlJob *task = fl_network_task (network, arc->to);
  double idle_rate = fl_network_tug (network, arc->tug)->idle_cost_per_h;

  if (arc->from < network->n_tasks && idle_rate > 0)
    cost += idle_rate
            * fmax (0, arc->start - windows[arc->from].until
                           - fl_network_hours (network, arc->tug, arc->from, arc->to));
  return cost + fl_job_lateness_cost (task, arc->start) / task->crew_size;
}

static void
list_arcs (FlTugFlow *self, const FlPeriod *windows, const double *earliest)
{
  const FlTugNetwork *network = self->network;
  GArray *arcs = g_array_new (FALSE, FALSE, sizeof (FlTugArc));

  for (int tug = 0; tug < network->n_tugs; tug++)
    for (int from = 0; from <= network->n_tasks; from++)
      for (int to = 0; to <= network->n_tasks; to++)
        {
          FlTugArc arc = { tug, from, to };
          int *leg = &self->legs[(tug * (network->n_tasks + 1) + from) * (network->n_tasks + 1) + to];

          *leg = FL_NONE;

          if (isfinite (start_over (network, &arc, windows, earliest)))
            {
              g_array_append_val (arcs, arc);
              *leg = fl_mip_add_column (self->mip, 0, 1, 0);
            }
        }
  self->n_arcs = (int)arcs->len;
  self->arcs = (FlTugArc *)g_array_free (arcs, FALSE);
}

/* A tug leaves its start once, leaves each task that it enters, enters none twice, and keeps to its hours. */
static void
add_flow_rows (FlTugFlow *self)
{
  const FlTugNetwork *network = self->network;
  int n = network->n_tasks;
  g_autofree int *rows = g_new (int, n + 1);

  for (int tug = 0, a = 0; tug < network->n_tugs; tug++)
    {
      int *visit_rows = &self->visit_rows[(gsize)tug * n];
      int hours_row =
          fl_mip_add_row (self->mip, -INFINITY, fl_network_tug (network, tug)->max_voyage_h + FL_TOLERANCE);

      rows[n] = fl_mip_add_row (self->mip, 1, 1);
      for (int task = 0; task < n; task++)
        {
          gboolean suits = fl_network_suits (network, tug, task);

          rows[task] = suits ? fl_mip_add_row (self->mip, 0, 0) : FL_NONE;
          visit_rows[task] = suits ? fl_mip_add_row (self->mip, -INFINITY, 1) : FL_NONE;
          if (suits)
            fl_mip_add_term (self->mip, visit_rows[task], self->n_arcs + task, 1);
        }
      for (; a < self->n_arcs && self->arcs[a].tug == tug; a++)
        {
          fl_mip_add_term (self->mip, rows[self->arcs[a].from], a, 1);
          fl_mip_add_term (self->mip, hours_row, a,
                           fl_network_hours (network, tug, self->arcs[a].from, self->arcs[a].to));
          if (self->arcs[a].to == n)
            continue;
          fl_mip_add_term (self->mip, rows[self->arcs[a].to], a, -1);
          fl_mip_add_term (self->mip, visit_rows[self->arcs[a].to], a, 1);
        }
    }
}

static void
add_crew_row (FlTugFlow *self, int task, const FlCrewLimit *limit, double least)
{
  int row = fl_mip_add_row (self->mip, least, limit->most_tugs);

  fl_mip_add_term (self->mip, row, self->n_arcs + task, limit->most_tugs);
  for (int a = 0; a < self->n_arcs; a++)
    if (self->arcs[a].to == task
        && fl_crew_limit_counts (limit, fl_network_tug (self->network, self->arcs[a].tug)))
      fl_mip_add_term (self->mip, row, a, 1);
}

FlTugFlow *
fl_tug_flow_new (const FlTugNetwork *network, const FlPeriod *windows, const double *earliest,
                 int most_missing)
{
  FlTugFlow *self = g_new0 (FlTugFlow, 1);

  self->network = network;
  self->most_missing = most_missing;
  self->mip = fl_mip_new ();
  self->visit_rows = g_new (int, (gsize)network->n_tugs * network->n_tasks);
  self->legs = g_new (int, (gsize)network->n_tugs *(network->n_tasks + 1) * (network->n_tasks + 1));
  list_arcs (self, windows, earliest);

  int missing_row = fl_mip_add_row (self->mip, -INFINITY, most_missing);

  for (int task = 0; task < network->n_tasks; task++)
    {
      const FlJob *job = fl_network_task (network, task);
      const GArray *limits = network->limits->pdata[task];
      int size = MAX (job->crew_size, 1);
      int left_out =
          fl_mip_add_column (self->mip, 0, 1, fl_job_must_be_served (job) ? 0 : job->unserved_cost);

      fl_mip_add_term (self->mip, missing_row, left_out, fl_job_must_be_served (job));
      add_crew_row (self, task, &(FlCrewLimit){ G_MININT, G_MAXINT, size }, size);
      for (guint i = 0; i < limits->len; i++)
        add_crew_row (self, task, &g_array_index (limits, FlCrewLimit, i), -INFINITY);
    }
  add_flow_rows (self);
  return self;
}

void
fl_tug_flow_free (FlTugFlow *self)
{
  fl_mip_free (self->mip);
  g_free (self->arcs);
  g_free (self->legs);
  g_free (self->visit_rows);
  g_free (self);
}

void
fl_tug_flow_update (FlTugFlow *self, const FlPeriod *windows, const double *earliest)
{
  const FlTugNetwork *network = self->network;

  for (int a = 0; a < self->n_arcs; a++)
    {
      FlTugArc *arc = &self->arcs[a];

      arc->start = start_over (network, arc, windows, earliest);
      fl_mip_set_column_bounds (self->mip, a, 0, isfinite (arc->start));
      if (isfinite (arc->start))
        fl_mip_set_cost (self->mip, a, arc_cost (network, arc, windows));
    }
  for (int task = 0; task < network->n_tasks; task++)
    fl_mip_set_column_bounds (self->mip, self->n_arcs + task, 0, 1);
  for (int i = 0; i < network->n_tugs * network->n_tasks; i++)
    if (self->visit_rows[i] != FL_NONE)
      fl_mip_set_row_bounds (
          self->mip, self->visit_rows[i], -INFINITY,
          self->most_missing > 0 || !fl_job_must_be_served (fl_network_task (network, i % network->n_tasks))
              ? 1
              : INFINITY);
}

void
fl_tug_flow_close_leg (FlTugFlow *self, int from, int to)
{
  int n_nodes = self->network->n_tasks + 1;

  for (int tug = 0; tug < self->network->n_tugs; tug++)
    {
      int arc = self->legs[(tug * n_nodes + from) * n_nodes + to];

      if (arc != FL_NONE)
        fl_mip_set_column_bounds (self->mip, arc, 0, 0);
    }
}

void
fl_tug_flow_fix_visit (FlTugFlow *self, int tug, int task, gboolean value)
{
  int row = self->visit_rows[(gsize)tug * self->network->n_tasks + task];

  fl_mip_set_row_bounds (self->mip, row, value, value);
}
