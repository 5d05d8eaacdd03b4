#include "app/cli/pdf-options.h"

#include "app/cli/command.h"
#include "ui/draw/export.h"

#include <glib/gi18n.h>

void
fl_pdf_options_clear (FlPdfOptions *self)
{
  g_free (self->path);
  g_free (self->parts);
  g_free (self->paper);
  g_free (self->vessel);
  g_free (self->project);
}

GOptionEntry *
fl_pdf_options_add_entries (FlPdfOptions *self, const GOptionEntry *own)
{
  const GOptionEntry entries[] = {
    { "pdf", 0, 0, G_OPTION_ARG_FILENAME, &self->path, N_ ("Write the plan’s papers to this PDF file"),
      "FILE" },
    { "parts", 0, 0, G_OPTION_ARG_STRING, &self->parts, N_ ("The parts of the PDF, such as summary,gantt"),
      "LIST" },
    { "paper", 0, 0, G_OPTION_ARG_STRING, &self->paper,
      N_ ("The paper of the PDF: a4 (the default) or letter"), "SIZE" },
    { "vessel", 0, 0, G_OPTION_ARG_FILENAME, &self->vessel,
      N_ ("Show only this vessel on paper and in pictures"), "NAME" },
    { NULL },
  };

  return fl_command_join_entries (own, entries);
}

static guint
find_parts (const char *word)
{
  for (FlReportPart part = 0; part < FL_N_REPORT_PARTS; part++)
    if (g_str_equal (word, fl_report_part_key (part)))
      return FL_REPORT_BIT (part);
  return g_str_equal (word, "usual") ? FL_USUAL_REPORT_PARTS : 0;
}

static gboolean
refuse_part (const char *word, GError **error)
{
  g_autoptr (GString) known = g_string_new ("usual");

  for (FlReportPart part = 0; part < FL_N_REPORT_PARTS; part++)
    g_string_append_printf (known, ", %s", fl_report_part_key (part));
  return fl_command_fail (error, _ ("The PDF has no part “%s”. The parts are: %s."), word, known->str);
}

static gboolean
read_parts (FlPdfOptions *self, GError **error)
{
  g_auto (GStrv) words = g_strsplit (self->parts ? self->parts : "usual", ",", -1);

  for (char **word = words; *word; word++)
    {
      guint parts = find_parts (g_strstrip (*word));

      if (parts == 0)
        return refuse_part (*word, error);
      self->report.parts |= parts;
    }
  return self->report.parts != 0 || refuse_part ("", error);
}

gboolean
fl_pdf_options_read (FlPdfOptions *self, const FlInput *input, const char *input_path, GError **error)
{
  const char *name = input->scenario->settings.name;

  self->project = *name ? g_strdup (name) : g_filename_display_basename (input_path);
  self->report.project = self->project;
  self->report.paper =
      self->paper && g_ascii_strcasecmp (self->paper, "letter") == 0 ? FL_PAPER_LETTER : FL_PAPER_A4;
  self->report.vessel = self->vessel ? fl_scenario_find_vessel (input->scenario, self->vessel) : FL_NONE;
  if (self->paper && self->report.paper == FL_PAPER_A4 && g_ascii_strcasecmp (self->paper, "a4") != 0)
    return fl_command_fail (error, _ ("--paper is a4 or letter, not “%s”."), self->paper);
  if (self->vessel && self->report.vessel == FL_NONE)
    return fl_command_fail (error, _ ("No vessel is named “%s”."), self->vessel);
  return read_parts (self, error);
}

gboolean
fl_pdf_options_check_path (const FlPdfOptions *self, const char *new_folder, GError **error)
{
  g_autofree char *file = self->path ? g_canonicalize_filename (self->path, NULL) : NULL;
  g_autofree char *folder = file ? g_path_get_dirname (file) : NULL;
  g_autofree char *made = new_folder ? g_canonicalize_filename (new_folder, NULL) : NULL;

  if (!file)
    return TRUE;
  if (g_file_test (file, G_FILE_TEST_IS_DIR))
    return fl_command_fail (error, _ ("--pdf needs a file, but “%s” is a folder."), self->path);
  if (!g_file_test (folder, G_FILE_TEST_IS_DIR) && g_strcmp0 (folder, made) != 0)
    return fl_command_fail (error, _ ("The PDF cannot be written: there is no folder “%s”."), folder);
  return TRUE;
}

double
fl_pdf_options_seconds (const FlPdfOptions *self, const FlScenario *scenario)
{
  double per_job = self->report.parts & FL_REPORT_BIT (FL_REPORT_STRESS_TEST) ? 2.2e-3 : 1.5e-3;

  return self->path ? 0.2 + 3e-4 * scenario->n_sites + per_job * scenario->n_jobs + 3e-4 * scenario->n_items
                    : 0;
}

gboolean
fl_pdf_options_write (const FlPdfOptions *self, const FlEvaluation *plan, const char *plan_name,
                      GError **error)
{
  FlExport export = { FL_EXPORT_PDF, plan, .report = self->report };

  export.report.plan = plan_name;
  return !self->path || fl_export_write (&export, self->path, error);
}
