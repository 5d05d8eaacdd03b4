#include "solver/explain/precheck.h"

#include "app/cli/command.h"
#include "app/cli/input.h"

#include <glib/gi18n.h>

static FlExit
run (const FlCommand *self, char **argv, GError **error)
{
  g_auto (GStrv) arguments = fl_command_parse (self, argv, NULL, 1, 1, error);
  g_autoptr (FlInput) input = arguments ? fl_input_open (arguments[0], FALSE, error) : NULL;
  if (!input)
    return FL_EXIT_BAD_INPUT;

  g_autoptr (GArray) findings = fl_precheck (input->scenario);
  FlExit status = FL_EXIT_DONE;
  for (guint i = 0; i < findings->len; i++)
    {
      const FlFinding *finding = &g_array_index (findings, FlFinding, i);
      g_print ("%s: %s\n", fl_finding_key (finding->kind), finding->text);
      if (finding->kind == FL_FINDING_IMPOSSIBLE)
        status = FL_EXIT_BROKEN_RULE;
    }
  if (findings->len == 0)
    g_print ("%s\n", _ ("Each order and task can be served on time by itself."));
  return status;
}

static const char summary[] =
    N_ ("List work that no plan can serve, or serve on time, and vessels that can do none.");

const FlCommand fl_precheck_command = { "precheck", "INPUT", summary, run };
