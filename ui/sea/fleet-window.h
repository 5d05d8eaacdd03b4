/* Plans with a vessel less or more, side by side. */
#pragma once

#include "ui/sea/study-window.h"

#define FL_TYPE_FLEET_WINDOW (fl_fleet_window_get_type ())
G_DECLARE_FINAL_TYPE (FlFleetWindow, fl_fleet_window, FL, FLEET_WINDOW, FlStudyWindow)
