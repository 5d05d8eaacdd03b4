#pragma once

#include "ui/draw/theme.h"

/* The light or the dark one, as the window is now. */
const FlTheme *fl_current_theme (void);
