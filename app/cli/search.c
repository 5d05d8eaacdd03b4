#include "app/cli/search.h"

#include "app/cli/command.h"

#include <glib/gi18n.h>

#define STANDARD_SECONDS 10
#define MOST_SECONDS 1e7
#define MOST_THREADS 256
#define NOT_GIVEN G_MININT64

void
fl_search_clear (FlSearch *self)
{
  g_free (self->seconds);
  g_free (self->method);
  g_strfreev (self->settings);
  g_clear_pointer (&self->options.parameters, g_hash_table_unref);
}

GOptionEntry *
fl_search_add_entries (FlSearch *self, const GOptionEntry *own)
{
  const GOptionEntry shared[] = {
    { "seconds", 0, 0, G_OPTION_ARG_STRING, &self->seconds,
      N_ ("Time allowed (10, or no limit with --iterations)"), "S" },
    { "iterations", 0, 0, G_OPTION_ARG_INT64, &self->iterations,
      N_ ("Stop after this many steps, so that the plan can be repeated"), "N" },
    { "threads", 0, 0, G_OPTION_ARG_INT, &self->threads, N_ ("Threads to use (all cores)"), "N" },
    { "seed", 0, 0, G_OPTION_ARG_INT64, &self->seed, N_ ("Seed of the random choices (1)"), "N" },
    { "method", 0, 0, G_OPTION_ARG_STRING, &self->method,
      N_ ("Way to plan (auto); see “fairlead-cli methods”"), "NAME" },
    { "set", 0, 0, G_OPTION_ARG_STRING_ARRAY, &self->settings, N_ ("Set a parameter of the method"),
      "KEY=VALUE" },
    { NULL },
  };
  self->seed = 1;
  self->iterations = NOT_GIVEN;
  return fl_command_join_entries (own, shared);
}

static gboolean
read_parameter (FlSolveOptions *options, const char *setting, GError **error)
{
  const FlMethod *method = options->method;
  g_auto (GStrv) parts = g_strsplit (setting, "=", 2);
  for (int p = 0; p < method->n_parameters && parts[0] && parts[1]; p++)
    {
      const FlParameter *parameter = &method->parameters[p];
      double value;
      if (!g_str_equal (parts[0], parameter->key))
        continue;
      if (!fl_command_read_number (parameter->key, parts[1], parameter->least, parameter->most, &value,
                                   error))
        return FALSE;
      if (parameter->whole && value != floor (value))
        return fl_command_fail (error, _ ("%s: “%s” is not a whole number."), parameter->key, parts[1]);
      g_hash_table_insert (options->parameters, (char *)parameter->key, g_memdup2 (&value, sizeof value));
      return TRUE;
    }
  return fl_command_fail (error,
                          _ ("--set: “%s” sets no parameter of the method %s. See “fairlead-cli methods”."),
                          setting, method->name);
}

gboolean
fl_search_read (FlSearch *self, GError **error)
{
  gboolean counted = self->iterations != NOT_GIVEN;
  FlSolveOptions *options = &self->options;
  *options = (FlSolveOptions){ .method = fl_method_find (self->method ? self->method : "auto"),
                               .parameters = g_hash_table_new_full (g_str_hash, g_str_equal, NULL, g_free),
                               .seconds = counted ? 0 : STANDARD_SECONDS,
                               .iterations = counted ? self->iterations : 0,
                               .threads = self->threads,
                               .seed = (guint64)self->seed };
  if (!options->method)
    return fl_command_fail (error, _ ("There is no method “%s”. See “fairlead-cli methods”."), self->method);
  if (counted && self->iterations < 1)
    return fl_command_fail (error, _ ("--iterations must be at least 1."));
  if (self->threads < 0 || self->threads > MOST_THREADS)
    return fl_command_fail (error, _ ("--threads must be from 1 to %d, or 0 for all cores."), MOST_THREADS);
  for (char **setting = self->settings; setting && *setting; setting++)
    if (!read_parameter (options, *setting, error))
      return FALSE;
  return fl_command_read_number ("--seconds", self->seconds, 0.001, MOST_SECONDS, &options->seconds, error);
}
