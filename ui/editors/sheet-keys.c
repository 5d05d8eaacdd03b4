#include "ui/editors/sheet-keys.h"

gboolean
fl_key_is_enter (guint keyval)
{
  return keyval == GDK_KEY_Return || keyval == GDK_KEY_KP_Enter || keyval == GDK_KEY_ISO_Enter;
}

gboolean
fl_key_is_tab (guint keyval)
{
  return keyval == GDK_KEY_Tab || keyval == GDK_KEY_KP_Tab || keyval == GDK_KEY_ISO_Left_Tab;
}

static gboolean
is_in_run (const FlTabRun *run, FlCellPlace at)
{
  return run->reached.line == at.line && run->reached.column == at.column;
}

static gboolean
tab (FlSheet *sheet, FlTabRun *run, int step)
{
  FlCellPlace at = sheet->cursor.at, size = sheet->cursor.size;
  gint64 next = (gint64)at.line * size.column + at.column + step;

  if (next < 0 || next >= (gint64)size.line * size.column)
    return FALSE;
  if (!is_in_run (run, at))
    run->first_column = at.column;
  run->reached = (FlCellPlace){ (int)(next / size.column), (int)(next % size.column) };
  run->first_column = MIN (run->first_column, run->reached.column);
  fl_sheet_move_cursor (sheet, run->reached, FL_CURSOR_CELL);
  return TRUE;
}

static gboolean
follow_arrow (FlCellPlace *place, FlCellPlace last, int lines_per_page, guint keyval, gboolean far)
{
  switch (keyval)
    {
    case GDK_KEY_Up:
    case GDK_KEY_KP_Up:
      place->line = far ? 0 : place->line - 1;
      return TRUE;
    case GDK_KEY_Down:
    case GDK_KEY_KP_Down:
      place->line = far ? MAX (place->line, last.line) : place->line + 1;
      return TRUE;
    case GDK_KEY_Left:
    case GDK_KEY_KP_Left:
      place->column = far ? 0 : place->column - 1;
      return TRUE;
    case GDK_KEY_Right:
    case GDK_KEY_KP_Right:
      place->column = far ? last.column : place->column + 1;
      return TRUE;
    case GDK_KEY_Home:
    case GDK_KEY_KP_Home:
      *place = (FlCellPlace){ far ? 0 : place->line, 0 };
      return TRUE;
    case GDK_KEY_End:
    case GDK_KEY_KP_End:
      *place = (FlCellPlace){ far ? last.line : place->line, last.column };
      return TRUE;
    case GDK_KEY_Page_Up:
    case GDK_KEY_KP_Page_Up:
      place->line -= lines_per_page;
      return !far;
    case GDK_KEY_Page_Down:
    case GDK_KEY_KP_Page_Down:
      place->line += lines_per_page;
      return !far;
    default:
      return FALSE;
    }
}

gboolean
fl_sheet_steer (FlSheet *sheet, FlTabRun *run, int lines_per_page, guint keyval, GdkModifierType state)
{
  gboolean shift = (state & GDK_SHIFT_MASK) != 0, control = (state & GDK_CONTROL_MASK) != 0;
  FlCellPlace place = sheet->cursor.at;
  FlCellPlace last = { (int)sheet->rows->len - 1, sheet->cursor.size.column - 1 };

  if (state & GDK_ALT_MASK)
    return FALSE;
  if (fl_key_is_tab (keyval))
    return !control && tab (sheet, run, shift ? -1 : 1);
  if (fl_key_is_enter (keyval) && !control)
    {
      place = (FlCellPlace){ place.line + (shift ? -1 : 1),
                             is_in_run (run, place) ? run->first_column : place.column };
      fl_sheet_move_cursor (sheet, place, FL_CURSOR_CELL);
    }
  else if (keyval == GDK_KEY_space && shift)
    fl_sheet_select_lines (sheet, MIN (place.line, sheet->cursor.anchor.line),
                           MAX (place.line, sheet->cursor.anchor.line));
  else if (follow_arrow (&place, last, lines_per_page, keyval, control))
    fl_sheet_move_cursor (sheet, place, shift ? FL_CURSOR_EXTEND : FL_CURSOR_CELL);
  else
    return FALSE;
  run->reached.line = -1;
  return TRUE;
}
