#include "app/pages.h"

#include "ui/editors/settings-page.h"
#include "ui/editors/table-page.h"
#include "ui/plan/compare-page.h"
#include "ui/sea/berths-page.h"
#include "ui/sea/fleet-page.h"
#include "ui/sea/stress-page.h"
#include "ui/sea/tanks-page.h"

#include <glib/gi18n.h>

static const FlPage pages[] = {
  { "sites", "fl-sites-symbolic", FL_SECTION_DATA, FL_TABLE_SITES },
  { "vessels", "fl-fleet-symbolic", FL_SECTION_DATA, FL_TABLE_VESSELS },
  { "orders", "fl-orders-symbolic", FL_SECTION_DATA, FL_TABLE_ORDERS },
  { "items", "fl-items-symbolic", FL_SECTION_DATA, FL_TABLE_ITEMS },
  { "tasks", "fl-tasks-symbolic", FL_SECTION_DATA, FL_TABLE_TASKS },
  { "distances", "fl-distances-symbolic", FL_SECTION_DATA, FL_TABLE_DISTANCES },
  { "closures", "fl-closures-symbolic", FL_SECTION_DATA, FL_TABLE_CLOSURES },
  { "forecast", "fl-forecast-symbolic", FL_SECTION_DATA, FL_TABLE_FORECAST },
  { "settings", "fl-settings-symbolic", FL_SECTION_DATA, FL_TABLE_SETTINGS, .make = fl_settings_page_new },
  { "compare", "fl-compare-symbolic", FL_SECTION_STUDIES, .label = N_ ("Compare Plans"),
    fl_compare_page_new },
  { "stress", "fl-stress-symbolic", FL_SECTION_STUDIES, .label = N_ ("Stress Test"), fl_stress_page_new },
  { "tanks", "fl-tank-symbolic", FL_SECTION_STUDIES, .label = N_ ("Tank Levels"), fl_tanks_page_new },
  { "berths", "fl-berth-symbolic", FL_SECTION_STUDIES, .label = N_ ("Berths"), fl_berths_page_new },
  { "fleet-size", "fl-fleet-size-symbolic", FL_SECTION_STUDIES, .label = N_ ("Fleet Size"),
    fl_fleet_page_new },
};

const FlPage *
fl_pages (int *n_pages)
{
  *n_pages = G_N_ELEMENTS (pages);
  return pages;
}

const FlPage *
fl_page_find (const char *name)
{
  for (guint i = 0; i < G_N_ELEMENTS (pages); i++)
    if (g_str_equal (pages[i].name, name))
      return &pages[i];
  return NULL;
}

const FlPage *
fl_page_for_table (FlTableId table)
{
  return fl_page_find (fl_table_schema (table)->key);
}

const char *
fl_page_get_label (const FlPage *self)
{
  return _ (self->label ? self->label : fl_table_schema (self->table)->label);
}

GtkWidget *
fl_page_make (const FlPage *self, FlDocument *document)
{
  return self->make ? self->make (document) : fl_table_page_new (document, self->table);
}
