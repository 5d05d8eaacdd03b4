/* Moving work without dragging: the places where it can go, each with its price. */
#pragma once

#include "solver/edit/move.h"
#include "ui/document.h"

#include <adwaita.h>

#define FL_TYPE_MOVE_DIALOG (fl_move_dialog_get_type ())
G_DECLARE_FINAL_TYPE (FlMoveDialog, fl_move_dialog, FL, MOVE_DIALOG, AdwWindow)

void fl_move_dialog_open (GtkWindow *parent, FlDocument *document, FlPiece piece);
