#include "ui/editors/table-page.h"

#include "ui/editors/sheet-edits.h"
#include "ui/editors/sheet-selection.h"
#include "ui/editors/table-actions.h"
#include "ui/pictures/map-view.h"

#include <glib/gi18n.h>

struct _FlTablePage
{
  AdwBin parent_instance;

  FlDocument *document;
  FlTableId id;

  /* Made when they are first needed. */
  FlTableEditor *editor;
  FlTableEditor *items; /* under the orders */
  FlMapView *map;       /* beside the sites */

  FlSelection selection; /* as it was last seen */
  gint64 placing_id;     /* the site that waits for a click on the map; 0 for a new one */
  gboolean sharing;      /* the cursor and the shared selection are being brought in step */
};

G_DEFINE_FINAL_TYPE (FlTablePage, fl_table_page, ADW_TYPE_BIN)

static FlSheet *
sheet_of (FlTablePage *self)
{
  return fl_table_editor_get_sheet (self->editor);
}

static gint64
cursor_id (FlSheet *sheet)
{
  int row = fl_sheet_row (sheet, sheet->cursor.at.line);

  return row < 0 ? 0 : sheet->table->rows[row].id;
}

static void
share_cursor (FlSheet *sheet, FlTablePage *self)
{
  if (self->sharing)
    return;
  self->sharing = TRUE;
  fl_sheet_share_cursor (sheet);
  self->sharing = FALSE;
}

static void
follow_selection (FlTablePage *self)
{
  /* While the tables change, the selection shifts before the sheets have caught up. */
  if (self->sharing || !gtk_widget_get_mapped (GTK_WIDGET (self)) || !fl_sheet_is_current (sheet_of (self)))
    return;
  self->sharing = TRUE;
  fl_sheet_follow_selection (sheet_of (self));
  if (self->items)
    fl_sheet_follow_selection (fl_table_editor_get_sheet (self->items));
  self->sharing = FALSE;
}

/* During a run the selected work moves from voyage to voyage, which must not disturb the cursor. */
static void
on_selection_changed (FlTablePage *self)
{
  FlSelection selection = fl_view_state_get_selection (fl_document_get_view_state (self->document));

  selection.voyage = FL_NONE;
  if (selection.job != FL_NONE)
    selection.vessel = FL_NONE;
  if (!fl_selection_equal (selection, self->selection))
    follow_selection (self);
  self->selection = selection;
}

static FlTableEditor *
new_editor (FlTablePage *self, FlTableId id)
{
  g_autoptr (FlSheet) sheet = fl_sheet_new (self->document, id);
  FlTableEditor *editor = FL_TABLE_EDITOR (fl_table_editor_new (sheet));

  if (id == FL_TABLE_ITEMS)
    fl_table_editor_add_tool (editor, fl_catalogue_button_new ());
  if (id == FL_TABLE_DISTANCES)
    fl_table_editor_add_tool (editor,
                              g_object_new (GTK_TYPE_BUTTON, "label", _ ("Find Sea Distances"), "has-frame",
                                            FALSE, "action-name", "project.sea-distances", "tooltip-text",
                                            _ ("Route the legs that cross land round the coastline"), NULL));
  if (fl_table_schema_family (fl_table_schema (id)))
    fl_table_editor_add_tool (editor, fl_member_button_new (id));
  g_signal_connect_object (sheet, "cursor-moved", G_CALLBACK (share_cursor), self, 0);
  return editor;
}

static void
show_items_of_order (FlTablePage *self)
{
  fl_sheet_set_order (fl_table_editor_get_sheet (self->items), cursor_id (sheet_of (self)));
}

static void
switch_editor (GtkWidget *widget, const char *action, GVariant *parameter)
{
  FlTablePage *self = FL_TABLE_PAGE (widget);
  gboolean in_items = self->items && gtk_widget_get_focus_child (GTK_WIDGET (self->items));
  FlTableEditor *from = in_items ? self->items : self->editor;

  if (self->items && fl_sheet_view_finish_typing (fl_table_editor_get_view (from)))
    gtk_widget_grab_focus (GTK_WIDGET (in_items ? self->editor : self->items));
}

static GtkWidget *
new_items_pane (FlTablePage *self)
{
  self->items = new_editor (self, FL_TABLE_ITEMS);
  g_signal_connect_object (sheet_of (self), "changed", G_CALLBACK (show_items_of_order), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (sheet_of (self), "cursor-moved", G_CALLBACK (show_items_of_order), self,
                           G_CONNECT_SWAPPED);
  show_items_of_order (self);
  return GTK_WIDGET (self->items);
}

static void
on_place_clicked (FlTablePage *self)
{
  FlSheet *sheet = sheet_of (self);
  int row, site = FL_NONE;

  if (!fl_sheet_view_finish_typing (fl_table_editor_get_view (self->editor)))
    return;
  row = fl_sheet_row (sheet, sheet->cursor.at.line);
  if (row >= 0)
    site = fl_scenario_find_site (fl_document_get_evaluation (self->document)->scenario,
                                  fl_table_text (sheet->table, row, 0));
  self->placing_id = cursor_id (sheet);
  fl_map_view_place_site (self->map, site);
}

static void
on_site_placed (FlTablePage *self, int site, double x, double y)
{
  FlSheet *sheet = sheet_of (self);
  g_autoptr (GError) error = NULL;
  gint64 id = self->placing_id;

  if (site != FL_NONE)
    {
      int row = fl_table_find_name (sheet->table,
                                    fl_document_get_evaluation (self->document)->scenario->sites[site].name);

      if (row < 0)
        return;
      id = sheet->table->rows[row].id;
    }
  fl_sheet_place_site (sheet, id, (FlPoint){ x, y }, &error);
  fl_table_editor_report (self->editor, error);
  share_cursor (sheet, self);
  gtk_widget_grab_focus (GTK_WIDGET (self->editor));
}

static GtkWidget *
new_map_pane (FlTablePage *self)
{
  GtkWidget *place =
      g_object_new (GTK_TYPE_BUTTON, "label", _ ("Place on Map"), "has-frame", FALSE, "tooltip-text",
                    _ ("Click on the map to give this row’s site its position. On the blank row, "
                       "this adds a site."),
                    NULL);

  self->map = FL_MAP_VIEW (fl_map_view_new (fl_document_get_view_state (self->document)));
  fl_map_view_set_sites_movable (self->map, fl_sheet_has_blank_line (sheet_of (self)));
  g_signal_connect_swapped (self->map, "site-placed", G_CALLBACK (on_site_placed), self);
  g_signal_connect_swapped (place, "clicked", G_CALLBACK (on_place_clicked), self);
  fl_table_editor_add_tool (self->editor, place);
  return GTK_WIDGET (self->map);
}

static void
ensure_built (FlTablePage *self)
{
  gboolean has_map = self->id == FL_TABLE_SITES;
  GtkWidget *pane;

  if (self->editor)
    return;
  self->editor = new_editor (self, self->id);
  g_signal_connect_object (fl_document_get_view_state (self->document), "selection-changed",
                           G_CALLBACK (on_selection_changed), self, G_CONNECT_SWAPPED);
  if (self->id != FL_TABLE_ORDERS && !has_map)
    {
      adw_bin_set_child (ADW_BIN (self), GTK_WIDGET (self->editor));
      return;
    }
  pane = has_map ? new_map_pane (self) : new_items_pane (self);
  gtk_widget_set_size_request (pane, 340, 240);
  gtk_widget_set_size_request (GTK_WIDGET (self->editor), has_map ? 720 : -1, 340);
  adw_bin_set_child (ADW_BIN (self),
                     g_object_new (GTK_TYPE_PANED, "orientation",
                                   has_map ? GTK_ORIENTATION_HORIZONTAL : GTK_ORIENTATION_VERTICAL,
                                   "start-child", self->editor, "end-child", pane, "resize-start-child",
                                   !has_map, "shrink-start-child", FALSE, NULL));
}

static void
fl_table_page_map (GtkWidget *widget)
{
  ensure_built (FL_TABLE_PAGE (widget));
  GTK_WIDGET_CLASS (fl_table_page_parent_class)->map (widget);
  follow_selection (FL_TABLE_PAGE (widget));
}

static gboolean
fl_table_page_grab_focus (GtkWidget *widget)
{
  ensure_built (FL_TABLE_PAGE (widget));
  return gtk_widget_grab_focus (GTK_WIDGET (FL_TABLE_PAGE (widget)->editor));
}

static void
fl_table_page_finalize (GObject *object)
{
  g_object_unref (FL_TABLE_PAGE (object)->document);
  G_OBJECT_CLASS (fl_table_page_parent_class)->finalize (object);
}

static void
fl_table_page_class_init (FlTablePageClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = fl_table_page_finalize;
  widget_class->map = fl_table_page_map;
  widget_class->grab_focus = fl_table_page_grab_focus;
  gtk_widget_class_install_action (widget_class, "table.switch", NULL, switch_editor);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_F7, 0, "table.switch", NULL);
}

static void
fl_table_page_init (FlTablePage *self)
{
}

GtkWidget *
fl_table_page_new (FlDocument *document, FlTableId table)
{
  FlTablePage *self = g_object_new (FL_TYPE_TABLE_PAGE, NULL);

  self->document = g_object_ref (document);
  self->id = table;
  return GTK_WIDGET (self);
}

void
fl_table_page_reveal (FlTablePage *self, gint64 row_id, int column)
{
  gtk_widget_grab_focus (GTK_WIDGET (self));
  fl_table_editor_end_search (self->editor);
  fl_sheet_reveal (sheet_of (self), fl_table_find_id (sheet_of (self)->table, row_id), column);
}
