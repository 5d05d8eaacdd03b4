/* Narrows the windows in which tasks start, if they are done. A window that ends before it begins is empty.
 */
#pragma once

#include "solver/exact/incumbent.h"
#include "solver/exact/tugs/network.h"

/* Starts that differ by less are the same. */
#define FL_SAME_HOUR 1e-6

static inline gboolean
fl_window_allows (const FlPeriod *window, double start)
{
  return start <= window->until + FL_SAME_HOUR;
}

/* The first start of the task for a tug that comes over this arc, having begun it at the hour; INFINITY when
 * that is too late. */
double fl_window_start_over (const FlTugNetwork *network, const FlPeriod *windows, int tug, int from,
                             int task, double hour);

/* Moves each window's beginning to when a crew can be there, and its end to where lateness alone would reach
 * the cutoff. Sets each tug's earliest starts (by tug and task) and returns a bound on the cost. */
double fl_windows_narrow (const FlTugNetwork *network, FlPeriod *windows, double *earliest, int most_missing,
                          double cutoff, FlBudget *budget);

/* A bound for any size, from narrowed windows: each task pays its lateness and a crew's cheapest arcs into
 * it. */
double fl_windows_bound (const FlTugNetwork *network, const FlPeriod *windows, const double *earliest,
                         int most_missing, FlBudget *budget);
