/* The arc models of thesis 002 (tugs, section 3.2) and thesis 003 (tankers, section 3.2). They differ only in
 * what parts.c adds: crews for the one, capacities for the other. */
#include "solver/exact/compact/parts.h"

/* An arc that takes less is too short for the times to forbid a cycle. */
#define INSTANT_H 0.01

typedef struct
{
  FlCompact *model;
  FlMip *mip;
  GArray **arcs; /* by vessel */
  double horizon;
  FlPeriod *windows;   /* by job */
  int *starts, *ranks; /* columns by job */
} Timed;

/* A column for a time, with its range. */
typedef struct
{
  int column;
  FlPeriod range;
} Time;

static double
loading_hours (const FlCompact *model, const FlVessel *ship)
{
  return ship->role == FL_ROLE_TUG ? 0 : model->scenario->sites[ship->start].call_h;
}

/* Nothing need happen later than all the work after the last release, done one job after the other. */
static double
find_horizon (const Timed *timed)
{
  const FlCompact *model = timed->model;
  g_autofree double *longest = g_new0 (double, model->n_jobs + 1);
  double released = 0, work_h = 0;

  for (int vessel = 0; vessel < model->n_vessels; vessel++)
    {
      const FlVessel *ship = fl_compact_vessel (model, vessel);

      released = MAX (released, ship->available_from);
      work_h = fmax (work_h, loading_hours (model, ship));
      for (guint a = 0; a < timed->arcs[vessel]->len; a++)
        {
          const FlCompactArc *arc = &g_array_index (timed->arcs[vessel], FlCompactArc, a);

          longest[arc->from + 1] = MAX (longest[arc->from + 1], arc->hours);
        }
    }
  for (int job = 0; job < model->n_jobs; job++)
    released =
        fmax (released, MAX (fl_compact_job (model, job)->earliest, fl_compact_job (model, job)->ready));
  for (int node = 0; node <= model->n_jobs; node++)
    work_h += longest[node];
  return released + work_h;
}

/* A job that is left out sits at the beginning of its window, and is excused from the lateness of that. */
static void
add_start (Timed *timed, int index, double first_hour)
{
  const FlJob *job = fl_compact_job (timed->model, index);
  int number = fl_compact_number (timed->model, index);
  double until = MIN (job->latest, timed->horizon);
  FlPeriod window = timed->windows[index] = (FlPeriod){ MIN (MAX (job->earliest, first_hour), until), until };

  timed->starts[index] = fl_mip_add_column (timed->mip, window.from, window.until, 0);
  timed->ranks[index] = FL_NONE;
  fl_mip_name_column (timed->mip, timed->starts[index], "start_j%d", number);
  if (isinf (job->due))
    return;

  int late = fl_mip_add_column (timed->mip, 0, INFINITY, job->late_cost_per_h);
  int row = fl_mip_add_row (timed->mip, -INFINITY, job->due);

  fl_mip_name_column (timed->mip, late, "late_j%d", number);
  fl_mip_name_row (timed->mip, row, "due_j%d", number);
  fl_mip_add_term (timed->mip, row, timed->starts[index], 1);
  fl_mip_add_term (timed->mip, row, late, -1);
  fl_mip_add_term (timed->mip, row, timed->model->left_out[index], -MAX (0, window.from - job->due));
}

static Time
start_of (const Timed *timed, int job)
{
  return (Time){ timed->starts[job], timed->windows[job] };
}

static Time
rank_of (Timed *timed, int job)
{
  FlPeriod range = { 0, timed->model->n_jobs };

  if (timed->ranks[job] == FL_NONE)
    {
      timed->ranks[job] = fl_mip_add_column (timed->mip, range.from, range.until, 0);
      fl_mip_name_column (timed->mip, timed->ranks[job], "rank_j%d", fl_compact_number (timed->model, job));
    }
  return (Time){ timed->ranks[job], range };
}

/* If the switch is 1, the later is at least this much after the earlier. The big M is the least that will do.
 */
static int
add_sequence_row (FlMip *mip, Time earlier, Time later, double length, int switch_column)
{
  double big_m = MAX (0, earlier.range.until + length - later.range.from);
  int row = fl_mip_add_row (mip, length - big_m, INFINITY);

  fl_mip_add_term (mip, row, later.column, 1);
  fl_mip_add_term (mip, row, earlier.column, -1);
  fl_mip_add_term (mip, row, switch_column, -big_m);
  return row;
}

/* Idle hours are those from departure to return, less the sailing, which the arcs take off again. */
static void
add_arc (Timed *timed, FlCompactArc *arc, Time depart, Time back)
{
  const FlCompact *model = timed->model;
  const FlVessel *ship = fl_compact_vessel (model, arc->vessel);
  g_autofree char *name =
      g_strdup_printf ("v%d_j%d_%c%d", model->vessels[arc->vessel] + 1, fl_compact_number (model, arc->from),
                       arc->to == FL_NONE ? 's' : 'j',
                       arc->to == FL_NONE ? arc->end_port + 1 : fl_compact_number (model, arc->to));
  Time earlier = arc->from == FL_NONE ? depart : start_of (timed, arc->from);
  Time later = arc->to == FL_NONE ? back : start_of (timed, arc->to);

  arc->column = FL_NONE;
  if (earlier.range.from + arc->hours > later.range.until + 1e-6)
    return;
  arc->column = fl_mip_add_binary (timed->mip, arc->cost - ship->idle_cost_per_h * arc->sailing_h);
  fl_mip_name_column (timed->mip, arc->column, "sail_%s", name);
  fl_mip_name_row (timed->mip, add_sequence_row (timed->mip, earlier, later, arc->hours, arc->column),
                   "time_%s", name);
  if (arc->hours >= INSTANT_H || arc->from == FL_NONE || arc->to == FL_NONE)
    return;
  earlier = rank_of (timed, arc->from);
  later = rank_of (timed, arc->to);
  fl_mip_name_row (timed->mip, add_sequence_row (timed->mip, earlier, later, 1, arc->column), "order_%s",
                   name);
}

/* Besides the flow, two rows tighten the relaxation: the voyage lasts at least as long as its arcs, and a job
 * starts no sooner than the arc into it allows. */
static void
add_flow (Timed *timed, int vessel, Time depart, Time back)
{
  const FlCompact *model = timed->model;
  FlMip *mip = timed->mip;
  int number = model->vessels[vessel] + 1;
  int leave = fl_mip_add_row (mip, -INFINITY, 1), length = fl_mip_add_row (mip, 0, INFINITY),
      first = fl_mip_n_rows (mip);

  fl_mip_name_row (mip, leave, "leave_v%d", number);
  fl_mip_name_row (mip, length, "length_v%d", number);
  fl_mip_add_term (mip, length, back.column, 1);
  fl_mip_add_term (mip, length, depart.column, -1);
  for (int job = 0; job < model->n_jobs; job++)
    {
      int in = fl_mip_add_row (mip, 0, 0), out = fl_mip_add_row (mip, 0, 0);
      int arrive = fl_mip_add_row (mip, timed->windows[job].from, INFINITY);

      fl_mip_name_row (mip, in, "in_v%d_j%d", number, fl_compact_number (model, job));
      fl_mip_name_row (mip, out, "out_v%d_j%d", number, fl_compact_number (model, job));
      fl_mip_name_row (mip, arrive, "arrive_v%d_j%d", number, fl_compact_number (model, job));
      fl_mip_add_term (mip, in, fl_compact_visit (model, vessel, job), -1);
      fl_mip_add_term (mip, out, fl_compact_visit (model, vessel, job), -1);
      fl_mip_add_term (mip, arrive, timed->starts[job], 1);
    }
  for (guint a = 0; a < timed->arcs[vessel]->len; a++)
    {
      const FlCompactArc *arc = &g_array_index (timed->arcs[vessel], FlCompactArc, a);
      double arrival =
          (arc->from == FL_NONE ? depart.range.from : timed->windows[arc->from].from) + arc->hours;

      fl_mip_add_term (mip, arc->from == FL_NONE ? leave : first + 3 * arc->from + 1, arc->column, 1);
      fl_mip_add_term (mip, length, arc->column, -arc->hours);
      if (arc->to == FL_NONE)
        continue;
      fl_mip_add_term (mip, first + 3 * arc->to, arc->column, 1);
      fl_mip_add_term (mip, first + 3 * arc->to + 2, arc->column,
                       -MAX (0, arrival - timed->windows[arc->to].from));
    }
}

static void
add_ready_rows (Timed *timed, int vessel, Time depart)
{
  const FlCompact *model = timed->model;

  for (int index = 0; index < model->n_jobs; index++)
    {
      const FlJob *job = fl_compact_job (model, index);
      double wait = job->ready + loading_hours (model, fl_compact_vessel (model, vessel)) - depart.range.from;

      if (job->kind != FL_JOB_DELIVERY || wait <= 0)
        continue;

      int row = fl_mip_add_row (timed->mip, depart.range.from, INFINITY);

      fl_mip_name_row (timed->mip, row, "ready_v%d_j%d", model->vessels[vessel] + 1,
                       fl_compact_number (model, index));
      fl_mip_add_term (timed->mip, row, depart.column, 1);
      fl_mip_add_term (timed->mip, row, fl_compact_visit (model, vessel, index), -wait);
    }
}

static void
add_vessel (Timed *timed, int vessel)
{
  const FlVessel *ship = fl_compact_vessel (timed->model, vessel);
  int number = timed->model->vessels[vessel] + 1;
  double first = ship->available_from + loading_hours (timed->model, ship);
  FlPeriod range = { first, MAX (first, MIN (ship->available_until, timed->horizon)) };
  Time depart = { fl_mip_add_column (timed->mip, range.from, range.until, -ship->idle_cost_per_h), range };
  Time back = { fl_mip_add_column (timed->mip, range.from, range.until, ship->idle_cost_per_h), range };

  fl_mip_name_column (timed->mip, depart.column, "depart_v%d", number);
  fl_mip_name_column (timed->mip, back.column, "return_v%d", number);
  for (guint a = 0; a < timed->arcs[vessel]->len; a++)
    add_arc (timed, &g_array_index (timed->arcs[vessel], FlCompactArc, a), depart, back);
  add_flow (timed, vessel, depart, back);
  add_ready_rows (timed, vessel, depart);
  if (isinf (ship->max_voyage_h))
    return;

  int row = fl_mip_add_row (timed->mip, -INFINITY, ship->max_voyage_h);

  fl_mip_name_row (timed->mip, row, "autonomy_v%d", number);
  fl_mip_add_term (timed->mip, row, back.column, 1);
  fl_mip_add_term (timed->mip, row, depart.column, -1);
}

void
fl_compact_add_timed_arcs (FlCompact *self)
{
  g_autoptr (GPtrArray) arcs = g_ptr_array_new_with_free_func ((GDestroyNotify)g_array_unref);
  g_autofree FlPeriod *windows = g_new0 (FlPeriod, self->n_jobs);
  g_autofree int *columns = g_new0 (int, 2 * self->n_jobs + 1);
  double first_hour = 0;

  for (int vessel = 0; vessel < self->n_vessels; vessel++)
    {
      g_ptr_array_add (arcs, fl_compact_list_arcs (self, vessel));
      first_hour = fmin (first_hour, fl_compact_vessel (self, vessel)->available_from);
    }

  Timed timed = { self, self->mip, (GArray **)arcs->pdata, 0, windows, columns, columns + self->n_jobs };

  timed.horizon = find_horizon (&timed);
  for (int job = 0; job < self->n_jobs; job++)
    add_start (&timed, job, first_hour);
  for (int vessel = 0; vessel < self->n_vessels; vessel++)
    add_vessel (&timed, vessel);
}
