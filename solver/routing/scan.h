/* The first half of an insertion: finding the places that pass the cheap checks. */
#pragma once

#include "solver/routing/insertion.h"

/* Of places on routes, and again of new routes. */
#define FL_MOST_LISTED 160

typedef struct
{
  FlOffer offer;
  double untimed; /* the part of its cost that a walk does not give */
  gboolean walked;
  int refusals;
} FlCandidate;

struct FlInserter
{
  FlSolution *solution;
  const FlProblem *problem;
  guint *scanned; /* by ship: the last scan that saw it */
  guint scan;
  FlShip no_ship; /* stands in for a neighbour's when it has none */
  gboolean plain;

  /* Where a scan cannot tell whether a place holds, it lists the cheapest. */
  gboolean lists;
  FlCandidate candidates[2 * FL_MOST_LISTED];
  int n_candidates, first_of_stage;

  int job;
  const FlOrder *order;
  const double *from, *into; /* the order's rows of distances */
  double blink, until_blink;
  FlOffer best;
  double best_detour;
};

/* Leaves the cheapest place in `best` or, when the inserter lists, the candidates for it. */
void fl_inserter_scan (FlInserter *self, int job, const FlInsertion *how);
