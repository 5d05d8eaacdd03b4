/* How many vessels load or work at a site over time, whether or not it limits its berths. */
#pragma once

#include "solver/model/evaluator.h"

typedef struct
{
  GArray *steps; /* of FlPoint: from this hour on, this many vessels; the last is 0 */
  int peak;
  double busy_h; /* vessel hours */
  double full_h; /* hours with every berth taken; 0 without a limit */
} FlBerthLoad;

/* Whether the site's berths are worth a look: it is a port, or it limits them. */
static inline gboolean
fl_site_has_quay (const FlSite *site)
{
  return fl_site_is_port (site) || site->berths > 0;
}

FlBerthLoad *fl_berth_load_new (const FlEvaluation *evaluation, int site);
void fl_berth_load_free (FlBerthLoad *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FlBerthLoad, fl_berth_load_free)

/* One translated sentence on the peak, the vessel hours and how long every berth is taken. */
char *fl_berth_load_describe (const FlBerthLoad *self, const FlSite *site);
