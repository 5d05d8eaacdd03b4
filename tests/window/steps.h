/* What a planner does at the start of most tests. */
#pragma once

#include "tests/window/harness.h"
#include "tests/window/input.h"
#include "tests/window/widgets.h"

void fl_test_open_sample (void);

/* Waits until the run that was just started shows a plan that serves all work, then stops it. */
void fl_test_stop_when_all_served (void);

/* Opens the sample with a plan in it that is the same in every test, and quick to make. */
void fl_test_open_planned_sample (void);
