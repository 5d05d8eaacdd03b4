/* A labelled entry for a time, which shows how it has read the text.
 *
 * Signal "changed": after each change of the text. */
#pragma once

#include "solver/model/scenario.h"

#include <gtk/gtk.h>

#define FL_TYPE_TIME_FIELD (fl_time_field_get_type ())
G_DECLARE_FINAL_TYPE (FlTimeField, fl_time_field, FL, TIME_FIELD, GtkBox)

/* The label has a mnemonic. */
FlTimeField *fl_time_field_new (const FlScenario *scenario, const char *label, double hour);

/* NAN when the text is no time. */
double fl_time_field_get_hour (FlTimeField *self);
