/* Thesis 002's multi-start heuristics for tugs, in which GLPK solves each insertion of a task. */
#pragma once

#include "solver/methods/methods.h"

extern const FlMethod fl_method_mip_insertion, fl_method_mip_insertion_penalty;
