#include "data/sea/sea-tables.h"

#include "data/tables/cell.h"
#include "data/tables/edit.h"
#include "solver/sea/tanks.h"

#include <glib/gi18n.h>

FlOfftakeTerms
fl_offtake_terms_suggest (const FlScenario *scenario)
{
  FlOfftakeTerms terms = { "crude", 24, 1000 };

  for (int v = 0; v < scenario->n_vessels; v++)
    for (int p = 0; scenario->vessels[v].role == FL_ROLE_TANKER && p < scenario->n_products; p++)
      if (scenario->vessels[v].tank_m3[p] > 0)
        terms.product = scenario->products[p];
  for (int j = 0; j < scenario->n_jobs; j++)
    {
      const FlJob *job = &scenario->jobs[j];
      if (job->kind == FL_JOB_OFFTAKE && job->product != FL_NONE)
        terms = (FlOfftakeTerms){ scenario->products[job->product], job->duration_h, job->late_cost_per_h };
    }
  return terms;
}

/* The first free name after the one with this number. */
static char *
name_offtake (const FlScenario *scenario, int site, int *number)
{
  for (;;)
    {
      char *name = g_strdup_printf (_ ("%s offtake %d"), scenario->sites[site].name, ++*number);
      if (fl_scenario_find_job (scenario, name) == FL_NONE)
        return name;
      g_free (name);
    }
}

int
fl_tables_add_offtakes (FlTables *tables, const FlScenario *scenario, int site, double horizon_h,
                        FlOfftakeTerms terms)
{
  g_autoptr (GArray) offtakes = fl_tanks_offtakes (scenario, site, horizon_h);
  FlTable *orders = fl_tables_get (tables, FL_TABLE_ORDERS);
  int number = 0;

  for (guint i = 0; i < offtakes->len; i++)
    {
      const FlOfftake *offtake = &g_array_index (offtakes, FlOfftake, i);
      g_autofree char *name = name_offtake (scenario, site, &number);
      /* To the minute, and inwards. */
      double earliest = ceil (offtake->earliest * 60 - 1e-6) / 60;
      double due = fmax (earliest, floor (offtake->due * 60 + 1e-6) / 60);
      int row = fl_table_add_row (orders, 0);

      fl_table_put (orders, row, "name", fl_value_text (name));
      fl_table_put (orders, row, "kind", fl_value_text ("offtake"));
      fl_table_put (orders, row, "site", fl_value_text (scenario->sites[site].name));
      fl_table_put (orders, row, "product", fl_value_text (terms.product));
      fl_table_put (orders, row, "volume_m3", fl_value_number (offtake->volume_m3));
      fl_table_put (orders, row, "earliest", fl_value_from_hour (&scenario->settings, earliest));
      fl_table_put (orders, row, "due", fl_value_from_hour (&scenario->settings, due));
      fl_table_put (orders, row, "service_h", fl_value_number (terms.service_h));
      fl_table_put (orders, row, "late_cost_per_h", fl_value_number (terms.late_cost_per_h));
    }
  return (int)offtakes->len;
}

static void
remove_routed (FlTable *distances)
{
  g_autofree gboolean *routed = g_new (gboolean, distances->n_rows + 1);
  int column = fl_table_find_column (distances, "routed");

  for (int row = 0; row < distances->n_rows; row++)
    routed[row] = g_strcmp0 (fl_table_text (distances, row, column), "yes") == 0;
  fl_table_remove_rows (distances, routed);
}

void
fl_tables_set_sea_routes (FlTables *tables, const FlScenario *scenario, const FlSeaRoutes *routes)
{
  FlTable *distances = fl_tables_get (tables, FL_TABLE_DISTANCES);

  remove_routed (distances);
  for (guint i = 0; i < routes->legs->len; i++)
    {
      const FlLeg *leg = &g_array_index (routes->legs, FlLeg, i);
      g_autofree char *via = fl_path_to_text (leg->via, leg->n_via);
      int row = fl_table_add_row (distances, 0);

      fl_table_put (distances, row, "from", fl_value_text (scenario->sites[leg->from].name));
      fl_table_put (distances, row, "to", fl_value_text (scenario->sites[leg->to].name));
      fl_table_put (distances, row, "distance", fl_value_number (round (leg->distance * 100) / 100));
      fl_table_put (distances, row, "routed", fl_value_text ("yes"));
      fl_table_put (distances, row, "via", fl_value_text (via));
    }
}

void
fl_tables_add_spot_vessel (FlTables *tables, const char *like, const FlVessel *spot)
{
  FlTable *vessels = fl_tables_get (tables, FL_TABLE_VESSELS);
  int row = fl_tables_duplicate_row (tables, FL_TABLE_VESSELS, fl_table_find_name (vessels, like));

  fl_table_put (vessels, row, "name", fl_value_text (spot->name));
  fl_table_put (vessels, row, "fixed_cost", fl_value_number (spot->fixed_cost));
}
