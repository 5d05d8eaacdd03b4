/* An open project as a window shows it: its scenario, the plan on show and what is selected. Changes made
 * through it are saved at once, each as one step of undo, and it tells the user when one fails.
 *
 * Signals:
 *   changed (guint what)
 *     With the project's FL_CHANGED_* bits, once the view state is up to date. FL_CHANGED_PLANS also stands
 *     for another plan being shown. To follow the plan on show, also during a run, watch the view state.
 *   busy-changed
 *   told (const char *message, gboolean undoable)
 *   failed (const char *heading, const char *message) */
#pragma once

#include "data/project/plans.h"
#include "ui/view-state.h"

#define FL_TYPE_DOCUMENT (fl_document_get_type ())
G_DECLARE_FINAL_TYPE (FlDocument, fl_document, FL, DOCUMENT, GObject)

FlDocument *fl_document_new (FlProject *project);

FlProject *fl_document_get_project (FlDocument *self);
FlViewState *fl_document_get_view_state (FlDocument *self);
/* These two last until the next change; take a reference to keep them. */
const FlScenario *fl_document_get_scenario (FlDocument *self);
/* The plan on show. Never NULL: without a plan it is one with no voyages. */
const FlEvaluation *fl_document_get_evaluation (FlDocument *self);
/* The stored plan on show, or NULL. */
const FlPlanInfo *fl_document_get_plan_info (FlDocument *self);
/* The scenario's name, or else the file's. */
char *fl_document_dup_title (FlDocument *self);

void fl_document_show_plan (FlDocument *self, gint64 id);

/* While a run is under way the document is busy, and the plan cannot be changed by hand. */
gboolean fl_document_is_busy (FlDocument *self);
void fl_document_set_busy (FlDocument *self, gboolean busy);
/* Shows a plan that is not stored, the best of the run so far, for as long as the document is busy. */
void fl_document_preview (FlDocument *self, const FlEvaluation *evaluation);

/* Stores a new plan under a name made from the wish, which may be NULL, and shows it. */
gboolean fl_document_add_plan (FlDocument *self, const char *wish, const FlEvaluation *evaluation);
/* Puts the plan in the place of the one on show, or adds it when there is none. */
gboolean fl_document_replace_plan (FlDocument *self, const FlEvaluation *evaluation, const char *undo_label);
gboolean fl_document_commit_plan (FlDocument *self, const FlPlan *plan, const char *undo_label);
/* Commits a draft from fl_project_draft. */
gboolean fl_document_commit_tables (FlDocument *self, FlTables *draft, const char *undo_label);

/* A passing message in plain text; an undoable one comes with an Undo button. */
void fl_document_tell (FlDocument *self, const char *message, gboolean undoable);
void fl_document_fail (FlDocument *self, const char *heading, const char *message);
/* Tells the user that a change to the project failed, unless the error is NULL. Returns whether it is. */
gboolean fl_document_check (FlDocument *self, const GError *error);
