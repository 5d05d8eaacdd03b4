#include "data/import/read.h"

#include "data/import/import.h"

FlTables *
fl_read_tables (GFile *file, FlProblems *problems, GPtrArray *notes, GError **error)
{
  g_autoptr (FlSource) source = fl_source_new ();
  g_autoptr (FlMapping) mapping = fl_mapping_new ();
  g_autoptr (FlImport) import = NULL;

  if (!fl_source_add (source, file, error))
    return NULL;
  import = fl_import_new (source, mapping, NULL, problems);
  if (!fl_import_check_found (import, error))
    return NULL;
  for (guint i = 0; notes && i < import->notes->len; i++)
    g_ptr_array_add (notes, g_strdup (import->notes->pdata[i]));
  return g_steal_pointer (&import->tables);
}
