#include "solver/exact/compact/compact.h"

#include "solver/exact/compact/parts.h"
#include "solver/exact/unsupported.h"

#include <glib/gi18n.h>

#define MOST_COLUMNS 5e5

static gboolean
is_small_enough (const FlCompact *self, gboolean has_layouts, GError **error)
{
  double n_arcs = (double)self->n_vessels * self->n_jobs * (self->n_jobs + self->scenario->n_ports);
  double n_pairs = (double)self->scenario->n_items * self->scenario->n_items;

  if ((has_layouts ? n_arcs * self->n_jobs + (2 + self->n_vessels / 2.0) * n_pairs : n_arcs) <= MOST_COLUMNS)
    return TRUE;
  g_set_error_literal (error, FL_SOLVER_ERROR, FL_SOLVER_ERROR_UNSUPPORTED,
                       _ ("This scenario is too large for a compact model."));
  return FALSE;
}

FlMip *
fl_compact_model (const FlScenario *scenario, FlRole role, GError **error)
{
  gboolean has_layouts =
      role == FL_ROLE_SUPPLY && scenario->n_items > 0 && scenario->settings.deck_loading != FL_LOADING_AREA;
  FlUses refused = FL_USES_CLOSURES | FL_USES_OPENING_HOURS | FL_USES_BERTHS | FL_USES_SEVERAL_VOYAGES
                   | FL_USES_BOTH_WAYS | FL_USES_ORDER_PORTS;
  g_autofree int *jobs = g_new (int, scenario->n_jobs);
  g_autofree int *vessels = g_new (int, scenario->n_vessels);
  FlCompact self = { scenario, NULL, jobs, vessels };

  for (int job = 0; job < scenario->n_jobs; job++)
    if (fl_job_role (&scenario->jobs[job]) == role)
      jobs[self.n_jobs++] = job;
  for (int vessel = 0; vessel < scenario->n_vessels; vessel++)
    if (scenario->vessels[vessel].role == role && scenario->vessels[vessel].max_voyages > 0)
      vessels[self.n_vessels++] = vessel;
  if (has_layouts)
    refused |= FL_USES_TIMES | FL_USES_VOYAGE_HOURS | FL_USES_GAPS | FL_USES_SHARED_CALLS;
  if (!fl_refuse_uses (scenario, role, refused, error) || !is_small_enough (&self, has_layouts, error))
    return NULL;

  self.visits = g_new (int, self.n_vessels *self.n_jobs);
  self.left_out = g_new (int, self.n_jobs);

  self.mip = fl_mip_new ();
  fl_compact_add_visits (&self);
  if (has_layouts)
    fl_compact_add_loaded_arcs (&self);
  else
    fl_compact_add_timed_arcs (&self);
  g_free (self.visits);
  g_free (self.left_out);
  return self.mip;
}
