#include "data/sample.h"

#include "data/import/read.h"
#include "data/sample/sample-resources.h"

#include <glib/gi18n.h>

FlTables *
fl_sample_tables (void)
{
  /* Naming the resource keeps the linker from leaving it out of the static library. */
  fl_sample_get_resource ();
  /* The local VFS, because the default one may start a daemon. */
  g_autoptr (GFile) folder =
      g_vfs_get_file_for_uri (g_vfs_get_local (), "resource:///org/fairlead/Fairlead/sample");
  g_autoptr (FlProblems) problems = fl_problems_new ();
  g_autoptr (GError) error = NULL;
  FlTables *tables = fl_read_tables (folder, problems, NULL, &error);
  if (!tables || !fl_problems_check (problems, &error))
    g_error ("The bundled sample cannot be read: %s", error->message);
  fl_tables_forget_sources (tables);
  return tables;
}

const char *
fl_sample_notice (void)
{
  return _ ("The sample is made up: its positions are approximate, and its orders and vessels invented. Not "
            "for navigation.");
}
