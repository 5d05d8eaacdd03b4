#include "app/cli/command.h"
#include "app/cli/results.h"
#include "data/sea/sea-tables.h"
#include "data/tables/convert.h"
#include "solver/model/format.h"
#include "solver/sea/tanks.h"

#include <glib/gi18n.h>

typedef struct
{
  char *site, *product;
  int days;
  double service_h, late_cost_per_h; /* NAN when not given */
  FlDestination destination;
} Request;

static void
request_clear (Request *self)
{
  g_free (self->site);
  g_free (self->product);
  fl_destination_clear (&self->destination);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Request, request_clear)

static FlInput *
read_request (Request *self, const FlCommand *command, char **argv, GError **error)
{
  static const char site_help[] = N_ ("Only for this site");
  static const char days_help[] = N_ ("Create those that become possible within this many days (7)");
  static const char product_help[] = N_ ("What they lift (as the last offtake)");
  static const char service_help[] = N_ ("How long each takes (as the last offtake, or 24)");
  static const char late_help[] = N_ ("The cost of an hour’s lateness (as the last offtake, or 1000)");
  const GOptionEntry entries[] = {
    { "site", 0, 0, G_OPTION_ARG_FILENAME, &self->site, site_help, "NAME" },
    { "days", 0, 0, G_OPTION_ARG_INT, &self->days, days_help, "N" },
    { "product", 0, 0, G_OPTION_ARG_FILENAME, &self->product, product_help, "NAME" },
    { "service-h", 0, 0, G_OPTION_ARG_DOUBLE, &self->service_h, service_help, "H" },
    { "late-cost", 0, 0, G_OPTION_ARG_DOUBLE, &self->late_cost_per_h, late_help, "COST" },
    fl_destination_out_option (&self->destination),
    fl_destination_save_option (&self->destination),
    { NULL },
  };
  g_auto (GStrv) arguments = fl_command_parse (command, argv, entries, 1, 1, error);

  if (arguments && (self->days < 1 || self->days > FL_TANKS_MOST_DAYS))
    {
      fl_command_refuse (error, _ ("--days must be from 1 to %d."), FL_TANKS_MOST_DAYS);
      return NULL;
    }
  return arguments ? fl_destination_open (&self->destination, arguments[0], error) : NULL;
}

static gboolean
add_offtakes (const Request *self, FlInput *input, GError **error)
{
  const FlScenario *scenario = input->scenario;
  FlOfftakeTerms terms = fl_offtake_terms_suggest (scenario);
  gboolean any = FALSE;

  if (self->site && fl_scenario_find_site (scenario, self->site) == FL_NONE)
    return fl_command_fail (error, _ ("No site is named “%s”."), self->site);
  terms.product = self->product ? self->product : terms.product;
  terms.service_h = isnan (self->service_h) ? terms.service_h : self->service_h;
  terms.late_cost_per_h = isnan (self->late_cost_per_h) ? terms.late_cost_per_h : self->late_cost_per_h;
  for (int s = 0; s < scenario->n_sites; s++)
    {
      const FlSite *site = &scenario->sites[s];
      if (!fl_site_has_tanks (site) || site->parcel_m3 <= 0
          || (self->site && !g_str_equal (self->site, site->name)))
        continue;
      if (site->parcel_m3 > site->storage_m3)
        return fl_command_fail (error, _ ("The parcel of %s is more than its storage holds."), site->name);
      fl_tables_add_offtakes (input->tables, scenario, s, 24.0 * self->days, terms);
      any = TRUE;
    }
  return any
         || fl_command_fail (
             error, _ ("Offtakes need a site with storage_m3, production_m3_per_day and parcel_m3."));
}

static void
print_new_orders (const FlScenario *before, const FlScenario *after)
{
  for (const FlJob *job = after->jobs; job < after->jobs + after->n_jobs; job++)
    {
      if (fl_scenario_find_job (before, job->name) != FL_NONE)
        continue;
      g_autofree char *volume = fl_format_amount (job->volume_m3);
      g_autofree char *earliest = fl_format_time (&after->settings, job->earliest, FL_TIME_DATE);
      g_autofree char *due = fl_format_time (&after->settings, job->due, FL_TIME_DATE);
      g_print (_ ("%s: %s m³, possible from %s and due by %s\n"), job->name, volume, earliest, due);
    }
  if (after->n_jobs == before->n_jobs)
    g_print ("%s\n", _ ("No further offtake becomes possible in that time."));
}

static FlExit
run (const FlCommand *self, char **argv, GError **error)
{
  g_auto (Request) request = { .days = 7, .service_h = NAN, .late_cost_per_h = NAN };
  g_autoptr (FlInput) input = read_request (&request, self, argv, error);
  if (!input || !add_offtakes (&request, input, error))
    return FL_EXIT_BAD_INPUT;

  g_autoptr (FlProblems) problems = fl_problems_new ();
  g_autoptr (FlScenario) after = fl_tables_to_scenario (input->tables, problems);
  if (!fl_problems_check (problems, error))
    return FL_EXIT_BAD_INPUT;
  print_new_orders (input->scenario, after);
  return fl_destination_write (&request.destination, input, error) ? FL_EXIT_DONE : FL_EXIT_BAD_INPUT;
}

static const char summary[] =
    N_ ("Create offtake orders from the storage, stock, production and parcel of each FPSO.");

const FlCommand fl_offtakes_command = { "offtakes", "INPUT", summary, run };
