/* The first page, with the headline figures, the map and the voyages. */
#include "ui/draw/pdf/printing.h"

#include "ui/draw/wording.h"

#include <glib/gi18n.h>

#define MAP_HEIGHT 290.0

typedef struct
{
  double cost, distance;
  int n_voyages, n_jobs, n_late;
} Totals;

static Totals
add_up (const FlPrinting *self)
{
  Totals totals = { 0 };

  for (int v = 0; v < self->plan->n_voyages; v++)
    {
      const FlVoyageReport *report = &self->evaluation->voyages[v];

      if (!fl_printing_shows_voyage (self, v))
        continue;
      totals.n_voyages++;
      totals.distance += report->distance;
      totals.cost += report->cost.total;
      totals.n_jobs += self->plan->voyages[v].n_stops;
      for (int stop = 0; stop < self->plan->voyages[v].n_stops; stop++)
        totals.n_late += report->stops[stop].late_h > FL_TOLERANCE;
    }
  return totals;
}

static void
print_figures (FlPrinting *self)
{
  const FlEvaluation *evaluation = self->evaluation;
  gboolean whole = self->scene.only_vessel == FL_NONE;
  Totals totals = add_up (self);
  double on_time = whole ? evaluation->on_time_share : 1 - (double)totals.n_late / MAX (1, totals.n_jobs);
  FlFact figures[] = {
    { _ ("Cost"), fl_format_money (self->settings, whole ? evaluation->cost.total : totals.cost) },
    { _ ("On time"), fl_format_share (on_time) },
    { _ ("Voyages"), fl_format_number (totals.n_voyages, 0) },
    { _ ("Distance"), fl_format_distance (self->settings, totals.distance) },
    { _ ("Deck use"),
      whole && !isnan (evaluation->deck_use) ? fl_format_share (evaluation->deck_use) : NULL },
  };

  fl_pages_facts (self->pages, FL_TYPE_FIGURE, G_N_ELEMENTS (figures), figures, G_N_ELEMENTS (figures));
}

static char *
count_of (int count, const char *format)
{
  return count > 0 ? g_strdup_printf (format, count) : NULL;
}

static void
print_verdict (FlPrinting *self)
{
  const FlEvaluation *evaluation = self->evaluation;
  int n_faults = (int)evaluation->faults->len, n_late = evaluation->n_late,
      n_unserved = evaluation->n_unserved;
  g_autoptr (GString) verdict = g_string_new (NULL);

  fl_printing_list (
      verdict, " ",
      count_of (n_faults, ngettext ("This plan breaks %d rule.", "This plan breaks %d rules.", n_faults)));
  fl_printing_list (verdict, " ",
                    count_of (n_unserved, ngettext ("%d order or task is not served.",
                                                    "%d orders or tasks are not served.", n_unserved)));
  fl_printing_list (
      verdict, " ",
      count_of (n_late, ngettext ("%d order or task is late.", "%d orders or tasks are late.", n_late)));
  if (verdict->len > 0)
    fl_pages_paragraph (self->pages, FL_TYPE_STRONG, verdict->str);
  else
    fl_pages_paragraph (self->pages, FL_TYPE_BODY, _ ("All work is served on time."));
}

static char *
cost_part (const FlPrinting *self, double cost)
{
  return cost > 0 ? fl_format_money (self->settings, cost) : NULL;
}

static void
print_costs (FlPrinting *self)
{
  const FlCost *cost = &self->evaluation->cost;
  FlFact parts[] = {
    { _ ("Fixed cost"), cost_part (self, cost->fixed) },
    { _ ("Distance cost"), cost_part (self, cost->distance) },
    { _ ("Sailing cost"), cost_part (self, cost->sailing) },
    { _ ("Idle cost"), cost_part (self, cost->idle) },
    { _ ("Lateness cost"), cost_part (self, cost->lateness) },
    { _ ("Unserved cost"), cost_part (self, cost->unserved) },
  };

  fl_pages_facts (self->pages, FL_TYPE_STRONG, G_N_ELEMENTS (parts), parts, G_N_ELEMENTS (parts));
}

static char *
list_calls (const FlPrinting *self, int voyage)
{
  const FlVoyage *sailed = &self->plan->voyages[voyage];
  GString *list = g_string_new (NULL);

  for (int stop = 0; stop < sailed->n_stops; stop++)
    {
      const FlJob *job = &self->scenario->jobs[sailed->stops[stop].job];

      if (job->kind == FL_JOB_TASK)
        fl_printing_list (list, "; ", g_strdup (job->name));
      else if (fl_printing_call_end (self, voyage, stop) == stop)
        fl_printing_list (list, ", ", g_strdup (self->scenario->sites[job->site].name));
    }
  return g_string_free (list, FALSE);
}

static void
print_voyages (FlPrinting *self)
{
  static const FlPaperColumn columns[] = {
    { N_ ("Voyage") },
    { N_ ("Departs") },
    { N_ ("Returns") },
    { N_ ("Calls or tasks") },
    { N_ ("Distance"), FL_PAPER_NUMBER },
    { N_ ("Deck"), FL_PAPER_NUMBER },
    { N_ ("Cost"), FL_PAPER_NUMBER },
  };
  FlPaperTable *table = fl_paper_table_new (self->pages, columns, G_N_ELEMENTS (columns));

  for (int v = 0; v < self->plan->n_voyages; v++)
    {
      const FlVoyageReport *report = &self->evaluation->voyages[v];

      if (!fl_printing_shows_voyage (self, v))
        continue;
      fl_paper_table_line (table, FL_LINE_PLAIN);
      fl_paper_table_take (table, fl_voyage_title (self->evaluation, v));
      fl_paper_table_take (table, fl_printing_time (self, self->plan->voyages[v].depart));
      fl_paper_table_take (table, fl_printing_time (self, self->plan->voyages[v].back));
      fl_paper_table_take (table, list_calls (self, v));
      fl_paper_table_take (table, fl_printing_distance (self, report->distance));
      fl_paper_table_take (table, report->peak_area_m2 > 0 ? fl_format_share (report->deck_use) : NULL);
      fl_paper_table_take (table, fl_format_number (report->cost.total, 0));
    }
  fl_paper_table_finish (table);
}

void
fl_print_summary (FlPrinting *self)
{
  int vessel = self->scene.only_vessel;
  g_autofree char *period = fl_printing_period (self, fl_printing_span (self));
  g_autofree char *title = vessel == FL_NONE
                               ? g_strdup (_ ("Summary"))
                               : g_strdup_printf (_ ("Summary: %s"), self->scenario->vessels[vessel].name);

  fl_pages_begin (self->pages, FALSE, title, period);
  print_figures (self);
  if (vessel == FL_NONE)
    print_verdict (self);
  fl_printing_note_clock_change (self, fl_printing_span (self));
  self->pages->y += 4;
  fl_printing_map (self, &self->scene, MAP_HEIGHT);
  if (vessel == FL_NONE)
    print_costs (self);
  print_voyages (self);
}
