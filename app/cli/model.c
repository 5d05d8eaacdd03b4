#include "app/cli/command.h"
#include "app/cli/input.h"
#include "solver/exact/compact/compact.h"
#include "solver/model/format.h"

#include <glib/gi18n.h>

#define STANDARD_SECONDS 60
#define MOST_SECONDS 1e6

static const char *const fleet_names[FL_N_ROLES] = { "supply", "tanker", "tug" };

typedef struct
{
  char *out, *fleet, *seconds;
  gboolean solve;
} Options;

static void
options_clear (Options *options)
{
  g_free (options->out);
  g_free (options->fleet);
  g_free (options->seconds);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Options, options_clear)

static gboolean
choose_fleet (const FlScenario *scenario, const char *name, FlRole *chosen, GError **error)
{
  gboolean has_work[FL_N_ROLES] = { FALSE };
  int n_matches = 0;

  for (int job = 0; job < scenario->n_jobs; job++)
    has_work[fl_job_role (&scenario->jobs[job])] = TRUE;
  for (int role = 0; role < FL_N_ROLES; role++)
    if (name ? g_str_equal (name, fleet_names[role]) : has_work[role])
      {
        *chosen = role;
        n_matches++;
      }
  if (n_matches == 1 && has_work[*chosen])
    return TRUE;
  if (n_matches == 1 || (n_matches == 0 && !name))
    return fl_command_fail (error, "%s", _ ("There is no work to make a model of."));
  return fl_command_fail (error, "%s", _ ("A model is of one fleet: give --fleet supply, tanker or tug."));
}

static gboolean
solve (FlMip *model, double seconds, GError **error)
{
  FlRun run = { .deadline = G_MAXINT64, .stop = fl_command_catch_interrupt () };
  FlBudget budget = fl_budget_new (&run, seconds);
  FlMipStatus status = fl_mip_solve (model, &budget);
  g_autofree char *cost = fl_format_number (fl_mip_objective (model), 2);
  g_autofree char *bound = fl_format_number (MAX (0, fl_mip_bound (model)), 2);

  if (status == FL_MIP_FAILED)
    return fl_command_fail (error, "%s", _ ("GLPK could not solve the model."));
  if (status == FL_MIP_INFEASIBLE)
    g_print ("%s\n", _ ("No plan does all the work that must be done."));
  else if (status == FL_MIP_OPTIMAL)
    g_print (_ ("The best plan costs %s.\n"), cost);
  else if (isinf (fl_mip_objective (model)))
    g_print (_ ("No plan was found in time. None costs less than %s.\n"), bound);
  else
    g_print (_ ("The best plan found in time costs %1$s. None costs less than %2$s.\n"), cost, bound);
  return TRUE;
}

static FlExit
run (const FlCommand *self, char **argv, GError **error)
{
  g_auto (Options) options = { NULL };
  const GOptionEntry entries[] = {
    { "out", 0, 0, G_OPTION_ARG_FILENAME, &options.out, N_ ("Write the model to this .lp or .mps file"),
      "FILE" },
    { "fleet", 0, 0, G_OPTION_ARG_STRING, &options.fleet,
      N_ ("supply, tanker or tug (the one that has work)"), "FLEET" },
    { "solve", 0, 0, G_OPTION_ARG_NONE, &options.solve, N_ ("Solve the model with GLPK and print its cost"),
      NULL },
    { "seconds", 0, 0, G_OPTION_ARG_STRING, &options.seconds, N_ ("Time limit for --solve (60)"), "S" },
    { NULL },
  };
  g_auto (GStrv) arguments = fl_command_parse (self, argv, entries, 1, 1, error);
  double seconds = STANDARD_SECONDS;
  FlRole role = FL_ROLE_SUPPLY;

  if (!arguments
      || !fl_command_read_number ("--seconds", options.seconds, 0.01, MOST_SECONDS, &seconds, error))
    return FL_EXIT_BAD_INPUT;
  if (!options.out && !options.solve)
    return fl_command_refuse (error, "%s", _ ("Give --out, --solve or both."));
  if (options.out && !g_str_has_suffix (options.out, ".lp") && !g_str_has_suffix (options.out, ".mps"))
    return fl_command_refuse (error, _ ("The name “%s” must end in .lp or .mps."), options.out);

  g_autoptr (FlInput) input = fl_input_open (arguments[0], FALSE, error);

  if (!input || !choose_fleet (input->scenario, options.fleet, &role, error))
    return FL_EXIT_BAD_INPUT;

  g_autoptr (FlMip) model = fl_compact_model (input->scenario, role, error);
  FlMipFormat format =
      options.out && g_str_has_suffix (options.out, ".lp") ? FL_MIP_FORMAT_LP : FL_MIP_FORMAT_MPS;

  if (!model || (options.out && !fl_mip_write (model, format, options.out, error))
      || (options.solve && !solve (model, seconds, error)))
    return FL_EXIT_BAD_INPUT;
  return FL_EXIT_DONE;
}

static const char summary[] =
    N_ ("Write one fleet’s integer programme for another solver, or solve it with GLPK.");

const FlCommand fl_model_command = { "model", "INPUT", summary, run };
