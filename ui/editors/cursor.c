#include "ui/editors/cursor.h"

static void
select_from_anchor (FlCursor *self)
{
  gtk_bitset_remove_all (self->lines);
  gtk_bitset_add_range_closed (self->lines, MIN (self->at.line, self->anchor.line),
                               MAX (self->at.line, self->anchor.line));
}

void
fl_cursor_move (FlCursor *self, FlCellPlace place, FlCursorMode mode)
{
  self->at.line = MAX (0, MIN (place.line, self->size.line - 1));
  self->at.column = MAX (0, MIN (place.column, self->size.column - 1));
  if (mode != FL_CURSOR_EXTEND)
    {
      self->anchor = self->at;
      self->whole_lines = mode != FL_CURSOR_CELL;
    }
  if (mode != FL_CURSOR_TOGGLE)
    select_from_anchor (self);
  else if (!gtk_bitset_add (self->lines, self->at.line))
    gtk_bitset_remove (self->lines, self->at.line);
}

void
fl_cursor_select_lines (FlCursor *self, int first, int last)
{
  fl_cursor_move (self, (FlCellPlace){ last, self->at.column }, FL_CURSOR_LINE);
  fl_cursor_move (self, (FlCellPlace){ first, self->at.column }, FL_CURSOR_EXTEND);
}

int
fl_cursor_first_column (const FlCursor *self)
{
  return self->whole_lines ? 0 : MIN (self->at.column, self->anchor.column);
}

int
fl_cursor_last_column (const FlCursor *self)
{
  return self->whole_lines ? self->size.column - 1 : MAX (self->at.column, self->anchor.column);
}

gboolean
fl_cursor_holds (const FlCursor *self, FlCellPlace place)
{
  return place.column >= fl_cursor_first_column (self) && place.column <= fl_cursor_last_column (self)
         && gtk_bitset_contains (self->lines, place.line);
}
