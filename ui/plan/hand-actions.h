/* The actions on what is selected in a plan: the menu and keyboard side of planning by hand. */
#pragma once

#include "ui/document.h"

#include <gtk/gtk.h>

/* Gives the widget the "hand" actions. Only those that fit the selection are enabled. */
void fl_hand_actions_install (GtkWidget *widget, FlDocument *document);

/* The menu of the actions that fit the selection. */
GMenuModel *fl_hand_menu_new (void);
