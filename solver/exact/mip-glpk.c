/* Every call into GLPK. */
#include "solver/exact/mip-private.h"

#include <glib/gi18n.h>
#include <glpk.h>
#include <setjmp.h>

#define MEMORY_LIMIT_MB 1024
/* The simplex method cannot be interrupted, so it runs in slices of about a tenth of a second. */
#define STEPS_PER_SLICE 5e7
#define STEPS_TO_START 3e4
#define STEPS_TO_LOAD_A_TERM 80

/* One visit to GLPK, from loading the programme to freeing the environment. */
typedef struct
{
  FlMip *mip;
  FlBudget *budget;
  glp_prob *problem;
  int *loaded; /* the programme's column for each of GLPK's, from 1 */
  int n_loaded;
  int *row_numbers;       /* GLPK's for each of the programme's rows; 0 when it is not loaded */
  int *slots, *term_rows; /* scratch for one column */
  double *term_factors;
  int paid_iterations;
  FlMipFormat format;
  const char *path;
} Visit;

typedef FlMipStatus (*Errand) (Visit *visit);

static int
bound_type (const FlMipLine *line)
{
  if (line->lower == line->upper)
    return GLP_FX;
  if (isinf (line->lower))
    return isinf (line->upper) ? GLP_FR : GLP_UP;
  return isinf (line->upper) ? GLP_LO : GLP_DB;
}

/* GLPK refuses two terms in one cell, so they are merged. */
static void
load_terms (Visit *visit, int index, const FlMipLine *column)
{
  const FlMipTerm *terms = (const FlMipTerm *)visit->mip->terms->data;
  int n_terms = 0;

  for (int t = column->last_term; t != FL_NONE; t = terms[t].previous)
    {
      int row = visit->row_numbers[terms[t].row], *slot = &visit->slots[row];

      if (row == 0)
        continue;

      if (*slot == 0)
        {
          *slot = ++n_terms;
          visit->term_rows[n_terms] = row;
          visit->term_factors[n_terms] = 0;
        }
      visit->term_factors[*slot] += terms[t].factor;
    }
  for (int t = 1; t <= n_terms; t++)
    visit->slots[visit->term_rows[t]] = 0;
  glp_set_mat_col (visit->problem, index, n_terms, visit->term_rows, visit->term_factors);
}

static void
load_column (Visit *visit, int index)
{
  const FlMipLine *column = fl_mip_column (visit->mip, visit->loaded[index]);

  glp_set_col_bnds (visit->problem, index, bound_type (column), column->lower, column->upper);
  glp_set_obj_coef (visit->problem, index, column->cost);
  if (column->integer)
    glp_set_col_kind (visit->problem, index, GLP_IV);
  if (column->status)
    glp_set_col_stat (visit->problem, index, column->status);
  if (visit->path)
    glp_set_col_name (visit->problem, index, column->name);
  load_terms (visit, index, column);
}

static void
load_row (Visit *visit, int index)
{
  const FlMipLine *row = fl_mip_row (visit->mip, index);

  if (bound_type (row) == GLP_FR && (row->status == 0 || row->status == GLP_BS))
    return;

  int number = visit->row_numbers[index] = glp_add_rows (visit->problem, 1);

  glp_set_row_bnds (visit->problem, number, bound_type (row), row->lower, row->upper);
  if (row->status)
    glp_set_row_stat (visit->problem, number, row->status);
  if (visit->path)
    glp_set_row_name (visit->problem, number, row->name);
}

static void
load (Visit *visit)
{
  FlMip *mip = visit->mip;

  visit->problem = glp_create_prob ();
  for (int i = 0; i < fl_mip_n_rows (mip); i++)
    load_row (visit, i);
  for (int j = 0; j < fl_mip_n_columns (mip); j++)
    {
      FlMipLine *column = fl_mip_column (mip, j);

      column->result = column->reduced_cost = 0;
      if (column->lower != 0 || column->upper != 0 || column->status == GLP_BS)
        visit->loaded[++visit->n_loaded] = j;
    }
  if (visit->n_loaded > 0)
    glp_add_cols (visit->problem, visit->n_loaded);
  for (int j = 1; j <= visit->n_loaded; j++)
    load_column (visit, j);
}

static int
swallow_output (void *data, const char *text)
{
  return 1;
}

static void
escape (void *landing)
{
  longjmp (*(jmp_buf *)landing, 1);
}

/* After an error GLPK aborts the process unless the hook jumps out. */
static FlMipStatus
run_guarded (Visit *visit, Errand errand)
{
  jmp_buf landing;

  if (setjmp (landing))
    return FL_MIP_FAILED;
  glp_term_hook (swallow_output, NULL);
  glp_error_hook (escape, &landing);
  glp_mem_limit (MEMORY_LIMIT_MB);
  load (visit);
  return errand (visit);
}

static FlMipStatus
visit_glpk (Visit visit, Errand errand)
{
  int n_rows = fl_mip_n_rows (visit.mip);
  g_autofree int *loaded = g_new (int, fl_mip_n_columns (visit.mip) + 1);
  g_autofree int *row_numbers = g_new0 (int, n_rows + 1);
  g_autofree int *slots = g_new0 (int, n_rows + 1);
  g_autofree int *term_rows = g_new (int, n_rows + 1);
  g_autofree double *term_factors = g_new (double, n_rows + 1);

  visit.loaded = loaded;
  visit.row_numbers = row_numbers;
  visit.slots = slots;
  visit.term_rows = term_rows;
  visit.term_factors = term_factors;
  visit.mip->objective = INFINITY;
  visit.mip->bound = -INFINITY;
  if (glp_init_env () > 1)
    return FL_MIP_FAILED;

  FlMipStatus status = run_guarded (&visit, errand);

  glp_free_env ();
  return status;
}

static double
steps_per_iteration (const Visit *visit)
{
  return glp_get_num_nz (visit->problem) + 8.0 * visit->n_loaded + 60.0 * glp_get_num_rows (visit->problem)
         + 1;
}

/* Charges the budget for one call of the simplex method and the iterations since the last charge. */
static void
pay (Visit *visit)
{
  int iterations = glp_get_it_cnt (visit->problem);

  fl_budget_spend (visit->budget, (iterations - visit->paid_iterations + 10) * steps_per_iteration (visit));
  visit->paid_iterations = iterations;
}

static int
milliseconds_left (const FlBudget *budget)
{
  return (int)CLAMP ((budget->deadline - g_get_monotonic_time ()) / 1000, 1, G_MAXINT);
}

/* New columns leave the old solution feasible, which suits the primal method; all else suits the dual. */
static int
simplex_method (const Visit *visit)
{
  gboolean solved_before = fl_mip_n_rows (visit->mip) > 0 && fl_mip_row (visit->mip, 0)->status;

  if (solved_before && visit->n_loaded > 0
      && !fl_mip_column (visit->mip, visit->loaded[visit->n_loaded])->status)
    return GLP_PRIMAL;
  return GLP_DUALP;
}

static FlMipStatus
run_simplex (Visit *visit)
{
  gboolean restarted = FALSE;
  glp_smcp options;

  glp_init_smcp (&options);
  options.msg_lev = GLP_MSG_OFF;
  options.meth = simplex_method (visit);
  options.r_test = GLP_RT_FLIP;
  fl_budget_spend (visit->budget, STEPS_TO_START + STEPS_TO_LOAD_A_TERM * glp_get_num_nz (visit->problem));
  while (!fl_budget_is_over (visit->budget))
    {
      options.it_lim = 20 + (int)(MIN (STEPS_PER_SLICE, visit->budget->steps) / steps_per_iteration (visit));
      options.tm_lim = milliseconds_left (visit->budget);

      int code = glp_simplex (visit->problem, &options);

      pay (visit);
      if (code == GLP_EBOUND || (code == 0 && glp_get_status (visit->problem) == GLP_NOFEAS))
        return FL_MIP_INFEASIBLE;
      if (code == 0 && glp_get_status (visit->problem) == GLP_OPT)
        return FL_MIP_OPTIMAL;
      if (code == GLP_EITLIM || code == GLP_ETMLIM)
        continue;
      if (restarted)
        return FL_MIP_FAILED;
      restarted = TRUE;
      options.meth = GLP_PRIMAL;
      glp_std_basis (visit->problem);
    }
  return FL_MIP_UNFINISHED;
}

static FlMipStatus
solve_relaxation (Visit *visit)
{
  FlMipStatus status = run_simplex (visit);
  FlMip *mip = visit->mip;

  if (status != FL_MIP_OPTIMAL)
    return status;
  mip->objective = mip->bound = glp_get_obj_val (visit->problem);
  for (int i = 0; i < fl_mip_n_rows (mip); i++)
    {
      int number = visit->row_numbers[i];

      fl_mip_row (mip, i)->result = number ? glp_get_row_dual (visit->problem, number) : 0;
      fl_mip_row (mip, i)->status = number ? glp_get_row_stat (visit->problem, number) : GLP_BS;
    }
  for (int j = 1; j <= visit->n_loaded; j++)
    {
      FlMipLine *column = fl_mip_column (mip, visit->loaded[j]);
      int place = glp_get_col_stat (visit->problem, j);

      column->result = glp_get_col_prim (visit->problem, j);
      column->reduced_cost = glp_get_col_dual (visit->problem, j);
      column->status = place == GLP_NS ? GLP_NL : place;
    }
  return status;
}

FlMipStatus
fl_mip_solve_relaxation (FlMip *self, FlBudget *budget)
{
  return visit_glpk ((Visit){ .mip = self, .budget = budget }, solve_relaxation);
}

static void
watch_search (glp_tree *tree, void *data)
{
  Visit *visit = data;

  if (glp_ios_reason (tree) == GLP_ISELECT)
    {
      int best = glp_ios_best_node (tree);

      pay (visit);
      if (best)
        visit->mip->bound = MAX (visit->mip->bound, glp_ios_node_bound (tree, best));
    }
  if (fl_budget_is_over (visit->budget))
    glp_ios_terminate (tree);
}

/* The presolver stays off: with it the first relaxation could not be stopped. */
static FlMipStatus
solve_integer (Visit *visit)
{
  FlMip *mip = visit->mip;
  glp_iocp options;

  glp_scale_prob (visit->problem, GLP_SF_GM | GLP_SF_EQ | GLP_SF_2N | GLP_SF_SKIP);

  FlMipStatus status = run_simplex (visit);

  if (status != FL_MIP_OPTIMAL)
    return status;
  mip->bound = glp_get_obj_val (visit->problem);

  glp_init_iocp (&options);
  options.msg_lev = GLP_MSG_OFF;
  options.tol_int = 1e-7; /* times a big M it must stay below the plan's tolerance */
  options.tm_lim = milliseconds_left (visit->budget);
  options.cb_func = watch_search;
  options.cb_info = visit;

  int code = glp_intopt (visit->problem, &options);
  int found = glp_mip_status (visit->problem);

  if (found == GLP_OPT || found == GLP_FEAS)
    {
      mip->objective = glp_mip_obj_val (visit->problem);
      mip->bound = found == GLP_OPT ? mip->objective : MIN (mip->bound, mip->objective);
      for (int j = 1; j <= visit->n_loaded; j++)
        fl_mip_column (mip, visit->loaded[j])->result = glp_mip_col_val (visit->problem, j);
    }
  if (code == 0)
    return found == GLP_OPT ? FL_MIP_OPTIMAL : FL_MIP_INFEASIBLE;
  return code == GLP_ESTOP || code == GLP_ETMLIM ? FL_MIP_UNFINISHED : FL_MIP_FAILED;
}

FlMipStatus
fl_mip_solve (FlMip *self, FlBudget *budget)
{
  return visit_glpk ((Visit){ .mip = self, .budget = budget }, solve_integer);
}

static FlMipStatus
write_model (Visit *visit)
{
  glp_set_prob_name (visit->problem, "fairlead");
  glp_set_obj_name (visit->problem, "cost");

  int code = visit->format == FL_MIP_FORMAT_LP
                 ? glp_write_lp (visit->problem, NULL, visit->path)
                 : glp_write_mps (visit->problem, GLP_MPS_FILE, NULL, visit->path);

  return code == 0 ? FL_MIP_OPTIMAL : FL_MIP_FAILED;
}

gboolean
fl_mip_write (FlMip *self, FlMipFormat format, const char *path, GError **error)
{
  if (visit_glpk ((Visit){ .mip = self, .format = format, .path = path }, write_model) == FL_MIP_OPTIMAL)
    return TRUE;
  g_set_error (error, FL_SOLVER_ERROR, FL_SOLVER_ERROR_FAILED, _ ("The model could not be written to “%s”."),
               path);
  return FALSE;
}
