/* The "win" actions: making, opening and closing projects. */
#pragma once

#include "app/window.h"

void fl_window_add_actions (FlWindow *window);
