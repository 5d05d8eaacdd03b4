/* The stress test of the plan on show. */
#pragma once

#include "ui/sea/study-window.h"

#define FL_TYPE_STRESS_WINDOW (fl_stress_window_get_type ())
G_DECLARE_FINAL_TYPE (FlStressWindow, fl_stress_window, FL, STRESS_WINDOW, FlStudyWindow)
