/* A .fairlead file: one scenario and its named plans. Every change is saved at once and can be undone.
 * A change that fails leaves both the file and the object as they were. Use it on one thread at a time.
 *
 * Signal "changed" (guint what): after each change, undo and redo, with the FL_CHANGED_* bits. */
#pragma once

#include "data/tables/problems.h"
#include "solver/model/evaluator.h"

#include <gio/gio.h>

#define FL_PROJECT_SUFFIX ".fairlead"

#define FL_CHANGED_TABLE(id) (1u << (id))
#define FL_CHANGED_TABLES (FL_CHANGED_TABLE (FL_N_TABLES) - 1)
#define FL_CHANGED_PLANS FL_CHANGED_TABLE (FL_N_TABLES)

#define FL_PROJECT_ERROR (fl_project_error_quark ())
GQuark fl_project_error_quark (void);

typedef enum
{
  FL_PROJECT_ERROR_FAILED,
  FL_PROJECT_ERROR_NOT_FOUND,
  FL_PROJECT_ERROR_FOREIGN,
  FL_PROJECT_ERROR_DAMAGED,
  FL_PROJECT_ERROR_NEWER,
  FL_PROJECT_ERROR_IN_USE,
  FL_PROJECT_ERROR_READ_ONLY,
  FL_PROJECT_ERROR_DISK_FULL,
  FL_PROJECT_ERROR_TOO_LARGE,
  FL_PROJECT_ERROR_NAME,
} FlProjectError;

#define FL_TYPE_PROJECT (fl_project_get_type ())
G_DECLARE_FINAL_TYPE (FlProject, fl_project, FL, PROJECT, GObject)

/* A new file with these tables (NULL: empty ones) and no history. It takes the place of a file that is there
 * only once it is whole. */
FlProject *fl_project_create (const char *path, const FlTables *tables, GError **error);
/* Fails with IN_USE when another Fairlead has it open for changes, and READ_ONLY when it cannot be written.
 */
FlProject *fl_project_open (const char *path, GError **error);
/* Works in both those cases; every change then fails with READ_ONLY. */
FlProject *fl_project_open_read_only (const char *path, GError **error);
/* Writes a copy to another file. This project stays on its own. */
gboolean fl_project_save_copy (FlProject *self, const char *path, GError **error);

/* By suffix or by content. */
gboolean fl_path_is_project (const char *path);

const char *fl_project_get_path (FlProject *self);
gboolean fl_project_is_read_only (FlProject *self);

/* These three last until the tables next change. Rows are in the order of their ids. The scenario lacks the
 * rows that have problems, so find things in it by name; take a reference to keep it. */
const FlTables *fl_project_get_tables (FlProject *self);
const FlScenario *fl_project_get_scenario (FlProject *self);
const FlProblems *fl_project_get_problems (FlProject *self);

/* To change tables, take a draft, change it with data/tables/edit.h and commit it: one step of undo, however
 * much changed. New rows get their ids in the draft too. The label is translated: "Delete 3 orders". */
FlTables *fl_project_draft (FlProject *self);
gboolean fl_project_commit (FlProject *self, FlTables *draft, const char *label, GError **error);

/* The changes between these two are undone as one step with this label. Pairs may nest. */
void fl_project_begin_group (FlProject *self, const char *label);
void fl_project_end_group (FlProject *self);

/* NULL when there is nothing to undo or redo. */
const char *fl_project_get_undo_label (FlProject *self);
const char *fl_project_get_redo_label (FlProject *self);
gboolean fl_project_undo (FlProject *self, GError **error);
gboolean fl_project_redo (FlProject *self, GError **error);

/* Small texts kept with the project outside the history, such as the columns on show. NULL is absent. */
char *fl_project_recall (FlProject *self, const char *key);
gboolean fl_project_remember (FlProject *self, const char *key, const char *text, GError **error);
