/* Answers whether cargo fits a deck, and remembers it. The stowage heuristics may say yes; only the exact
 * search may say no. */
#pragma once

#include "solver/exact/stowage/fit.h"

typedef struct FlDeckOracle FlDeckOracle;

/* The layouts of the plan, which may be NULL, are tried first. */
FlDeckOracle *fl_deck_oracle_new (const FlScenario *scenario, const FlPlan *plan);
void fl_deck_oracle_free (FlDeckOracle *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FlDeckOracle, fl_deck_oracle_free)

/* For these orders in this sequence. A yes sets their placements, unless those are NULL. */
FlFit fl_deck_oracle_ask (FlDeckOracle *self, int vessel, const int *jobs, int n_jobs,
                          FlPlacement *placements, FlBudget *budget);

/* Whether it is sure that these orders fit in no sequence. */
gboolean fl_deck_oracle_rules_out (FlDeckOracle *self, int vessel, const int *jobs, int n_jobs,
                                   FlBudget *budget);
