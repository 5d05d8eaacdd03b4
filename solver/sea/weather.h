/* One sampled course of the weather, and what it does to sailing and work.
 *
 * Wave height is log-normal and follows a first-order autoregression, one series for the whole area. Where a
 * forecast speaks it sets the mean, and the spread about it grows with the time ahead. */
#pragma once

#include "solver/model/scenario.h"

typedef struct FlSeaState FlSeaState;

/* The sea is calm before `from`, and again long after `until`, so that every replay ends. */
FlSeaState *fl_sea_state_new (const FlScenario *scenario, double from, double until);
void fl_sea_state_free (FlSeaState *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FlSeaState, fl_sea_state_free)

/* Starts another course, which depends only on the seed and its number. */
void fl_sea_state_sample (FlSeaState *self, guint64 seed, int number);

double fl_sea_state_height (FlSeaState *self, int site, double hour);

/* When a vessel that leaves at the hour arrives. */
double fl_sea_state_sail (FlSeaState *self, int vessel, int from, int to, double hour);

/* The first time from the hour on at which the waves let the site work. */
double fl_sea_state_next_workable (FlSeaState *self, int site, double hour);

/* Works from the hour on, up to `until` at most, and takes what gets done off *work_h. Returns when it stops.
 */
double fl_sea_state_work (FlSeaState *self, int site, double hour, double until, double *work_h);
