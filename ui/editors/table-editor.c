#include "ui/editors/table-editor.h"

#include "ui/editors/column-chooser.h"
#include "ui/editors/table-actions.h"
#include "ui/editors/table-words.h"

#include <glib/gi18n.h>

struct _FlTableEditor
{
  AdwBin parent_instance;

  FlSheet *sheet;
  FlSheetView *view;

  GtkLabel *title, *count, *help, *empty_title, *empty_advice;
  GtkWidget *add_button, *empty_state, *context_menu;
  AdwButtonContent *add_content;
  GtkBox *tools;
  GtkEditable *search;
  GtkMenuButton *columns_button;
  GtkScrolledWindow *scroller;
};

G_DEFINE_FINAL_TYPE (FlTableEditor, fl_table_editor, ADW_TYPE_BIN)

static void
on_cursor_moved (FlTableEditor *self)
{
  gboolean is_problem;
  g_autofree char *help = fl_sheet_help (self->sheet, &is_problem);
  g_autofree char *count = fl_sheet_count (self->sheet);

  gtk_label_set_text (self->count, count);
  gtk_label_set_text (self->help, help);
  gtk_widget_set_tooltip_text (GTK_WIDGET (self->help), help);
  gtk_widget_set_css_classes (GTK_WIDGET (self->help),
                              (const char *[]){ is_problem ? "error" : "dim-label", NULL });
  fl_table_actions_update (self);
}

static void
on_sheet_changed (FlTableEditor *self)
{
  g_autofree char *title = fl_sheet_title (self->sheet);
  const char *missing, *advice;

  fl_sheet_advise (self->sheet, &missing, &advice);
  gtk_label_set_text (self->title, title);
  gtk_label_set_ellipsize (self->title,
                           self->sheet->of_one_order ? PANGO_ELLIPSIZE_END : PANGO_ELLIPSIZE_NONE);
  gtk_label_set_text (self->empty_title, missing);
  gtk_label_set_text (self->empty_advice, advice);
  gtk_widget_set_visible (self->empty_state, self->sheet->rows->len == 0);
  gtk_widget_set_sensitive (GTK_WIDGET (self->tools), fl_sheet_has_blank_line (self->sheet));
  on_cursor_moved (self);
}

static void
on_search_changed (FlTableEditor *self)
{
  fl_sheet_set_search (self->sheet, gtk_editable_get_text (self->search));
}

static void
on_search_activated (FlTableEditor *self)
{
  on_search_changed (self);
  gtk_widget_grab_focus (GTK_WIDGET (self->view));
}

static void
on_search_stopped (FlTableEditor *self)
{
  fl_table_editor_end_search (self);
  gtk_widget_grab_focus (GTK_WIDGET (self->view));
}

static void
open_menu_at (FlTableEditor *self, double x, double y)
{
  gtk_widget_translate_coordinates (GTK_WIDGET (self->view), GTK_WIDGET (self), x, y, &x, &y);
  gtk_popover_set_pointing_to (GTK_POPOVER (self->context_menu), &(GdkRectangle){ (int)x, (int)y, 1, 1 });
  gtk_popover_popup (GTK_POPOVER (self->context_menu));
}

static void
open_menu_at_cursor (GtkWidget *widget, const char *action, GVariant *parameter)
{
  FlTableEditor *self = FL_TABLE_EDITOR (widget);
  FlRect cell = fl_sheet_layout_cell (fl_sheet_view_get_layout (self->view), self->sheet->cursor.at);

  open_menu_at (self, cell.x, fl_rect_bottom (cell));
}

static void
focus_search (GtkWidget *widget, const char *action, GVariant *parameter)
{
  gtk_widget_grab_focus (GTK_WIDGET (FL_TABLE_EDITOR (widget)->search));
}

static gboolean
fl_table_editor_grab_focus (GtkWidget *widget)
{
  return gtk_widget_grab_focus (GTK_WIDGET (FL_TABLE_EDITOR (widget)->view));
}

static void
fl_table_editor_dispose (GObject *object)
{
  FlTableEditor *self = FL_TABLE_EDITOR (object);

  if (self->sheet)
    g_signal_handlers_disconnect_by_data (self->sheet, self);
  g_clear_pointer (&self->context_menu, gtk_widget_unparent);
  G_OBJECT_CLASS (fl_table_editor_parent_class)->dispose (object);
  g_clear_object (&self->sheet);
}

static void
fl_table_editor_class_init (FlTableEditorClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = fl_table_editor_dispose;
  widget_class->grab_focus = fl_table_editor_grab_focus;

  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/fairlead/Fairlead/ui/editors/table-editor.ui");
  gtk_widget_class_bind_template_child (widget_class, FlTableEditor, title);
  gtk_widget_class_bind_template_child (widget_class, FlTableEditor, count);
  gtk_widget_class_bind_template_child (widget_class, FlTableEditor, help);
  gtk_widget_class_bind_template_child (widget_class, FlTableEditor, empty_state);
  gtk_widget_class_bind_template_child (widget_class, FlTableEditor, empty_title);
  gtk_widget_class_bind_template_child (widget_class, FlTableEditor, empty_advice);
  gtk_widget_class_bind_template_child (widget_class, FlTableEditor, add_button);
  gtk_widget_class_bind_template_child (widget_class, FlTableEditor, add_content);
  gtk_widget_class_bind_template_child (widget_class, FlTableEditor, context_menu);
  gtk_widget_class_bind_template_child (widget_class, FlTableEditor, tools);
  gtk_widget_class_bind_template_child (widget_class, FlTableEditor, search);
  gtk_widget_class_bind_template_child (widget_class, FlTableEditor, columns_button);
  gtk_widget_class_bind_template_child (widget_class, FlTableEditor, scroller);
  gtk_widget_class_bind_template_callback (widget_class, on_search_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_search_activated);
  gtk_widget_class_bind_template_callback (widget_class, on_search_stopped);

  fl_table_actions_install (widget_class);
  gtk_widget_class_install_action (widget_class, "table.search", NULL, focus_search);
  gtk_widget_class_install_action (widget_class, "table.menu", NULL, open_menu_at_cursor);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_f, GDK_CONTROL_MASK, "table.search", NULL);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Menu, 0, "table.menu", NULL);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_F10, GDK_SHIFT_MASK, "table.menu", NULL);
}

static void
fl_table_editor_init (FlTableEditor *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_widget_set_parent (self->context_menu, GTK_WIDGET (self));
}

static void
name_parts (FlTableEditor *self)
{
  const char *table = _ (self->sheet->table->schema->label);
  /* Translators: names for screen readers; the text is “Sites”, “Fleet” and so on. */
  g_autofree char *grid = g_strdup_printf (_ ("%s table"), table);
  g_autofree char *search = g_strdup_printf (_ ("Search %s"), table);

  adw_button_content_set_label (self->add_content, fl_sheet_add_label (self->sheet));
  gtk_accessible_update_property (GTK_ACCESSIBLE (self->add_button), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  fl_sheet_add_label (self->sheet), -1);
  gtk_accessible_update_property (GTK_ACCESSIBLE (self->view), GTK_ACCESSIBLE_PROPERTY_LABEL, grid, -1);
  gtk_accessible_update_property (GTK_ACCESSIBLE (self->search), GTK_ACCESSIBLE_PROPERTY_LABEL, search, -1);
}

GtkWidget *
fl_table_editor_new (FlSheet *sheet)
{
  FlTableEditor *self = g_object_new (FL_TYPE_TABLE_EDITOR, NULL);

  self->sheet = g_object_ref (sheet);
  self->view = FL_SHEET_VIEW (fl_sheet_view_new (sheet));
  gtk_scrolled_window_set_child (self->scroller, GTK_WIDGET (self->view));
  gtk_menu_button_set_popover (self->columns_button, fl_column_chooser_new (sheet));
  name_parts (self);
  g_signal_connect_swapped (self->view, "context-menu", G_CALLBACK (open_menu_at), self);
  g_signal_connect_swapped (sheet, "changed", G_CALLBACK (on_sheet_changed), self);
  g_signal_connect_swapped (sheet, "cursor-moved", G_CALLBACK (on_cursor_moved), self);
  on_sheet_changed (self);
  return GTK_WIDGET (self);
}

FlSheet *
fl_table_editor_get_sheet (FlTableEditor *self)
{
  return self->sheet;
}

FlSheetView *
fl_table_editor_get_view (FlTableEditor *self)
{
  return self->view;
}

void
fl_table_editor_add_tool (FlTableEditor *self, GtkWidget *tool)
{
  gtk_box_append (self->tools, tool);
}

void
fl_table_editor_end_search (FlTableEditor *self)
{
  gtk_editable_set_text (self->search, "");
  on_search_changed (self);
}
