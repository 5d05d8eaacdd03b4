/* The linear relaxation of a set partitioning with many columns. The volume algorithm finds rough duals; the
 * simplex method then works on the columns that look good at those, and takes in others while they would
 * improve it (sifting). */
#include "solver/exact/partition-private.h"
#include "solver/exact/volume.h"

#define VOLUME_ROUNDS 200
#define FIRST_COLUMNS_PER_JOB 6
#define NEW_COLUMNS_PER_JOB 4

static int
n_duals (const FlPartition *self)
{
  return self->n_jobs + self->n_resources;
}

/* Sets the reduced costs at these duals and returns their Lagrangian bound. The slack of each row in the
 * Lagrangian solution is its subgradient. */
static double
price (FlPartition *self, const double *duals, double *slack, FlBudget *budget)
{
  double bound = 0;

  for (int row = 0; row < n_duals (self); row++)
    {
      slack[row] = row < self->n_jobs ? 1 : self->limits[row - self->n_jobs];
      bound += slack[row] * duals[row];
    }
  for (guint c = 0; c < self->columns->len; c++)
    {
      FlPartitionColumn *column = fl_partition_column (self, c);

      column->reduced = fl_partition_reduced_cost (self, column, duals);
      if (column->reduced >= 0)
        continue;
      bound += column->reduced;
      for (int i = 0; i < column->n_jobs; i++)
        slack[fl_partition_jobs (self, column)[i]]--;
      if (column->resource != FL_NONE)
        slack[self->n_jobs + column->resource]--;
    }
  fl_budget_spend (budget, self->jobs->len + 4.0 * self->columns->len);
  return bound;
}

/* Each job's least share of a column's cost. */
static void
start_duals (FlPartition *self)
{
  for (int row = 0; row < n_duals (self); row++)
    self->duals[row] = row < self->n_jobs ? INFINITY : 0;
  for (guint c = 0; c < self->columns->len; c++)
    {
      const FlPartitionColumn *column = fl_partition_column (self, c);
      const int *jobs = fl_partition_jobs (self, column);

      for (int i = 0; i < column->n_jobs; i++)
        self->duals[jobs[i]] = MIN (self->duals[jobs[i]], column->cost / column->n_jobs);
    }
}

typedef struct
{
  FlPartition *partition;
  FlBudget *budget;
} Climb;

static double
price_for_climb (const double *duals, double *slack, gpointer data)
{
  const Climb *climb = data;

  return price (climb->partition, duals, slack, climb->budget);
}

/* Loads the columns below the threshold that are among the best few of one of their jobs. */
static int
take_in (FlPartition *self, FlMip *mip, guint8 *is_loaded, const double *shift, double threshold, int per_job)
{
  g_autoptr (GArray) ranked = fl_partition_columns_below (self, threshold);
  g_autofree int *n_taken = g_new0 (int, self->n_jobs);
  int n_before = fl_mip_n_columns (mip);

  for (guint k = 0; k < ranked->len; k++)
    {
      int c = g_array_index (ranked, int, k);
      const FlPartitionColumn *column = fl_partition_column (self, c);
      const int *jobs = fl_partition_jobs (self, column);
      int fewest = G_MAXINT;

      for (int i = 0; i < column->n_jobs; i++)
        fewest = MIN (fewest, n_taken[jobs[i]]);
      if (is_loaded[c] || fewest >= per_job * (1 + column->n_jobs / 2))
        continue;
      for (int i = 0; i < column->n_jobs; i++)
        n_taken[jobs[i]]++;
      is_loaded[c] = TRUE;
      fl_partition_load_column (self, mip, c, shift);
    }
  return fl_mip_n_columns (mip) - n_before;
}

static void
sift (FlPartition *self, FlBudget *budget)
{
  g_autoptr (FlMip) mip = fl_partition_new_mip (self);
  g_autofree guint8 *is_loaded = g_new0 (guint8, self->columns->len);
  g_autofree double *shift = g_memdup2 (self->duals, n_duals (self) * sizeof (double));
  g_autofree double *duals = g_new (double, n_duals (self));
  g_autofree double *slack = g_new (double, n_duals (self));

  for (int job = 0; job < self->n_jobs; job++)
    {
      is_loaded[job] = TRUE;
      fl_partition_load_column (self, mip, job, shift);
    }
  price (self, self->duals, slack, budget);
  take_in (self, mip, is_loaded, shift, self->cost - self->dual_bound, FIRST_COLUMNS_PER_JOB);

  while (fl_mip_solve_relaxation (mip, budget) == FL_MIP_OPTIMAL)
    {
      for (int row = 0; row < n_duals (self); row++)
        duals[row] =
            row < self->n_jobs ? shift[row] + fl_mip_dual (mip, row) : MIN (fl_mip_dual (mip, row), 0);

      double bound = price (self, duals, slack, budget);

      if (bound > self->dual_bound)
        {
          self->dual_bound = bound;
          memcpy (self->duals, duals, n_duals (self) * sizeof (double));
        }
      if (take_in (self, mip, is_loaded, shift, -1e-7, NEW_COLUMNS_PER_JOB) == 0)
        break;
    }
}

void
fl_partition_relax (FlPartition *self, FlBudget *budget)
{
  g_autofree double *slack = g_new (double, n_duals (self));
  FlBudget share = fl_budget_part (budget, 0.5);
  Climb climb = { self, &share };
  FlVolume volume = { price_for_climb, &climb, n_duals (self), self->n_jobs, self->cost, VOLUME_ROUNDS };

  start_duals (self);
  self->dual_bound = fl_volume_climb (&volume, self->duals, &share);
  if (self->dual_bound < fl_partition_cutoff (self) && !fl_budget_is_over (budget))
    sift (self, budget);
  price (self, self->duals, slack, budget);
}
