/* Ways to share a roster's ships and unserved jobs out among threads. Idle ships go round evenly. */
#pragma once

#include "solver/routing/solution.h"

typedef struct
{
  FlIndexList ships, unserved;
} FlHand;

/* All of them, cut across a random direction into strips of equal work. */
void fl_deal_strips (const FlProblem *problem, const FlRoster *roster, FlRandom *random, FlHand *hands,
                     int n_hands);

/* To each hand those nearest to a random job, until it has this many jobs. */
void fl_deal_regions (const FlProblem *problem, const FlRoster *roster, FlRandom *random, FlHand *hands,
                      int n_hands, int n_jobs);
