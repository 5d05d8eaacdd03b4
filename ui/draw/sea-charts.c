#include "ui/draw/sea-charts.h"

#include <glib/gi18n.h>

FlChart *
fl_chart_new_tank_level (const FlScenario *scenario, int site, const FlTankLevel *level)
{
  FlChart *chart = fl_chart_new_timeline (scenario, _ ("In the tanks (m³)"));

  fl_chart_add_series (chart, NULL, FL_SERIES_LINE, (const FlPoint *)level->points->data,
                       (int)level->points->len);
  fl_chart_add_limit (chart, scenario->sites[site].storage_m3, _ ("Storage"));
  for (guint i = 0; i < level->stops->len; i++)
    fl_chart_add_period (chart, g_array_index (level->stops, FlPeriod, i), _ ("Production stop"));
  return chart;
}

FlChart *
fl_chart_new_berth_load (const FlScenario *scenario, int site, const FlBerthLoad *load)
{
  FlChart *chart = fl_chart_new_timeline (scenario, _ ("Vessels alongside"));

  fl_chart_add_series (chart, NULL, FL_SERIES_STEPS, (const FlPoint *)load->steps->data,
                       (int)load->steps->len);
  if (scenario->sites[site].berths > 0)
    fl_chart_add_limit (chart, scenario->sites[site].berths, _ ("Berths"));
  return chart;
}
