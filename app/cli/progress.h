/* A line on the terminal that follows a run. It shows nothing when the standard error is no terminal. */
#pragma once

#include "solver/solver.h"

typedef struct FlProgress FlProgress;

/* Sets the options' callback. The seconds are those of the whole command, or 0. */
FlProgress *fl_progress_new (FlSolveOptions *options, double seconds);
/* Clears the line. */
void fl_progress_free (FlProgress *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FlProgress, fl_progress_free)
