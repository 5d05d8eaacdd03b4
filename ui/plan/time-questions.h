/* The changes by hand that need a time. `near` is any widget of the window. */
#pragma once

#include "solver/edit/move.h"
#include "ui/document.h"

#include <gtk/gtk.h>

void fl_ask_to_freeze (GtkWidget *near, FlDocument *document);
void fl_ask_for_task_start (GtkWidget *near, FlDocument *document, FlPiece task);
/* It offers the selected vessel first. */
void fl_ask_to_take_vessel_out (GtkWidget *near, FlDocument *document);
