/* A linear or mixed-integer programme to be minimised, and the only door to GLPK.
 *
 * The programme is plain data. Each call that needs GLPK loads it, works and frees GLPK's environment again,
 * so any thread may use it. GLPK prints nothing, and an error inside it ends only that call. */
#pragma once

#include "solver/exact/budget.h"

typedef struct FlMip FlMip;

typedef enum
{
  FL_MIP_OPTIMAL,
  FL_MIP_INFEASIBLE,
  FL_MIP_UNFINISHED, /* the budget ran out */
  FL_MIP_FAILED      /* unbounded, or GLPK gave up */
} FlMipStatus;

typedef enum
{
  FL_MIP_FORMAT_LP,
  FL_MIP_FORMAT_MPS
} FlMipFormat;

FlMip *fl_mip_new (void);
void fl_mip_free (FlMip *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FlMip, fl_mip_free)

/* Each returns the new index, from 0. A side without a bound is an infinity. */
int fl_mip_add_row (FlMip *self, double lower, double upper);
int fl_mip_add_column (FlMip *self, double lower, double upper, double cost);
int fl_mip_add_binary (FlMip *self, double cost);

/* Terms of the same row and column add up. The column FL_NONE, a variable that was left out, is zero. */
void fl_mip_add_term (FlMip *self, int row, int column, double factor);
void fl_mip_add_cost (FlMip *self, int column, double cost);
void fl_mip_set_cost (FlMip *self, int column, double cost);

/* A column that is fixed at zero, or a row without bounds, costs the solver no time. */
void fl_mip_set_column_bounds (FlMip *self, int column, double lower, double upper);
void fl_mip_set_row_bounds (FlMip *self, int row, double lower, double upper);

/* Returns FALSE, and does nothing, when the value is outside the column's bounds. */
gboolean fl_mip_fix_column (FlMip *self, int column, double value);

/* Names for a written model: ASCII letters, digits and underscores. */
void fl_mip_name_row (FlMip *self, int row, const char *format, ...) G_GNUC_PRINTF (3, 4);
void fl_mip_name_column (FlMip *self, int column, const char *format, ...) G_GNUC_PRINTF (3, 4);

int fl_mip_n_rows (const FlMip *self);
int fl_mip_n_columns (const FlMip *self);

/* Solves the linear relaxation, going on from the last basis. */
FlMipStatus fl_mip_solve_relaxation (FlMip *self, FlBudget *budget);
/* Branch and bound. An unfinished search may still have a solution and a bound. */
FlMipStatus fl_mip_solve (FlMip *self, FlBudget *budget);

/* Of the last solve. The objective is INFINITY without a solution, the bound -INFINITY without a bound. */
double fl_mip_objective (const FlMip *self);
double fl_mip_bound (const FlMip *self);
double fl_mip_value (const FlMip *self, int column);
double fl_mip_reduced_cost (const FlMip *self, int column);
double fl_mip_dual (const FlMip *self, int row);

/* The basis, to come back to after bounds were changed. Rows may be added in between, columns not. */
GBytes *fl_mip_save_basis (const FlMip *self);
void fl_mip_restore_basis (FlMip *self, GBytes *basis);

gboolean fl_mip_write (FlMip *self, FlMipFormat format, const char *path, GError **error);
