#include "data/project/database.h"

#include "data/formats/safe-write.h"
#include "data/project/project.h"

#include <glib/gi18n.h>

#define LONGEST_ROW_BYTES (4 << 20)
/* Long enough for another program to finish reading the file. */
#define PATIENCE_MS 3000

G_DEFINE_QUARK (fl_project_error, fl_project_error)

FlDatabase *
fl_database_open (const char *path, const char *name)
{
  FlDatabase *self = g_new0 (FlDatabase, 1);
  self->name = g_strdup (name);
  /* SQLite would read a relative path such as "file:x" as a URI. */
  g_autofree char *absolute = path ? g_canonicalize_filename (path, NULL) : g_strdup (":memory:");
  if (!fl_database_note (self, sqlite3_open_v2 (absolute, &self->handle, SQLITE_OPEN_READWRITE, NULL)))
    return self;

  sqlite3_db_config (self->handle, SQLITE_DBCONFIG_DEFENSIVE, 1, NULL);
  sqlite3_db_config (self->handle, SQLITE_DBCONFIG_TRUSTED_SCHEMA, 0, NULL);
  sqlite3_db_config (self->handle, SQLITE_DBCONFIG_ENABLE_TRIGGER, 0, NULL);
  sqlite3_db_config (self->handle, SQLITE_DBCONFIG_ENABLE_VIEW, 0, NULL);
  sqlite3_db_config (self->handle, SQLITE_DBCONFIG_ENABLE_FKEY, 1, NULL);
  sqlite3_limit (self->handle, SQLITE_LIMIT_LENGTH, LONGEST_ROW_BYTES);
  fl_database_set_patient (self, TRUE);
  fl_database_exec (self, "PRAGMA cell_size_check = ON");
  return self;
}

void
fl_database_free (FlDatabase *self)
{
  if (!self)
    return;
  sqlite3_close (self->handle);
  g_clear_error (&self->error);
  g_free (self->name);
  g_free (self);
}

void
fl_database_set_patient (FlDatabase *self, gboolean patient)
{
  if (self->handle)
    sqlite3_busy_timeout (self->handle, patient ? PATIENCE_MS : 0);
}

static char *
explain (const FlDatabase *self, FlProjectError code)
{
  const char *name = self->name;
  switch (code)
    {
    case FL_PROJECT_ERROR_NOT_FOUND:
      return g_strdup_printf (_ ("There is no project “%s”. It may have been moved or deleted."), name);
    case FL_PROJECT_ERROR_FOREIGN:
      return g_strdup_printf (_ ("“%s” is not a Fairlead project."), name);
    case FL_PROJECT_ERROR_DAMAGED:
      return g_strdup_printf (_ ("“%s” is damaged. It was left as it is; use a backup if you have one."),
                              name);
    case FL_PROJECT_ERROR_NEWER:
      return g_strdup_printf (
          _ ("“%s” was saved by a newer version of Fairlead. Update Fairlead to open it."), name);
    case FL_PROJECT_ERROR_IN_USE:
      return g_strdup_printf (_ ("“%s” is open in another Fairlead. Close it there first."), name);
    case FL_PROJECT_ERROR_READ_ONLY:
      return g_strdup_printf (_ ("“%s” is read-only, so nothing was changed. Save a copy to work on it."),
                              name);
    case FL_PROJECT_ERROR_DISK_FULL:
      return g_strdup_printf (_ ("There is no room on the disk to save “%s”, so nothing was changed."), name);
    case FL_PROJECT_ERROR_TOO_LARGE:
      return g_strdup_printf (_ ("“%s” is beyond Fairlead’s limit on the size of a project."), name);
    default:
      return g_strdup_printf (_ ("“%s” could not be read or saved: %s"), name, sqlite3_errmsg (self->handle));
    }
}

void
fl_database_fail (FlDatabase *self, int code)
{
  if (self->error)
    return;
  g_autofree char *message = explain (self, code);
  self->error = g_error_new_literal (FL_PROJECT_ERROR, code, message);
}

static FlProjectError
classify (const FlDatabase *self, int status)
{
  switch (status & 0xff)
    {
    case SQLITE_NOTADB:
      return FL_PROJECT_ERROR_FOREIGN;
    case SQLITE_CORRUPT:
    case SQLITE_TOOBIG:
      return FL_PROJECT_ERROR_DAMAGED;
    case SQLITE_BUSY:
      return FL_PROJECT_ERROR_IN_USE;
    case SQLITE_READONLY:
      return sqlite3_extended_errcode (self->handle) == SQLITE_READONLY_DBMOVED ? FL_PROJECT_ERROR_NOT_FOUND
                                                                                : FL_PROJECT_ERROR_READ_ONLY;
    case SQLITE_FULL:
      /* A copy in memory has no disk to fill. */
      return *sqlite3_db_filename (self->handle, "main") ? FL_PROJECT_ERROR_DISK_FULL
                                                         : FL_PROJECT_ERROR_TOO_LARGE;
    default:
      /* A quota ends a write in this way. */
      return sqlite3_extended_errcode (self->handle) == SQLITE_IOERR_WRITE ? FL_PROJECT_ERROR_DISK_FULL
                                                                           : FL_PROJECT_ERROR_FAILED;
    }
}

gboolean
fl_database_note (FlDatabase *self, int status)
{
  if (status != SQLITE_OK && status != SQLITE_ROW && status != SQLITE_DONE)
    fl_database_fail (self, classify (self, status));
  return self->error == NULL;
}

gboolean
fl_database_check (FlDatabase *self, GError **error)
{
  if (!self->error)
    return TRUE;
  g_propagate_error (error, g_steal_pointer (&self->error));
  return FALSE;
}

void
fl_database_exec (FlDatabase *self, const char *sql)
{
  if (!self->error)
    fl_database_note (self, sqlite3_exec (self->handle, sql, NULL, NULL, NULL));
}

sqlite3_stmt *
fl_database_prepare (FlDatabase *self, const char *sql)
{
  sqlite3_stmt *statement = NULL;
  if (!self->error)
    fl_database_note (self, sqlite3_prepare_v2 (self->handle, sql, -1, &statement, NULL));
  return statement;
}

gboolean
fl_database_step (FlDatabase *self, sqlite3_stmt *statement)
{
  if (self->error)
    return FALSE;
  int status = sqlite3_step (statement);
  fl_database_note (self, status);
  if (status != SQLITE_ROW)
    sqlite3_reset (statement);
  return status == SQLITE_ROW;
}

static void
bind (sqlite3_stmt *statement, const char *types, va_list arguments)
{
  for (int i = 1; statement && *types; i++, types++)
    {
      sqlite3_bind_null (statement, i);
      if (*types == 't')
        sqlite3_bind_text (statement, i, va_arg (arguments, const char *), -1, SQLITE_STATIC);
      else if (*types == 'd')
        {
          double number = va_arg (arguments, double);
          if (isfinite (number))
            sqlite3_bind_double (statement, i, number);
        }
      else
        {
          gint64 number = *types == 'i' ? va_arg (arguments, int) : va_arg (arguments, gint64);
          if (number || *types != 'r')
            sqlite3_bind_int64 (statement, i, number);
        }
    }
}

sqlite3_stmt *
fl_database_query (FlDatabase *self, const char *sql, const char *types, ...)
{
  sqlite3_stmt *statement = fl_database_prepare (self, sql);
  va_list arguments;
  va_start (arguments, types);
  bind (statement, types, arguments);
  va_end (arguments);
  return statement;
}

void
fl_database_run (FlDatabase *self, sqlite3_stmt *statement, const char *types, ...)
{
  va_list arguments;
  va_start (arguments, types);
  bind (statement, types, arguments);
  va_end (arguments);
  fl_database_step (self, statement);
}

gint64
fl_database_ask (FlDatabase *self, const char *sql, const char *types, ...)
{
  g_autoptr (sqlite3_stmt) statement = fl_database_prepare (self, sql);
  va_list arguments;
  va_start (arguments, types);
  bind (statement, types, arguments);
  va_end (arguments);
  return fl_database_step (self, statement) ? sqlite3_column_int64 (statement, 0) : 0;
}

const char *
fl_database_text (FlDatabase *self, sqlite3_stmt *statement, int column)
{
  const char *text = (const char *)sqlite3_column_text (statement, column);
  if (!text || g_utf8_validate (text, sqlite3_column_bytes (statement, column), NULL))
    return text;
  fl_database_fail (self, FL_PROJECT_ERROR_DAMAGED);
  return NULL;
}

FlDatabase *
fl_database_snapshot (FlDatabase *self)
{
  FlDatabase *copy = fl_database_open (NULL, self->name);
  sqlite3_backup *backup =
      self->error ? NULL : sqlite3_backup_init (copy->handle, "main", self->handle, "main");
  if (backup)
    {
      fl_database_note (self, sqlite3_backup_step (backup, -1));
      sqlite3_backup_finish (backup);
    }
  else
    fl_database_fail (self, FL_PROJECT_ERROR_FAILED);
  fl_database_check (self, &copy->error);
  return copy;
}

void
fl_database_write (FlDatabase *self, const char *path)
{
  if (self->error)
    return;
  sqlite3_int64 size = 0;
  unsigned char *content = sqlite3_serialize (self->handle, "main", &size, 0);
  if (!fl_database_note (self, content ? SQLITE_OK : SQLITE_NOMEM))
    return;
  g_autoptr (GBytes) bytes = g_bytes_new_with_free_func (content, size, sqlite3_free, content);
  fl_write_file (path, bytes, &self->error);
}
