#include "solver/exact/partition-private.h"

#define CORE_GROWTH 3

FlPartition *
fl_partition_new (int n_jobs, int n_resources)
{
  FlPartition *self = g_new0 (FlPartition, 1);

  self->n_jobs = n_jobs;
  self->n_resources = n_resources;
  self->limits = g_new (int, n_resources);
  self->prices = g_new (double, n_jobs);
  self->duals = g_new0 (double, n_jobs + n_resources);
  self->columns = g_array_new (FALSE, FALSE, sizeof (FlPartitionColumn));
  self->jobs = g_array_new (FALSE, FALSE, sizeof (int));
  self->chosen = g_array_new (FALSE, FALSE, sizeof (int));
  for (int resource = 0; resource < n_resources; resource++)
    self->limits[resource] = n_jobs;
  for (int job = 0; job < n_jobs; job++)
    {
      self->prices[job] = INFINITY;
      fl_partition_add_column (self, INFINITY, FL_NONE, &job, 1);
    }
  return self;
}

void
fl_partition_free (FlPartition *self)
{
  g_free (self->limits);
  g_free (self->prices);
  g_free (self->duals);
  g_array_unref (self->columns);
  g_array_unref (self->jobs);
  g_array_unref (self->chosen);
  g_free (self);
}

void
fl_partition_set_limit (FlPartition *self, int resource, int limit)
{
  self->limits[resource] = MIN (limit, self->n_jobs);
}

void
fl_partition_set_price (FlPartition *self, int job, double price)
{
  self->prices[job] = price;
}

int
fl_partition_add_column (FlPartition *self, double cost, int resource, const int *jobs, int n_jobs)
{
  FlPartitionColumn column = { cost, 0, resource, (int)self->jobs->len, n_jobs };

  g_array_append_vals (self->jobs, jobs, n_jobs);
  g_array_append_val (self->columns, column);
  return (int)self->columns->len - 1 - self->n_jobs;
}

void
fl_partition_set_cost (FlPartition *self, int column, double cost)
{
  fl_partition_column (self, self->n_jobs + column)->cost = cost;
}

const int *
fl_partition_chosen (const FlPartition *self, int *n_chosen)
{
  *n_chosen = (int)self->chosen->len;
  return (const int *)self->chosen->data;
}

double
fl_partition_cost (const FlPartition *self)
{
  return self->cost;
}

double
fl_partition_bound (const FlPartition *self)
{
  return self->bound;
}

double
fl_partition_bound_with (const FlPartition *self, int column)
{
  return self->dual_bound + MAX (0, fl_partition_column (self, self->n_jobs + column)->reduced);
}

static int
compare_reduced_costs (gconstpointer a, gconstpointer b, gpointer self)
{
  double first = fl_partition_column (self, *(const int *)a)->reduced;
  double second = fl_partition_column (self, *(const int *)b)->reduced;

  return (first > second) - (first < second);
}

GArray *
fl_partition_columns_below (const FlPartition *self, double threshold)
{
  GArray *columns = g_array_new (FALSE, FALSE, sizeof (int));

  for (int c = 0; c < (int)self->columns->len; c++)
    if (fl_partition_column (self, c)->reduced < threshold)
      g_array_append_val (columns, c);
  g_array_sort_with_data (columns, compare_reduced_costs, (gpointer)self);
  return columns;
}

FlMip *
fl_partition_new_mip (const FlPartition *self)
{
  FlMip *mip = fl_mip_new ();

  for (int job = 0; job < self->n_jobs; job++)
    fl_mip_add_row (mip, 1, 1);
  for (int resource = 0; resource < self->n_resources; resource++)
    fl_mip_add_row (mip, -INFINITY, self->limits[resource]);
  return mip;
}

int
fl_partition_load_column (const FlPartition *self, FlMip *mip, int column, const double *shift)
{
  const FlPartitionColumn *source = fl_partition_column (self, column);
  const int *jobs = fl_partition_jobs (self, source);
  int index = fl_mip_add_column (mip, 0, 2, source->cost); /* bounded, but never at that bound */

  for (int i = 0; i < source->n_jobs; i++)
    {
      fl_mip_add_term (mip, jobs[i], index, 1);
      fl_mip_add_cost (mip, index, -shift[jobs[i]]);
    }
  if (source->resource != FL_NONE)
    fl_mip_add_term (mip, self->n_jobs + source->resource, index, 1);
  return index;
}

/* More than any choice costs. */
static double
cost_ceiling (const FlPartition *self)
{
  double dearest = 0, prices = 0;

  for (guint c = self->n_jobs; c < self->columns->len; c++)
    if (isfinite (fl_partition_column (self, c)->cost))
      dearest = MAX (dearest, fl_partition_column (self, c)->cost);
  for (int job = 0; job < self->n_jobs; job++)
    if (isfinite (self->prices[job]))
      prices += self->prices[job];
  return 1.01 * (dearest * self->n_jobs + prices) + 1;
}

/* Good choices are made of columns with a low reduced cost, and each one found rules out more of the others,
 * so the search runs on a core of columns that grows. */
static void
search_growing_cores (FlPartition *self, int most_columns, FlBudget *budget)
{
  g_autoptr (GArray) ranked =
      fl_partition_columns_below (self, fl_partition_cutoff (self) - self->dual_bound);
  const int *columns = (const int *)ranked->data;
  int n_useful = (int)ranked->len;

  for (int size = 4 * self->n_jobs + 100; self->bound < fl_partition_cutoff (self); size *= CORE_GROWTH)
    {
      int n_core = MIN (MIN (size, n_useful), most_columns);
      gboolean is_last = n_core == MIN (n_useful, most_columns);
      FlBudget share = fl_budget_part (budget, is_last ? 1 : 0.6);
      double bound = fl_partition_branch (self, columns, n_core, &share);

      if (n_core < n_useful)
        bound = MIN (bound, self->dual_bound + MAX (0, fl_partition_column (self, columns[n_core])->reduced));
      self->bound = MAX (self->bound, bound);
      if (is_last || fl_budget_is_over (budget))
        break;
      while (n_useful > 0
             && self->dual_bound + fl_partition_column (self, columns[n_useful - 1])->reduced >= self->cost)
        n_useful--;
    }
}

gboolean
fl_partition_solve (FlPartition *self, double upper_bound, int most_columns, FlBudget *budget)
{
  double ceiling = MIN (upper_bound, cost_ceiling (self));
  FlBudget share = fl_budget_part (budget, 0.7);

  g_array_set_size (self->chosen, 0);
  self->cost = ceiling;
  /* At the ceiling's price no choice that leaves the job out is accepted, yet the relaxation stays feasible.
   */
  for (int job = 0; job < self->n_jobs; job++)
    fl_partition_column (self, job)->cost = MIN (self->prices[job], ceiling);

  fl_partition_relax (self, &share);
  self->bound = MAX (0, self->dual_bound);
  if (!fl_budget_is_over (budget))
    search_growing_cores (self, most_columns > 0 ? most_columns : G_MAXINT, budget);

  gboolean is_complete = self->bound >= fl_partition_cutoff (self);
  gboolean found = self->cost < ceiling;

  if (!found)
    self->cost = upper_bound;
  if (is_complete)
    self->bound = self->cost;
  return found;
}
