#include "app/project-files.h"

#include "data/tables/edit.h"
#include "ui/dialogs.h"

#include <glib/gi18n.h>
#include <glib/gstdio.h>

#define MOST_NAME_CHARS 60

char *
fl_projects_folder (void)
{
  const char *documents = g_get_user_special_dir (G_USER_DIRECTORY_DOCUMENTS);

  return g_build_filename (documents ? documents : g_get_home_dir (), "Fairlead", NULL);
}

FlProject *
fl_project_create_with_folder (const char *path, const FlTables *tables, GError **error)
{
  g_autofree char *folder = g_path_get_dirname (path);

  if (g_mkdir_with_parents (folder, 0777) != 0)
    {
      const char *cause = g_strerror (errno);
      g_autofree char *shown = g_filename_display_name (folder);

      g_set_error (error, FL_PROJECT_ERROR, FL_PROJECT_ERROR_FAILED, _ ("The folder %s cannot be made: %s"),
                   shown, cause);
      return NULL;
    }
  return fl_project_create (path, tables, error);
}

static char *
find_fresh_path (const char *name)
{
  g_autofree char *folder = fl_projects_folder ();
  g_autofree char *title = g_utf8_substring (name, 0, MIN (g_utf8_strlen (name, -1), MOST_NAME_CHARS));
  g_autofree char *stem = fl_file_stem_from_title (title);

  for (int copy = 1;; copy++)
    {
      g_autofree char *file = copy == 1 ? g_strconcat (stem, FL_PROJECT_SUFFIX, NULL)
                                        : g_strdup_printf ("%s %d%s", stem, copy, FL_PROJECT_SUFFIX);
      g_autofree char *path = g_build_filename (folder, file, NULL);

      if (!g_file_test (path, G_FILE_TEST_EXISTS))
        return g_steal_pointer (&path);
    }
}

/* A value that the table refuses, such as a time zone without an IANA name, leaves the default. */
static void
try_setting (FlTables *tables, const char *key, FlValue value)
{
  int column = fl_table_find_column (fl_tables_get (tables, FL_TABLE_SETTINGS), key);

  fl_tables_edit_cell (tables, FL_TABLE_SETTINGS, 0, column, value, NULL);
}

FlProject *
fl_project_create_named (const char *name, GError **error)
{
  g_autofree char *path = find_fresh_path (name);
  g_autoptr (FlTables) tables = fl_tables_new ();
  g_autoptr (GDateTime) now = g_date_time_new_now_local ();
  g_autoptr (GDateTime) midnight = g_date_time_new_utc (
      g_date_time_get_year (now), g_date_time_get_month (now), g_date_time_get_day_of_month (now), 0, 0, 0);

  try_setting (tables, "name", fl_value_text (name));
  try_setting (tables, "timezone",
               fl_value_text (g_time_zone_get_identifier (g_date_time_get_timezone (now))));
  try_setting (tables, "start", fl_value_wall_time (g_date_time_to_unix (midnight)));
  return fl_project_create_with_folder (path, tables, error);
}

FlProject *
fl_project_create_for_import (GFile *source, GError **error)
{
  g_autofree char *basename = g_file_get_basename (source);
  g_autofree char *name = g_filename_display_name (basename);
  g_autofree char *path = NULL;
  char *suffix = strrchr (name, '.');

  if (suffix && suffix != name)
    *suffix = '\0';
  path = find_fresh_path (name);
  return fl_project_create_with_folder (path, NULL, error);
}
