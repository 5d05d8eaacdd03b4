/* A sheet's grid of cells, to be put in a scrolled window. It draws the cells itself and lays one entry over
 * the one being typed: GtkColumnView has no cell cursor, and its widget for each cell is slow to build.
 *
 * Signal:
 *   context-menu (double x, double y) */
#pragma once

#include "ui/editors/sheet-layout.h"

#define FL_TYPE_SHEET_VIEW (fl_sheet_view_get_type ())
G_DECLARE_FINAL_TYPE (FlSheetView, fl_sheet_view, FL, SHEET_VIEW, GtkWidget)

typedef enum
{
  FL_TYPING_REPLACE, /* starts blank, and the arrow keys leave the cell */
  FL_TYPING_AMEND,   /* starts with the cell's text */
  FL_TYPING_CHOOSE,  /* starts with the list of choices */
} FlTyping;

GtkWidget *fl_sheet_view_new (FlSheet *sheet);

FlSheetLayout *fl_sheet_view_get_layout (FlSheetView *self);
/* Call it after a change to the layout. */
void fl_sheet_view_update (FlSheetView *self);

/* Opens the cursor's cell. Returns the text widget that has the focus, or NULL when nothing can be typed. */
GtkWidget *fl_sheet_view_begin_typing (FlSheetView *self, FlTyping typing);
gboolean fl_sheet_view_is_typing (FlSheetView *self);
/* Enters what is being typed, if anything. FALSE when it is refused: the cell then stays open and says why.
 */
gboolean fl_sheet_view_finish_typing (FlSheetView *self);
