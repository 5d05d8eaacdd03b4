/* What the stages of the set partitioning share: prices from the relaxation, then branching. */
#pragma once

#include "solver/exact/mip.h"
#include "solver/exact/partition.h"

/* Leaving a job out is a column too, without a resource. These come first, one for each job. */
typedef struct
{
  double cost;
  double reduced; /* at the best duals */
  int resource;
  int first, n_jobs; /* in the partition's jobs */
} FlPartitionColumn;

struct FlPartition
{
  int n_jobs, n_resources;
  int *limits;
  double *prices;
  GArray *columns, *jobs;

  double *duals; /* of the jobs, then of the resources */
  double dual_bound;
  GArray *chosen;
  double cost; /* of the choice, or the upper bound while there is none */
  double bound;
};

static inline FlPartitionColumn *
fl_partition_column (const FlPartition *self, int column)
{
  return &g_array_index (self->columns, FlPartitionColumn, column);
}

static inline const int *
fl_partition_jobs (const FlPartition *self, const FlPartitionColumn *column)
{
  return &g_array_index (self->jobs, int, column->first);
}

/* A bound from here on promises nothing better than the choice at hand. */
static inline double
fl_partition_cutoff (const FlPartition *self)
{
  return self->cost - 1e-6 - 1e-8 * self->cost;
}

static inline double
fl_partition_reduced_cost (const FlPartition *self, const FlPartitionColumn *column, const double *duals)
{
  const int *jobs = fl_partition_jobs (self, column);
  double reduced = column->cost - (column->resource == FL_NONE ? 0 : duals[self->n_jobs + column->resource]);

  for (int i = 0; i < column->n_jobs; i++)
    reduced -= duals[jobs[i]];
  return reduced;
}

/* The columns (of int) whose reduced cost is below the threshold, least first. */
GArray *fl_partition_columns_below (const FlPartition *self, double threshold);

/* A programme with a row for each job and resource. Its costs are less the jobs' shift, which changes no
 * choice and starts the dual simplex method near its end. */
FlMip *fl_partition_new_mip (const FlPartition *self);
int fl_partition_load_column (const FlPartition *self, FlMip *mip, int column, const double *shift);

/* Sets the duals, their bound and the reduced costs. Any choice costs at least that bound plus the positive
 * reduced costs of its columns. */
void fl_partition_relax (FlPartition *self, FlBudget *budget);

/* Searches among these columns and returns a bound on the choices made of them alone. */
double fl_partition_branch (FlPartition *self, const int *columns, int n_columns, FlBudget *budget);
