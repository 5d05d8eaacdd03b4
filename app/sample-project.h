/* The user's own copy of the sample. */
#pragma once

#include "data/project/project.h"

char *fl_sample_path (void);
gboolean fl_path_is_sample (const char *path);

/* Makes the copy anew, with its names in the user's language. */
FlProject *fl_project_create_sample (GError **error);
