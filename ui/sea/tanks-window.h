/* An FPSO's tank level under the plan on show, and the offtakes that it needs. */
#pragma once

#include "ui/sea/study-window.h"

#define FL_TYPE_TANKS_WINDOW (fl_tanks_window_get_type ())
G_DECLARE_FINAL_TYPE (FlTanksWindow, fl_tanks_window, FL, TANKS_WINDOW, FlStudyWindow)
