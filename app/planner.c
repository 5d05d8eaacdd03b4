#include "app/planner.h"

#include "solver/model/format.h"
#include "ui/background.h"
#include "ui/plan/figures.h"

#include <glib/gi18n.h>

#define TICK_MS 250

/* What the solver's thread reads and writes. */
typedef struct
{
  FlRunRequest request;
  FlEvaluation *start;
  FlEvaluation *result;
  GError *error;
} Run;

struct _FlPlanner
{
  GObject parent_instance;

  FlDocument *document;
  FlBackground *background; /* NULL between runs; it owns the run */
  Run *run;
  gint64 plan_id; /* of the plan that the run started from */
  gint64 began;
  guint ticker;
  FlEvaluation *best;
  GArray *curve;
};

G_DEFINE_FINAL_TYPE (FlPlanner, fl_planner, G_TYPE_OBJECT)

enum
{
  PROGRESS,
  REPLANNED,
  N_SIGNALS
};

static guint signals[N_SIGNALS];

static void
run_free (gpointer data)
{
  Run *run = data;

  g_clear_pointer (&run->request.parameters, g_hash_table_unref);
  g_clear_pointer (&run->start, fl_evaluation_unref);
  g_clear_pointer (&run->result, fl_evaluation_unref);
  g_clear_error (&run->error);
  g_free (run);
}

static gboolean
on_tick (gpointer data)
{
  FlPlanner *self = data;

  if (self->best)
    fl_document_preview (self->document, self->best);
  g_signal_emit (self, signals[PROGRESS], 0);
  return G_SOURCE_CONTINUE;
}

static void
on_improved (gpointer owner, gpointer data)
{
  FlPlanner *self = owner;
  g_autoptr (FlEvaluation) last = self->best;
  FlPoint point = { fl_planner_get_elapsed (self), ((const FlEvaluation *)data)->cost.total };

  self->best = fl_evaluation_ref (data);
  /* A plan that serves more may cost more, and cannot be set against those before it. */
  if (last && point.y > last->cost.total)
    g_array_set_size (self->curve, 0);
  g_array_append_val (self->curve, point);
  if (!last)
    on_tick (self);
}

static void
report_improved (const FlEvaluation *best, gpointer background)
{
  fl_background_report (background, on_improved, fl_evaluation_ref (best),
                        (GDestroyNotify)fl_evaluation_unref);
}

static void
solve (FlBackground *background, gpointer data)
{
  Run *run = data;
  FlSolveOptions options = {
    .method = run->request.method,
    .parameters = run->request.parameters,
    .seconds = run->request.seconds,
    .threads = run->request.threads,
    .seed = run->request.seed,
    .start = run->request.goal == FL_GOAL_NEW_PLAN ? NULL : run->start->plan,
    .stay_close = run->request.goal == FL_GOAL_REPLAN,
    .stop = fl_background_stop_flag (background),
    .improved = report_improved,
    .user_data = background,
  };

  run->result = fl_solve (run->start->scenario, &options, &run->error);
}

/* The name tells plans apart in the comparison. */
static char *
name_new_plan (FlPlanner *self, const FlMethod *method)
{
  double margin = self->best->scenario->settings.safety_margin_pct;
  g_autofree char *amount = fl_format_amount (margin);

  if (margin > 0)
    return g_strdup_printf (_ ("%s%% margin"), amount);
  return method && method != fl_method_find ("auto") ? g_strdup (_ (method->label)) : NULL;
}

static void
store_new_plan (FlPlanner *self, const FlRunRequest *request)
{
  g_autofree char *name = name_new_plan (self, request->method);

  fl_document_add_plan (self->document, name, self->best);
}

/* An issued plan stays as it was sent out. */
static gboolean
store_changed_plan (FlPlanner *self, FlGoal goal)
{
  const FlPlanInfo *info;
  g_autofree char *name = NULL;

  /* A study may have added and shown another plan meanwhile. */
  fl_document_show_plan (self->document, self->plan_id);
  info = fl_document_get_plan_info (self->document);
  if (!info || !info->issued)
    return fl_document_replace_plan (self->document, self->best,
                                     goal == FL_GOAL_PROVE ? _ ("Prove") : _ ("Re-plan"));
  name = g_strdup_printf (_ ("%s, revised"), info->name);
  return fl_document_add_plan (self->document, name, self->best);
}

static void
tell_proof (FlPlanner *self)
{
  g_autofree char *bound = fl_describe_bound (self->best);

  fl_document_tell (self->document, bound ? bound : _ ("No bound was found in this time"), FALSE);
}

void
fl_planner_finish (FlPlanner *self)
{
  g_autoptr (FlEvaluation) start = NULL;
  FlRunRequest request;
  gboolean changed = FALSE;

  if (!self->background)
    return;
  request = self->run->request;
  start = fl_evaluation_ref (self->run->start);
  g_clear_pointer (&self->background, fl_background_free);
  g_clear_handle_id (&self->ticker, g_source_remove);
  if (self->best && request.goal == FL_GOAL_NEW_PLAN)
    store_new_plan (self, &request);
  else if (self->best)
    changed = store_changed_plan (self, request.goal);
  fl_document_set_busy (self->document, FALSE);
  if (changed && request.goal == FL_GOAL_PROVE)
    tell_proof (self);
  if (changed && (request.goal != FL_GOAL_PROVE || fl_evaluation_is_better (self->best, start)))
    g_signal_emit (self, signals[REPLANNED], 0, start);
  g_clear_pointer (&self->best, fl_evaluation_unref);
}

static void
on_solved (gpointer owner, gpointer data)
{
  FlPlanner *self = owner;
  Run *run = data;
  g_autoptr (GError) error = g_steal_pointer (&run->error);

  g_clear_pointer (&self->best, fl_evaluation_unref);
  self->best = g_steal_pointer (&run->result);
  fl_planner_finish (self);
  if (error)
    fl_document_fail (self->document, _ ("Could Not Plan"), error->message);
}

void
fl_planner_start (FlPlanner *self, const FlRunRequest *request)
{
  const FlPlanInfo *info = fl_document_get_plan_info (self->document);

  g_return_if_fail (self->background == NULL);

  self->plan_id = info ? info->id : 0;
  self->run = g_new0 (Run, 1);
  self->run->request = *request;
  if (request->parameters)
    g_hash_table_ref (request->parameters);
  self->run->start = fl_evaluation_ref (fl_document_get_evaluation (self->document));
  self->began = g_get_monotonic_time ();
  g_array_set_size (self->curve, 0);
  self->background = fl_background_start (solve, on_solved, self, self->run, run_free);
  /* After input and drawing, so that a large plan slows the updates down and not the window. */
  self->ticker = g_timeout_add_full (G_PRIORITY_DEFAULT_IDLE, TICK_MS, on_tick, self, NULL);
  fl_document_set_busy (self->document, TRUE);
  on_tick (self);
}

void
fl_planner_stop (FlPlanner *self)
{
  if (self->background)
    fl_background_stop (self->background);
}

const FlRunRequest *
fl_planner_get_request (FlPlanner *self)
{
  return &self->run->request;
}

double
fl_planner_get_elapsed (FlPlanner *self)
{
  return (double)(g_get_monotonic_time () - self->began) / G_USEC_PER_SEC;
}

const GArray *
fl_planner_get_curve (FlPlanner *self)
{
  return self->curve;
}

static void
fl_planner_finalize (GObject *object)
{
  FlPlanner *self = FL_PLANNER (object);

  g_clear_pointer (&self->background, fl_background_free);
  g_clear_handle_id (&self->ticker, g_source_remove);
  g_clear_pointer (&self->best, fl_evaluation_unref);
  g_array_unref (self->curve);
  g_object_unref (self->document);
  G_OBJECT_CLASS (fl_planner_parent_class)->finalize (object);
}

static void
fl_planner_class_init (FlPlannerClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = fl_planner_finalize;
  signals[PROGRESS] =
      g_signal_new ("progress", FL_TYPE_PLANNER, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
  signals[REPLANNED] = g_signal_new ("replanned", FL_TYPE_PLANNER, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                     G_TYPE_NONE, 1, G_TYPE_POINTER);
}

static void
fl_planner_init (FlPlanner *self)
{
  self->curve = g_array_new (FALSE, FALSE, sizeof (FlPoint));
}

FlPlanner *
fl_planner_new (FlDocument *document)
{
  FlPlanner *self = g_object_new (FL_TYPE_PLANNER, NULL);

  self->document = g_object_ref (document);
  return self;
}
