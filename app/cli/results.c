#include "app/cli/results.h"

#include "app/cli/command.h"
#include "data/export/sheets.h"
#include "data/formats/csv.h"

#include <glib/gi18n.h>

static gboolean
is_workbook (const char *path)
{
  g_autofree char *lower = g_ascii_strdown (path, -1);
  return g_str_has_suffix (lower, ".xlsx");
}

GOptionEntry
fl_results_option (char **out)
{
  const char *help = N_ ("Also write the results to this folder or .xlsx workbook");
  return (GOptionEntry){ "out", 0, 0, G_OPTION_ARG_FILENAME, out, help, "DIR" };
}

gboolean
fl_results_write (GPtrArray *grids, const char *out, GError **error)
{
  if (!out)
    return TRUE;
  return is_workbook (out) ? fl_export_grids (grids, out, FL_SHEETS_XLSX, error)
                           : fl_csv_write_folder (out, grids, FL_CSV_EXACT, error);
}

void
fl_destination_clear (FlDestination *self)
{
  g_clear_pointer (&self->out, g_free);
}

GOptionEntry
fl_destination_out_option (FlDestination *self)
{
  const char *help = N_ ("Write the scenario with the new rows to this folder or .xlsx workbook");
  return (GOptionEntry){ "out", 0, 0, G_OPTION_ARG_FILENAME, &self->out, help, "DIR" };
}

GOptionEntry
fl_destination_save_option (FlDestination *self)
{
  const char *help = N_ ("Keep the new rows in the project");
  return (GOptionEntry){ "save", 0, 0, G_OPTION_ARG_NONE, &self->save, help };
}

FlInput *
fl_destination_open (const FlDestination *self, const char *path, GError **error)
{
  g_autoptr (FlInput) input = fl_input_open (path, self->save, error);

  if (input && self->save && !input->project)
    {
      fl_command_refuse (error, _ ("--save needs a project. Make one with “fairlead-cli import”."));
      return NULL;
    }
  return g_steal_pointer (&input);
}

gboolean
fl_destination_write (const FlDestination *self, FlInput *input, GError **error)
{
  if (self->out
      && !fl_export_scenario (input->tables, self->out,
                              is_workbook (self->out) ? FL_SHEETS_XLSX : FL_SHEETS_CSV, error))
    return FALSE;
  if (self->save && !fl_project_commit (input->project, input->tables, "", error))
    return FALSE;

  if (self->out)
    g_print (_ ("The scenario is in %s.\n"), self->out);
  if (self->save)
    g_print ("%s\n", _ ("The project is up to date."));
  if (!self->out && !self->save)
    g_print ("%s\n", _ ("Nothing was written: give --out DIR or --save to keep this."));
  return TRUE;
}
