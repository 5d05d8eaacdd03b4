#include "ui/editors/sheet-view.h"

#include "ui/current-theme.h"
#include "ui/editors/choices.h"
#include "ui/editors/sheet-edits.h"
#include "ui/editors/sheet-keys.h"
#include "ui/editors/sheet-paint.h"
#include "ui/editors/sheet-pointer.h"
#include "ui/editors/value-entry.h"

#include <glib/gi18n.h>

struct _FlSheetView
{
  GtkWidget parent_instance;

  FlSheet *sheet; /* the layout's */
  FlSheetLayout layout;
  gboolean measured;
  FlCanvas *canvas;
  GtkAdjustment *adjustments[2]; /* by GtkOrientation */
  gboolean follows_cursor;       /* it has yet to be scrolled into view */

  FlValueEntry *entry;
  FlTyping typing;
  gboolean entering; /* the entry's text is being committed */
  FlTabRun tab_run;
};

G_DEFINE_FINAL_TYPE_WITH_CODE (FlSheetView, fl_sheet_view, GTK_TYPE_WIDGET,
                               G_IMPLEMENT_INTERFACE (GTK_TYPE_SCROLLABLE, NULL))

enum
{
  PROP_HADJUSTMENT = 1,
  PROP_VADJUSTMENT,
  PROP_HSCROLL_POLICY,
  PROP_VSCROLL_POLICY,
};

FlSheetLayout *
fl_sheet_view_get_layout (FlSheetView *self)
{
  return &self->layout;
}

static void
ensure_measured (FlSheetView *self)
{
  const PangoFontDescription *font =
      pango_context_get_font_description (gtk_widget_get_pango_context (GTK_WIDGET (self)));
  double size = pango_units_to_double (pango_font_description_get_size (font));

  if (self->measured)
    return;
  if (!pango_font_description_get_size_is_absolute (font))
    size *= 96.0 / 72;
  fl_canvas_set_font_family (self->canvas, pango_font_description_get_family (font));
  fl_sheet_layout_measure (&self->layout, self->canvas, round (0.95 * size));
  self->measured = TRUE;
}

static void
on_scrolled (FlSheetView *self)
{
  self->layout.view.x = round (gtk_adjustment_get_value (self->adjustments[GTK_ORIENTATION_HORIZONTAL]));
  self->layout.view.y = round (gtk_adjustment_get_value (self->adjustments[GTK_ORIENTATION_VERTICAL]));
  if (fl_sheet_view_is_typing (self))
    gtk_widget_queue_resize (GTK_WIDGET (self));
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

/* How far to scroll so that [start, end] comes inside [low, high]. */
static double
shift_into (double start, double end, double low, double high)
{
  return start < low ? start - low : MAX (0, MIN (end - high, start - low));
}

static void
scroll_to_cursor (FlSheetLayout *layout)
{
  FlCellPlace at = layout->sheet->cursor.at;
  FlRect cell = fl_sheet_layout_cell (layout, at);

  if (at.column == 0)
    layout->view.x = 0;
  else
    layout->view.x +=
        shift_into (cell.x, fl_rect_right (cell), fl_sheet_layout_frozen_width (layout), layout->view.width);
  /* A line of margin keeps the cursor from under the scroll bar. */
  layout->view.y +=
      shift_into (cell.y, fl_rect_bottom (cell) + cell.height, layout->head_height, layout->view.height);
}

static double
configure (FlSheetView *self, GtkOrientation orientation, double offset, double length, double page)
{
  GtkAdjustment *adjustment = self->adjustments[orientation];

  offset = round (MAX (0, MIN (offset, length - page)));
  g_signal_handlers_block_by_func (adjustment, on_scrolled, self);
  gtk_adjustment_configure (adjustment, offset, 0, MAX (length, page), self->layout.line_height, 0.9 * page,
                            page);
  g_signal_handlers_unblock_by_func (adjustment, on_scrolled, self);
  return offset;
}

static void
place_entry (FlSheetView *self)
{
  FlRect cell = fl_sheet_layout_cell (&self->layout, self->sheet->cursor.at);
  GtkRequisition least;
  GtkAllocation place;

  gtk_widget_get_preferred_size (GTK_WIDGET (self->entry), &least, NULL);
  place.width = (int)MAX (MAX (least.width, cell.width), 9 * self->layout.text_size);
  place.height = least.height;
  place.x = (int)MIN (cell.x, self->layout.view.width - place.width);
  place.y = (int)(cell.y + (cell.height - least.height) / 2);
  gtk_widget_size_allocate (GTK_WIDGET (self->entry), &place, -1);
}

static void
update_scrolling (FlSheetView *self)
{
  FlSheetLayout *layout = &self->layout;

  ensure_measured (self);
  if (self->follows_cursor)
    scroll_to_cursor (layout);
  self->follows_cursor = FALSE;
  layout->view.x = configure (self, GTK_ORIENTATION_HORIZONTAL, layout->view.x,
                              fl_sheet_layout_width (layout), layout->view.width);
  layout->view.y = configure (self, GTK_ORIENTATION_VERTICAL, layout->view.y,
                              fl_sheet_layout_height (layout) + layout->line_height, layout->view.height);
}

/* A view that is not on show catches up when it is next allocated. */
void
fl_sheet_view_update (FlSheetView *self)
{
  if (gtk_widget_get_mapped (GTK_WIDGET (self)) && self->layout.view.height > 0)
    {
      update_scrolling (self);
      on_scrolled (self);
    }
  else
    gtk_widget_queue_resize (GTK_WIDGET (self));
}

static void
fl_sheet_view_size_allocate (GtkWidget *widget, int width, int height, int baseline)
{
  FlSheetView *self = FL_SHEET_VIEW (widget);

  self->layout.view.width = width;
  self->layout.view.height = height;
  update_scrolling (self);
  if (fl_sheet_view_is_typing (self))
    place_entry (self);
}

static void
fl_sheet_view_snapshot (GtkWidget *widget, GtkSnapshot *snapshot)
{
  FlSheetView *self = FL_SHEET_VIEW (widget);
  cairo_t *cr = gtk_snapshot_append_cairo (
      snapshot, &GRAPHENE_RECT_INIT (0, 0, gtk_widget_get_width (widget), gtk_widget_get_height (widget)));

  ensure_measured (self);
  self->canvas->cr = cr;
  self->canvas->theme = fl_current_theme ();
  fl_sheet_paint (self->canvas, &self->layout, gtk_widget_is_focus (widget));
  cairo_destroy (cr);
  gtk_widget_snapshot_child (widget, GTK_WIDGET (self->entry), snapshot);
}

gboolean
fl_sheet_view_is_typing (FlSheetView *self)
{
  return self->entry && gtk_widget_get_visible (GTK_WIDGET (self->entry));
}

static void
stop_typing (FlSheetView *self)
{
  if (!fl_sheet_view_is_typing (self))
    return;
  self->entering = TRUE;
  if (gtk_widget_get_focus_child (GTK_WIDGET (self->entry)))
    gtk_widget_grab_focus (GTK_WIDGET (self));
  gtk_widget_set_visible (GTK_WIDGET (self->entry), FALSE);
  self->entering = FALSE;
}

static gboolean
enter_text (FlSheetView *self, GError **error)
{
  g_autofree char *text = fl_value_entry_dup_text (self->entry);
  gboolean accepted;

  self->entering = TRUE;
  accepted = fl_sheet_enter_text (self->sheet, text, error);
  self->entering = FALSE;
  return accepted;
}

gboolean
fl_sheet_view_finish_typing (FlSheetView *self)
{
  g_autoptr (GError) error = NULL;

  if (fl_sheet_view_is_typing (self) && !enter_text (self, &error))
    {
      fl_value_entry_complain (self->entry, error->message);
      return FALSE;
    }
  stop_typing (self);
  return TRUE;
}

GtkWidget *
fl_sheet_view_begin_typing (FlSheetView *self, FlTyping typing)
{
  FlSheet *sheet = self->sheet;
  FlCellPlace at = sheet->cursor.at;
  int field = fl_sheet_field (sheet, at.column);
  const FlColumn *spec = fl_sheet_spec (sheet, at.column);
  gboolean names_new_item = sheet->id == FL_TABLE_ITEMS && field == 0 && fl_sheet_row (sheet, at.line) < 0;
  g_autofree char *heading = fl_sheet_heading (sheet, field);
  g_autofree char *text = fl_sheet_cell_text (sheet, at);
  GtkEditable *editable = GTK_EDITABLE (fl_value_entry_get_entry (self->entry));

  if (!fl_sheet_has_blank_line (sheet))
    return NULL;
  self->typing = typing;
  fl_sheet_move_cursor (sheet, at, FL_CURSOR_CELL);
  fl_value_entry_describe (self->entry, heading, fl_column_fallback_label (spec));
  fl_value_entry_set_choices (self->entry,
                              names_new_item ? fl_catalogue_choices ()
                                             : fl_column_choices (sheet->table, field, sheet->scenario),
                              fl_column_is_chosen (spec));
  fl_value_entry_set_text (self->entry, typing == FL_TYPING_REPLACE ? "" : text);
  gtk_widget_set_visible (GTK_WIDGET (self->entry), TRUE);
  ensure_measured (self);
  place_entry (self);
  gtk_widget_grab_focus (GTK_WIDGET (self->entry));
  if (typing == FL_TYPING_CHOOSE)
    fl_value_entry_offer (self->entry);
  else
    gtk_editable_set_position (editable, -1);
  return GTK_WIDGET (gtk_editable_get_delegate (editable));
}

static gboolean
steer (FlSheetView *self, guint keyval, GdkModifierType state)
{
  int lines_per_page =
      (int)((self->layout.view.height - self->layout.head_height) / self->layout.line_height);

  return fl_sheet_steer (self->sheet, &self->tab_run, MAX (1, lines_per_page - 1), keyval, state);
}

static gboolean
leaves_cell (FlSheetView *self, guint keyval, GdkModifierType state)
{
  gboolean sideways = keyval == GDK_KEY_Left || keyval == GDK_KEY_Right;

  return fl_key_is_enter (keyval) || fl_key_is_tab (keyval) || keyval == GDK_KEY_Up || keyval == GDK_KEY_Down
         || (sideways && self->typing == FL_TYPING_REPLACE && !(state & (GDK_SHIFT_MASK | GDK_CONTROL_MASK)));
}

static gboolean
on_entry_key (FlSheetView *self, guint keyval, GdkModifierType state)
{
  if (keyval == GDK_KEY_Escape)
    stop_typing (self);
  else if (keyval != GDK_KEY_F2 && !leaves_cell (self, keyval, state))
    return FALSE;
  else if (keyval != GDK_KEY_F2 && fl_sheet_view_finish_typing (self))
    steer (self, keyval, state);
  else
    self->typing = FL_TYPING_AMEND;
  return TRUE;
}

static void
on_entry_left (FlSheetView *self)
{
  g_autoptr (GError) error = NULL;

  if (!fl_sheet_view_is_typing (self) || self->entering)
    return;
  if (!enter_text (self, &error))
    {
      g_autofree char *message = g_strdup_printf (_ ("The cell was not changed: %s"), error->message);

      fl_document_tell (self->sheet->document, message, FALSE);
    }
  stop_typing (self);
}

static gboolean
starts_text (guint keyval, GdkModifierType state)
{
  gboolean is_accent = keyval >= GDK_KEY_dead_grave && keyval <= GDK_KEY_dead_greek;

  return !(state & (GDK_CONTROL_MASK | GDK_ALT_MASK | GDK_SUPER_MASK))
         && (is_accent || g_unichar_isgraph (gdk_keyval_to_unicode (keyval)));
}

static gboolean
on_key_pressed (GtkEventControllerKey *keys, guint keyval, guint keycode, GdkModifierType state,
                FlSheetView *self)
{
  GtkWidget *text;

  if (!gtk_widget_is_focus (GTK_WIDGET (self)))
    return FALSE;
  if (steer (self, keyval, state))
    return TRUE;
  if (keyval == GDK_KEY_F2)
    fl_sheet_view_begin_typing (self, FL_TYPING_AMEND);
  else if (keyval == GDK_KEY_BackSpace)
    fl_sheet_view_begin_typing (self, FL_TYPING_REPLACE);
  else if (keyval == GDK_KEY_Down && (state & GDK_ALT_MASK))
    fl_sheet_view_begin_typing (self, FL_TYPING_CHOOSE);
  else if (starts_text (keyval, state) && (text = fl_sheet_view_begin_typing (self, FL_TYPING_REPLACE)))
    gtk_event_controller_key_forward (keys, text);
  else
    return FALSE;
  return TRUE;
}

/* A screen reader follows the cursor through the description. */
static void
describe_cursor (FlSheetView *self)
{
  FlCellPlace at = self->sheet->cursor.at;
  g_autofree char *heading = fl_sheet_heading (self->sheet, fl_sheet_field (self->sheet, at.column));
  g_autofree char *text = fl_sheet_cell_text (self->sheet, at);
  g_autofree char *description = fl_sheet_row (self->sheet, at.line) < 0
                                     ? g_strdup_printf (_ ("New row, %s"), heading)
                                     : g_strdup_printf (_ ("Row %d, %s: %s"), at.line + 1, heading, text);

  gtk_accessible_update_property (GTK_ACCESSIBLE (self), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, description,
                                  -1);
}

static void
on_cursor_moved (FlSheetView *self)
{
  if (!self->entering)
    stop_typing (self);
  self->follows_cursor = TRUE;
  describe_cursor (self);
  fl_sheet_view_update (self);
}

static void
on_sheet_changed (FlSheetView *self)
{
  if (!self->entering)
    stop_typing (self);
  self->measured = FALSE;
  describe_cursor (self);
  fl_sheet_view_update (self);
}

static void
set_adjustment (FlSheetView *self, GtkOrientation orientation, GtkAdjustment *adjustment)
{
  if (self->adjustments[orientation])
    g_signal_handlers_disconnect_by_data (self->adjustments[orientation], self);
  g_clear_object (&self->adjustments[orientation]);
  self->adjustments[orientation] =
      g_object_ref_sink (adjustment ? adjustment : gtk_adjustment_new (0, 0, 0, 0, 0, 0));
  g_signal_connect_object (self->adjustments[orientation], "value-changed", G_CALLBACK (on_scrolled), self,
                           G_CONNECT_SWAPPED);
}

static void
fl_sheet_view_set_property (GObject *object, guint id, const GValue *value, GParamSpec *pspec)
{
  if (id == PROP_HADJUSTMENT || id == PROP_VADJUSTMENT)
    set_adjustment (FL_SHEET_VIEW (object), id - PROP_HADJUSTMENT, g_value_get_object (value));
}

static void
fl_sheet_view_get_property (GObject *object, guint id, GValue *value, GParamSpec *pspec)
{
  if (id == PROP_HADJUSTMENT || id == PROP_VADJUSTMENT)
    g_value_set_object (value, FL_SHEET_VIEW (object)->adjustments[id - PROP_HADJUSTMENT]);
  else
    g_value_set_enum (value, GTK_SCROLL_MINIMUM);
}

static void
fl_sheet_view_dispose (GObject *object)
{
  FlValueEntry *entry = g_steal_pointer (&FL_SHEET_VIEW (object)->entry);

  if (entry)
    gtk_widget_unparent (GTK_WIDGET (entry));
  G_OBJECT_CLASS (fl_sheet_view_parent_class)->dispose (object);
}

static void
fl_sheet_view_finalize (GObject *object)
{
  FlSheetView *self = FL_SHEET_VIEW (object);

  g_clear_object (&self->adjustments[GTK_ORIENTATION_HORIZONTAL]);
  g_clear_object (&self->adjustments[GTK_ORIENTATION_VERTICAL]);
  fl_sheet_layout_clear (&self->layout);
  fl_canvas_free (self->canvas);
  G_OBJECT_CLASS (fl_sheet_view_parent_class)->finalize (object);
}

static void
fl_sheet_view_class_init (FlSheetViewClass *klass)
{
  GObjectClass *object_class = G_OBJECT_CLASS (klass);
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  object_class->set_property = fl_sheet_view_set_property;
  object_class->get_property = fl_sheet_view_get_property;
  object_class->dispose = fl_sheet_view_dispose;
  object_class->finalize = fl_sheet_view_finalize;
  widget_class->size_allocate = fl_sheet_view_size_allocate;
  widget_class->snapshot = fl_sheet_view_snapshot;
  g_object_class_override_property (object_class, PROP_HADJUSTMENT, "hadjustment");
  g_object_class_override_property (object_class, PROP_VADJUSTMENT, "vadjustment");
  g_object_class_override_property (object_class, PROP_HSCROLL_POLICY, "hscroll-policy");
  g_object_class_override_property (object_class, PROP_VSCROLL_POLICY, "vscroll-policy");
  g_signal_new ("context-menu", FL_TYPE_SHEET_VIEW, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 2,
                G_TYPE_DOUBLE, G_TYPE_DOUBLE);
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_GRID);
}

static void
fl_sheet_view_init (FlSheetView *self)
{
  GtkWidget *entry = fl_value_entry_new ();
  GtkEventController *keys = gtk_event_controller_key_new ();

  self->canvas = fl_canvas_new (NULL, fl_theme_get (FL_THEME_LIGHT));
  self->tab_run.reached.line = -1;
  self->entry = FL_VALUE_ENTRY (entry);
  gtk_widget_set_visible (entry, FALSE);
  gtk_widget_add_css_class (entry, "view");
  gtk_widget_set_parent (entry, GTK_WIDGET (self));
  g_signal_connect_swapped (entry, "key-pressed", G_CALLBACK (on_entry_key), self);
  g_signal_connect_swapped (entry, "chosen", G_CALLBACK (fl_sheet_view_finish_typing), self);
  g_signal_connect_swapped (entry, "left", G_CALLBACK (on_entry_left), self);
  g_signal_connect (self, "notify::has-focus", G_CALLBACK (gtk_widget_queue_draw), NULL);
  g_signal_connect (keys, "key-pressed", G_CALLBACK (on_key_pressed), self);
  gtk_widget_add_controller (GTK_WIDGET (self), keys);
  gtk_widget_set_focusable (GTK_WIDGET (self), TRUE);
  gtk_widget_set_overflow (GTK_WIDGET (self), GTK_OVERFLOW_HIDDEN);
  g_signal_connect_object (adw_style_manager_get_default (), "notify::dark",
                           G_CALLBACK (gtk_widget_queue_draw), self, G_CONNECT_SWAPPED);
}

GtkWidget *
fl_sheet_view_new (FlSheet *sheet)
{
  FlSheetView *self = g_object_new (FL_TYPE_SHEET_VIEW, NULL);

  self->sheet = sheet;
  fl_sheet_layout_init (&self->layout, sheet);
  fl_sheet_view_watch_pointer (self);
  g_signal_connect_object (sheet, "changed", G_CALLBACK (on_sheet_changed), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (sheet, "cursor-moved", G_CALLBACK (on_cursor_moved), self, G_CONNECT_SWAPPED);
  describe_cursor (self);
  return GTK_WIDGET (self);
}
