/* The items of a voyage in loading order, beside the deck. Its selection is the shared one. */
#pragma once

#include "ui/view-state.h"

#include <adwaita.h>

#define FL_TYPE_LOADING_LIST (fl_loading_list_get_type ())
G_DECLARE_FINAL_TYPE (FlLoadingList, fl_loading_list, FL, LOADING_LIST, AdwBin)

/* Lists this voyage of the state's evaluation, or nothing for FL_NONE. Returns how many items it has. */
int fl_loading_list_show (FlLoadingList *self, FlViewState *state, int voyage);
void fl_loading_list_select (FlLoadingList *self, int item);
