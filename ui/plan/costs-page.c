#include "ui/plan/costs-page.h"

#include "solver/model/format.h"
#include "ui/draw/wording.h"
#include "ui/pictures/chart-view.h"
#include "ui/plan/figures.h"
#include "ui/result-table.h"

#include <glib/gi18n.h>

#define CHART_HEIGHT 180

struct _FlCostsPage
{
  GtkBox parent_instance;

  FlViewState *state;
  FlChartView *chart;
  FlResultTable *table;
};

G_DEFINE_FINAL_TYPE (FlCostsPage, fl_costs_page, GTK_TYPE_BOX)

static char *
format_if_known (double tonnes)
{
  return tonnes > 0 ? fl_format_tonnes (tonnes) : g_strdup ("–");
}

static void
add_voyage (FlCostsPage *self, const FlEvaluation *evaluation, int voyage)
{
  const FlSettings *settings = &evaluation->scenario->settings;
  const FlVoyageReport *report = &evaluation->voyages[voyage];

  fl_result_table_add_row (self->table, voyage, fl_voyage_title (evaluation, voyage),
                           fl_format_duration (report->sailing_h + report->idle_h),
                           fl_format_distance (settings, report->distance),
                           fl_format_share (report->deck_use), format_if_known (report->fuel_t),
                           format_if_known (report->co2_t), fl_format_money (settings, report->cost.total));
}

static void
follow_selection (FlCostsPage *self)
{
  int voyage = fl_view_state_get_selection (self->state).voyage;

  if (gtk_widget_get_mapped (GTK_WIDGET (self)) && voyage != FL_NONE)
    fl_result_table_pick (self->table, voyage);
}

static void
refresh (FlCostsPage *self)
{
  const FlEvaluation *evaluation = fl_view_state_get_evaluation (self->state);

  if (!gtk_widget_get_mapped (GTK_WIDGET (self)))
    return;
  fl_chart_view_set_chart (self->chart, fl_chart_new_costs (&evaluation, NULL, 1));
  fl_result_table_clear (self->table);
  for (int v = 0; v < evaluation->plan->n_voyages; v++)
    add_voyage (self, evaluation, v);
  follow_selection (self);
}

static void
on_picked (FlCostsPage *self)
{
  fl_view_state_select_voyage (self->state, fl_result_table_get_picked (self->table));
}

static void
fl_costs_page_finalize (GObject *object)
{
  g_clear_object (&FL_COSTS_PAGE (object)->state);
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
  const char *titles[] = {
    _ ("Duration"), _ ("Distance"), _ ("Deck use"), _ ("Fuel"), _ ("CO₂"), _ ("Cost")
  };

  self->chart = g_object_new (FL_TYPE_CHART_VIEW, "height-request", CHART_HEIGHT, "vexpand", FALSE, NULL);
  self->table = g_object_new (FL_TYPE_RESULT_TABLE, "vexpand", TRUE, NULL);
  fl_result_table_add_names (self->table, _ ("Voyage"));
  for (guint i = 0; i < G_N_ELEMENTS (titles); i++)
    fl_result_table_add_figures (self->table, titles[i]);
  gtk_box_append (GTK_BOX (self), GTK_WIDGET (self->chart));
  gtk_box_append (GTK_BOX (self), gtk_separator_new (GTK_ORIENTATION_HORIZONTAL));
  gtk_box_append (GTK_BOX (self), GTK_WIDGET (self->table));
  g_signal_connect_object (self->table, "picked", G_CALLBACK (on_picked), self, G_CONNECT_SWAPPED);
  g_signal_connect_after (self, "map", G_CALLBACK (refresh), NULL);
}

GtkWidget *
fl_costs_page_new (FlViewState *state)
{
  FlCostsPage *self = g_object_new (FL_TYPE_COSTS_PAGE, "orientation", GTK_ORIENTATION_VERTICAL, NULL);

  self->state = g_object_ref (state);
  g_signal_connect_object (state, "evaluation-changed", G_CALLBACK (refresh), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (state, "selection-changed", G_CALLBACK (follow_selection), self,
                           G_CONNECT_SWAPPED);
  return GTK_WIDGET (self);
}
