#include "ui/editors/sheet-pointer.h"

#include "ui/editors/choices.h"
#include "ui/editors/sheet-edits.h"

#include <glib/gi18n.h>

typedef struct
{
  FlSheetView *view;
  FlSheetLayout *layout;
  gboolean selecting;
  int widened_column; /* -1 unless its edge is being dragged */
  double first_width;
} Pointer;

static gboolean
is_inside (const FlSheet *sheet, FlCellPlace place)
{
  return place.line < sheet->cursor.size.line && place.column < sheet->cursor.size.column;
}

/* A press on the open cell is the entry's, and one elsewhere waits until the cell's text is accepted. */
static gboolean
take_press (Pointer *self, GtkGesture *gesture, double x, double y)
{
  GtkWidget *view = GTK_WIDGET (self->view);
  GdkEvent *event = gtk_event_controller_get_current_event (GTK_EVENT_CONTROLLER (gesture));

  if (gdk_event_get_surface (event) != gtk_native_get_surface (gtk_widget_get_native (view))
      || gtk_widget_pick (view, x, y, GTK_PICK_DEFAULT) != view || !fl_sheet_view_finish_typing (self->view))
    return FALSE;
  gtk_widget_grab_focus (view);
  return TRUE;
}

/* Ascending, then descending, then as entered. */
static void
cycle_sort (FlSheet *sheet, int column)
{
  int field = fl_sheet_field (sheet, column);

  if (g_strcmp0 (sheet->sort_key, sheet->table->columns[field].key) != 0)
    fl_sheet_sort (sheet, field, FALSE);
  else
    fl_sheet_sort (sheet, sheet->descending ? -1 : field, TRUE);
}

static void
press_heading (Pointer *self, FlCellPlace place, double x, double y)
{
  FlSheet *sheet = self->layout->sheet;

  self->widened_column = fl_sheet_layout_pick_edge (self->layout, x, y);
  if (self->widened_column >= 0)
    self->first_width = fl_sheet_layout_cell (self->layout, (FlCellPlace){ 0, self->widened_column }).width;
  else if (place.column == FL_SHEET_MARGIN)
    fl_sheet_select_lines (sheet, 0, (int)sheet->rows->len - 1);
  else if (is_inside (sheet, place))
    cycle_sort (sheet, place.column);
}

static FlCursorMode
mode_of_press (FlCellPlace place, GdkModifierType state)
{
  if (state & GDK_SHIFT_MASK)
    return FL_CURSOR_EXTEND;
  if (state & GDK_CONTROL_MASK)
    return FL_CURSOR_TOGGLE;
  return place.column == FL_SHEET_MARGIN ? FL_CURSOR_LINE : FL_CURSOR_CELL;
}

static void
press_cell (Pointer *self, FlCellPlace place, int n_presses, double x, GdkModifierType state)
{
  FlSheet *sheet = self->layout->sheet;
  FlCursorMode mode = mode_of_press (place, state);
  gboolean opens = mode == FL_CURSOR_CELL && is_inside (sheet, place);
  gboolean was_current = place.line == sheet->cursor.at.line && place.column == sheet->cursor.at.column;
  gboolean on_arrow =
      opens && was_current && fl_column_is_chosen (fl_sheet_spec (sheet, place.column))
      && x > fl_rect_right (fl_sheet_layout_cell (self->layout, place)) - FL_SHEET_ARROW_WIDTH - 6;

  fl_sheet_move_cursor (sheet, place, mode);
  if (on_arrow || (opens && was_current && n_presses > 1))
    fl_sheet_view_begin_typing (self->view, fl_column_is_chosen (fl_sheet_spec (sheet, place.column))
                                                ? FL_TYPING_CHOOSE
                                                : FL_TYPING_AMEND);
  else
    self->selecting = mode != FL_CURSOR_TOGGLE;
}

static void
on_pressed (GtkGesture *click, int n_presses, double x, double y, Pointer *self)
{
  FlSheet *sheet = self->layout->sheet;
  GdkEvent *event = gtk_event_controller_get_current_event (GTK_EVENT_CONTROLLER (click));
  FlCellPlace place = fl_sheet_layout_pick (self->layout, x, y);

  self->selecting = FALSE;
  self->widened_column = -1;
  if (!take_press (self, click, x, y))
    return;
  if (gdk_event_triggers_context_menu (event))
    {
      if (place.line == FL_SHEET_MARGIN)
        place.line = sheet->cursor.at.line;
      if (!fl_cursor_holds (&sheet->cursor, (FlCellPlace){ place.line, MAX (0, place.column) }))
        fl_sheet_move_cursor (sheet, place, mode_of_press (place, 0));
      g_signal_emit_by_name (self->view, "context-menu", x, y);
    }
  else if (place.line == FL_SHEET_MARGIN)
    press_heading (self, place, x, y);
  else
    press_cell (self, place, n_presses, x, gdk_event_get_modifier_state (event));
}

static void
on_dragged (GtkGestureDrag *drag, double dx, double dy, Pointer *self)
{
  FlSheet *sheet = self->layout->sheet;
  FlCellPlace place;
  double x, y;

  gtk_gesture_drag_get_start_point (drag, &x, &y);
  if (self->widened_column >= 0)
    {
      fl_sheet_layout_set_width (self->layout, self->widened_column, self->first_width + dx);
      fl_sheet_view_update (self->view);
    }
  if (!self->selecting || hypot (dx, dy) < 4)
    return;
  place = fl_sheet_layout_pick (self->layout, x + dx, y + dy);
  if (place.line == FL_SHEET_MARGIN)
    place.line = sheet->cursor.at.line - 1;
  if (place.line != sheet->cursor.at.line || place.column != sheet->cursor.at.column)
    fl_sheet_move_cursor (sheet, place, FL_CURSOR_EXTEND);
}

static void
on_motion (Pointer *self, double x, double y)
{
  gtk_widget_set_cursor_from_name (GTK_WIDGET (self->view),
                                   fl_sheet_layout_pick_edge (self->layout, x, y) >= 0 ? "col-resize" : NULL);
}

static char *
tooltip_at (FlSheet *sheet, FlCellPlace place)
{
  const FlProblem *problem;

  if (!is_inside (sheet, place))
    return NULL;
  if (place.line == FL_SHEET_MARGIN)
    return place.column == FL_SHEET_MARGIN ? NULL : g_strdup (_ (fl_sheet_spec (sheet, place.column)->help));
  problem = place.column == FL_SHEET_MARGIN ? fl_sheet_line_problem (sheet, place.line)
                                            : fl_sheet_cell_problem (sheet, place);
  return problem ? fl_cause_to_sentence (problem->cause) : NULL;
}

static gboolean
on_query_tooltip (Pointer *self, int x, int y, gboolean by_keyboard, GtkTooltip *tooltip)
{
  g_autofree char *text =
      by_keyboard ? NULL : tooltip_at (self->layout->sheet, fl_sheet_layout_pick (self->layout, x, y));

  gtk_tooltip_set_text (tooltip, text);
  return text && !fl_sheet_view_is_typing (self->view);
}

void
fl_sheet_view_watch_pointer (FlSheetView *view)
{
  Pointer *self = g_new (Pointer, 1);
  GtkGesture *click = gtk_gesture_click_new (), *drag = gtk_gesture_drag_new ();
  GtkEventController *motion = gtk_event_controller_motion_new ();

  *self = (Pointer){ view, fl_sheet_view_get_layout (view), .widened_column = -1 };
  g_object_set_data_full (G_OBJECT (view), "fl-pointer", self, g_free);
  gtk_gesture_single_set_button (GTK_GESTURE_SINGLE (click), 0);
  g_signal_connect (click, "pressed", G_CALLBACK (on_pressed), self);
  g_signal_connect (drag, "drag-update", G_CALLBACK (on_dragged), self);
  g_signal_connect_swapped (motion, "motion", G_CALLBACK (on_motion), self);
  g_signal_connect_swapped (view, "query-tooltip", G_CALLBACK (on_query_tooltip), self);
  gtk_widget_add_controller (GTK_WIDGET (view), GTK_EVENT_CONTROLLER (click));
  gtk_widget_add_controller (GTK_WIDGET (view), GTK_EVENT_CONTROLLER (drag));
  gtk_widget_add_controller (GTK_WIDGET (view), motion);
  gtk_widget_set_has_tooltip (GTK_WIDGET (view), TRUE);
}
