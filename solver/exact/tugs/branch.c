#include "solver/exact/tugs/branch.h"

#define LEAST_FLOW 1e-6
/* A long delay is split short of its end, so that the earlier side loses similar arcs too. */
#define SPLIT_SHARE 0.8
#define SHORT_DELAY_H 20
/* An hour of delay that makes nothing late counts as this much of a late hour. */
#define DELAY_WEIGHT 0.02

static gboolean
is_inner_flow (const FlTugFlow *flow, int a)
{
  return flow->arcs[a].to < flow->network->n_tasks && fl_mip_value (flow->mip, a) > LEAST_FLOW;
}

static double
mean_late_rate (const FlTugNetwork *network)
{
  double sum = 0;

  for (int task = 0; task < network->n_tasks; task++)
    sum += fl_network_task (network, task)->late_cost_per_h;
  return 1 + sum / network->n_tasks;
}

/* What the solution would have to pay more, at the task and at those after it, if it started at the hour. */
static double
price_of_starting (const FlTugFlow *flow, const FlPeriod *windows, int task, double hour, double late_rate)
{
  const FlTugNetwork *network = flow->network;
  double price = 0;

  for (int a = 0; a < flow->n_arcs; a++)
    {
      const FlTugArc *arc = &flow->arcs[a];

      if ((arc->to != task && arc->from != task) || !is_inner_flow (flow, a))
        continue;

      const FlJob *entered = fl_network_task (network, arc->to);
      double start = arc->to == task ? hour : fl_network_arrival (network, arc->tug, task, arc->to, hour);
      double more =
          MAX (0, fl_job_lateness_cost (entered, start) - fl_job_lateness_cost (entered, arc->start))
          + late_rate * MAX (0, start - windows[arc->to].until);

      price += more * fl_mip_value (flow->mip, a) / entered->crew_size;
    }
  return price;
}

FlSplit
fl_split_on_lateness (const FlTugFlow *flow, const FlPeriod *windows)
{
  const FlTugNetwork *network = flow->network;
  g_autofree double *last = g_new (double, network->n_tasks);
  double late_rate = mean_late_rate (network), highest = 0;
  FlSplit split = { FL_SPLIT_NONE };

  for (int task = 0; task < network->n_tasks; task++)
    last[task] = -INFINITY;
  for (int a = 0; a < flow->n_arcs; a++)
    if (is_inner_flow (flow, a))
      last[flow->arcs[a].to] = MAX (last[flow->arcs[a].to], flow->arcs[a].start);
  for (int task = 0; task < network->n_tasks; task++)
    {
      double delay = last[task] - windows[task].from;
      double price = delay > 0 ? price_of_starting (flow, windows, task, last[task], late_rate) : 0;

      double weight = price + DELAY_WEIGHT * late_rate * delay;

      if (delay > FL_SAME_HOUR / 1000 && weight > highest)
        {
          highest = weight;
          split = (FlSplit){ FL_SPLIT_WINDOW, task, .price = price,
                             .hour = delay < SHORT_DELAY_H ? last[task]
                                                           : windows[task].from + SPLIT_SHARE * delay };
        }
    }
  return split;
}

/* Warshall's algorithm. */
void
fl_close_relation (guint8 *relation, int n)
{
  for (int via = 0; via < n; via++)
    for (int from = 0; from < n; from++)
      for (int to = 0; to < n && relation[from * n + via]; to++)
        relation[from * n + to] |= relation[via * n + to];
}

FlSplit
fl_split_on_cycle (const FlTugFlow *flow, const guint8 *precedes)
{
  int n = flow->network->n_tasks;
  g_autofree double *flows = g_new0 (double, n *n);
  g_autofree guint8 *leads_to = g_memdup2 (precedes, (gsize)n * n);
  FlSplit split = { FL_SPLIT_NONE };
  double largest = 0;

  for (int a = 0; a < flow->n_arcs; a++)
    if (flow->arcs[a].from < n && is_inner_flow (flow, a))
      {
        flows[flow->arcs[a].from * n + flow->arcs[a].to] += fl_mip_value (flow->mip, a);
        leads_to[flow->arcs[a].from * n + flow->arcs[a].to] = TRUE;
      }
  fl_close_relation (leads_to, n);
  for (int from = 0; from < n; from++)
    for (int to = 0; to < n; to++)
      {
        double weight = flows[from * n + to] * (0.1 + flows[to * n + from]);

        if (leads_to[to * n + from] && !precedes[from * n + to] && weight > largest)
          {
            largest = weight;
            split = (FlSplit){ FL_SPLIT_ORDER, from, .next = to };
          }
      }
  return split;
}

static double
fraction_of (double value)
{
  return MIN (value, 1 - value);
}

FlSplit
fl_split_on_fraction (const FlTugFlow *flow)
{
  const FlTugNetwork *network = flow->network;
  g_autofree double *visits = g_new0 (double, (gsize)network->n_tugs * network->n_tasks);
  FlSplit split = { FL_SPLIT_NONE };
  double largest = 10 * LEAST_FLOW;

  for (int column = flow->n_arcs; column < flow->n_arcs + network->n_tasks; column++)
    if (fraction_of (fl_mip_value (flow->mip, column)) > largest)
      return (FlSplit){ FL_SPLIT_COLUMN, .column = column };
  for (int a = 0; a < flow->n_arcs; a++)
    if (is_inner_flow (flow, a))
      visits[flow->arcs[a].tug * network->n_tasks + flow->arcs[a].to] += fl_mip_value (flow->mip, a);
  for (int i = 0; i < network->n_tugs * network->n_tasks; i++)
    if (fraction_of (visits[i]) > largest)
      {
        largest = fraction_of (visits[i]);
        split = (FlSplit){ FL_SPLIT_VISIT, i % network->n_tasks, i / network->n_tasks };
      }
  for (int a = 0; a < flow->n_arcs && split.kind == FL_SPLIT_NONE; a++)
    if (fraction_of (fl_mip_value (flow->mip, a)) > largest)
      split = (FlSplit){ FL_SPLIT_COLUMN, .column = a };
  return split;
}

FlSplit
fl_split_on_waiting (const FlTugFlow *flow, const FlPeriod *windows, double least_cost)
{
  const FlTugNetwork *network = flow->network;
  FlSplit split = { FL_SPLIT_NONE };

  for (int a = 0; a < flow->n_arcs; a++)
    {
      const FlTugArc *arc = &flow->arcs[a];

      if (arc->from == network->n_tasks || !is_inner_flow (flow, a))
        continue;

      const FlPeriod *window = &windows[arc->from];
      double without_wait = arc->start - fl_network_hours (network, arc->tug, arc->from, arc->to);
      double unpaid_h = MIN (without_wait, window->until) - window->from;
      double cost =
          unpaid_h * fl_network_tug (network, arc->tug)->idle_cost_per_h * fl_mip_value (flow->mip, a);

      if (cost > least_cost && unpaid_h > 100 * FL_SAME_HOUR)
        {
          least_cost = cost;
          split = (FlSplit){ FL_SPLIT_WINDOW, arc->from, .hour = window->from + unpaid_h / 2 };
        }
    }
  return split;
}
