/* The tug programme: by task, and then by tug. */
#include "ui/draw/pdf/printing.h"

#include <glib/gi18n.h>

static int
compare_starts (gconstpointer first, gconstpointer second, gpointer reports)
{
  double a = ((const FlJobReport *)reports)[*(const int *)first].start;
  double b = ((const FlJobReport *)reports)[*(const int *)second].start;

  return (a > b) - (a < b);
}

static char *
list_crew (const FlPrinting *self, int task)
{
  GString *crew = g_string_new (NULL);

  for (int v = 0; v < self->plan->n_voyages; v++)
    for (int stop = 0; stop < self->plan->voyages[v].n_stops; stop++)
      if (self->plan->voyages[v].stops[stop].job == task)
        fl_printing_list (crew, ", ", g_strdup (self->scenario->vessels[self->plan->voyages[v].vessel].name));
  return g_string_free (crew, FALSE);
}

static char *
task_place (const FlScenario *scenario, const FlJob *task)
{
  if (task->to_site == task->site)
    return g_strdup (scenario->sites[task->site].name);
  /* Translators: a tow from one site to another. */
  return g_strdup_printf (C_ ("tow", "%s to %s"), scenario->sites[task->site].name,
                          scenario->sites[task->to_site].name);
}

static void
print_tasks (FlPrinting *self)
{
  static const FlPaperColumn columns[] = {
    { N_ ("Task") }, { N_ ("Where") }, { N_ ("Starts") },
    { N_ ("Ends") }, { N_ ("Tugs") },  { N_ ("Remarks") },
  };
  FlPaperTable *table = fl_paper_table_new (self->pages, columns, G_N_ELEMENTS (columns));
  g_autoptr (GArray) tasks = g_array_new (FALSE, FALSE, sizeof (int));

  for (int job = 0; job < self->scenario->n_jobs; job++)
    if (self->scenario->jobs[job].kind == FL_JOB_TASK && fl_printing_shows_job (self, job))
      g_array_append_val (tasks, job);
  g_array_sort_with_data (tasks, compare_starts, self->evaluation->jobs);
  for (guint i = 0; i < tasks->len; i++)
    {
      int job = g_array_index (tasks, int, i);
      const FlJob *task = &self->scenario->jobs[job];
      const FlJobReport *report = &self->evaluation->jobs[job];

      fl_paper_table_line (table, FL_LINE_PLAIN);
      fl_paper_table_cell (table, task->name);
      fl_paper_table_take (table, task_place (self->scenario, task));
      fl_paper_table_take (table, fl_printing_time (self, report->start));
      fl_paper_table_take (table, fl_printing_time (self, report->start + task->duration_h));
      fl_paper_table_take (table, list_crew (self, job));
      fl_paper_table_take (table, fl_printing_lateness (report->late_h));
    }
  fl_paper_table_finish (table);
}

static void
add_passage (FlPaperTable *table, const FlPrinting *self, int site, double distance, FlPeriod period)
{
  if (distance <= 0)
    return;
  fl_paper_table_line (table, FL_LINE_PLAIN);
  fl_paper_table_take (table, g_strdup_printf (_ ("Sail to %s"), self->scenario->sites[site].name));
  fl_paper_table_take (table, fl_printing_position (self, site));
  fl_paper_table_take (table, fl_printing_distance (self, distance));
  fl_paper_table_take (table, fl_printing_time (self, period.from));
  fl_paper_table_take (table, fl_printing_time (self, period.until));
}

static void
add_tug (FlPaperTable *table, const FlPrinting *self, int v)
{
  const FlVoyage *voyage = &self->plan->voyages[v];
  const FlVoyageReport *report = &self->evaluation->voyages[v];
  const FlVessel *tug = &self->scenario->vessels[voyage->vessel];

  fl_paper_table_band (table, g_strdup_printf (_ ("%s, class %d, from %s"), tug->name, tug->tug_class,
                                               self->scenario->sites[voyage->from_site].name));
  for (int i = 0; i < voyage->n_stops; i++)
    {
      const FlJob *task = &self->scenario->jobs[voyage->stops[i].job];
      const FlStopReport *stop = &report->stops[i];

      add_passage (table, self, task->site, stop->distance, (FlPeriod){ stop->leave, stop->arrive });
      fl_paper_table_line (table, FL_LINE_STRONG);
      fl_paper_table_cell (table, task->name);
      fl_paper_table_take (table, task_place (self->scenario, task));
      fl_paper_table_cell (table, NULL);
      fl_paper_table_take (table, fl_printing_time (self, voyage->stops[i].start));
      fl_paper_table_take (table, fl_printing_time (self, stop->end));
    }
  add_passage (table, self, voyage->end_site, report->home_distance,
               (FlPeriod){ report->home_leave, voyage->back });
}

void
fl_print_tugs (FlPrinting *self)
{
  static const FlPaperColumn columns[] = {
    { N_ ("Passage or task") }, { N_ ("Where") }, { N_ ("Leg"), FL_PAPER_NUMBER }, { N_ ("From") },
    { N_ ("Until") },
  };
  FlPaperTable *table = fl_paper_table_new (self->pages, columns, G_N_ELEMENTS (columns));

  fl_pages_begin (self->pages, FALSE, fl_report_part_title (FL_REPORT_TUGS), NULL);
  fl_printing_note_clock_change (self, fl_printing_span (self));
  print_tasks (self);
  fl_pages_heading (self->pages, _ ("Tug by tug"));
  for (int v = 0; v < self->plan->n_voyages; v++)
    if (fl_printing_shows_voyage (self, v)
        && self->scenario->vessels[self->plan->voyages[v].vessel].role == FL_ROLE_TUG)
      add_tug (table, self, v);
  fl_paper_table_finish (table);
}
