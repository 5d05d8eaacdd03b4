#include "app/cli/command.h"
#include "app/cli/input.h"
#include "app/cli/pdf-options.h"
#include "app/cli/progress.h"
#include "app/cli/replan.h"
#include "app/cli/report.h"
#include "app/cli/search.h"
#include "data/formats/safe-write.h"
#include "data/plan/files.h"
#include "data/project/plans.h"

#include <glib/gi18n.h>

/* A run gets at least this, however long the reading took. */
#define LEAST_SECONDS 0.01

typedef struct
{
  char *out, *save;
  gboolean replace, quiet;
  FlSearch search;
  FlReplan replan;
  FlPdfOptions pdf;
  FlInput *input;
} Solve;

static void
clear_solve (Solve *self)
{
  g_free (self->out);
  g_free (self->save);
  fl_search_clear (&self->search);
  fl_replan_clear (&self->replan);
  fl_pdf_options_clear (&self->pdf);
  fl_input_free (self->input);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Solve, clear_solve)

static gboolean
read_input (Solve *self, const FlCommand *command, char **argv, GError **error)
{
  const GOptionEntry own[] = {
    { "out", 0, 0, G_OPTION_ARG_FILENAME, &self->out, N_ ("Write the plan to this folder"), "DIR" },
    { "save", 0, 0, G_OPTION_ARG_FILENAME, &self->save, N_ ("Keep the plan in the project under this name"),
      "NAME" },
    { "replace", 0, 0, G_OPTION_ARG_NONE, &self->replace, N_ ("Let --save replace a plan of that name") },
    { "quiet", 0, 0, G_OPTION_ARG_NONE, &self->quiet, N_ ("Print neither progress nor a summary") },
    { NULL },
  };
  g_autofree GOptionEntry *with_pdf = fl_pdf_options_add_entries (&self->pdf, own);
  g_autofree GOptionEntry *with_search = fl_search_add_entries (&self->search, with_pdf);
  g_autofree GOptionEntry *entries = fl_replan_add_entries (&self->replan, with_search);
  g_auto (GStrv) arguments = fl_command_parse (command, argv, entries, 1, 1, error);
  if (!arguments || !fl_search_read (&self->search, error))
    return FALSE;
  if (!self->out && !self->save && !self->pdf.path)
    return fl_command_fail (error, _ ("Say where the plan goes, with --out DIR, --pdf FILE or --save NAME."));
  self->input = fl_input_open (arguments[0], self->save != NULL, error);
  return self->input && fl_pdf_options_read (&self->pdf, self->input, arguments[0], error)
         && fl_replan_read (&self->replan, self->input, error);
}

static gint64
plan_to_replace (const Solve *self)
{
  const FlPlanInfo *info = self->replace ? fl_project_find_plan (self->input->project, self->save) : NULL;
  return info ? info->id : 0;
}

/* Before the run, so that none is wasted. */
static gboolean
check_outputs (const Solve *self, GError **error)
{
  if (self->save && !self->input->project)
    return fl_command_fail (error, _ ("--save needs a project. Make one with “fairlead-cli import”."));
  if (self->save
      && !fl_project_check_plan_name (self->input->project, self->save, plan_to_replace (self), error))
    return FALSE;
  if (self->pdf.report.parts & FL_REPORT_BIT (FL_REPORT_FLEET_STUDY))
    return fl_command_fail (
        error, _ ("The fleet study cannot keep to --seconds. Print it with “fairlead-cli export”."));
  if (!fl_pdf_options_check_path (&self->pdf, self->out, error))
    return FALSE;
  if (!self->out)
    return TRUE;
  g_autoptr (FlFolderWrite) trial = fl_folder_write_new (self->out, error);
  g_autoptr (GBytes) nothing = g_bytes_new (NULL, 0);
  return trial && fl_folder_write_add (trial, "schedule.csv", nothing, error);
}

static double
seconds_to_write (const Solve *self)
{
  const FlScenario *scenario = self->input->scenario;
  return 0.01 + 2e-5 * scenario->n_jobs + 1e-5 * scenario->n_items + (self->save ? 0.05 : 0)
         + fl_pdf_options_seconds (&self->pdf, scenario);
}

static FlEvaluation *
search (const Solve *self, GError **error)
{
  FlSolveOptions options = self->search.options;
  g_autoptr (FlProgress) progress G_GNUC_UNUSED =
      self->quiet ? NULL : fl_progress_new (&options, options.seconds);
  double spent = (double)(g_get_monotonic_time () - fl_command_began ()) / G_USEC_PER_SEC;
  if (options.seconds > 0)
    options.seconds = MAX (LEAST_SECONDS, options.seconds - spent - seconds_to_write (self));
  options.start = self->replan.start ? self->replan.start->plan : NULL;
  options.stay_close = options.start != NULL;
  options.stop = fl_command_catch_interrupt ();
  return fl_solve (self->input->scenario, &options, error);
}

static gboolean
write_outputs (const Solve *self, const FlEvaluation *plan, GError **error)
{
  if (self->out && !fl_plan_write_folder (plan, self->out, error))
    return FALSE;
  if (!self->save)
    return TRUE;
  gint64 replaced = plan_to_replace (self);
  return replaced ? fl_project_replace_plan (self->input->project, replaced, plan, self->save, error)
                  : fl_project_add_plan (self->input->project, self->save, plan, error) != 0;
}

static void
report (const Solve *self, const FlEvaluation *plan)
{
  fl_report_faults (plan);
  if (self->quiet)
    return;
  fl_replan_report (&self->replan, plan);
  fl_report_summary (plan);
  if (self->out)
    g_print (plan->n_unserved ? _ ("The plan is in %s; unserved.csv says why work is left out.\n")
                              : _ ("The plan is in %s.\n"),
             self->out);
  if (self->pdf.path)
    g_print (_ ("The PDF is %s.\n"), self->pdf.path);
  if (self->save)
    g_print (_ ("The plan is in the project as “%s”.\n"), self->save);
}

static FlExit
run (const FlCommand *command, char **argv, GError **error)
{
  g_auto (Solve) self = { 0 };
  if (!read_input (&self, command, argv, error) || !check_outputs (&self, error))
    return FL_EXIT_BAD_INPUT;
  g_autoptr (FlEvaluation) plan = search (&self, error);
  g_autofree char *folder = self.out ? g_filename_display_basename (self.out) : NULL;
  if (!plan || !write_outputs (&self, plan, error)
      || !fl_pdf_options_write (&self.pdf, plan, self.save ? self.save : folder, error))
    return FL_EXIT_BAD_INPUT;
  report (&self, plan);
  return FL_EXIT_DONE;
}

const FlCommand fl_solve_command = { "solve", "INPUT --out DIR",
                                     N_ ("Plan all fleets. Ctrl-C ends early and keeps the best plan."),
                                     run };
