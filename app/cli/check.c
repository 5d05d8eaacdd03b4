#include "app/cli/command.h"
#include "app/cli/input.h"
#include "app/cli/report.h"

#include <glib/gi18n.h>

static FlExit
run (const FlCommand *self, char **argv, GError **error)
{
  g_auto (GStrv) arguments = fl_command_parse (self, argv, NULL, 1, 2, error);
  g_autoptr (FlInput) input = arguments ? fl_input_open (arguments[0], FALSE, error) : NULL;
  g_autoptr (GPtrArray) mismatches = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (FlEvaluation) plan = input ? fl_input_read_plan (input, arguments[1], mismatches, error) : NULL;
  if (!plan)
    return FL_EXIT_BAD_INPUT;

  for (guint i = 0; i < mismatches->len; i++)
    g_print ("files: %s\n", (const char *)g_ptr_array_index (mismatches, i));
  fl_report_faults (plan);
  fl_report_summary (plan);

  guint n_faults = mismatches->len + plan->faults->len;
  if (n_faults == 0)
    g_print ("%s\n", _ ("The plan is valid."));
  else
    g_print (ngettext ("The plan is not valid: %u fault.\n", "The plan is not valid: %u faults.\n", n_faults),
             n_faults);
  return n_faults ? FL_EXIT_BROKEN_RULE : FL_EXIT_DONE;
}

const FlCommand fl_check_command = {
  "check", "INPUT PLAN",
  N_ ("Check a plan against every rule and price it. PLAN is a folder, or a plan of the project."), run
};
