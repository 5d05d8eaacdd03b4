#include "solver/exact/unsupported.h"

#include <glib/gi18n.h>

static const struct
{
  FlUses use;
  const char *message;
} refusals[] = {
  { FL_USES_CLOSURES, N_ ("This method cannot honour closures or storms.") },
  { FL_USES_OPENING_HOURS, N_ ("This method cannot honour opening hours.") },
  { FL_USES_BERTHS, N_ ("This method cannot honour a limit on berths.") },
  { FL_USES_SEVERAL_VOYAGES, N_ ("This method gives each vessel one voyage: set max_voyages to 1.") },
  { FL_USES_VOYAGE_HOURS, N_ ("This method cannot honour a limit on the hours of a voyage.") },
  { FL_USES_TIMES, N_ ("This method cannot honour time windows or the end of a vessel’s availability.") },
  { FL_USES_BOTH_WAYS, N_ ("This method cannot carry backloads together with deliveries.") },
  { FL_USES_ORDER_PORTS, N_ ("This method cannot honour the port of an order.") },
  { FL_USES_GAPS, N_ ("This method cannot honour gaps between deck items.") },
  { FL_USES_SHARED_CALLS,
    N_ ("This method cannot honour sequential loading with several orders at one site.") },
};

static FlUses
uses_of_site (const FlSite *site, FlRole role)
{
  FlUses uses = site->closed.n_periods > 0 ? FL_USES_CLOSURES : 0;

  if (role == FL_ROLE_TUG)
    return uses;
  return uses | (site->open ? FL_USES_OPENING_HOURS : 0) | (site->berths > 0 ? FL_USES_BERTHS : 0);
}

static FlUses
uses_of_vessel (const FlScenario *scenario, const FlVessel *ship)
{
  FlUses uses = (ship->out.n_periods > 0 ? FL_USES_CLOSURES : 0)
                | (isfinite (ship->max_voyage_h) ? FL_USES_VOYAGE_HOURS : 0)
                | (isfinite (ship->available_until) ? FL_USES_TIMES : 0);

  if (ship->role == FL_ROLE_TUG)
    return uses;
  return uses | uses_of_site (&scenario->sites[ship->start], ship->role)
         | (ship->max_voyages > 1 ? FL_USES_SEVERAL_VOYAGES : 0);
}

static FlUses
uses_of_job (const FlScenario *scenario, const FlJob *job)
{
  const FlSettings *settings = &scenario->settings;
  gboolean has_times = job->earliest > 0 || isfinite (job->due) || isfinite (job->latest);
  gboolean has_gap = settings->clearance_m > 0 || (settings->hazard_gap_m > 0 && scenario->n_hazards > 1);

  return uses_of_site (&scenario->sites[job->site], fl_job_role (job))
         | uses_of_site (&scenario->sites[job->to_site], fl_job_role (job)) | (has_times ? FL_USES_TIMES : 0)
         | (job->port != FL_NONE && scenario->n_ports > 1 ? FL_USES_ORDER_PORTS : 0)
         | (job->n_items > 0 && has_gap ? FL_USES_GAPS : 0);
}

static FlUses
uses_of_fleet (const FlScenario *scenario, FlRole role)
{
  g_autofree guint8 *has_order = g_new0 (guint8, scenario->n_sites);
  const FlJob *first = NULL;
  FlUses uses = 0;

  for (const FlVessel *ship = scenario->vessels; ship < scenario->vessels + scenario->n_vessels; ship++)
    if (ship->role == role)
      uses |= uses_of_vessel (scenario, ship);
  for (const FlJob *job = scenario->jobs; job < scenario->jobs + scenario->n_jobs; job++)
    {
      if (fl_job_role (job) != role)
        continue;
      first = first ? first : job;
      uses |= uses_of_job (scenario, job) | (job->kind != first->kind ? FL_USES_BOTH_WAYS : 0);
      if (has_order[job->site] && scenario->settings.deck_loading == FL_LOADING_SEQUENTIAL)
        uses |= FL_USES_SHARED_CALLS;
      has_order[job->site] = TRUE;
    }
  return uses;
}

gboolean
fl_refuse_uses (const FlScenario *scenario, FlRole role, FlUses refused, GError **error)
{
  FlUses uses = uses_of_fleet (scenario, role) & refused;

  for (gsize i = 0; i < G_N_ELEMENTS (refusals); i++)
    if (uses & refusals[i].use)
      {
        g_set_error_literal (error, FL_SOLVER_ERROR, FL_SOLVER_ERROR_UNSUPPORTED, _ (refusals[i].message));
        return FALSE;
      }
  return TRUE;
}

gboolean
fl_plan_is_tied (const FlPlan *plan, const FlScenario *scenario, FlRole role)
{
  for (const FlVoyage *voyage = plan->voyages; voyage < plan->voyages + plan->n_voyages; voyage++)
    for (int stop = 0; stop < voyage->n_stops && scenario->vessels[voyage->vessel].role == role; stop++)
      if (voyage->pinned || voyage->stops[stop].pins != FL_PIN_NONE)
        return TRUE;
  return plan->frozen_until > -INFINITY;
}
