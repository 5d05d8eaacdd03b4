#include "solver/exact/tugs/subtours.h"

#define LEAST_FLOW 1e-6
#define LEAST_VIOLATION 0.1

/* Marks what can be reached from the node, and pushes flow along the way to the sink if that is reached. */
static double
push (double *room, int n_nodes, int node, int sink, double amount, guint8 *is_reached)
{
  is_reached[node] = TRUE;
  if (node == sink)
    return amount;
  for (int next = 0; next < n_nodes; next++)
    {
      double *forth = &room[node * n_nodes + next];
      double pushed = is_reached[next] || *forth <= LEAST_FLOW
                          ? 0
                          : push (room, n_nodes, next, sink, MIN (amount, *forth), is_reached);

      if (pushed > 0)
        {
          *forth -= pushed;
          room[next * n_nodes + node] += pushed;
          return pushed;
        }
    }
  return 0;
}

/* As much must flow into the tasks beyond the cut as into this one of them. */
static void
add_cut (FlTugFlow *flow, int tug, int task, const guint8 *is_reached)
{
  int row = fl_mip_add_row (flow->mip, 0, INFINITY);

  for (int a = 0; a < flow->n_arcs; a++)
    {
      const FlTugArc *arc = &flow->arcs[a];

      if (arc->tug == tug)
        fl_mip_add_term (flow->mip, row, a,
                         (is_reached[arc->from] && !is_reached[arc->to]) - (arc->to == task));
    }
}

static gboolean
cut_for_tug (FlTugFlow *flow, int tug, const double *values, double *room, guint8 *is_reached)
{
  int start = flow->network->n_tasks, n_nodes = start + 1;

  for (int task = 0; task < start; task++)
    {
      double missing = 0, pushed = 1;

      for (int from = 0; from < n_nodes; from++)
        missing += values[from * n_nodes + task];
      if (missing > LEAST_VIOLATION)
        memcpy (room, values, sizeof (double) * n_nodes * n_nodes);
      while (missing > LEAST_VIOLATION && pushed > 0)
        {
          memset (is_reached, 0, n_nodes);
          pushed = push (room, n_nodes, start, task, missing, is_reached);
          missing -= pushed;
        }
      if (missing > LEAST_VIOLATION)
        {
          add_cut (flow, tug, task, is_reached);
          return TRUE;
        }
    }
  return FALSE;
}

int
fl_cut_subtours (FlTugFlow *flow, FlBudget *budget)
{
  int n_nodes = flow->network->n_tasks + 1, n_cuts = 0;
  g_autofree double *values = g_new0 (double, n_nodes *n_nodes);
  g_autofree double *room = g_new0 (double, n_nodes *n_nodes);
  g_autofree guint8 *is_reached = g_new0 (guint8, n_nodes);

  for (int tug = 0; tug < flow->network->n_tugs; tug++)
    {
      for (int leg = 0; leg < n_nodes * n_nodes; leg++)
        values[leg] = fl_mip_value (flow->mip, flow->legs[tug * n_nodes * n_nodes + leg]);
      n_cuts += cut_for_tug (flow, tug, values, room, is_reached);
    }
  fl_budget_spend (budget, 20.0 * flow->n_arcs);
  return n_cuts;
}
