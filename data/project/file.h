/* Opening, locking and replacing project files. Failures are left in the database's error. */
#pragma once

#include "data/project/database.h"

/* A checked file of today's format; an older one is backed up and upgraded. It is locked. */
FlDatabase *fl_file_open (const char *path);

/* The same as a copy in memory, which leaves the file alone and free. */
FlDatabase *fl_file_read (const char *path);

void fl_file_begin_change (FlDatabase *db);
/* Commits what was done, or rolls it back if anything failed, and locks the file again. */
gboolean fl_file_finish_change (FlDatabase *db, GError **error);

/* Writes the database to a path, unless a project there is in use. */
void fl_file_replace (FlDatabase *db, const char *path);
