/* The parts that only some scenarios use: closures and weather, berths, tank levels, and fuel. */
#include "solver/model/calendar.h"
#include "ui/draw/pdf/printing.h"
#include "ui/draw/sea-charts.h"
#include "ui/draw/wording.h"

#include <glib/gi18n.h>

/* These parts are short, so they share pages. */
#define PART_ROOM 260.0
#define CHART_ROOM 205.0
#define SPACE_AFTER_CHART 10.0
#define MOST_FORECAST_CHARTS 12

static void
begin_part (FlPrinting *self, FlReportPart part, const char *subtitle)
{
  fl_pages_begin_below (self->pages, self->shares_page ? PART_ROOM : INFINITY, fl_report_part_title (part),
                        subtitle);
  self->shares_page = TRUE;
}

/* The remark may be NULL. */
static void
print_chart (FlPrinting *self, const char *heading, const char *remark, const FlChart *chart)
{
  fl_pages_need (self->pages, CHART_ROOM);
  fl_pages_heading (self->pages, heading);
  if (remark)
    fl_pages_paragraph (self->pages, FL_TYPE_BODY, remark);
  fl_printing_chart (self, chart);
  self->pages->y += SPACE_AFTER_CHART;
}

static void
print_closure_table (FlPrinting *self)
{
  static const FlPaperColumn columns[] = {
    { N_ ("Site") },  { N_ ("Vessel") },   { N_ ("From") },
    { N_ ("Until") }, { N_ ("Duration") }, { N_ ("Reason") },
  };
  FlPaperTable *table = fl_paper_table_new (self->pages, columns, G_N_ELEMENTS (columns));
  const FlScenario *scenario = self->scenario;

  for (int i = 0; i < scenario->n_closures; i++)
    {
      const FlClosure *closure = &scenario->closures[i];

      if (closure->vessel != FL_NONE && !fl_scene_shows_vessel (&self->scene, closure->vessel))
        continue;
      fl_paper_table_line (table, FL_LINE_PLAIN);
      fl_paper_table_cell (table, closure->site == FL_NONE ? NULL : scenario->sites[closure->site].name);
      fl_paper_table_cell (table,
                           closure->vessel == FL_NONE ? NULL : scenario->vessels[closure->vessel].name);
      fl_paper_table_take (table, fl_printing_time (self, closure->from));
      fl_paper_table_take (table, fl_printing_time (self, closure->until));
      fl_paper_table_take (table, fl_format_duration (closure->until - closure->from));
      fl_paper_table_cell (table, closure->reason);
    }
  fl_paper_table_finish (table);
}

/* Of the forecast rows from first to before end, which are of one site. */
static void
print_forecast (FlPrinting *self, int first, int end)
{
  const FlScenario *scenario = self->scenario;
  int site = scenario->waves[first].site;
  double limit = site == FL_NONE ? self->settings->weather.limit_m : fl_scenario_wave_limit (scenario, site);
  g_autoptr (FlChart) chart = fl_chart_new_timeline (scenario, _ ("Wave height (m)"));
  g_autofree FlPoint *points = g_new (FlPoint, end - first + 1);
  g_autofree char *heading = site == FL_NONE
                                 ? g_strdup (_ ("Wave forecast"))
                                 : g_strdup_printf (_ ("Wave forecast for %s"), scenario->sites[site].name);
  g_autoptr (GString) storms = g_string_new (NULL);
  g_autofree char *remark = NULL;
  double storm_from = NAN;

  for (int i = first; i < end; i++)
    {
      const FlWave *wave = &scenario->waves[i];

      points[i - first] = (FlPoint){ wave->time, wave->height_m };
      if (wave->height_m > limit && isnan (storm_from))
        storm_from = wave->time;
      if (!isnan (storm_from) && (i + 1 == end || wave[1].height_m <= limit))
        {
          FlPeriod storm = { storm_from, fl_scenario_wave_until (scenario, i) };

          fl_chart_add_period (chart, storm, _ ("No work"));
          fl_printing_list (storms, "; ", fl_printing_period (self, storm));
          storm_from = NAN;
        }
    }
  points[end - first] =
      (FlPoint){ fl_scenario_wave_until (scenario, end - 1), scenario->waves[end - 1].height_m };
  fl_chart_add_series (chart, NULL, FL_SERIES_STEPS, points, end - first + isfinite (points[end - first].x));
  if (isfinite (limit))
    fl_chart_add_limit (chart, limit, _ ("Wave limit"));
  if (storms->len > 0)
    remark = g_strdup_printf (_ ("Above the limit: %s."), storms->str);
  print_chart (self, heading, remark, chart);
}

void
fl_print_closures (FlPrinting *self)
{
  const FlScenario *scenario = self->scenario;

  begin_part (self, FL_REPORT_CLOSURES, NULL);
  print_closure_table (self);
  for (int first = 0, end = 0, n_charts = 0; first < scenario->n_waves; first = end)
    {
      if (n_charts++ == MOST_FORECAST_CHARTS)
        {
          fl_pages_paragraph (self->pages, FL_TYPE_NOTE,
                              _ ("The forecasts for further sites are not shown."));
          break;
        }
      while (end < scenario->n_waves && scenario->waves[end].site == scenario->waves[first].site)
        end++;
      print_forecast (self, first, end);
    }
}

static void
print_berth_chart (FlPrinting *self, int port)
{
  g_autoptr (FlBerthLoad) load = fl_berth_load_new (self->evaluation, port);
  g_autoptr (FlChart) chart = load->peak > 0 ? fl_chart_new_berth_load (self->scenario, port, load) : NULL;

  if (chart)
    print_chart (self, self->scenario->sites[port].name, NULL, chart);
}

void
fl_print_berths (FlPrinting *self)
{
  static const FlPaperColumn columns[] = {
    { N_ ("Site") },
    { N_ ("Berths"), FL_PAPER_NUMBER },
    { N_ ("Most at once"), FL_PAPER_NUMBER },
    { N_ ("Vessel time alongside"), FL_PAPER_NUMBER },
    { N_ ("All berths taken"), FL_PAPER_NUMBER },
  };
  FlPaperTable *table = fl_paper_table_new (self->pages, columns, G_N_ELEMENTS (columns));

  begin_part (self, FL_REPORT_BERTHS, NULL);
  for (int i = 0; i < self->scenario->n_sites; i++)
    {
      const FlSite *site = &self->scenario->sites[i];
      g_autoptr (FlBerthLoad) load = site->berths > 0 ? fl_berth_load_new (self->evaluation, i) : NULL;

      if (!load || load->peak == 0)
        continue;
      fl_paper_table_line (table, FL_LINE_PLAIN);
      fl_paper_table_cell (table, site->name);
      fl_paper_table_take (table, fl_format_number (site->berths, 0));
      fl_paper_table_take (table, fl_format_number (load->peak, 0));
      fl_paper_table_take (table, fl_format_duration (load->busy_h));
      fl_paper_table_take (table, load->full_h > 0 ? fl_format_duration (load->full_h) : NULL);
    }
  fl_paper_table_finish (table);
  for (int i = 0; i < self->scenario->n_sites; i++)
    if (fl_site_is_port (&self->scenario->sites[i]))
      print_berth_chart (self, i);
}

gboolean
fl_has_tanks (const FlPrinting *self)
{
  for (int i = 0; i < self->scenario->n_sites && self->scene.only_vessel == FL_NONE; i++)
    if (fl_site_has_tanks (&self->scenario->sites[i]))
      return TRUE;
  return FALSE;
}

static void
print_tank (FlPrinting *self, int site)
{
  g_autoptr (FlTankLevel) level =
      fl_tank_level_new (self->evaluation, site, fl_tanks_horizon (self->evaluation));
  g_autoptr (FlChart) chart = fl_chart_new_tank_level (self->scenario, site, level);
  g_autofree char *summary = fl_tank_level_describe (level, self->settings);

  print_chart (self, self->scenario->sites[site].name, summary, chart);
}

void
fl_print_tanks (FlPrinting *self)
{
  begin_part (self, FL_REPORT_TANKS, NULL);
  for (int i = 0; i < self->scenario->n_sites; i++)
    if (fl_site_has_tanks (&self->scenario->sites[i]))
      print_tank (self, i);
}

/* Takes the name. */
static void
add_fuel (FlPaperTable *table, const FlPrinting *self, FlLineStyle style, char *name,
          const FlVoyageReport *report)
{
  fl_paper_table_line (table, style);
  fl_paper_table_take (table, name);
  fl_paper_table_take (table, fl_printing_distance (self, report->distance));
  fl_paper_table_take (table, fl_printing_quantity (report->sailing_h, 1, NULL));
  fl_paper_table_take (table, fl_printing_quantity (report->idle_h, 1, NULL));
  fl_paper_table_take (table, fl_printing_quantity (report->fuel_t, 1, NULL));
  fl_paper_table_take (table, fl_printing_quantity (report->co2_t, 1, NULL));
}

void
fl_print_fuel (FlPrinting *self)
{
  static const FlPaperColumn columns[] = {
    { N_ ("Voyage") },
    { N_ ("Distance"), FL_PAPER_NUMBER },
    { N_ ("Sailing (h)"), FL_PAPER_NUMBER },
    { N_ ("Idle (h)"), FL_PAPER_NUMBER },
    { N_ ("Fuel (t)"), FL_PAPER_NUMBER },
    { N_ ("CO₂ (t)"), FL_PAPER_NUMBER },
  };
  FlPaperTable *table = fl_paper_table_new (self->pages, columns, G_N_ELEMENTS (columns));
  g_autofree char *factor = fl_format_number (self->settings->co2_per_fuel_t, 3);
  g_autofree char *basis = g_strdup_printf (_ ("At %s t of CO₂ for each tonne of fuel."), factor);
  FlVoyageReport total = { 0 };

  begin_part (self, FL_REPORT_FUEL, basis);
  for (int v = 0; v < self->plan->n_voyages; v++)
    {
      const FlVoyageReport *report = &self->evaluation->voyages[v];

      if (!fl_printing_shows_voyage (self, v))
        continue;
      add_fuel (table, self, FL_LINE_PLAIN, fl_voyage_title (self->evaluation, v), report);
      total.distance += report->distance;
      total.sailing_h += report->sailing_h;
      total.idle_h += report->idle_h;
      total.fuel_t += report->fuel_t;
      total.co2_t += report->co2_t;
    }
  add_fuel (table, self, FL_LINE_TOTAL, g_strdup (_ ("Total")), &total);
  fl_paper_table_finish (table);
}
