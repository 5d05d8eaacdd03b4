#include "app/cli/command.h"
#include "data/export/sheets.h"

#include <glib/gi18n.h>

static FlExit
run_template (const FlCommand *self, char **argv, GError **error)
{
  g_auto (GStrv) arguments = fl_command_parse (self, argv, NULL, 1, 1, error);

  return arguments && fl_export_template (arguments[0], error) ? FL_EXIT_DONE : FL_EXIT_BAD_INPUT;
}

const FlCommand fl_template_command = {
  "template",
  "FILE.xlsx",
  N_ ("Write a blank workbook to fill in, with a line of help for each column"),
  run_template,
};
