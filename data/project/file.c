#include "data/project/file.h"

#include "data/project/format.h"
#include "data/project/project.h"

#include <glib/gstdio.h>
#include <unistd.h>

static FlDatabase *
open_existing (const char *path)
{
  g_autofree char *name = g_filename_display_basename (path);
  GStatBuf status;
  gboolean exists = g_stat (path, &status) == 0;
  if (exists && S_ISREG (status.st_mode) && status.st_size <= FL_MOST_PROJECT_BYTES)
    return fl_database_open (path, name);

  FlDatabase *db = fl_database_open (NULL, name);
  fl_database_fail (db, !exists                    ? FL_PROJECT_ERROR_NOT_FOUND
                        : S_ISREG (status.st_mode) ? FL_PROJECT_ERROR_TOO_LARGE
                                                   : FL_PROJECT_ERROR_FOREIGN);
  return db;
}

/* The journal needs the folder. A file marked read-only is respected even by a user who could write it. */
static gboolean
is_writable (const char *path)
{
  g_autofree char *folder = g_path_get_dirname (path);
  GStatBuf status;
  return g_stat (path, &status) == 0 && status.st_mode & 0222 && g_access (path, W_OK) == 0
         && g_access (folder, W_OK) == 0;
}

/* An open write transaction keeps other writers out, lets readers in, and ends with the process. */
static void
lock (FlDatabase *db)
{
  fl_database_set_patient (db, FALSE);
  fl_database_exec (db, "BEGIN IMMEDIATE");
  fl_database_set_patient (db, TRUE);
}

static void
unlock (FlDatabase *db)
{
  if (!sqlite3_get_autocommit (db->handle))
    sqlite3_exec (db->handle, "ROLLBACK", NULL, NULL, NULL);
}

/* POSIX drops a lock when the process closes the file anywhere, as a file chooser may do. So take it anew. */
void
fl_file_begin_change (FlDatabase *db)
{
  unlock (db);
  lock (db);
}

gboolean
fl_file_finish_change (FlDatabase *db, GError **error)
{
  if (fl_database_ask (db, "SELECT page_count * page_size FROM pragma_page_count, pragma_page_size", "")
      > FL_MOST_PROJECT_BYTES)
    fl_database_fail (db, FL_PROJECT_ERROR_TOO_LARGE);
  fl_database_exec (db, "COMMIT");
  gboolean done = fl_database_check (db, error);
  unlock (db);
  lock (db);
  /* Should the lock be lost, the next change will say so. */
  g_clear_error (&db->error);
  return done;
}

static void
back_up (FlDatabase *db, const char *path, int version)
{
  g_autofree char *backup = g_strdup_printf ("%s.v%d.backup", path, version);
  for (int n = 2; g_file_test (backup, G_FILE_TEST_EXISTS); n++)
    {
      g_free (backup);
      backup = g_strdup_printf ("%s.v%d.backup%d", path, version, n);
    }
  fl_database_write (db, backup);
}

FlDatabase *
fl_file_open (const char *path)
{
  FlDatabase *db = open_existing (path);
  int version = fl_format_identify (db);
  if (!is_writable (path))
    fl_database_fail (db, FL_PROJECT_ERROR_READ_ONLY);
  lock (db);
  if (version < FL_FORMAT_VERSION)
    {
      back_up (db, path, version);
      fl_format_upgrade (db);
    }
  fl_format_verify (db);
  if (version < FL_FORMAT_VERSION)
    {
      fl_database_exec (db, "COMMIT");
      lock (db);
    }
  return db;
}

FlDatabase *
fl_file_read (const char *path)
{
  g_autoptr (FlDatabase) file = open_existing (path);
  int version = fl_format_identify (file);
  FlDatabase *db = fl_database_snapshot (file);
  fl_database_exec (db, "BEGIN");
  if (version < FL_FORMAT_VERSION)
    fl_format_upgrade (db);
  fl_format_verify (db);
  return db;
}

void
fl_file_replace (FlDatabase *db, const char *path)
{
  if (db->error)
    return;
  g_autoptr (FlDatabase) old = open_existing (path);
  if (g_file_test (path, G_FILE_TEST_IS_REGULAR) && !is_writable (path))
    fl_database_fail (old, FL_PROJECT_ERROR_READ_ONLY);
  lock (old);
  if (g_error_matches (old->error, FL_PROJECT_ERROR, FL_PROJECT_ERROR_IN_USE)
      || g_error_matches (old->error, FL_PROJECT_ERROR, FL_PROJECT_ERROR_READ_ONLY))
    {
      fl_database_check (old, &db->error);
      return;
    }
  g_clear_pointer (&old, fl_database_free);

  /* A journal left from a file that was deleted would be played into the new one. */
  g_autofree char *journal = g_strconcat (path, "-journal", NULL);
  g_unlink (journal);
  fl_database_write (db, path);
}

gboolean
fl_path_is_project (const char *path)
{
  g_autofree char *lower = g_ascii_strdown (path, -1);
  if (g_str_has_suffix (lower, FL_PROJECT_SUFFIX))
    return !g_file_test (path, G_FILE_TEST_IS_DIR);
  if (!g_file_test (path, G_FILE_TEST_IS_REGULAR))
    return FALSE;
  /* Through SQLite, because closing the file in any other way would drop this process's lock on it. */
  g_autoptr (FlDatabase) db = open_existing (path);
  return fl_database_ask (db, "PRAGMA application_id", "") == FL_APPLICATION_ID;
}
