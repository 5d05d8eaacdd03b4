/* What plans.c shares with project.c. */
#pragma once

#include "data/project/database.h"
#include "data/project/project.h"

/* Starts a change, whose statements go to the returned database. */
FlDatabase *fl_project_begin_change (FlProject *self);
/* Commits it as a step of undo and emits "changed", or rolls it back. */
gboolean fl_project_finish_change (FlProject *self, const char *label, GError **error);

FlDatabase *fl_project_get_database (FlProject *self);
