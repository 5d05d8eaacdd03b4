/* The current cell of a sheet and the selection round it: any set of lines, by one range of columns. */
#pragma once

#include <gtk/gtk.h>

typedef struct
{
  int line, column;
} FlCellPlace;

typedef struct
{
  FlCellPlace at, anchor;
  FlCellPlace size; /* how many lines and columns there are */
  gboolean whole_lines;
  GtkBitset *lines;
} FlCursor;

typedef enum
{
  FL_CURSOR_CELL,   /* selects this cell alone */
  FL_CURSOR_LINE,   /* selects this line alone */
  FL_CURSOR_EXTEND, /* selects everything from the anchor to here */
  FL_CURSOR_TOGGLE, /* adds this line to the selection, or takes it out */
} FlCursorMode;

/* A place outside the sheet counts as the nearest one inside. */
void fl_cursor_move (FlCursor *self, FlCellPlace place, FlCursorMode mode);
void fl_cursor_select_lines (FlCursor *self, int first, int last);

int fl_cursor_first_column (const FlCursor *self);
int fl_cursor_last_column (const FlCursor *self);
gboolean fl_cursor_holds (const FlCursor *self, FlCellPlace place);
