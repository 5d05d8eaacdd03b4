/* An SQLite connection that remembers its first error, so that a series of statements is checked once. */
#pragma once

#include <glib.h>

#define SQLITE_ENABLE_SESSION 1
#include <sqlite3.h>

G_DEFINE_AUTOPTR_CLEANUP_FUNC (sqlite3_stmt, sqlite3_finalize)

typedef struct
{
  sqlite3 *handle;
  char *name;    /* of the file, for messages */
  GError *error; /* while it is set, statements do nothing */
} FlDatabase;

/* Set up for a file that may be hostile. NULL opens a database in memory. */
FlDatabase *fl_database_open (const char *path, const char *name);
void fl_database_free (FlDatabase *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FlDatabase, fl_database_free)

/* Whether to wait some seconds for another program's lock, as a new connection does. */
void fl_database_set_patient (FlDatabase *self, gboolean patient);

/* Whether all is still well after a call to SQLite that returned this status. */
gboolean fl_database_note (FlDatabase *self, int status);
/* Fails with an FlProjectError and its usual message. */
void fl_database_fail (FlDatabase *self, int code);
/* Hands over the error, if there is one, and carries on without it. */
gboolean fl_database_check (FlDatabase *self, GError **error);

void fl_database_exec (FlDatabase *self, const char *sql);
sqlite3_stmt *fl_database_prepare (FlDatabase *self, const char *sql);
/* Whether there is another row. */
gboolean fl_database_step (FlDatabase *self, sqlite3_stmt *statement);

/* These take one letter for each parameter: i is an int, l a gint64, r a gint64 row id with 0 for NULL, d a
 * double with NULL for one that is not finite, and t a text. */
sqlite3_stmt *fl_database_query (FlDatabase *self, const char *sql, const char *types, ...);
void fl_database_run (FlDatabase *self, sqlite3_stmt *statement, const char *types, ...);
/* Runs the statement once, and returns the first number that it gives, or 0. */
gint64 fl_database_ask (FlDatabase *self, const char *sql, const char *types, ...);

/* NULL for a NULL. Anything but valid UTF-8 means that the file is damaged. */
const char *fl_database_text (FlDatabase *self, sqlite3_stmt *statement, int column);

/* The same content in memory, as it is at this moment. */
FlDatabase *fl_database_snapshot (FlDatabase *self);
/* Writes the content to a file, whole or not at all. */
void fl_database_write (FlDatabase *self, const char *path);
