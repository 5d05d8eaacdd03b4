#include "ui/plan/costs-page.h"

#include "solver/model/format.h"
#include "ui/chart-view.h"
#include "ui/draw/wording.h"
#include "ui/plan/figures.h"

#include <glib/gi18n.h>

#define CHART_HEIGHT 190

typedef enum
{
  VOYAGE,
  DURATION,
  DISTANCE,
  DECK_USE,
  FUEL,
  CO2,
  LATENESS,
  COST,
  N_COLUMNS
} Column;

struct _FlCostsPage
{
  GtkBox parent_instance;

  FlDocument *document;
  GtkWidget *chart;
  GtkColumnViewColumn *columns[N_COLUMNS];
  GListStore *rows; /* an object for each voyage, with its texts as "cells" */
};

G_DEFINE_FINAL_TYPE (FlCostsPage, fl_costs_page, GTK_TYPE_BOX)

static GObject *
new_row (const FlEvaluation *evaluation, int voyage)
{
  const FlSettings *settings = &evaluation->scenario->settings;
  const FlVoyageReport *report = &evaluation->voyages[voyage];
  GObject *row = g_object_new (G_TYPE_OBJECT, NULL);
  char **cells = g_new0 (char *, N_COLUMNS + 1);

  cells[VOYAGE] = fl_voyage_title (evaluation, voyage);
  cells[DURATION] = fl_format_duration (report->sailing_h + report->idle_h);
  cells[DISTANCE] = fl_format_distance (settings, report->distance);
  cells[DECK_USE] = fl_format_share (report->deck_use);
  cells[FUEL] = fl_format_tonnes (report->fuel_t);
  cells[CO2] = fl_format_tonnes (report->co2_t);
  cells[LATENESS] = fl_format_money (settings, report->cost.lateness);
  cells[COST] = fl_format_money (settings, report->cost.total);
  g_object_set_data_full (row, "cells", cells, (GDestroyNotify)g_strfreev);
  return row;
}

static void
refresh (FlCostsPage *self)
{
  const FlEvaluation *evaluation = fl_document_get_evaluation (self->document);
  g_autoptr (GPtrArray) rows = g_ptr_array_new_with_free_func (g_object_unref);

  if (!gtk_widget_get_mapped (GTK_WIDGET (self)))
    return;
  fl_chart_view_set_chart (FL_CHART_VIEW (self->chart), fl_chart_new_costs (&evaluation, NULL, 1));
  for (int v = 0; v < evaluation->plan->n_voyages; v++)
    g_ptr_array_add (rows, new_row (evaluation, v));
  g_list_store_splice (self->rows, 0, g_list_model_get_n_items (G_LIST_MODEL (self->rows)), rows->pdata,
                       rows->len);
  gtk_column_view_column_set_visible (self->columns[DECK_USE],
                                      fl_figure_applies (FL_FIGURE_DECK_USE, evaluation));
  gtk_column_view_column_set_visible (self->columns[FUEL], fl_figure_applies (FL_FIGURE_FUEL, evaluation));
  gtk_column_view_column_set_visible (self->columns[CO2], fl_figure_applies (FL_FIGURE_CO2, evaluation));
  gtk_column_view_column_set_visible (self->columns[LATENESS],
                                      fl_figure_applies (FL_FIGURE_LATENESS_COST, evaluation));
}

static void
on_setup (GtkListItemFactory *factory, GtkListItem *item, gpointer column)
{
  GtkWidget *label = gtk_label_new (NULL);
  gboolean is_name = GPOINTER_TO_INT (column) == VOYAGE;

  gtk_label_set_xalign (GTK_LABEL (label), is_name ? 0 : 1);
  gtk_widget_add_css_class (label, "numeric");
  gtk_list_item_set_child (item, label);
}

static void
on_bind (GtkListItemFactory *factory, GtkListItem *item, gpointer column)
{
  char **cells = g_object_get_data (gtk_list_item_get_item (item), "cells");

  gtk_label_set_text (GTK_LABEL (gtk_list_item_get_child (item)), cells[GPOINTER_TO_INT (column)]);
}

static void
on_activate (FlCostsPage *self, guint position)
{
  fl_view_state_select_voyage (fl_document_get_view_state (self->document), (int)position);
}

static GtkWidget *
new_table (FlCostsPage *self)
{
  const char *titles[N_COLUMNS] = {
    _("Voyage"), _("Duration"), _("Distance"), _("Deck use"),
                                                     _("Fuel"),   _("CO₂"),      _("Lateness"), _("Total cost") };
  GtkWidget *table =
      gtk_column_view_new (GTK_SELECTION_MODEL (gtk_no_selection_new (G_LIST_MODEL (self->rows))));

  for (int c = 0; c < N_COLUMNS; c++)
    {
      GtkListItemFactory *factory = gtk_signal_list_item_factory_new ();
      g_autoptr (GtkColumnViewColumn) column = gtk_column_view_column_new (titles[c], factory);

      g_signal_connect (factory, "setup", G_CALLBACK (on_setup), GINT_TO_POINTER (c));
      g_signal_connect (factory, "bind", G_CALLBACK (on_bind), GINT_TO_POINTER (c));
      gtk_column_view_column_set_expand (column, c == VOYAGE);
      gtk_column_view_append_column (GTK_COLUMN_VIEW (table), column);
      self->columns[c] = column;
    }
  g_object_set (table, "single-click-activate", TRUE, "reorderable", FALSE, NULL);
  gtk_widget_add_css_class (table, "data-table");
  g_signal_connect_object (table, "activate", G_CALLBACK (on_activate), self, G_CONNECT_SWAPPED);
  return g_object_new (GTK_TYPE_SCROLLED_WINDOW, "child", table, "vexpand", TRUE, NULL);
}

static void
fl_costs_page_finalize (GObject *object)
{
  g_clear_object (&FL_COSTS_PAGE (object)->document);
  G_OBJECT_CLASS (fl_costs_page_parent_class)->finalize (object);
}

static void
fl_costs_page_class_init (FlCostsPageClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = fl_costs_page_finalize;
}

static void
fl_costs_page_init (FlCostsPage *self)
{
  self->rows = g_list_store_new (G_TYPE_OBJECT);
  self->chart = g_object_new (FL_TYPE_CHART_VIEW, "height-request", CHART_HEIGHT, "vexpand", FALSE, NULL);
  gtk_box_append (GTK_BOX (self), self->chart);
  gtk_box_append (GTK_BOX (self), gtk_separator_new (GTK_ORIENTATION_HORIZONTAL));
  gtk_box_append (GTK_BOX (self), new_table (self));
  g_signal_connect_after (self, "map", G_CALLBACK (refresh), NULL);
}

GtkWidget *
fl_costs_page_new (FlDocument *document)
{
  FlCostsPage *self = g_object_new (FL_TYPE_COSTS_PAGE, "orientation", GTK_ORIENTATION_VERTICAL, NULL);

  self->document = g_object_ref (document);
  g_signal_connect_object (fl_document_get_view_state (document), "evaluation-changed", G_CALLBACK (refresh),
                           self, G_CONNECT_SWAPPED);
  return GTK_WIDGET (self);
}
