#include "ui/sea/tanks-page.h"

#include "data/sea/sea-grids.h"
#include "data/sea/sea-tables.h"
#include "solver/model/format.h"
#include "solver/sea/tanks.h"
#include "ui/draw/sea-charts.h"
#include "ui/pictures/chart-view.h"
#include "ui/result-table.h"

#include <glib/gi18n.h>

struct _FlTanksPage
{
  FlStudyPage parent_instance;

  gboolean showing;

  FlResultTable *sites;
  GtkSpinButton *storage, *stock, *production, *parcel;
  GtkSpinButton *days, *service, *late_cost;
  FlChartView *chart;
  GtkLabel *summary;
  GtkButton *create_button;
};

G_DEFINE_FINAL_TYPE (FlTanksPage, fl_tanks_page, FL_TYPE_STUDY_PAGE)

static double
horizon (FlTanksPage *self)
{
  return 24 * gtk_spin_button_get_value (self->days);
}

static void
show_level (FlTanksPage *self, const FlEvaluation *plan, int index)
{
  const FlSite *site = &plan->scenario->sites[index];

  if (!fl_site_has_tanks (site))
    {
      fl_chart_view_set_chart (self->chart, NULL);
      gtk_label_set_text (self->summary,
                          _ ("Enter the storage and the production to see the level under the plan."));
      return;
    }

  g_autoptr (FlTankLevel) level = fl_tank_level_new (plan, index, horizon (self));
  g_autofree char *summary = fl_tank_level_describe (level, &plan->scenario->settings);

  fl_chart_view_set_chart (self->chart, fl_chart_new_tank_level (plan->scenario, index, level));
  gtk_label_set_text (self->summary, summary);
}

static void
show_site (FlTanksPage *self)
{
  int index = fl_result_table_get_picked (self->sites);
  if (index < 0)
    return;

  const FlEvaluation *plan = fl_study_page_get_plan (FL_STUDY_PAGE (self));
  const FlSite *site = &plan->scenario->sites[index];
  g_autoptr (GArray) offtakes = fl_tanks_offtakes (plan->scenario, index, horizon (self));
  g_autofree char *create =
      g_strdup_printf (ngettext ("_Create %u Offtake", "_Create %u Offtakes", offtakes->len), offtakes->len);

  self->showing = TRUE;
  gtk_spin_button_set_value (self->storage, site->storage_m3);
  gtk_spin_button_set_value (self->stock, site->stock_m3);
  gtk_spin_button_set_value (self->production, site->production_m3_per_day);
  gtk_spin_button_set_value (self->parcel, site->parcel_m3);
  self->showing = FALSE;
  show_level (self, plan, index);
  gtk_button_set_label (self->create_button, offtakes->len > 0 ? create : _ ("_Create Offtakes"));
  gtk_widget_set_sensitive (GTK_WIDGET (self->create_button), offtakes->len > 0);
  gtk_widget_set_tooltip_text (GTK_WIDGET (self->create_button),
                               site->parcel_m3 > 0
                                   ? _ ("Add an order for each parcel that no offtake lifts yet")
                                   : _ ("Enter the size of a parcel first"));
}

/* Neither the stock nor a parcel can exceed the storage. */
static void
on_tanks_edited (FlTanksPage *self)
{
  static const char *const keys[] = { "storage_m3", "stock_m3", "production_m3_per_day", "parcel_m3" };
  double storage = gtk_spin_button_get_value (self->storage);
  double most = storage > 0 ? storage : INFINITY;
  double values[] = { storage, fmin (most, gtk_spin_button_get_value (self->stock)),
                      gtk_spin_button_get_value (self->production),
                      fmin (most, gtk_spin_button_get_value (self->parcel)) };

  if (self->showing)
    return;
  fl_study_page_edit_site (FL_STUDY_PAGE (self), fl_result_table_get_picked (self->sites), keys, values,
                           G_N_ELEMENTS (keys), _ ("Change tanks"));
  show_site (self);
}

static void
on_create_clicked (FlTanksPage *self)
{
  FlDocument *document = fl_study_page_get_document (FL_STUDY_PAGE (self));
  const FlScenario *scenario = fl_study_page_get_plan (FL_STUDY_PAGE (self))->scenario;
  g_autoptr (FlTables) draft = fl_project_draft (fl_document_get_project (document));
  FlOfftakeTerms terms = fl_offtake_terms_suggest (scenario);

  terms.service_h = gtk_spin_button_get_value (self->service);
  terms.late_cost_per_h = gtk_spin_button_get_value (self->late_cost);
  int count = fl_tables_add_offtakes (draft, scenario, fl_result_table_get_picked (self->sites),
                                      horizon (self), terms);
  g_autofree char *message =
      g_strdup_printf (ngettext ("%d offtake added. Plan again to serve it.",
                                 "%d offtakes added. Plan again to serve them.", count),
                       count);

  if (fl_document_commit_tables (document, draft, _ ("Create offtakes")))
    fl_document_tell (document, message, TRUE);
}

static char *
describe_stops (FlTanksPage *self, const FlEvaluation *plan, int site)
{
  if (!fl_site_has_tanks (&plan->scenario->sites[site]))
    return g_strdup ("–");

  g_autoptr (FlTankLevel) level = fl_tank_level_new (plan, site, horizon (self));
  return level->stops->len > 0 ? fl_format_duration (level->stopped_h) : g_strdup (_ ("never"));
}

static void
refresh (FlStudyPage *page)
{
  FlTanksPage *self = FL_TANKS_PAGE (page);
  const FlEvaluation *plan = fl_study_page_get_plan (page);
  int picked = fl_result_table_get_picked (self->sites);

  fl_result_table_clear (self->sites);
  for (int s = 0; s < plan->scenario->n_sites; s++)
    {
      const FlSite *site = &plan->scenario->sites[s];
      if (site->kind == FL_SITE_FPSO || fl_site_has_tanks (site))
        fl_result_table_add_row (self->sites, s, g_strdup (site->name), describe_stops (self, plan, s));
      if (picked < 0 && fl_site_has_tanks (site))
        picked = s;
    }
  fl_result_table_pick (self->sites, picked);
  fl_study_page_show_empty (page, "fl-tank-symbolic",
                            fl_result_table_get_picked (self->sites) >= 0 ? NULL : _ ("No FPSO"),
                            _ ("Add a site of the kind FPSO to follow its tanks and create its offtakes."));
  show_site (self);
}

static GPtrArray *
tabulate (FlStudyPage *page)
{
  return fl_tank_grids (fl_study_page_get_plan (page), horizon (FL_TANKS_PAGE (page)));
}

static void
fl_tanks_page_constructed (GObject *object)
{
  FlTanksPage *self = FL_TANKS_PAGE (object);
  const FlEvaluation *plan = fl_study_page_get_plan (FL_STUDY_PAGE (self));
  FlOfftakeTerms terms = fl_offtake_terms_suggest (plan->scenario);

  G_OBJECT_CLASS (fl_tanks_page_parent_class)->constructed (object);
  gtk_spin_button_set_value (self->days, ceil (fl_tanks_horizon (plan) / 24));
  gtk_spin_button_set_value (self->service, terms.service_h);
  gtk_spin_button_set_value (self->late_cost, terms.late_cost_per_h);
}

static void
fl_tanks_page_class_init (FlTanksPageClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->constructed = fl_tanks_page_constructed;
  FL_STUDY_PAGE_CLASS (klass)->refresh = refresh;
  FL_STUDY_PAGE_CLASS (klass)->tabulate = tabulate;
  FL_STUDY_PAGE_CLASS (klass)->file_name = N_ ("Tank Levels");
  gtk_widget_class_set_template_from_resource (widget_class, "/org/fairlead/Fairlead/ui/sea/tanks-page.ui");
  gtk_widget_class_bind_template_child (widget_class, FlTanksPage, sites);
  gtk_widget_class_bind_template_child (widget_class, FlTanksPage, storage);
  gtk_widget_class_bind_template_child (widget_class, FlTanksPage, stock);
  gtk_widget_class_bind_template_child (widget_class, FlTanksPage, production);
  gtk_widget_class_bind_template_child (widget_class, FlTanksPage, parcel);
  gtk_widget_class_bind_template_child (widget_class, FlTanksPage, days);
  gtk_widget_class_bind_template_child (widget_class, FlTanksPage, service);
  gtk_widget_class_bind_template_child (widget_class, FlTanksPage, late_cost);
  gtk_widget_class_bind_template_child (widget_class, FlTanksPage, chart);
  gtk_widget_class_bind_template_child (widget_class, FlTanksPage, summary);
  gtk_widget_class_bind_template_child (widget_class, FlTanksPage, create_button);
  gtk_widget_class_bind_template_callback (widget_class, refresh);
  gtk_widget_class_bind_template_callback (widget_class, show_site);
  gtk_widget_class_bind_template_callback (widget_class, on_tanks_edited);
  gtk_widget_class_bind_template_callback (widget_class, on_create_clicked);
}

static void
fl_tanks_page_init (FlTanksPage *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  fl_result_table_add_names (self->sites, _ ("Site"));
  fl_result_table_add_figures (self->sites, _ ("Tanks Full"));
}

GtkWidget *
fl_tanks_page_new (FlDocument *document)
{
  return g_object_new (FL_TYPE_TANKS_PAGE, "document", document, NULL);
}
