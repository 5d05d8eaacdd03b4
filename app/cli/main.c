#include "app/cli/command.h"
#include "app/language.h"

#include <locale.h>

/* Scheduled jobs often run in the C locale, where GLib would print each accent of a name as “?”. */
static void
prefer_utf8 (void)
{
  const char *locale = setlocale (LC_CTYPE, NULL);
  if (g_str_equal (locale, "C") || g_str_equal (locale, "POSIX"))
    (void)setlocale (LC_CTYPE, "C.UTF-8");
}

int
main (int argc, char **argv)
{
  fl_command_began ();
  fl_language_init (argv[0]);
  prefer_utf8 ();
  g_set_prgname ("fairlead-cli");

  g_autoptr (GError) error = NULL;
  FlExit status = fl_commands_run (argv + 1, &error);
  if (error)
    g_printerr ("%s\n", error->message);
  return status;
}
