#include "app/cli/command.h"

#include "config.h"

#include <glib/gi18n.h>

/* In the order of the help. The file of command NAME defines fl_NAME_command. */
/* clang-format off */
#define COMMANDS(X) \
  X (solve) \
  X (check) \
  X (import) \
  X (export) \
  X (template) \
  X (precheck) \
  X (explain) \
  X (compare) \
  X (stress) \
  X (offtakes) \
  X (tanks) \
  X (berths) \
  X (sea_distances) \
  X (fleet_study) \
  X (model) \
  X (methods)
/* clang-format on */

#define DECLARE(name) extern const FlCommand fl_##name##_command;
#define LIST(name) &fl_##name##_command,

COMMANDS (DECLARE)

static const FlCommand *const commands[] = { COMMANDS (LIST) NULL };

static char *
overview (void)
{
  GString *text = g_string_new (NULL);
  g_string_append_printf (text, "%s\n\n%s\n\n",
                          _ ("Fairlead plans supply vessels, shuttle tankers and tugs."),
                          _ ("Usage: fairlead-cli COMMAND [ARGUMENT…]"));
  for (const FlCommand *const *command = commands; *command; command++)
    g_string_append_printf (text, "  %s %s\n      %s\n", (*command)->name, (*command)->arguments,
                            _ ((*command)->summary));
  g_string_append_printf (
      text, "\n%s\n%s\n%s",
      _ ("INPUT is a folder of CSV tables, a workbook, a .fairlead project or a benchmark file."),
      _ ("“fairlead-cli help COMMAND” lists the options of a command, and “fairlead-cli version” gives the "
         "version."),
      _ ("Exit status: 0 done, 1 a check found a broken rule, 2 bad input or usage."));
  return g_string_free (text, FALSE);
}

FlExit
fl_commands_run (char **words, GError **error)
{
  static const char *const help_words[] = { "help", "--help", "-h", NULL };
  static const char *const version_words[] = { "version", "--version", NULL };
  g_autofree char *help = overview ();
  if (!words[0])
    return fl_command_refuse (error, "%s", help);

  gboolean wants_help = g_strv_contains (help_words, words[0]);
  if (g_strv_contains (version_words, words[0]) || (wants_help && !words[1]))
    {
      g_print ("%s\n", wants_help ? help : "Fairlead " FL_VERSION);
      return FL_EXIT_DONE;
    }

  char *name = words[wants_help];
  for (const FlCommand *const *command = commands; *command; command++)
    if (g_str_equal (name, (*command)->name))
      return (*command)->run (*command, wants_help ? (char *[]){ name, "--help", NULL } : words, error);
  return fl_command_refuse (error, _ ("There is no command “%s”. Try “fairlead-cli help”."), name);
}
