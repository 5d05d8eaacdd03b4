#include "data/import/source.h"

#include "data/formats/csv.h"
#include "data/formats/text.h"
#include "data/formats/xlsx.h"
#include "data/import/benchmark.h"
#include "data/import/sheet.h"
#include "data/project/project.h"

#include <glib/gi18n.h>
#include <string.h>

FlSource *
fl_source_new (void)
{
  FlSource *self = g_new0 (FlSource, 1);

  self->grids = g_ptr_array_new_with_free_func ((GDestroyNotify)fl_grid_free);
  self->notes = g_ptr_array_new_with_free_func (g_free);
  return self;
}

void
fl_source_free (FlSource *self)
{
  g_ptr_array_unref (self->grids);
  g_ptr_array_unref (self->notes);
  g_clear_pointer (&self->whole, fl_tables_free);
  g_free (self);
}

static gboolean
add_text (FlSource *self, const char *name, const char *text, GError **error)
{
  FlGrid *grid;

  if (fl_benchmark_is_one (text))
    return (self->whole = fl_benchmark_read (name, text, error)) != NULL;
  grid = fl_csv_parse (name, text, 0, error);
  if (grid)
    g_ptr_array_add (self->grids, grid);
  return grid != NULL;
}

static gboolean
add_workbook (FlSource *self, const char *name, GBytes *bytes, GError **error)
{
  GPtrArray *grids = fl_xlsx_read (name, bytes, error);

  if (!grids)
    return FALSE;
  for (guint i = grids->len; i-- > 0 && grids->len > 1;)
    if (fl_grid_n_rows (grids->pdata[i]) == 0)
      g_ptr_array_remove_index (grids, i);
  /* The name of the file says more than "Sheet1". */
  if (grids->len == 1 && fl_table_named (fl_grid_name (grids->pdata[0]), NULL) < 0)
    fl_grid_rename (grids->pdata[0], name);
  g_ptr_array_extend_and_steal (self->grids, grids);
  return TRUE;
}

static gboolean
refuse_mixture (GError **error)
{
  g_set_error_literal (error, FL_FORMAT_ERROR, FL_FORMAT_ERROR_INVALID,
                       _ ("A project or a benchmark file is a whole scenario. Import it on its own."));
  return FALSE;
}

gboolean
fl_source_add_bytes (FlSource *self, const char *name, GBytes *bytes, GError **error)
{
  g_autofree char *text = NULL;

  if (self->whole)
    return refuse_mixture (error);
  if (fl_xlsx_is_workbook (bytes))
    return add_workbook (self, name, bytes, error);
  text = fl_text_decode (name, bytes, error);
  return text && add_text (self, name, text, error)
         && (!self->whole || self->grids->len == 0 || refuse_mixture (error));
}

static gboolean
add_file (FlSource *self, GFile *file, GError **error)
{
  const char *path = g_file_peek_path (file);
  g_autofree char *base = g_file_get_basename (file);
  g_autofree char *name = g_filename_display_name (base);
  g_autoptr (GBytes) bytes = path ? fl_read_file (path, error) : g_file_load_bytes (file, NULL, NULL, error);

  return bytes && fl_source_add_bytes (self, name, bytes, error);
}

/* Any CSV file may be a table. Of other files, only those that are named after one. */
static gboolean
belongs_to_scenario (const char *name, gboolean named_after_table)
{
  const char *dot = strrchr (name, '.');

  if (!dot || name[0] == '.' || name[0] == '~')
    return FALSE;
  if (g_ascii_strcasecmp (dot, ".csv") == 0 || g_ascii_strcasecmp (dot, ".tsv") == 0)
    return TRUE;
  return named_after_table
         && (g_ascii_strcasecmp (dot, ".txt") == 0 || g_ascii_strncasecmp (dot, ".xls", 4) == 0
             || g_ascii_strcasecmp (dot, ".ods") == 0);
}

static int
compare_names (gconstpointer first, gconstpointer second)
{
  return strcmp (*(char *const *)first, *(char *const *)second);
}

static GPtrArray *
list_folder (GFile *folder, GError **error)
{
  g_autoptr (GFileEnumerator) children =
      g_file_enumerate_children (folder, G_FILE_ATTRIBUTE_STANDARD_NAME, 0, NULL, error);
  g_autoptr (GPtrArray) names = g_ptr_array_new_with_free_func (g_free);
  GFileInfo *info;

  while (children && g_file_enumerator_iterate (children, &info, NULL, NULL, error))
    {
      if (!info)
        {
          g_ptr_array_sort (names, compare_names);
          return g_steal_pointer (&names);
        }
      g_ptr_array_add (names, g_strdup (g_file_info_get_name (info)));
    }
  return NULL;
}

static gboolean
add_folder (FlSource *self, GFile *folder, GError **error)
{
  g_autoptr (GPtrArray) names = list_folder (folder, error);
  g_autoptr (GString) failures = g_string_new (NULL);
  guint n_before = self->grids->len;

  for (guint i = 0; names && i < names->len; i++)
    {
      g_autoptr (GFile) file = g_file_get_child (folder, names->pdata[i]);
      g_autofree char *name = g_filename_display_name (names->pdata[i]);
      gboolean named_after_table = fl_table_named (name, NULL) >= 0;
      g_autoptr (GError) failure = NULL;

      if (!belongs_to_scenario (name, named_after_table) || add_file (self, file, &failure))
        continue;
      if (named_after_table)
        g_string_append_printf (failures, "%s%s", failures->len ? "\n" : "", failure->message);
      else
        g_ptr_array_add (self->notes, g_strdup (failure->message));
    }
  if (names && failures->len == 0 && self->grids->len == n_before)
    {
      g_autofree char *name = g_file_get_parse_name (folder);

      g_string_printf (failures, _ ("The folder “%s” holds no tables, such as sites.csv or orders.csv."),
                       name);
    }
  if (failures->len > 0)
    g_set_error_literal (error, FL_FORMAT_ERROR, FL_FORMAT_ERROR_INVALID, failures->str);
  return names && failures->len == 0;
}

static gboolean
add_project (FlSource *self, const char *path, GError **error)
{
  g_autofree char *name = g_filename_display_basename (path);
  g_autoptr (FlProject) project = NULL;

  if (self->whole || self->grids->len > 0)
    return refuse_mixture (error);
  project = fl_project_open_read_only (path, error);
  if (!project)
    return FALSE;
  self->whole = fl_project_draft (project);
  for (FlTableId id = 0; id < FL_N_TABLES; id++)
    {
      FlTable *table = fl_tables_get (self->whole, id);

      table->source = fl_tables_keep_text (self->whole, name);
      for (int column = 0; column < table->n_columns; column++)
        table->columns[column].given = TRUE;
    }
  return TRUE;
}

gboolean
fl_source_add (FlSource *self, GFile *file, GError **error)
{
  GFileType type = g_file_query_file_type (file, 0, NULL);
  const char *path = g_file_peek_path (file);

  if (type == G_FILE_TYPE_DIRECTORY)
    return add_folder (self, file, error);
  if (type == G_FILE_TYPE_REGULAR && path && fl_path_is_project (path))
    return add_project (self, path, error);
  return add_file (self, file, error);
}
