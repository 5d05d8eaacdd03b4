/* Every set of orders that a kind of vessel might serve, as the columns of a set partitioning. */
#pragma once

#include "solver/exact/voyages/label.h"
#include "solver/exact/voyages/walks.h"

typedef enum
{
  FL_COLUMN_LISTED, /* the cost and sequence are those of its cheapest label */
  FL_COLUMN_TIMED,  /* the cheapest with true times and loads */
  FL_COLUMN_STOWED  /* and with a layout */
} FlColumnStage;

typedef struct
{
  guint64 orders;
  double cost; /* never above the true cost */
  int kind;
  FlColumnStage stage;
  guint first_step, n_steps; /* its sequence */
} FlVoyageColumn;

typedef struct
{
  const FlFleet *fleet;
  FlLabelRules *rules; /* by kind */
  GArray *columns;
  GArray *steps;
} FlVoyageColumns;

/* A column is one voyage, or all the voyages of a vessel when chained. Given walks, the columns that are in
 * no plan below the target are left out. NULL when there are too many for the memory or the budget. */
FlVoyageColumns *fl_voyage_columns_new (const FlFleet *fleet, gboolean chained, const FlWalks *walks,
                                        double target, FlBudget *budget);
void fl_voyage_columns_free (FlVoyageColumns *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FlVoyageColumns, fl_voyage_columns_free)

static inline FlVoyageColumn *
fl_voyage_column (const FlVoyageColumns *self, int index)
{
  return &g_array_index (self->columns, FlVoyageColumn, index);
}

static inline const int *
fl_voyage_column_steps (const FlVoyageColumns *self, const FlVoyageColumn *column)
{
  return &g_array_index (self->steps, int, column->first_step);
}
