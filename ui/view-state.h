/* What all views of a window share: the plan on show, the selection, the time cursor and the filter.
 *
 * Signals, all without arguments and only on a real change:
 *   evaluation-changed, selection-changed, cursor-changed, filter-changed */
#pragma once

#include "ui/draw/scene.h"

#include <glib-object.h>

#define FL_TYPE_VIEW_STATE (fl_view_state_get_type ())
G_DECLARE_FINAL_TYPE (FlViewState, fl_view_state, FL, VIEW_STATE, GObject)

FlViewState *fl_view_state_new (void);

/* Everything at once. Its evaluation is NULL while there is nothing to show. */
const FlScene *fl_view_state_get_scene (FlViewState *self);

const FlEvaluation *fl_view_state_get_evaluation (FlViewState *self);
/* Takes a reference, or NULL. Selection and filter follow their names into the new scenario and plan. */
void fl_view_state_set_evaluation (FlViewState *self, const FlEvaluation *evaluation);

FlSelection fl_view_state_get_selection (FlViewState *self);
/* Each completes the selection: see fl_selection_complete. */
void fl_view_state_select (FlViewState *self, FlSelection selection);

void fl_view_state_select_voyage (FlViewState *self, int voyage);
void fl_view_state_select_job (FlViewState *self, int job);
void fl_view_state_select_item (FlViewState *self, int item);

/* NAN hides it. */
void fl_view_state_set_cursor (FlViewState *self, double hour);
/* As in FlScene. */
void fl_view_state_set_filter (FlViewState *self, guint hidden_fleets, int only_vessel);

/* Whether the views let the plan be changed by hand. Switch it off during a run. */
gboolean fl_view_state_get_editable (FlViewState *self);
void fl_view_state_set_editable (FlViewState *self, gboolean editable);
