/* What a master is given for one voyage: where to go, when, and what to do there. */
#include "data/values/typed.h"
#include "ui/draw/pdf/printing.h"
#include "ui/draw/wording.h"

#include <glib/gi18n.h>

#define SIGNATURE_ROOM 48.0
#define LEAST_MAP_HEIGHT 160.0
#define MOST_MAP_HEIGHT 300.0
/* Each map repeats every site, which for a very large plan would swell the file. */
#define MOST_SKETCHED_SITES 4000

static char *
place_and_time (const FlPrinting *self, int site, double hour)
{
  g_autofree char *time = fl_printing_time (self, hour);

  return g_strconcat (self->scenario->sites[site].name, ", ", time, NULL);
}

static char *
load_at_departure (const FlVoyageReport *report)
{
  GString *load = g_string_new (NULL);

  fl_printing_list (load, ", ", fl_printing_quantity (report->weight_t, 1, "t"));
  fl_printing_list (load, ", ", fl_printing_quantity (report->area_m2, 0, "m²"));
  return g_string_free (load, load->len == 0);
}

static void
print_particulars (FlPrinting *self, const FlVoyage *voyage, const FlVoyageReport *report)
{
  g_autofree char *distance = fl_format_distance (self->settings, report->distance);
  g_autofree char *speed =
      fl_printing_quantity (self->scenario->vessels[voyage->vessel].speed, 1,
                            self->settings->distance_unit == FL_UNIT_NM ? _ ("kn") : "km/h");
  FlFact facts[] = {
    { _ ("Departs"), place_and_time (self, voyage->from_site, voyage->depart) },
    { _ ("Returns"), place_and_time (self, voyage->end_site, voyage->back) },
    { _ ("Time at sea"), fl_format_duration (voyage->back - voyage->depart) },
    { _ ("Distance and speed"), g_strconcat (distance, ", ", speed, NULL) },
    { _ ("Cargo at departure"), load_at_departure (report) },
    { _ ("Fuel"), fl_printing_quantity (report->fuel_t, 1, "t") },
  };

  fl_pages_facts (self->pages, FL_TYPE_STRONG, 3, facts, G_N_ELEMENTS (facts));
}

static char *
opening_hours (const FlSite *site)
{
  const FlColumn clock = { .type = FL_COLUMN_CLOCK };
  g_autofree char *opens = NULL;
  g_autofree char *closes = NULL;

  if (site->opens == FL_NONE)
    return NULL;
  opens = fl_value_show (fl_value_number (site->opens), &clock);
  closes = fl_value_show (fl_value_number (site->closes), &clock);
  return g_strdup_printf (_ ("Open %s–%s"), opens, closes);
}

/* Takes the number. */
static void
add_place (FlPaperTable *table, const FlPrinting *self, char *number, int site, double distance,
           FlPeriod stay)
{
  fl_paper_table_line (table, FL_LINE_BAND);
  fl_paper_table_take (table, number);
  fl_paper_table_cell (table, self->scenario->sites[site].name);
  fl_paper_table_take (table, fl_printing_position (self, site));
  fl_paper_table_take (table, fl_printing_distance (self, distance));
  fl_paper_table_take (table, fl_printing_time (self, stay.from));
  fl_paper_table_take (table, fl_printing_time (self, stay.until));
  fl_paper_table_take (table, opening_hours (&self->scenario->sites[site]));
}

/* Takes the texts, but for the order's name. */
static void
add_step (FlPaperTable *table, const FlPrinting *self, const char *order, char *work, FlPeriod period,
          char *remark)
{
  fl_paper_table_line (table, order ? FL_LINE_PLAIN : FL_LINE_QUIET);
  fl_paper_table_cell (table, NULL);
  fl_paper_table_cell (table, order);
  fl_paper_table_take (table, work);
  fl_paper_table_cell (table, NULL);
  fl_paper_table_take (table, fl_printing_time (self, period.from));
  fl_paper_table_take (table, fl_printing_time (self, period.until));
  fl_paper_table_take (table, remark);
}

static void
add_call (FlPaperTable *table, const FlPrinting *self, int voyage, int first, int last)
{
  const FlStop *stops = self->plan->voyages[voyage].stops;
  const FlStopReport *reports = self->evaluation->voyages[voyage].stops;
  int site = self->scenario->jobs[stops[first].job].site;
  double ready = reports[first].arrive + self->scenario->sites[site].call_h;

  add_place (table, self, g_strdup_printf ("%d", reports[first].call), site, reports[first].distance,
             (FlPeriod){ reports[first].arrive, reports[last].end });
  for (int stop = first; stop <= last; stop++)
    {
      int job = stops[stop].job;

      /* A few minutes are not worth a line. */
      if (stops[stop].start > ready + 0.25)
        add_step (table, self, NULL, g_strdup (_ ("Stand by")), (FlPeriod){ ready, stops[stop].start }, NULL);
      add_step (table, self, self->scenario->jobs[job].name, fl_printing_work (self, job),
                (FlPeriod){ stops[stop].start, reports[stop].end },
                fl_printing_lateness (reports[stop].late_h));
      ready = reports[stop].end;
    }
}

static void
print_itinerary (FlPrinting *self, int v)
{
  static const FlPaperColumn columns[] = {
    { N_ ("Call") }, { N_ ("Site and order") }, { N_ ("Position and work") }, { N_ ("Leg"), FL_PAPER_NUMBER },
    { N_ ("From") }, { N_ ("Until") },          { N_ ("Remarks") },
  };
  const FlVoyage *voyage = &self->plan->voyages[v];
  const FlVoyageReport *report = &self->evaluation->voyages[v];
  FlPaperTable *table = fl_paper_table_new (self->pages, columns, G_N_ELEMENTS (columns));

  add_place (table, self, NULL, voyage->from_site, 0, (FlPeriod){ report->loading, voyage->depart });
  add_step (table, self, NULL,
            g_strdup (report->loading < voyage->depart ? _ ("Alongside, then depart") : _ ("Depart")),
            (FlPeriod){ NAN, NAN }, NULL);
  for (int first = 0, last; first < voyage->n_stops; first = last + 1)
    {
      last = fl_printing_call_end (self, v, first);
      add_call (table, self, v, first, last);
    }
  add_place (table, self, NULL, voyage->end_site, report->home_distance, (FlPeriod){ voyage->back, NAN });
  fl_paper_table_finish (table);
}

static void
print_faults (FlPrinting *self, int voyage)
{
  for (guint i = 0; i < self->evaluation->faults->len;)
    {
      const FlFault *fault = &g_array_index (self->evaluation->faults, FlFault, i);
      g_autofree char *text = fl_faults_describe_next (self->evaluation, &i);
      g_autofree char *warning = fault->voyage == voyage ? g_strdup_printf (_ ("Warning: %s"), text) : NULL;

      if (warning)
        fl_pages_paragraph (self->pages, FL_TYPE_STRONG, warning);
    }
}

/* The sketch and the signatures are left out where they would need a page of their own. */
static void
print_sketch (FlPrinting *self, int voyage)
{
  double room = self->pages->bottom - self->pages->y - SIGNATURE_ROOM - 12;
  FlScene scene = self->scene;

  scene.only_vessel = scene.selection.vessel = self->plan->voyages[voyage].vessel;
  scene.selection.voyage = voyage;
  if (room >= LEAST_MAP_HEIGHT && self->plan->n_voyages * self->scenario->n_sites <= MOST_SKETCHED_SITES)
    fl_printing_map (self, &scene, fmin (room, MOST_MAP_HEIGHT));
}

static void
print_signatures (FlPages *pages)
{
  const char *labels[] = { _ ("Issued by"), _ ("Master"), _ ("Date and time") };
  const int n_labels = G_N_ELEMENTS (labels);
  double pitch = (pages->width + 18) / n_labels, y = pages->bottom - 16;

  if (pages->y + SIGNATURE_ROOM > pages->bottom)
    return;
  for (guint i = 0; i < G_N_ELEMENTS (labels); i++)
    {
      g_autoptr (PangoLayout) label = fl_pages_layout (pages, FL_TYPE_NOTE, labels[i], -1);

      fl_page_rule (pages->cr, pages->left + i * pitch, y, pitch - 18, TRUE);
      fl_page_show (pages->cr, label, FL_TYPE_NOTE, pages->left + i * pitch, y + 3);
    }
  pages->y = pages->bottom;
}

void
fl_print_sailing_order (FlPrinting *self, int voyage)
{
  const FlVoyage *sailed = &self->plan->voyages[voyage];
  const FlVoyageReport *report = &self->evaluation->voyages[voyage];
  g_autofree char *name = fl_voyage_title (self->evaluation, voyage);
  g_autofree char *title = g_strdup_printf (_ ("Sailing order: %s"), name);

  fl_pages_begin (self->pages, FALSE, title, NULL);
  print_particulars (self, sailed, report);
  print_faults (self, voyage);
  fl_printing_note_clock_change (self, (FlPeriod){ report->loading, sailed->back });
  print_itinerary (self, voyage);
  print_sketch (self, voyage);
  print_signatures (self->pages);
}
