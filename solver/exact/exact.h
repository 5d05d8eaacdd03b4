/* Bounds on a fleet's cost, and proofs that a plan is the best. */
#pragma once

#include "solver/methods/methods.h"

/* For every fleet. It ends as soon as it has its proof. */
extern const FlMethod fl_method_exact;

/* Spends at most these seconds of the run on a plan that holds only the run's fleet, and far fewer when
 * nothing is to be had. Returns that plan or a better one, with its bound and perhaps its proof. */
FlPlan *fl_exact_prove (const FlRun *run, const FlPlan *plan, double seconds);
