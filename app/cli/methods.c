#include "solver/methods/methods.h"
#include "app/cli/command.h"

#include <glib/gi18n.h>

static void
print_method (const FlMethod *method)
{
  g_print ("%s: %s\n  %s\n", method->name, _ (method->label), _ (method->summary));
  for (const FlParameter *parameter = method->parameters;
       parameter < method->parameters + method->n_parameters; parameter++)
    {
      char standard[G_ASCII_DTOSTR_BUF_SIZE];
      g_autofree char *setting = g_strdup_printf (
          "%s=%s", parameter->key, g_ascii_formatd (standard, sizeof standard, "%.15g", parameter->standard));
      g_print ("    --set %-28s %s\n", setting, _ (parameter->label));
    }
}

static FlExit
run (const FlCommand *self, char **argv, GError **error)
{
  g_auto (GStrv) arguments = fl_command_parse (self, argv, NULL, 0, 0, error);
  if (!arguments)
    return FL_EXIT_BAD_INPUT;
  int n_methods;
  const FlMethod *const *methods = fl_methods (&n_methods);
  for (int m = 0; m < n_methods; m++)
    print_method (methods[m]);
  return FL_EXIT_DONE;
}

const FlCommand fl_methods_command = { "methods", "",
                                       N_ ("List the ways to plan, with their parameters and defaults."),
                                       run };
