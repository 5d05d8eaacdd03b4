#include "ui/result-table.h"

struct _FlResultTable
{
  AdwBin parent_instance;

  GtkColumnView *view;
  GListStore *rows; /* of plain objects that carry "key" and "cells" */
  GtkSingleSelection *selection;
  int n_columns;
  gboolean quiet;
};

G_DEFINE_FINAL_TYPE (FlResultTable, fl_result_table, ADW_TYPE_BIN)

static guint picked_signal;

static void
set_up_name (GtkSignalListItemFactory *factory, GtkListItem *item)
{
  gtk_list_item_set_child (item, g_object_new (GTK_TYPE_LABEL, "xalign", 0.0, "ellipsize",
                                               PANGO_ELLIPSIZE_END, "width-chars", 8, NULL));
}

static void
set_up_figure (GtkSignalListItemFactory *factory, GtkListItem *item)
{
  GtkWidget *label = g_object_new (GTK_TYPE_LABEL, "xalign", 1.0, "margin-start", 18, NULL);

  gtk_widget_add_css_class (label, "numeric");
  gtk_list_item_set_child (item, label);
}

static void
bind_cell (GtkSignalListItemFactory *factory, GtkListItem *item, gpointer column)
{
  char **cells = g_object_get_data (gtk_list_item_get_item (item), "cells");
  gtk_label_set_text (GTK_LABEL (gtk_list_item_get_child (item)), cells[GPOINTER_TO_INT (column)]);
}

/* A column view has no setting for this, so the heading is found among its children. */
static void
align_last_heading_right (GtkColumnView *view)
{
  GtkWidget *heading = gtk_widget_get_last_child (gtk_widget_get_first_child (GTK_WIDGET (view)));
  GtkWidget *content = heading ? gtk_widget_get_first_child (heading) : NULL;

  if (!content)
    return;
  gtk_widget_set_halign (content, GTK_ALIGN_END);
  gtk_widget_set_margin_start (content, 18);
}

static void
add_column (FlResultTable *self, const char *title, gboolean names)
{
  GtkListItemFactory *factory = gtk_signal_list_item_factory_new ();

  g_signal_connect (factory, "setup", G_CALLBACK (names ? set_up_name : set_up_figure), NULL);
  g_signal_connect (factory, "bind", G_CALLBACK (bind_cell), GINT_TO_POINTER (self->n_columns++));
  g_autoptr (GtkColumnViewColumn) column = gtk_column_view_column_new (title, factory);
  gtk_column_view_column_set_expand (column, names);
  gtk_column_view_append_column (self->view, column);
}

void
fl_result_table_add_names (FlResultTable *self, const char *title)
{
  add_column (self, title, TRUE);
}

void
fl_result_table_add_figures (FlResultTable *self, const char *title)
{
  add_column (self, title, FALSE);
  align_last_heading_right (self->view);
}

void
fl_result_table_clear (FlResultTable *self)
{
  self->quiet = TRUE;
  g_list_store_remove_all (self->rows);
  self->quiet = FALSE;
}

void
fl_result_table_add_row (FlResultTable *self, int key, ...)
{
  g_autoptr (GObject) row = g_object_new (G_TYPE_OBJECT, NULL);
  char **cells = g_new0 (char *, self->n_columns + 1);
  va_list texts;

  va_start (texts, key);
  for (int c = 0; c < self->n_columns; c++)
    cells[c] = va_arg (texts, char *);
  va_end (texts);
  g_object_set_data (row, "key", GINT_TO_POINTER (key));
  g_object_set_data_full (row, "cells", cells, (GDestroyNotify)g_strfreev);
  g_list_store_append (self->rows, row);
}

static int
key_of (GObject *row)
{
  return row ? GPOINTER_TO_INT (g_object_get_data (row, "key")) : -1;
}

int
fl_result_table_get_picked (FlResultTable *self)
{
  return key_of (gtk_single_selection_get_selected_item (self->selection));
}

void
fl_result_table_pick (FlResultTable *self, int key)
{
  guint found = 0;

  for (guint i = 0; i < g_list_model_get_n_items (G_LIST_MODEL (self->rows)); i++)
    {
      g_autoptr (GObject) row = g_list_model_get_item (G_LIST_MODEL (self->rows), i);
      if (key_of (row) == key)
        found = i;
    }
  self->quiet = TRUE;
  gtk_single_selection_set_selected (self->selection, found);
  self->quiet = FALSE;
}

static void
on_selection_changed (FlResultTable *self)
{
  if (!self->quiet && fl_result_table_get_picked (self) >= 0)
    g_signal_emit (self, picked_signal, 0);
}

static void
fl_result_table_class_init (FlResultTableClass *klass)
{
  picked_signal =
      g_signal_new ("picked", FL_TYPE_RESULT_TABLE, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
}

static void
fl_result_table_init (FlResultTable *self)
{
  self->rows = g_list_store_new (G_TYPE_OBJECT);
  self->selection = gtk_single_selection_new (G_LIST_MODEL (self->rows));
  gtk_single_selection_set_autoselect (self->selection, FALSE);
  g_signal_connect_object (self->selection, "selection-changed", G_CALLBACK (on_selection_changed), self,
                           G_CONNECT_SWAPPED);
  self->view = GTK_COLUMN_VIEW (gtk_column_view_new (GTK_SELECTION_MODEL (self->selection)));
  gtk_column_view_set_reorderable (self->view, FALSE);

  GtkWidget *scroller = g_object_new (GTK_TYPE_SCROLLED_WINDOW, "child", self->view, "vexpand", TRUE,
                                      "hscrollbar-policy", GTK_POLICY_NEVER, NULL);
  adw_bin_set_child (ADW_BIN (self), g_object_new (GTK_TYPE_FRAME, "child", scroller, NULL));
}
