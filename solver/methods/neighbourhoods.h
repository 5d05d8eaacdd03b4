/* The moves that bring a job next to another, by the names that the papers give them. */
#pragma once

#include "solver/methods/moves.h"

typedef enum
{
  FL_ONE_POINT, /* the job goes before or after the other */
  FL_TWO_POINT, /* they change places */
  FL_TWO_OPT,   /* two legs are cut and joined the other way, in one route or across two */
  FL_OR_OPT,    /* a string of two to four jobs goes before or after the other */
} FlNeighbourhood;

#define FL_MOST_MOVES 6

/* Fills in the moves of the job at the first place towards the second, and returns how many there are. */
int fl_neighbourhood_moves (FlNeighbourhood neighbourhood, FlPlace at, FlPlace other, FlLocalMove *moves);

/* How much one move may add to the cost, and what the cost may reach. */
typedef struct
{
  double step, ceiling;
} FlUphill;

#define FL_ONLY_DOWNHILL ((FlUphill){ 0, 0 })

static inline double
fl_uphill_headroom (FlUphill uphill, const FlSolution *solution)
{
  return CLAMP (uphill.ceiling - solution->score.cost, 0, uphill.step);
}

/* Goes once through the jobs, and makes for each the first move towards one of its nearest that saves. If
 * none does, it makes the least costly one that is allowed.
 * Returns how many moves it made. */
int fl_neighbourhood_sweep (FlMoves *moves, FlSolution *solution, FlNeighbourhood neighbourhood,
                            int n_nearest, FlUphill uphill);
