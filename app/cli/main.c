#include "app/cli/command.h"
#include "app/language.h"

int
main (int argc, char **argv)
{
  fl_command_began ();
  fl_language_init (argv[0]);
  g_set_prgname ("fairlead-cli");

  g_autoptr (GError) error = NULL;
  FlExit status = fl_commands_run (argv + 1, &error);
  if (error)
    g_printerr ("%s\n", error->message);
  return status;
}
