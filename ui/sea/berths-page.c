#include "ui/sea/berths-page.h"

#include "data/sea/sea-grids.h"
#include "solver/model/format.h"
#include "solver/sea/berth-use.h"
#include "ui/draw/sea-charts.h"
#include "ui/pictures/chart-view.h"
#include "ui/result-table.h"

#include <glib/gi18n.h>

struct _FlBerthsPage
{
  FlStudyPage parent_instance;

  gboolean showing;

  FlResultTable *sites;
  GtkSpinButton *berths;
  FlChartView *chart;
  GtkLabel *summary;
};

G_DEFINE_FINAL_TYPE (FlBerthsPage, fl_berths_page, FL_TYPE_STUDY_PAGE)

static void
show_site (FlBerthsPage *self)
{
  const FlEvaluation *plan = fl_study_page_get_plan (FL_STUDY_PAGE (self));
  int index = fl_result_table_get_picked (self->sites);
  const FlSite *site = &plan->scenario->sites[index];
  g_autoptr (FlBerthLoad) load = fl_berth_load_new (plan, index);
  g_autofree char *summary = fl_berth_load_describe (load, site);

  fl_chart_view_set_chart (self->chart, fl_chart_new_berth_load (plan->scenario, index, load));
  gtk_label_set_text (self->summary, summary);
  self->showing = TRUE;
  gtk_spin_button_set_value (self->berths, site->berths);
  self->showing = FALSE;
}

static void
on_berths_edited (FlBerthsPage *self)
{
  double berths = gtk_spin_button_get_value (self->berths);

  if (!self->showing)
    fl_study_page_edit_site (FL_STUDY_PAGE (self), fl_result_table_get_picked (self->sites),
                             (const char *const[]){ "berths" }, &berths, 1, _ ("Change berths"));
}

static void
add_site (FlBerthsPage *self, const FlEvaluation *plan, int index)
{
  const FlSite *site = &plan->scenario->sites[index];
  g_autoptr (FlBerthLoad) load = fl_berth_load_new (plan, index);

  fl_result_table_add_row (self->sites, index, g_strdup (site->name),
                           site->berths > 0 ? fl_format_number (site->berths, 0) : g_strdup ("–"),
                           fl_format_number (load->peak, 0),
                           load->full_h > 0 ? fl_format_duration (load->full_h) : g_strdup ("–"));
}

static void
refresh (FlStudyPage *page)
{
  FlBerthsPage *self = FL_BERTHS_PAGE (page);
  const FlEvaluation *plan = fl_study_page_get_plan (page);
  int picked = fl_result_table_get_picked (self->sites);

  fl_result_table_clear (self->sites);
  for (int s = 0; s < plan->scenario->n_sites; s++)
    if (fl_site_has_quay (&plan->scenario->sites[s]))
      add_site (self, plan, s);
  fl_result_table_pick (self->sites, picked);

  gboolean any = fl_result_table_get_picked (self->sites) >= 0;
  fl_study_page_show_empty (page, "fl-berth-symbolic", any ? NULL : _ ("No Ports"),
                            _ ("Add a base or a terminal under Sites."));
  if (any)
    show_site (self);
}

static GPtrArray *
tabulate (FlStudyPage *page)
{
  return fl_berth_grids (fl_study_page_get_plan (page));
}

static void
fl_berths_page_class_init (FlBerthsPageClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  FL_STUDY_PAGE_CLASS (klass)->refresh = refresh;
  FL_STUDY_PAGE_CLASS (klass)->tabulate = tabulate;
  FL_STUDY_PAGE_CLASS (klass)->file_name = N_ ("Berths");
  gtk_widget_class_set_template_from_resource (widget_class, "/org/fairlead/Fairlead/ui/sea/berths-page.ui");
  gtk_widget_class_bind_template_child (widget_class, FlBerthsPage, sites);
  gtk_widget_class_bind_template_child (widget_class, FlBerthsPage, berths);
  gtk_widget_class_bind_template_child (widget_class, FlBerthsPage, chart);
  gtk_widget_class_bind_template_child (widget_class, FlBerthsPage, summary);
  gtk_widget_class_bind_template_callback (widget_class, show_site);
  gtk_widget_class_bind_template_callback (widget_class, on_berths_edited);
}

static void
fl_berths_page_init (FlBerthsPage *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  fl_result_table_add_names (self->sites, _ ("Site"));
  fl_result_table_add_figures (self->sites, _ ("Berths"));
  fl_result_table_add_figures (self->sites, _ ("Peak"));
  fl_result_table_add_figures (self->sites, _ ("All Taken"));
}

GtkWidget *
fl_berths_page_new (FlDocument *document)
{
  return g_object_new (FL_TYPE_BERTHS_PAGE, "document", document, NULL);
}
