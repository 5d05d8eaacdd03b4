/* The deck of the selected voyage, with a stepper through its calls and the loading order. Items can be
 * dragged and rotated. */
#pragma once

#include "ui/pictures/picture-view.h"

#define FL_TYPE_DECK_VIEW (fl_deck_view_get_type ())
G_DECLARE_FINAL_TYPE (FlDeckView, fl_deck_view, FL, DECK_VIEW, FlPictureView)

GtkWidget *fl_deck_view_new (FlViewState *state);
