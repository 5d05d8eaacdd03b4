#include "app/cli/command.h"

#include <glib/gi18n.h>
#include <signal.h>

FlExit
fl_command_refuse (GError **error, const char *format, ...)
{
  va_list arguments;
  va_start (arguments, format);
  g_propagate_error (error, g_error_new_valist (G_OPTION_ERROR, G_OPTION_ERROR_FAILED, format, arguments));
  va_end (arguments);
  return FL_EXIT_BAD_INPUT;
}

GStrv
fl_command_parse (const FlCommand *self, char **argv, const GOptionEntry *entries, int least, int most,
                  GError **error)
{
  g_autofree char *program = g_strconcat ("fairlead-cli ", self->name, NULL);
  g_autoptr (GOptionContext) context = g_option_context_new (self->arguments);
  g_auto (GStrv) arguments = NULL;
  const GOptionEntry rest[] = { { G_OPTION_REMAINING, 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &arguments },
                                { NULL } };
  g_set_prgname (program);
  g_option_context_set_summary (context, _ (self->summary));
  if (entries)
    g_option_context_add_main_entries (context, entries, GETTEXT_PACKAGE);
  g_option_context_add_main_entries (context, rest, NULL);

  g_auto (GStrv) words = g_strdupv (argv);
  if (!g_option_context_parse_strv (context, &words, error))
    return NULL;
  int count = arguments ? (int)g_strv_length (arguments) : 0;
  if (count < least || count > most)
    {
      fl_command_refuse (error, _ ("Usage: %s %s\n“%s --help” says more."), program, self->arguments,
                         program);
      return NULL;
    }
  return arguments ? g_steal_pointer (&arguments) : g_new0 (char *, 1);
}

GOptionEntry *
fl_command_join_entries (const GOptionEntry *first, const GOptionEntry *second)
{
  g_autoptr (GArray) entries = g_array_new (TRUE, TRUE, sizeof (GOptionEntry));
  for (; first->long_name; first++)
    g_array_append_val (entries, *first);
  for (; second->long_name; second++)
    g_array_append_val (entries, *second);
  return g_array_steal (entries, NULL);
}

gboolean
fl_command_read_number (const char *option, const char *text, double least, double most, double *number,
                        GError **error)
{
  if (!text)
    return TRUE;
  char *end;
  *number = g_ascii_strtod (text, &end);
  if (end != text && !*end && *number >= least && *number <= most)
    return TRUE;
  char from[G_ASCII_DTOSTR_BUF_SIZE], to[G_ASCII_DTOSTR_BUF_SIZE];
  fl_command_refuse (error, _ ("%s: “%s” is not a number from %s to %s."), option, text,
                     g_ascii_formatd (from, sizeof from, "%.15g", least),
                     g_ascii_formatd (to, sizeof to, "%.15g", most));
  return FALSE;
}

gint64
fl_command_began (void)
{
  static gint64 began;
  if (!began)
    began = g_get_monotonic_time ();
  return began;
}

static int interrupted;

static void
on_interrupt (int number)
{
  g_atomic_int_set (&interrupted, TRUE);
  (void)signal (number, SIG_DFL);
}

const int *
fl_command_catch_interrupt (void)
{
  (void)signal (SIGINT, on_interrupt);
  (void)signal (SIGTERM, on_interrupt);
  return &interrupted;
}
