#include "data/project/file.h"
#include "data/project/format.h"
#include "data/project/history.h"
#include "data/project/plan-store.h"
#include "data/project/project-private.h"
#include "data/project/table-store.h"
#include "data/tables/convert.h"

struct _FlProject
{
  GObject parent_instance;

  char *path;
  FlDatabase *db;
  gboolean read_only;
  gint64 data_version; /* changes when another program writes the file */
  FlHistory *history;
  gint64 last_id; /* no id is given twice while the project is open */

  /* What the file holds. */
  FlTables *tables;
  GPtrArray *plans;

  /* Made when first asked for. */
  FlScenario *scenario;
  FlProblems *problems;
};

G_DEFINE_FINAL_TYPE (FlProject, fl_project, G_TYPE_OBJECT)

static guint changed_signal;

static void
set_tables (FlProject *self, FlTables *tables)
{
  fl_tables_free (self->tables);
  self->tables = tables;
  g_clear_pointer (&self->scenario, fl_scenario_unref);
  g_clear_pointer (&self->problems, fl_problems_free);
}

static void
fl_project_finalize (GObject *object)
{
  FlProject *self = FL_PROJECT (object);
  set_tables (self, NULL);
  g_clear_pointer (&self->plans, g_ptr_array_unref);
  fl_history_free (self->history);
  fl_database_free (self->db);
  g_free (self->path);
  G_OBJECT_CLASS (fl_project_parent_class)->finalize (object);
}

static void
fl_project_class_init (FlProjectClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = fl_project_finalize;
  changed_signal = g_signal_new ("changed", FL_TYPE_PROJECT, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                 G_TYPE_NONE, 1, G_TYPE_UINT);
}

static void
fl_project_init (FlProject *self)
{
  self->history = fl_history_new ();
}

static gint64
highest_id (const FlTables *tables)
{
  gint64 highest = 0;
  for (FlTableId id = 0; id < FL_N_TABLES; id++)
    {
      const FlTable *table = fl_tables_get (tables, id);
      if (table->n_rows > 0)
        highest = MAX (highest, table->rows[table->n_rows - 1].id);
    }
  return highest;
}

static FlProject *
load (const char *path, gboolean read_only, GError **error)
{
  g_autoptr (FlProject) self = g_object_new (FL_TYPE_PROJECT, NULL);
  self->path = g_strdup (path);
  self->read_only = read_only;
  self->db = read_only ? fl_file_read (path) : fl_file_open (path);
  self->data_version = fl_database_ask (self->db, "PRAGMA data_version", "");
  self->tables = fl_table_store_load (self->db);
  self->plans = fl_plan_store_list (self->db);
  self->last_id = highest_id (self->tables);
  return fl_database_check (self->db, error) ? g_steal_pointer (&self) : NULL;
}

FlProject *
fl_project_open (const char *path, GError **error)
{
  return load (path, FALSE, error);
}

FlProject *
fl_project_open_read_only (const char *path, GError **error)
{
  return load (path, TRUE, error);
}

/* Rows keep their ids as long as those ascend; from the first new row on they get new ones. */
static void
number_rows (FlTables *tables, gint64 *last_id)
{
  gint64 highest_known = *last_id;
  for (FlTableId id = 0; id < FL_N_TABLES; id++)
    {
      FlTable *table = fl_tables_get (tables, id);
      for (int r = 0; r < table->n_rows; r++)
        if (table->rows[r].id <= (r ? table->rows[r - 1].id : 0) || table->rows[r].id > highest_known)
          table->rows[r].id = ++*last_id;
    }
}

FlProject *
fl_project_create (const char *path, const FlTables *tables, GError **error)
{
  g_autoptr (FlTables) empty = fl_tables_new ();
  g_autoptr (FlTables) content = fl_tables_copy (tables ? tables : empty);
  gint64 last_id = 0;
  number_rows (content, &last_id);

  g_autofree char *name = g_filename_display_basename (path);
  g_autoptr (FlDatabase) db = fl_database_open (NULL, name);
  fl_database_exec (db, "BEGIN");
  fl_format_create (db);
  fl_table_store_save (db, empty, content);
  fl_database_exec (db, "COMMIT");
  fl_file_replace (db, path);
  return fl_database_check (db, error) ? fl_project_open (path, error) : NULL;
}

gboolean
fl_project_save_copy (FlProject *self, const char *path, GError **error)
{
  fl_file_replace (self->db, path);
  return fl_database_check (self->db, error);
}

const char *
fl_project_get_path (FlProject *self)
{
  return self->path;
}

gboolean
fl_project_is_read_only (FlProject *self)
{
  return self->read_only;
}

FlDatabase *
fl_project_get_database (FlProject *self)
{
  return self->db;
}

const FlTables *
fl_project_get_tables (FlProject *self)
{
  return self->tables;
}

const GPtrArray *
fl_project_get_plans (FlProject *self)
{
  return self->plans;
}

const FlScenario *
fl_project_get_scenario (FlProject *self)
{
  if (!self->scenario)
    {
      self->problems = fl_problems_new ();
      self->scenario = fl_tables_to_scenario (self->tables, self->problems);
    }
  return self->scenario;
}

const FlProblems *
fl_project_get_problems (FlProject *self)
{
  fl_project_get_scenario (self);
  return self->problems;
}

static void
prepare_to_write (FlProject *self)
{
  if (self->read_only)
    fl_database_fail (self->db, FL_PROJECT_ERROR_READ_ONLY);
  else
    fl_file_begin_change (self->db);
  if (fl_database_ask (self->db, "PRAGMA data_version", "") != self->data_version)
    fl_database_fail (self->db, FL_PROJECT_ERROR_IN_USE);
}

static gboolean
finish_writing (FlProject *self, GError **error)
{
  return self->read_only ? fl_database_check (self->db, error) : fl_file_finish_change (self->db, error);
}

FlDatabase *
fl_project_begin_change (FlProject *self)
{
  prepare_to_write (self);
  fl_history_start_recording (self->history, self->db);
  return self->db;
}

/* Takes over what was committed, and says so. */
static void
announce (FlProject *self, FlTables *tables, GPtrArray *plans, guint what)
{
  guint changed_tables = tables ? fl_table_store_compare (self->tables, tables) : 0;
  if (changed_tables)
    set_tables (self, tables);
  else
    fl_tables_free (tables);
  g_ptr_array_unref (self->plans);
  self->plans = plans;
  g_signal_emit (self, changed_signal, 0, what | changed_tables);
}

static gboolean
finish_change (FlProject *self, const FlTables *tables, guint what, const char *label, GError **error)
{
  g_autoptr (GBytes) changes = fl_history_stop_recording (self->history, self->db);
  g_autoptr (GPtrArray) plans = fl_plan_store_list (self->db);
  if (!finish_writing (self, error))
    return FALSE;
  if (changes)
    fl_history_add (self->history, label, changes);

  FlTables *copy = tables ? fl_tables_copy (tables) : NULL;
  if (copy)
    fl_tables_forget_sources (copy);
  announce (self, copy, g_steal_pointer (&plans), what);
  return TRUE;
}

gboolean
fl_project_finish_change (FlProject *self, const char *label, GError **error)
{
  return finish_change (self, NULL, FL_CHANGED_PLANS, label, error);
}

FlTables *
fl_project_draft (FlProject *self)
{
  return fl_tables_copy (self->tables);
}

gboolean
fl_project_commit (FlProject *self, FlTables *draft, const char *label, GError **error)
{
  FlDatabase *db = fl_project_begin_change (self);
  number_rows (draft, &self->last_id);
  FlStoredChange change = fl_table_store_save (db, self->tables, draft);
  if (change.deleted)
    fl_plan_store_drop_orphans (db);
  if (change.matters)
    fl_plan_store_outdate (db);
  return finish_change (self, draft, change.matters && self->plans->len ? FL_CHANGED_PLANS : 0, label, error);
}

void
fl_project_begin_group (FlProject *self, const char *label)
{
  fl_history_begin_group (self->history, label);
}

void
fl_project_end_group (FlProject *self)
{
  fl_history_end_group (self->history);
}

const char *
fl_project_get_undo_label (FlProject *self)
{
  return fl_history_label (self->history, FL_HISTORY_UNDO);
}

const char *
fl_project_get_redo_label (FlProject *self)
{
  return fl_history_label (self->history, FL_HISTORY_REDO);
}

static gboolean
travel (FlProject *self, FlHistoryDirection direction, GError **error)
{
  if (!fl_history_label (self->history, direction))
    return TRUE;
  prepare_to_write (self);
  gboolean touches_tables = fl_history_apply (self->history, self->db, direction);
  g_autoptr (FlTables) tables = touches_tables ? fl_table_store_load (self->db) : NULL;
  g_autoptr (GPtrArray) plans = fl_plan_store_list (self->db);
  if (!finish_writing (self, error))
    return FALSE;
  fl_history_move (self->history, direction);
  announce (self, g_steal_pointer (&tables), g_steal_pointer (&plans), FL_CHANGED_PLANS);
  return TRUE;
}

gboolean
fl_project_undo (FlProject *self, GError **error)
{
  return travel (self, FL_HISTORY_UNDO, error);
}

gboolean
fl_project_redo (FlProject *self, GError **error)
{
  return travel (self, FL_HISTORY_REDO, error);
}

char *
fl_project_recall (FlProject *self, const char *key)
{
  g_autoptr (sqlite3_stmt) query =
      fl_database_query (self->db, "SELECT text FROM memory WHERE key = ?", "t", key);
  char *text = fl_database_step (self->db, query) ? g_strdup (fl_database_text (self->db, query, 0)) : NULL;
  fl_database_check (self->db, NULL);
  return text;
}

gboolean
fl_project_remember (FlProject *self, const char *key, const char *text, GError **error)
{
  prepare_to_write (self);
  if (text)
    fl_database_ask (self->db, "REPLACE INTO memory VALUES (?, ?)", "tt", key, text);
  else
    fl_database_ask (self->db, "DELETE FROM memory WHERE key = ?", "t", key);
  return finish_writing (self, error);
}
