/* Where new projects and the sample are kept, and what they start with. */
#pragma once

#include "data/project/project.h"

/* "Fairlead" in the user's documents. */
char *fl_projects_folder (void);

/* An empty project with this name, in that folder, that starts today. It takes no other file's place. */
FlProject *fl_project_create_named (const char *name, GError **error);
/* The same with no settings at all, for an import to fill. */
FlProject *fl_project_create_for_import (GFile *source, GError **error);

/* The user's own copy of the sample. */
char *fl_sample_path (void);
/* Makes that copy anew. */
FlProject *fl_project_create_sample (GError **error);
gboolean fl_project_is_sample (FlProject *project);
