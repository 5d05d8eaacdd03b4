/* What a planner does at the start of most tests. */
#pragma once

#include "tests/window/harness.h"
#include "tests/window/input.h"
#include "tests/window/widgets.h"

void fl_test_open_sample (void);

/* Starts a run with this button, and stops it as soon as it shows a plan that serves all work. */
void fl_test_run_briefly (const char *button);

/* Moves the pointer onto the job in the Gantt chart, where it must be in view. */
void fl_test_point_at_job (int job);
/* Drags from the pointer to the vessel's name in the Gantt chart, which stands for its best place. */
void fl_test_drag_to_vessel (int vessel);

/* The vessel that serves the job in the plan on show, or FL_NONE. */
int fl_test_vessel_of (int job);

/* Opens a folder or a file and agrees to its import. */
void fl_test_import (const char *path);
/* Exports the plan on show as CSV, and returns the text of its schedule. */
char *fl_test_export_schedule (void);

/* Opens the sample with a plan in it that is the same in every test, and quick to make. */
void fl_test_open_planned_sample (void);
