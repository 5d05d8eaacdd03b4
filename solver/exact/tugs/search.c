/* Best-first branch and bound on the windows of the tasks' starts. Once they are narrow the flow model is
 * exact, and its relaxation nearly always whole. */
#include "solver/exact/tugs/search.h"

#include "solver/exact/tugs/branch.h"
#include "solver/exact/tugs/schedule.h"
#include "solver/exact/tugs/subtours.h"

#define MOST_ARCS 40000
/* Unpaid lateness below this share of the cost matters less than a cycle. */
#define LATENESS_SHARE 0.01
#define CUTS_PER_VISIT 2
#define MOST_BYTES 2e8
/* Unpaid waiting below this share of the cost is left to the branching on arcs. */
#define WAITING_SHARE 0.002

typedef struct
{
  FlSplit split;
  gboolean value;
} Fixing;

typedef struct
{
  double bound;
  int depth;
  GBytes *basis;  /* its parent's; NULL at the root */
  GBytes *closed; /* by arc: too dear for any better plan; NULL at the root */
  GArray *fixings;
  FlPeriod windows[];
} Node;

typedef struct
{
  FlIncumbent *best;
  int most_missing;
  const FlTugNetwork *network;
  FlTugFlow *flow;
  double *earliest;
  guint8 *precedes; /* by task and task, at the node in hand */
  FlBudget *budget;
  GSequence *open;
  int n_cuts_left;
  double unsettled; /* the least bound of the nodes that could be neither solved nor split */
} Search;

static double
cutoff (const Search *search)
{
  return fl_incumbent_cutoff (search->best, search->most_missing);
}

static gboolean
is_pruned (const Search *search, double bound)
{
  return fl_bound_reaches (bound, cutoff (search));
}

static Node *
node_new (const Search *search, const FlPeriod *windows, double bound)
{
  gsize size = search->network->n_tasks * sizeof (FlPeriod);
  Node *node = g_malloc0 (sizeof (Node) + size);

  node->bound = bound;
  node->fixings = g_array_new (FALSE, FALSE, sizeof (Fixing));
  memcpy (node->windows, windows, size);
  return node;
}

static void
node_free (Node *node)
{
  g_clear_pointer (&node->basis, g_bytes_unref);
  g_clear_pointer (&node->closed, g_bytes_unref);
  g_array_unref (node->fixings);
  g_free (node);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (Node, node_free)

static int
compare_nodes (gconstpointer a, gconstpointer b, gpointer unused)
{
  const Node *first = a, *second = b;

  if (first->bound != second->bound)
    return first->bound < second->bound ? -1 : 1;
  return second->depth - first->depth;
}

static GBytes *
find_dear_arcs (const Search *search, const Node *node)
{
  const FlTugFlow *flow = search->flow;
  guint8 *closed = node->closed ? g_memdup2 (g_bytes_get_data (node->closed, NULL), flow->n_arcs)
                                : g_malloc0 (flow->n_arcs);

  for (int a = 0; a < flow->n_arcs; a++)
    closed[a] |= fl_mip_value (flow->mip, a) == 0
                 && fl_mip_objective (flow->mip) + fl_mip_reduced_cost (flow->mip, a) > cutoff (search);
  return g_bytes_new_take (closed, flow->n_arcs);
}

static void
split_node (Search *search, const Node *node, FlSplit split)
{
  g_autoptr (GBytes) basis = fl_mip_save_basis (search->flow->mip);
  g_autoptr (GBytes) closed = find_dear_arcs (search, node);

  for (int value = 0; value < 2; value++)
    {
      Node *child = node_new (search, node->windows, node->bound);
      Fixing fixing = { split, value };

      child->depth = node->depth + 1;
      child->basis = g_bytes_ref (basis);
      child->closed = g_bytes_ref (closed);
      g_array_append_vals (child->fixings, node->fixings->data, node->fixings->len);
      if (split.kind != FL_SPLIT_WINDOW)
        g_array_append_val (child->fixings, fixing);
      else if (value)
        child->windows[split.task].from = split.hour;
      else
        child->windows[split.task].until = split.hour - 2 * FL_SAME_HOUR;
      g_sequence_insert_sorted (search->open, child, compare_nodes, NULL);
    }
}

static double
least_hours (const FlTugNetwork *network, int from, int to)
{
  double hours = INFINITY;

  for (int tug = 0; tug < network->n_tugs; tug++)
    hours = fmin (hours, fl_network_hours (network, tug, from, to));
  return hours;
}

static void
apply_orders (Search *search, Node *node)
{
  int n = search->network->n_tasks;

  memset (search->precedes, 0, (gsize)n * n);
  for (guint i = 0; i < node->fixings->len; i++)
    {
      const Fixing *fixing = &g_array_index (node->fixings, Fixing, i);

      if (fixing->split.kind != FL_SPLIT_ORDER || !fixing->value)
        continue;

      FlPeriod *first = &node->windows[fixing->split.task], *second = &node->windows[fixing->split.next];
      double hours = least_hours (search->network, fixing->split.task, fixing->split.next);

      search->precedes[fixing->split.task * n + fixing->split.next] = TRUE;
      second->from = MAX (second->from, first->from + hours);
      first->until = MIN (first->until, second->until - hours);
    }
  fl_close_relation (search->precedes, n);
}

/* Returns FALSE when the fixings cannot be kept. */
static gboolean
apply_fixings (FlTugFlow *flow, const Node *node, const guint8 *precedes)
{
  const guint8 *closed = node->closed ? g_bytes_get_data (node->closed, NULL) : NULL;
  int n = flow->network->n_tasks;

  for (int a = 0; a < flow->n_arcs && closed; a++)
    if (closed[a])
      fl_mip_set_column_bounds (flow->mip, a, 0, 0);
  for (int from = 0; from < n; from++)
    for (int to = 0; to < n; to++)
      if (precedes[from * n + to])
        fl_tug_flow_close_leg (flow, to, from);
  for (guint i = 0; i < node->fixings->len; i++)
    {
      const Fixing *fixing = &g_array_index (node->fixings, Fixing, i);

      if (fixing->split.kind == FL_SPLIT_ORDER && !fixing->value)
        fl_tug_flow_close_leg (flow, fixing->split.task, fixing->split.next);
      else if (fixing->split.kind == FL_SPLIT_ORDER)
        {
          if (!fl_mip_fix_column (flow->mip, flow->n_arcs + fixing->split.task, FALSE)
              || !fl_mip_fix_column (flow->mip, flow->n_arcs + fixing->split.next, FALSE))
            return FALSE;
        }
      else if (fixing->split.kind == FL_SPLIT_VISIT)
        fl_tug_flow_fix_visit (flow, fixing->split.tug, fixing->split.task, fixing->value);
      else if (!fl_mip_fix_column (flow->mip, fixing->split.column, fixing->value))
        return FALSE;
    }
  return TRUE;
}

/* A whole solution that costs more than its bound is cut off arc by arc. */
static FlSplit
split_on_free_arc (const FlTugFlow *flow, const Node *node)
{
  for (int a = 0; a < flow->n_arcs; a++)
    {
      gboolean is_free = fl_mip_value (flow->mip, a) > 0.5;

      for (guint i = 0; i < node->fixings->len && is_free; i++)
        {
          const FlSplit *split = &g_array_index (node->fixings, Fixing, i).split;

          is_free = split->kind != FL_SPLIT_COLUMN || split->column != a;
        }
      if (is_free)
        return (FlSplit){ FL_SPLIT_COLUMN, .column = a };
    }
  return (FlSplit){ FL_SPLIT_NONE };
}

/* Lateness comes first where it is worth much. Else cycles, waiting and fractions do more for the bound.
 * Returns FALSE when it has added cuts instead, so that the node must be solved again. */
static gboolean
branch (Search *search, const Node *node)
{
  FlTugFlow *flow = search->flow;
  FlSplit fraction = fl_split_on_fraction (flow), split = fl_split_on_lateness (flow, node->windows);
  FlSplit cycle = fl_split_on_cycle (flow, search->precedes);
  double own_bound = 0;

  if (cycle.kind != FL_SPLIT_NONE && split.price <= LATENESS_SHARE * node->bound)
    {
      int n_cuts = search->n_cuts_left > 0 ? fl_cut_subtours (flow, search->budget) : 0;

      search->n_cuts_left -= n_cuts;
      if (n_cuts > 0)
        return FALSE;
      split = cycle;
    }
  else if (fraction.kind == FL_SPLIT_NONE)
    own_bound = fl_offer_flow (flow, node->windows, search->best, search->budget);
  if (is_pruned (search, node->bound))
    return TRUE;

  if (split.kind == FL_SPLIT_NONE)
    split = fl_split_on_waiting (flow, node->windows, WAITING_SHARE * node->bound);
  if (split.kind == FL_SPLIT_NONE)
    split = fraction;
  if (split.kind == FL_SPLIT_NONE)
    split = split_on_free_arc (flow, node);
  if (split.kind != FL_SPLIT_NONE)
    split_node (search, node, split);
  else
    search->unsettled = MIN (search->unsettled, MAX (node->bound, own_bound));
  return TRUE;
}

static void
explore (Search *search, Node *node)
{
  FlTugFlow *flow = search->flow;

  apply_orders (search, node);
  if (is_pruned (search, fl_windows_narrow (search->network, node->windows, search->earliest,
                                            search->most_missing, cutoff (search), search->budget)))
    return;
  fl_tug_flow_update (flow, node->windows, search->earliest);
  fl_budget_spend (search->budget, 60.0 * flow->n_arcs);
  if (fl_budget_is_over (search->budget))
    {
      search->unsettled = MIN (search->unsettled, node->bound);
      return;
    }
  if (!apply_fixings (flow, node, search->precedes))
    return;
  if (node->basis)
    fl_mip_restore_basis (flow->mip, node->basis);

  do
    {
      FlMipStatus status = fl_mip_solve_relaxation (flow->mip, search->budget);

      node->bound = fmax (node->bound, fl_mip_bound (flow->mip));
      if (status == FL_MIP_INFEASIBLE || is_pruned (search, node->bound))
        return;
      if (status != FL_MIP_OPTIMAL)
        {
          search->unsettled = MIN (search->unsettled, node->bound);
          return;
        }
    }
  while (!branch (search, node));
}

static double
branch_and_bound (Search *search, const FlPeriod *windows, double bound)
{
  g_autoptr (FlTugFlow) flow =
      fl_tug_flow_new (search->network, windows, search->earliest, search->most_missing);
  g_autoptr (GSequence) open = g_sequence_new (NULL);
  double most_nodes = MOST_BYTES / (2.0 * flow->n_arcs + 32.0 * search->network->n_tasks + 300);

  g_autofree guint8 *precedes = g_new (guint8, search->network->n_tasks * search->network->n_tasks);

  search->precedes = precedes;
  search->flow = flow;
  search->open = open;
  search->n_cuts_left = CUTS_PER_VISIT * search->network->n_tugs * search->network->n_tasks;
  g_sequence_append (open, node_new (search, windows, bound));
  while (!g_sequence_is_empty (open))
    {
      g_autoptr (Node) node = g_sequence_get (g_sequence_get_begin_iter (open));

      g_sequence_remove (g_sequence_get_begin_iter (open));
      if (is_pruned (search, node->bound))
        continue;
      if (fl_budget_is_over (search->budget) || g_sequence_get_length (open) > most_nodes)
        search->unsettled = MIN (search->unsettled, node->bound);
      else
        explore (search, node);
    }
  return search->unsettled;
}

double
fl_search_tugs (FlIncumbent *best, int most_missing, FlBudget *budget)
{
  g_autoptr (FlTugNetwork) network = fl_tug_network_new (best->run->scenario);
  g_autofree FlPeriod *windows = fl_network_windows (network);
  g_autofree double *earliest = g_new (double, (gsize)network->n_tugs * network->n_tasks);
  Search search = {
    best, most_missing, network, .earliest = earliest, .budget = budget, .unsettled = INFINITY
  };
  double bound = fl_windows_narrow (network, windows, earliest, most_missing, cutoff (&search), budget);
  double n_arcs = (double)network->n_tugs * network->n_tasks * network->n_tasks;

  bound = fmax (bound, fl_windows_bound (network, windows, earliest, most_missing, budget));
  if (!is_pruned (&search, bound) && !fl_budget_is_over (budget) && n_arcs <= MOST_ARCS)
    bound = branch_and_bound (&search, windows, bound);
  return MIN (bound, cutoff (&search));
}
