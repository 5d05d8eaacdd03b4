#include "app/preferences.h"

#include <glib/gstdio.h>

#define GROUP "Window"
#define MOST_RECENT 8

static char *
build_path (void)
{
  return g_build_filename (g_get_user_config_dir (), "fairlead", "window.ini", NULL);
}

static GKeyFile *
load (void)
{
  g_autofree char *path = build_path ();
  GKeyFile *file = g_key_file_new ();

  g_key_file_load_from_file (file, path, G_KEY_FILE_NONE, NULL);
  return file;
}

static void
save (GKeyFile *file)
{
  g_autofree char *path = build_path ();
  g_autofree char *folder = g_path_get_dirname (path);
  g_autofree char *text = g_key_file_to_data (file, NULL, NULL);

  g_mkdir_with_parents (folder, 0700);
  g_file_set_contents_full (path, text, -1, G_FILE_SET_CONTENTS_NONE, 0600, NULL);
}

int
fl_preferences_get (const char *key, int fallback)
{
  g_autoptr (GKeyFile) file = load ();
  g_autoptr (GError) error = NULL;
  int value = g_key_file_get_integer (file, GROUP, key, &error);

  return error ? fallback : value;
}

void
fl_preferences_set (const char *key, int value)
{
  g_autoptr (GKeyFile) file = load ();

  g_key_file_set_integer (file, GROUP, key, value);
  save (file);
}

GStrv
fl_preferences_get_recent (void)
{
  g_autoptr (GKeyFile) file = load ();
  g_auto (GStrv) uris = g_key_file_get_string_list (file, GROUP, "recent", NULL, NULL);
  g_autoptr (GStrvBuilder) paths = g_strv_builder_new ();

  for (int i = 0; uris && uris[i] && i < MOST_RECENT; i++)
    {
      g_autofree char *path = g_filename_from_uri (uris[i], NULL, NULL);

      if (path && g_file_test (path, G_FILE_TEST_IS_REGULAR))
        g_strv_builder_add (paths, path);
    }
  return g_strv_builder_end (paths);
}

void
fl_preferences_add_recent (const char *path)
{
  g_autoptr (GKeyFile) file = load ();
  g_auto (GStrv) older = fl_preferences_get_recent ();
  g_autoptr (GPtrArray) uris = g_ptr_array_new_with_free_func (g_free);

  g_ptr_array_add (uris, g_filename_to_uri (path, NULL, NULL));
  for (int i = 0; older[i]; i++)
    if (!g_str_equal (older[i], path))
      g_ptr_array_add (uris, g_filename_to_uri (older[i], NULL, NULL));
  g_key_file_set_string_list (file, GROUP, "recent", (const char *const *)uris->pdata, uris->len);
  save (file);
}
