/* A drop-down list whose choices can be renewed without seeming to be chosen. */
#pragma once

#include "ui/import/targets.h"

#include <adwaita.h>

/* Signal "chosen" (const char *value): only when a person chooses. */
#define FL_TYPE_CHOICE_LIST (fl_choice_list_get_type ())
G_DECLARE_FINAL_TYPE (FlChoiceList, fl_choice_list, FL, CHOICE_LIST, AdwBin)

/* Takes the choices, and hides when there are none. The name is for screen readers. */
void fl_choice_list_offer (FlChoiceList *self, const char *name, FlChoices *choices);
