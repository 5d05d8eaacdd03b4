/* The layout of a project file, and how an older one is brought up to date. */
#pragma once

#include "data/project/database.h"
#include "data/tables/schema.h"

/* Raise it with every change to a table or column. */
#define FL_FORMAT_VERSION 1
#define FL_APPLICATION_ID 0x464c4544 /* "FLED" */
#define FL_MOST_PROJECT_BYTES ((gint64)512 << 20)

void fl_format_create (FlDatabase *db);

/* Fails unless it is a Fairlead project of a version that is known, which it returns. */
int fl_format_identify (FlDatabase *db);

/* Within the caller's transaction: rebuilds every table in today's layout. New columns are blank. */
void fl_format_upgrade (FlDatabase *db);

/* Fails unless the file is whole and holds exactly today's layout, with nothing added. */
void fl_format_verify (FlDatabase *db);

/* A reference that may be a keyword instead, such as "any", has a second SQL column for that. */
gboolean fl_format_has_word (const FlColumn *column);
