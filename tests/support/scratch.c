#include "tests/support/scratch.h"

#include <glib/gstdio.h>

/* Not G_TEST_OPTION_ISOLATE_DIRS, which leaks its paths and so would hide real leaks. */
static char *case_folder;

static void
remove_tree (const char *path)
{
  g_autoptr (GDir) entries = g_file_test (path, G_FILE_TEST_IS_SYMLINK) ? NULL : g_dir_open (path, 0, NULL);
  for (const char *name; entries && (name = g_dir_read_name (entries));)
    {
      g_autofree char *child = g_build_filename (path, name, NULL);
      remove_tree (child);
    }
  g_remove (path);
}

static void
end_case (gpointer unused)
{
  remove_tree (case_folder);
  g_clear_pointer (&case_folder, g_free);
}

const char *
scratch_path (const char *name)
{
  if (!case_folder)
    {
      case_folder = g_dir_make_tmp ("fairlead-test-XXXXXX", NULL);
      g_assert_nonnull (case_folder);
      g_test_queue_destroy (end_case, NULL);
    }
  char *path = g_build_filename (case_folder, name, NULL);
  g_test_queue_free (path);
  return path;
}

void
scratch_write (const char *name, const char *text)
{
  g_autofree char *folder = g_path_get_dirname (scratch_path (name));
  g_assert_no_errno (g_mkdir_with_parents (folder, 0700));
  g_assert_true (g_file_set_contents (scratch_path (name), text, -1, NULL));
}

GBytes *
scratch_read_bytes (const char *name)
{
  char *contents;
  gsize size;
  g_autoptr (GError) error = NULL;
  g_file_get_contents (scratch_path (name), &contents, &size, &error);
  g_assert_no_error (error);
  return g_bytes_new_take (contents, size);
}

char *
scratch_read (const char *name)
{
  gsize size;
  return g_bytes_unref_to_data (scratch_read_bytes (name), &size);
}

void
scratch_replace (const char *name, const char *old, const char *new_text)
{
  g_autoptr (GString) text = g_string_new (NULL);
  g_autofree char *contents = scratch_read (name);
  g_assert_cmpuint (g_string_replace (g_string_append (text, contents), old, new_text, 1), ==, 1);
  scratch_write (name, text->str);
}

const char *
part_or_whole (const char *text, const char *part)
{
  return strstr (text, part) ? part : text;
}
