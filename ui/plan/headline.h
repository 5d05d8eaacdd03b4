/* The row of figures above a plan.
 *
 * Signal "attention-wanted": the button that counts late and unserved work was pressed. */
#pragma once

#include "solver/model/evaluator.h"

#include <gtk/gtk.h>

#define FL_TYPE_HEADLINE (fl_headline_get_type ())
G_DECLARE_FINAL_TYPE (FlHeadline, fl_headline, FL, HEADLINE, GtkBox)

void fl_headline_show (FlHeadline *self, const FlEvaluation *evaluation);
