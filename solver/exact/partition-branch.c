/* Depth-first branch and bound for a set partitioning, on GLPK's relaxations.
 *
 * Branching on a single column, as GLPK would, hardly moves the bound. This branches on how many columns are
 * chosen, then on whether two jobs go together (Ryan and Foster 1981), then on a job's resource. */
#include "solver/exact/partition-private.h"

#define WHOLE_TOLERANCE 1e-6

typedef struct
{
  double least, most;
} Range;

typedef struct
{
  FlPartition *partition;
  FlBudget *budget;
  FlMip *mip;
  const int *columns; /* the partition's, for each of the programme's */
  int n_columns;
  double offset; /* the cost that the shift took out */
  Range *counts; /* least and most columns of each resource, then of all */
  guint8 *is_closed;
  GArray *closed;  /* the closed columns, latest last */
  GArray *support; /* the columns in the relaxation's solution */
  double *scratch; /* by row */
  double open_bound;
} Tree;

/* On a count when there is no job. Else on whether the job shares its column with the other row, which is a
 * job or a resource. */
typedef struct
{
  int job, other;
  double value;
} Branch;

static const FlPartitionColumn *
column_at (const Tree *tree, int index)
{
  return fl_partition_column (tree->partition, tree->columns[index]);
}

static gboolean
has_row (const Tree *tree, int index, int row)
{
  const FlPartitionColumn *column = column_at (tree, index);
  const int *jobs = fl_partition_jobs (tree->partition, column);

  if (row >= tree->partition->n_jobs)
    return column->resource == row - tree->partition->n_jobs;
  for (int i = 0; i < column->n_jobs; i++)
    if (jobs[i] == row)
      return TRUE;
  return FALSE;
}

static void
close_column (Tree *tree, int index)
{
  tree->is_closed[index] = TRUE;
  g_array_append_val (tree->closed, index);
  fl_mip_set_column_bounds (tree->mip, index, 0, 0);
}

static void
reopen_columns (Tree *tree, guint n_kept)
{
  for (guint k = n_kept; k < tree->closed->len; k++)
    {
      int index = g_array_index (tree->closed, int, k);

      tree->is_closed[index] = FALSE;
      fl_mip_set_column_bounds (tree->mip, index, 0, 2);
    }
  g_array_set_size (tree->closed, n_kept);
}

/* Collects the support and closes the columns that are too dear for any better choice below this node. */
static void
read_relaxation (Tree *tree, double bound)
{
  const FlPartition *partition = tree->partition;
  int n_rows = partition->n_jobs + partition->n_resources;
  double count_dual = fl_mip_dual (tree->mip, n_rows);

  for (int row = 0; row < n_rows; row++)
    tree->scratch[row] =
        fl_mip_dual (tree->mip, row) + (row < partition->n_jobs ? partition->duals[row] : count_dual);
  g_array_set_size (tree->support, 0);
  for (int index = 0; index < tree->n_columns; index++)
    {
      if (tree->is_closed[index])
        continue;
      if (fl_mip_value (tree->mip, index) > WHOLE_TOLERANCE)
        g_array_append_val (tree->support, index);
      else if (bound + fl_partition_reduced_cost (partition, column_at (tree, index), tree->scratch)
               >= partition->cost)
        close_column (tree, index);
    }
  fl_budget_spend (tree->budget, 20.0 * tree->n_columns);
}

/* Keeps the candidate if it is fractional and nearer to an even split. */
static void
consider (Branch *best, Branch candidate)
{
  double fraction = candidate.value - floor (candidate.value);

  if (fraction < 100 * WHOLE_TOLERANCE || fraction > 1 - 100 * WHOLE_TOLERANCE)
    return;
  if (best->other == FL_NONE || fabs (fraction - 0.55) < fabs (best->value - floor (best->value) - 0.55))
    *best = candidate;
}

/* Sums by row the columns of the support that hold the job, or all of them. */
static void
sum_support (Tree *tree, int job)
{
  const FlPartition *partition = tree->partition;
  int n_rows = partition->n_jobs + partition->n_resources;

  memset (tree->scratch, 0, (n_rows + 1) * sizeof (double));
  for (guint k = 0; k < tree->support->len; k++)
    {
      int index = g_array_index (tree->support, int, k);
      const FlPartitionColumn *column = column_at (tree, index);
      double value = fl_mip_value (tree->mip, index);

      if (column->resource == FL_NONE || (job != FL_NONE && !has_row (tree, index, job)))
        continue;
      for (int i = 0; i < column->n_jobs; i++)
        tree->scratch[fl_partition_jobs (partition, column)[i]] += value;
      tree->scratch[partition->n_jobs + column->resource] += value;
      tree->scratch[n_rows] += value;
    }
}

/* Its other row is FL_NONE when the solution is whole. */
static Branch
choose_branch (Tree *tree)
{
  int n_jobs = tree->partition->n_jobs, n_rows = n_jobs + tree->partition->n_resources;
  Branch count = { FL_NONE, FL_NONE }, pair = count, resource = count;

  sum_support (tree, FL_NONE);
  consider (&count, (Branch){ FL_NONE, n_rows, tree->scratch[n_rows] });
  if (count.other != FL_NONE)
    return count;
  for (int row = n_jobs; row < n_rows; row++)
    consider (&count, (Branch){ FL_NONE, row, tree->scratch[row] });
  if (count.other != FL_NONE)
    return count;

  for (int job = 0; job < n_jobs; job++)
    {
      sum_support (tree, job);
      for (int row = job + 1; row < n_rows; row++)
        consider (row < n_jobs ? &pair : &resource, (Branch){ job, row, tree->scratch[row] });
    }
  fl_budget_spend (tree->budget, (double)n_jobs * (n_rows + 4.0 * tree->support->len));
  return pair.other != FL_NONE ? pair : resource;
}

/* Takes the rounded solution, and returns FALSE if rounding has broken it. */
static gboolean
accept (Tree *tree)
{
  FlPartition *partition = tree->partition;
  g_autoptr (GArray) chosen = g_array_new (FALSE, FALSE, sizeof (int));
  double cost = 0;
  int n_covered = 0;

  for (guint k = 0; k < tree->support->len; k++)
    {
      int index = g_array_index (tree->support, int, k);
      int number = tree->columns[index] - partition->n_jobs;

      if (fl_mip_value (tree->mip, index) < 0.6)
        continue;
      cost += column_at (tree, index)->cost;
      n_covered += column_at (tree, index)->n_jobs;
      if (number >= 0)
        g_array_append_val (chosen, number);
    }
  if (n_covered != partition->n_jobs)
    return FALSE;
  if (cost < fl_partition_cutoff (partition))
    {
      partition->cost = cost;
      g_array_set_size (partition->chosen, 0);
      g_array_append_vals (partition->chosen, chosen->data, chosen->len);
    }
  return TRUE;
}

static void explore (Tree *tree, double parent_bound);

static void
explore_count (Tree *tree, Branch branch, gboolean up, double bound)
{
  Range *count = &tree->counts[branch.other - tree->partition->n_jobs];
  Range before = *count;

  if (up)
    count->least = ceil (branch.value);
  else
    count->most = floor (branch.value);
  fl_mip_set_row_bounds (tree->mip, branch.other, count->least, count->most);
  explore (tree, bound);
  *count = before;
  fl_mip_set_row_bounds (tree->mip, branch.other, count->least, count->most);
}

static void
explore_pair (Tree *tree, Branch branch, gboolean together, double bound)
{
  gboolean other_is_job = branch.other < tree->partition->n_jobs;
  guint n_closed = tree->closed->len;

  for (int index = 0; index < tree->n_columns; index++)
    {
      if (tree->is_closed[index])
        continue;

      gboolean has_job = has_row (tree, index, branch.job), has_other = has_row (tree, index, branch.other);

      if (has_job ? has_other != together : together && has_other && other_is_job)
        close_column (tree, index);
    }
  explore (tree, bound);
  reopen_columns (tree, n_closed);
}

static void
explore_sides (Tree *tree, Branch branch, double bound)
{
  g_autoptr (GBytes) basis = fl_mip_save_basis (tree->mip);
  gboolean up = branch.value - floor (branch.value) > (branch.job == FL_NONE ? 0.5 : 0.3);

  for (int side = 0; side < 2 && bound < fl_partition_cutoff (tree->partition); side++, up = !up)
    {
      fl_mip_restore_basis (tree->mip, basis);
      if (branch.job == FL_NONE)
        explore_count (tree, branch, up, bound);
      else
        explore_pair (tree, branch, up, bound);
    }
}

static void
explore (Tree *tree, double parent_bound)
{
  FlMipStatus status = fl_budget_is_over (tree->budget) ? FL_MIP_UNFINISHED
                                                        : fl_mip_solve_relaxation (tree->mip, tree->budget);

  if (status != FL_MIP_OPTIMAL)
    {
      if (status != FL_MIP_INFEASIBLE)
        tree->open_bound = MIN (tree->open_bound, parent_bound);
      return;
    }

  double bound = tree->offset + fl_mip_objective (tree->mip);
  guint n_closed = tree->closed->len;

  if (bound >= fl_partition_cutoff (tree->partition))
    return;
  read_relaxation (tree, bound);

  Branch branch = choose_branch (tree);

  if (branch.other != FL_NONE)
    explore_sides (tree, branch, bound);
  else if (!accept (tree))
    tree->open_bound = MIN (tree->open_bound, bound);
  reopen_columns (tree, n_closed);
}

double
fl_partition_branch (FlPartition *self, const int *columns, int n_columns, FlBudget *budget)
{
  g_autoptr (FlMip) mip = fl_partition_new_mip (self);
  g_autoptr (GArray) closed = g_array_new (FALSE, FALSE, sizeof (int));
  g_autoptr (GArray) support = g_array_new (FALSE, FALSE, sizeof (int));
  g_autofree Range *counts = g_new (Range, self->n_resources + 1);
  g_autofree guint8 *is_closed = g_new0 (guint8, n_columns);
  g_autofree double *scratch = g_new (double, self->n_jobs + self->n_resources + 1);
  Tree tree = { self,   budget,    mip,    columns, n_columns, 0,
                counts, is_closed, closed, support, scratch,   INFINITY };
  int count_row = fl_mip_add_row (mip, -INFINITY, self->n_jobs);

  for (int resource = 0; resource <= self->n_resources; resource++)
    counts[resource] =
        (Range){ -INFINITY, resource < self->n_resources ? self->limits[resource] : self->n_jobs };
  for (int job = 0; job < self->n_jobs; job++)
    tree.offset += self->duals[job];
  for (int index = 0; index < n_columns; index++)
    {
      fl_partition_load_column (self, mip, columns[index], self->duals);
      if (column_at (&tree, index)->resource != FL_NONE)
        fl_mip_add_term (mip, count_row, index, 1);
    }
  explore (&tree, self->dual_bound);
  return MIN (tree.open_bound, self->cost);
}
