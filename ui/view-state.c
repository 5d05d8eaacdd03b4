#include "ui/view-state.h"

struct _FlViewState
{
  GObject parent_instance;

  FlEvaluation *evaluation;
  FlScene scene;
  gboolean editable;
};

G_DEFINE_FINAL_TYPE (FlViewState, fl_view_state, G_TYPE_OBJECT)

enum
{
  EVALUATION_CHANGED,
  SELECTION_CHANGED,
  CURSOR_CHANGED,
  FILTER_CHANGED,
  N_SIGNALS
};

static guint signals[N_SIGNALS];

static void
fl_view_state_finalize (GObject *object)
{
  g_clear_pointer (&FL_VIEW_STATE (object)->evaluation, fl_evaluation_unref);
  G_OBJECT_CLASS (fl_view_state_parent_class)->finalize (object);
}

static void
fl_view_state_class_init (FlViewStateClass *klass)
{
  static const char *const names[N_SIGNALS] = { "evaluation-changed", "selection-changed", "cursor-changed",
                                                "filter-changed" };

  G_OBJECT_CLASS (klass)->finalize = fl_view_state_finalize;
  for (int i = 0; i < N_SIGNALS; i++)
    signals[i] =
        g_signal_new (names[i], FL_TYPE_VIEW_STATE, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
}

static void
fl_view_state_init (FlViewState *self)
{
  self->scene = fl_scene_make (NULL);
  self->editable = TRUE;
}

FlViewState *
fl_view_state_new (void)
{
  return g_object_new (FL_TYPE_VIEW_STATE, NULL);
}

const FlScene *
fl_view_state_get_scene (FlViewState *self)
{
  return &self->scene;
}

const FlEvaluation *
fl_view_state_get_evaluation (FlViewState *self)
{
  return self->evaluation;
}

static int
follow_vessel (int vessel, const FlScenario *from, const FlScenario *to)
{
  return vessel == FL_NONE ? FL_NONE : fl_scenario_find_vessel (to, from->vessels[vessel].name);
}

/* The vessel's voyage that does the job or, without a job, the one with this number. */
static int
find_voyage (const FlPlan *plan, int vessel, int job, int number)
{
  int first;
  int n_voyages = vessel == FL_NONE ? 0 : fl_plan_vessel_voyages (plan, vessel, &first);

  if (job == FL_NONE)
    return number <= n_voyages ? first + number - 1 : FL_NONE;
  for (int v = 0; v < n_voyages; v++)
    for (int s = 0; s < plan->voyages[first + v].n_stops; s++)
      if (plan->voyages[first + v].stops[s].job == job)
        return first + v;
  return FL_NONE;
}

/* The voyage that has the same orders, on whichever vessel; FL_NONE when they no longer sail together. */
static int
find_same_voyage (const FlVoyage *old, const FlScenario *from, const FlEvaluation *to)
{
  int found = FL_NONE;

  if (from->vessels[old->vessel].role == FL_ROLE_TUG)
    return FL_NONE;
  for (int s = 0; s < old->n_stops; s++)
    {
      int job = fl_scenario_find_job (to->scenario, from->jobs[old->stops[s].job].name);
      int voyage = job == FL_NONE ? FL_NONE : to->jobs[job].voyage;

      if (s > 0 && voyage != found)
        return FL_NONE;
      found = voyage;
    }
  return found;
}

static FlSelection
follow_selection (FlSelection old, const FlEvaluation *from, const FlEvaluation *to)
{
  FlSelection selection = FL_SELECTION_NONE;
  int vessel = follow_vessel (old.vessel, from->scenario, to->scenario);

  if (old.item != FL_NONE)
    selection.item = fl_scenario_find_item (to->scenario, from->scenario->items[old.item].name);
  if (old.job != FL_NONE)
    selection.job = fl_scenario_find_job (to->scenario, from->scenario->jobs[old.job].name);
  if (old.site != FL_NONE)
    selection.site = fl_scenario_find_site (to->scenario, from->scenario->sites[old.site].name);
  if (old.voyage != FL_NONE && selection.job == FL_NONE)
    selection.voyage = find_same_voyage (&from->plan->voyages[old.voyage], from->scenario, to);
  if (old.voyage != FL_NONE && selection.voyage == FL_NONE)
    selection.voyage = find_voyage (to->plan, vessel, selection.job, from->voyages[old.voyage].number);
  if (selection.job == FL_NONE && selection.voyage == FL_NONE)
    selection.vessel = vessel;
  return fl_selection_complete (selection, to);
}

void
fl_view_state_set_evaluation (FlViewState *self, const FlEvaluation *evaluation)
{
  g_autoptr (FlEvaluation) old = NULL;
  FlScene before = self->scene;

  if (evaluation == self->evaluation)
    return;
  old = self->evaluation;
  self->evaluation = evaluation ? fl_evaluation_ref (evaluation) : NULL;
  self->scene = fl_scene_make (self->evaluation);
  if (old && evaluation)
    {
      self->scene.selection = follow_selection (before.selection, old, evaluation);
      self->scene.only_vessel = follow_vessel (before.only_vessel, old->scenario, evaluation->scenario);
      self->scene.hidden_fleets = before.hidden_fleets;
      self->scene.cursor = before.cursor;
    }
  g_signal_emit (self, signals[EVALUATION_CHANGED], 0);
  if (!fl_selection_equal (before.selection, self->scene.selection))
    g_signal_emit (self, signals[SELECTION_CHANGED], 0);
}

FlSelection
fl_view_state_get_selection (FlViewState *self)
{
  return self->scene.selection;
}

void
fl_view_state_select (FlViewState *self, FlSelection selection)
{
  if (!self->evaluation)
    return;
  selection = fl_selection_complete (selection, self->evaluation);
  if (fl_selection_equal (selection, self->scene.selection))
    return;
  self->scene.selection = selection;
  g_signal_emit (self, signals[SELECTION_CHANGED], 0);
}

void
fl_view_state_select_voyage (FlViewState *self, int voyage)
{
  fl_view_state_select (self, (FlSelection){ FL_NONE, voyage, FL_NONE, FL_NONE, FL_NONE });
}

void
fl_view_state_select_job (FlViewState *self, int job)
{
  fl_view_state_select (self, (FlSelection){ FL_NONE, FL_NONE, job, FL_NONE, FL_NONE });
}

void
fl_view_state_select_item (FlViewState *self, int item)
{
  fl_view_state_select (self, (FlSelection){ FL_NONE, FL_NONE, FL_NONE, FL_NONE, item });
}

void
fl_view_state_set_cursor (FlViewState *self, double hour)
{
  if (hour == self->scene.cursor || (isnan (hour) && isnan (self->scene.cursor)))
    return;
  self->scene.cursor = hour;
  g_signal_emit (self, signals[CURSOR_CHANGED], 0);
}

void
fl_view_state_set_filter (FlViewState *self, guint hidden_fleets, int only_vessel)
{
  if (hidden_fleets == self->scene.hidden_fleets && only_vessel == self->scene.only_vessel)
    return;
  self->scene.hidden_fleets = hidden_fleets;
  self->scene.only_vessel = only_vessel;
  g_signal_emit (self, signals[FILTER_CHANGED], 0);
}

gboolean
fl_view_state_get_editable (FlViewState *self)
{
  return self->editable;
}

void
fl_view_state_set_editable (FlViewState *self, gboolean editable)
{
  self->editable = editable;
}
