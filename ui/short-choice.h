/* Choices that take the room they are given, and are cut short only where that is too little. */
#pragma once

#include <gtk/gtk.h>

/* For a model of strings. */
GtkListItemFactory *fl_short_choice_factory_new (void);

/* A long choice then does not widen the button. The list that drops down shows it whole. */
void fl_drop_down_shorten (GtkDropDown *drop_down);
