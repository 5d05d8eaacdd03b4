/* The routing methods of theses 000, 001, 003 and 004. See docs/methods.md. */
#pragma once

#include "solver/methods/methods.h"

extern const FlMethod fl_method_rtr, fl_method_scatter, fl_method_alns, fl_method_annealing;
