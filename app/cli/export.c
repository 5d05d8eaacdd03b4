#include "ui/draw/export.h"
#include "app/cli/command.h"
#include "app/cli/pdf-options.h"
#include "data/plan/files.h"
#include "data/project/plans.h"

#include <glib/gi18n.h>

typedef struct
{
  char *paths[FL_N_EXPORT_KINDS]; /* but for the PDF's */
  char *plan_name, *dialect;
  int voyage, call;
  FlPdfOptions pdf;
  FlInput *input;
  FlEvaluation *plan;
} Export;

static void
clear_export (Export *self)
{
  for (int kind = 0; kind < FL_N_EXPORT_KINDS; kind++)
    g_free (self->paths[kind]);
  g_free (self->plan_name);
  g_free (self->dialect);
  fl_pdf_options_clear (&self->pdf);
  g_clear_pointer (&self->plan, fl_evaluation_unref);
  fl_input_free (self->input);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Export, clear_export)

static gboolean
has_suffix (const char *path, const char *suffix)
{
  g_autofree char *lower = g_ascii_strdown (path, -1);

  return g_str_has_suffix (lower, suffix);
}

static gboolean
needs_plan (const Export *self)
{
  gboolean needed = self->pdf.path || self->paths[FL_EXPORT_PLAN];

  for (int kind = FL_EXPORT_MAP; kind < FL_N_EXPORT_KINDS; kind++)
    needed = needed || self->paths[kind];
  return needed;
}

static gboolean
check_request (const Export *self, GError **error)
{
  if (!needs_plan (self) && !self->paths[FL_EXPORT_SCENARIO] && !self->paths[FL_EXPORT_TEMPLATE])
    return fl_command_fail (
        error,
        _ ("Say what to export, with --pdf, --out, --scenario, --template, --map, --gantt or --deck."));
  if (self->dialect && !g_str_equal (self->dialect, "spreadsheet")
      && !g_str_equal (self->dialect, "brazilian"))
    return fl_command_fail (error, _ ("--csv is spreadsheet or brazilian, not “%s”."), self->dialect);
  for (int kind = FL_EXPORT_MAP; kind < FL_N_EXPORT_KINDS; kind++)
    if (self->paths[kind] && !has_suffix (self->paths[kind], ".png")
        && !has_suffix (self->paths[kind], ".svg"))
      return fl_command_fail (error, _ ("The name of a picture ends in .png or .svg, unlike “%s”."),
                              self->paths[kind]);
  if (self->paths[FL_EXPORT_DECK] && !self->pdf.vessel)
    return fl_command_fail (error, _ ("--deck needs --vessel NAME."));
  return TRUE;
}

static gboolean
read_input (Export *self, const FlCommand *command, char **argv, GError **error)
{
  char **paths = self->paths;
  const GOptionEntry own[] = {
    { "plan", 0, 0, G_OPTION_ARG_FILENAME, &self->plan_name, N_ ("A plan of the project, or a plan folder"),
      "PLAN" },
    { "out", 0, 0, G_OPTION_ARG_FILENAME, &paths[FL_EXPORT_PLAN],
      N_ ("Write the plan’s tables to this folder or .xlsx file"), "PATH" },
    { "scenario", 0, 0, G_OPTION_ARG_FILENAME, &paths[FL_EXPORT_SCENARIO],
      N_ ("Write the scenario’s tables to this folder or .xlsx file"), "PATH" },
    { "csv", 0, 0, G_OPTION_ARG_STRING, &self->dialect, N_ ("Write CSV for Excel: spreadsheet or brazilian"),
      "DIALECT" },
    { "template", 0, 0, G_OPTION_ARG_FILENAME, &paths[FL_EXPORT_TEMPLATE], N_ ("Write a blank workbook"),
      "FILE" },
    { "map", 0, 0, G_OPTION_ARG_FILENAME, &paths[FL_EXPORT_MAP], N_ ("Save the map as PNG or SVG"), "FILE" },
    { "gantt", 0, 0, G_OPTION_ARG_FILENAME, &paths[FL_EXPORT_GANTT],
      N_ ("Save the Gantt chart as PNG or SVG"), "FILE" },
    { "deck", 0, 0, G_OPTION_ARG_FILENAME, &paths[FL_EXPORT_DECK],
      N_ ("Save the deck of --vessel as PNG or SVG"), "FILE" },
    { "voyage", 0, 0, G_OPTION_ARG_INT, &self->voyage, N_ ("The voyage for --deck; 1 by default"), "N" },
    { "call", 0, 0, G_OPTION_ARG_INT, &self->call, N_ ("The call for --deck; by default 0, the departure"),
      "N" },
    { NULL },
  };
  g_autofree GOptionEntry *entries = fl_pdf_options_add_entries (&self->pdf, own);
  g_auto (GStrv) arguments = fl_command_parse (command, argv, entries, 1, 1, error);

  if (!arguments || !check_request (self, error))
    return FALSE;
  self->input = fl_input_open (arguments[0], FALSE, error);
  if (!self->input || !fl_pdf_options_read (&self->pdf, self->input, arguments[0], error))
    return FALSE;
  if (needs_plan (self))
    self->plan = fl_input_load_plan (self->input, self->plan_name, error);
  return self->plan || !needs_plan (self);
}

static gboolean
find_deck (const Export *self, FlExport *export, GError **error)
{
  int first, n_voyages = fl_plan_vessel_voyages (self->plan->plan, self->pdf.report.vessel, &first);

  if (self->plan->scenario->vessels[self->pdf.report.vessel].role == FL_ROLE_TUG)
    return fl_command_fail (error, _ ("“%s” is a tug, and carries no cargo."), self->pdf.vessel);
  if (self->voyage < 1 || self->voyage > n_voyages)
    return fl_command_fail (error, _ ("“%s” has no voyage %d in this plan."), self->pdf.vessel, self->voyage);
  export->voyage = first + self->voyage - 1;
  export->call = self->call;
  if (self->call < 0 || self->call > self->plan->voyages[export->voyage].n_calls)
    return fl_command_fail (error, _ ("That voyage has no call %d."), self->call);
  return TRUE;
}

static gboolean
write_file (const Export *self, FlExport *export, const char *path, GError **error)
{
  if (has_suffix (path, ".xlsx"))
    export->format = FL_SHEETS_XLSX;
  else if (export->kind == FL_EXPORT_PLAN && !self->dialect)
    return fl_plan_write_folder (self->plan, path, error);
  else
    export->format = g_strcmp0 (self->dialect, "brazilian") == 0 ? FL_SHEETS_CSV_BRAZILIAN : FL_SHEETS_CSV;
  return fl_export_write (export, path, error);
}

static gboolean
write_pdf (Export *self, GError **error)
{
  FlProject *project = self->input->project;
  g_autofree char *folder = self->plan_name ? g_filename_display_basename (self->plan_name) : NULL;
  const FlPlanInfo *info = NULL;

  if (project)
    info = self->plan_name ? fl_project_find_plan (project, self->plan_name)
                           : fl_project_get_main_plan (project);
  self->pdf.report.out_of_date = info && info->out_of_date;
  return fl_pdf_options_write (&self->pdf, self->plan, info ? info->name : folder, error);
}

static gboolean
write_all (Export *self, GError **error)
{
  FlExport export = { .evaluation = self->plan, .tables = self->input->tables, .report = self->pdf.report };

  if (self->paths[FL_EXPORT_DECK] && !find_deck (self, &export, error))
    return FALSE;
  for (export.kind = 0; export.kind < FL_N_EXPORT_KINDS; export.kind++)
    if (self->paths[export.kind] && !write_file (self, &export, self->paths[export.kind], error))
      return FALSE;
  return write_pdf (self, error);
}

static FlExit
run (const FlCommand *command, char **argv, GError **error)
{
  g_auto (Export) self = { .voyage = 1 };

  return read_input (&self, command, argv, error) && write_all (&self, error) ? FL_EXIT_DONE
                                                                              : FL_EXIT_BAD_INPUT;
}

const FlCommand fl_export_command = {
  "export",
  "INPUT [--plan PLAN] --pdf FILE …",
  N_ ("Write a plan as PDF, CSV, XLSX or pictures, or the scenario as CSV or XLSX."),
  run,
};
