/* Set partitioning: the cheapest choice of columns (voyages) that does each job once, within a limit on the
 * columns of each resource (kind of vessel). No cost or price may be negative. */
#pragma once

#include "solver/exact/budget.h"

typedef struct FlPartition FlPartition;

/* At first every job must be done and no resource is limited. */
FlPartition *fl_partition_new (int n_jobs, int n_resources);
void fl_partition_free (FlPartition *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FlPartition, fl_partition_free)

void fl_partition_set_limit (FlPartition *self, int resource, int limit);
/* Lets the job be left out at this price. */
void fl_partition_set_price (FlPartition *self, int job, double price);

/* Columns are numbered from 0 as they are added. The jobs, at least one and all different, are copied. */
int fl_partition_add_column (FlPartition *self, double cost, int resource, const int *jobs, int n_jobs);
/* INFINITY takes the column out. */
void fl_partition_set_cost (FlPartition *self, int column, double cost);

/* Looks for a choice that costs less than the upper bound, which may be INFINITY. Only the most_columns with
 * the least reduced cost are branched on; 0 is all. Returns whether it found one. */
gboolean fl_partition_solve (FlPartition *self, double upper_bound, int most_columns, FlBudget *budget);

/* The choice that the last solve found, and its cost with the prices of what it leaves out. */
const int *fl_partition_chosen (const FlPartition *self, int *n_chosen);
double fl_partition_cost (const FlPartition *self);

/* No choice costs less. Once the search is complete it equals the cost found, or else the upper bound. */
double fl_partition_bound (const FlPartition *self);
/* No choice that holds this column costs less. It may be below the bound on all choices. */
double fl_partition_bound_with (const FlPartition *self, int column);
