/* Who holds a berth and when, at the sites that limit their berths. A vessel holds one while it loads and
 * while it works on an order. */
#pragma once

#include "solver/model/plan.h"

typedef struct FlBerths FlBerths;

FlBerths *fl_berths_new (const FlScenario *scenario);
void fl_berths_free (FlBerths *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FlBerths, fl_berths_free)

void fl_berths_book (FlBerths *self, const FlVoyage *voyage);
/* Drops every use by the voyage's vessel at the sites of this voyage. */
void fl_berths_release (FlBerths *self, const FlVoyage *voyage);

/* Whether other vessels hold every berth at some time in [start, end]. If so, *full is the first such time
 * and lasts until one of them leaves. */
gboolean fl_berths_find_full (const FlBerths *self, int site, int vessel, double start, double end,
                              FlPeriod *full);
