#include "ui/document.h"

#include <glib/gi18n.h>

struct _FlDocument
{
  GObject parent_instance;

  FlProject *project;
  FlViewState *view_state;
  gint64 plan_id;
  FlEvaluation *stored, *preview;
  gboolean busy;
  gboolean storing; /* the change is this document's own, so the plan need not be read back */
};

G_DEFINE_FINAL_TYPE (FlDocument, fl_document, G_TYPE_OBJECT)

enum
{
  CHANGED,
  BUSY_CHANGED,
  TOLD,
  FAILED,
  N_SIGNALS
};

static guint signals[N_SIGNALS];

static void
fl_document_finalize (GObject *object)
{
  FlDocument *self = FL_DOCUMENT (object);

  g_clear_pointer (&self->stored, fl_evaluation_unref);
  g_clear_pointer (&self->preview, fl_evaluation_unref);
  g_clear_object (&self->view_state);
  g_clear_object (&self->project);
  G_OBJECT_CLASS (fl_document_parent_class)->finalize (object);
}

static void
fl_document_class_init (FlDocumentClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = fl_document_finalize;
  signals[CHANGED] = g_signal_new ("changed", FL_TYPE_DOCUMENT, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                   G_TYPE_NONE, 1, G_TYPE_UINT);
  signals[BUSY_CHANGED] =
      g_signal_new ("busy-changed", FL_TYPE_DOCUMENT, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
  signals[TOLD] = g_signal_new ("told", FL_TYPE_DOCUMENT, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                                2, G_TYPE_STRING, G_TYPE_BOOLEAN);
  signals[FAILED] = g_signal_new ("failed", FL_TYPE_DOCUMENT, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                  G_TYPE_NONE, 2, G_TYPE_STRING, G_TYPE_STRING);
}

static void
fl_document_init (FlDocument *self)
{
  self->view_state = fl_view_state_new ();
}

/* Takes over the evaluation. */
static void
set_plan (FlDocument *self, gint64 id, FlEvaluation *evaluation, guint what)
{
  g_clear_pointer (&self->stored, fl_evaluation_unref);
  self->stored = evaluation;
  self->plan_id = id;
  fl_view_state_set_evaluation (self->view_state, fl_document_get_evaluation (self));
  g_signal_emit (self, signals[CHANGED], 0, what);
}

static FlEvaluation *
evaluate_empty_plan (const FlScenario *scenario)
{
  g_autoptr (FlPlan) plan = fl_plan_new (scenario);

  return fl_evaluate (scenario, plan);
}

/* Falls back on the main plan when there is none with this id. */
static void
load_plan (FlDocument *self, gint64 id, guint what)
{
  const FlPlanInfo *info = fl_project_get_plan_info (self->project, id);
  g_autoptr (GError) error = NULL;
  FlEvaluation *evaluation = NULL;

  if (!info)
    info = fl_project_get_main_plan (self->project);
  if (info)
    evaluation = fl_project_load_plan (self->project, info->id, &error);
  if (evaluation)
    set_plan (self, info->id, evaluation, what);
  else
    set_plan (self, 0, evaluate_empty_plan (fl_document_get_scenario (self)), what);
  if (error)
    fl_document_fail (self, _ ("Could Not Read the Plan"), error->message);
}

static void
on_project_changed (FlDocument *self, guint what)
{
  if (!self->storing)
    load_plan (self, self->plan_id, what);
}

FlDocument *
fl_document_new (FlProject *project)
{
  FlDocument *self = g_object_new (FL_TYPE_DOCUMENT, NULL);

  self->project = g_object_ref (project);
  g_signal_connect_object (project, "changed", G_CALLBACK (on_project_changed), self, G_CONNECT_SWAPPED);
  fl_view_state_set_editable (self->view_state, !fl_project_is_read_only (project));
  load_plan (self, 0, 0);
  return self;
}

FlProject *
fl_document_get_project (FlDocument *self)
{
  return self->project;
}

FlViewState *
fl_document_get_view_state (FlDocument *self)
{
  return self->view_state;
}

const FlScenario *
fl_document_get_scenario (FlDocument *self)
{
  return fl_project_get_scenario (self->project);
}

const FlEvaluation *
fl_document_get_evaluation (FlDocument *self)
{
  return self->preview ? self->preview : self->stored;
}

const FlPlanInfo *
fl_document_get_plan_info (FlDocument *self)
{
  return fl_project_get_plan_info (self->project, self->plan_id);
}

char *
fl_document_dup_title (FlDocument *self)
{
  const char *name = fl_document_get_scenario (self)->settings.name;
  char *title;

  if (*name)
    return g_strdup (name);
  title = g_filename_display_basename (fl_project_get_path (self->project));
  if (g_str_has_suffix (title, FL_PROJECT_SUFFIX))
    title[strlen (title) - strlen (FL_PROJECT_SUFFIX)] = '\0';
  return title;
}

void
fl_document_show_plan (FlDocument *self, gint64 id)
{
  if (id != self->plan_id)
    load_plan (self, id, FL_CHANGED_PLANS);
}

void
fl_document_preview (FlDocument *self, const FlEvaluation *evaluation)
{
  FlEvaluation *old = self->preview;

  self->preview = evaluation ? fl_evaluation_ref (evaluation) : NULL;
  fl_view_state_set_evaluation (self->view_state, fl_document_get_evaluation (self));
  g_clear_pointer (&old, fl_evaluation_unref);
}

gboolean
fl_document_is_busy (FlDocument *self)
{
  return self->busy;
}

void
fl_document_set_busy (FlDocument *self, gboolean busy)
{
  if (!busy)
    fl_document_preview (self, NULL);
  self->busy = busy;
  fl_view_state_set_editable (self->view_state, !busy && !fl_project_is_read_only (self->project));
  g_signal_emit (self, signals[BUSY_CHANGED], 0);
}

static void
show_stored (FlDocument *self, gint64 id, const FlEvaluation *evaluation)
{
  if (evaluation->scenario == fl_document_get_scenario (self))
    set_plan (self, id, fl_evaluation_ref (evaluation), FL_CHANGED_PLANS);
  else
    load_plan (self, id, FL_CHANGED_PLANS);
}

gboolean
fl_document_add_plan (FlDocument *self, const char *wish, const FlEvaluation *evaluation)
{
  g_autofree char *name = fl_project_fresh_plan_name (self->project, wish);
  g_autoptr (GError) error = NULL;
  gint64 id;

  self->storing = TRUE;
  id = fl_project_add_plan (self->project, name, evaluation, &error);
  self->storing = FALSE;
  if (id)
    show_stored (self, id, evaluation);
  return fl_document_check (self, error);
}

gboolean
fl_document_replace_plan (FlDocument *self, const FlEvaluation *evaluation, const char *undo_label)
{
  g_autoptr (GError) error = NULL;
  gboolean stored;

  if (!self->plan_id)
    return fl_document_add_plan (self, NULL, evaluation);
  self->storing = TRUE;
  stored = fl_project_replace_plan (self->project, self->plan_id, evaluation, undo_label, &error);
  self->storing = FALSE;
  if (stored)
    show_stored (self, self->plan_id, evaluation);
  return fl_document_check (self, error);
}

gboolean
fl_document_commit_plan (FlDocument *self, const FlPlan *plan, const char *undo_label)
{
  g_autoptr (FlEvaluation) evaluation = fl_evaluate (fl_document_get_evaluation (self)->scenario, plan);

  return fl_document_replace_plan (self, evaluation, undo_label);
}

gboolean
fl_document_commit_tables (FlDocument *self, FlTables *draft, const char *undo_label)
{
  g_autoptr (GError) error = NULL;

  fl_project_commit (self->project, draft, undo_label, &error);
  return fl_document_check (self, error);
}

void
fl_document_tell (FlDocument *self, const char *message, gboolean undoable)
{
  g_signal_emit (self, signals[TOLD], 0, message, undoable);
}

void
fl_document_fail (FlDocument *self, const char *heading, const char *message)
{
  g_signal_emit (self, signals[FAILED], 0, heading, message);
}

gboolean
fl_document_check (FlDocument *self, const GError *error)
{
  if (error)
    fl_document_fail (self, _ ("Could Not Save the Change"), error->message);
  return error == NULL;
}
