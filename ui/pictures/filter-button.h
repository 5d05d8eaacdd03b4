/* Chooses which fleets, or which one vessel, the map and the Gantt chart show. */
#pragma once

#include "ui/view-state.h"

#include <adwaita.h>

#define FL_TYPE_FILTER_BUTTON (fl_filter_button_get_type ())
G_DECLARE_FINAL_TYPE (FlFilterButton, fl_filter_button, FL, FILTER_BUTTON, AdwBin)

/* Shows the state's filter, and changes it from then on. */
void fl_filter_button_update (FlFilterButton *self, FlViewState *state);
