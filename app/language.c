#include "app/language.h"

#include "config.h"

#include <glib/gi18n.h>
#include <locale.h>

static char *
find_translations (const char *program)
{
  g_autofree char *path = g_find_program_in_path (program);
  g_autofree char *folder = path ? g_path_get_dirname (path) : NULL;
  g_autofree char *in_build = folder ? g_canonicalize_filename ("../po", folder) : NULL;

  return g_strdup (in_build && g_file_test (in_build, G_FILE_TEST_IS_DIR) ? in_build : FL_LOCALE_DIR);
}

void
fl_language_init (const char *program)
{
  g_autofree char *translations = find_translations (program);

  (void)setlocale (LC_ALL, "");
  bindtextdomain (GETTEXT_PACKAGE, translations);
  bind_textdomain_codeset (GETTEXT_PACKAGE, "UTF-8");
  textdomain (GETTEXT_PACKAGE);
}
