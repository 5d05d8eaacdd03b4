/* Where new projects are kept, and what they start with. */
#pragma once

#include "data/project/project.h"

/* "Fairlead" in the user's documents. */
char *fl_projects_folder (void);

/* As fl_project_create, after making the folders that lead to the path. */
FlProject *fl_project_create_with_folder (const char *path, const FlTables *tables, GError **error);

/* An empty project with this name, in that folder, that starts today. It takes no other file's place. */
FlProject *fl_project_create_named (const char *name, GError **error);
/* The same with no settings at all, for an import to fill. */
FlProject *fl_project_create_for_import (GFile *source, GError **error);
