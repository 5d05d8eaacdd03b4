/* The use of each port's berths under the plan on show. */
#pragma once

#include "ui/sea/study-window.h"

#define FL_TYPE_BERTHS_WINDOW (fl_berths_window_get_type ())
G_DECLARE_FINAL_TYPE (FlBerthsWindow, fl_berths_window, FL, BERTHS_WINDOW, FlStudyWindow)
