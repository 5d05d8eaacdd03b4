/* Finds a place on deck for every item of a voyage. */
#pragma once

#include "solver/model/plan.h"

/* Scratch space and a cache of bounded size. Each thread has its own. */
typedef struct FlStower FlStower;

/* Each effort includes those before it. */
typedef enum
{
  FL_STOW_BOUNDS, /* only bounds and the cache: fails where no layout can exist, and writes nothing otherwise
                   */
  FL_STOW_QUICK,  /* the given layout with the missing items added, then quick placement rules */
  FL_STOW_SEARCH, /* a randomised search, which goes further each time the same load is asked for */
  FL_STOW_THOROUGH, /* a long search, for a single question from the planner */
} FlStowEffort;

FlStower *fl_stower_new (const FlScenario *scenario, guint64 seed);
void fl_stower_free (FlStower *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FlStower, fl_stower_free)

/* Lays out the items of these orders, served in this sequence by this vessel. Placements are by item of the
 * scenario: those marked as placed are a hint, which may be wrong. They change only on success, and only for
 * these orders. The answer depends only on the seed and on the calls made so far, never on the clock. */
gboolean fl_stow (FlStower *self, int vessel, const int *jobs, int n_jobs, FlStowEffort effort,
                  FlPlacement *placements);

/* As fl_stow, but by the thesis's eight placement rules alone, with no hint and no search. */
gboolean fl_stow_by_rules (FlStower *self, int vessel, const int *jobs, int n_jobs, FlPlacement *placements);

/* What a search for this load promises, without making one: 1 when a layout is known and 0 when none can
 * exist. Between them it is how often searches for such loads have succeeded, divided by how much longer than
 * a first search the next one is. */
double fl_stow_promise (FlStower *self, int vessel, const int *jobs, int n_jobs);

/* Turns the valid layout of a voyage into a valid one with tidy rows, each site's cargo together and the
 * weight balanced about the centreline, as far as the load allows. */
void fl_stow_tidy (FlStower *self, const FlVoyage *voyage, FlPlacement *placements);
