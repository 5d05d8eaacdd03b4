/* Broken rules, and unserved and late work with its reasons. */
#include "solver/explain/reasons.h"
#include "ui/draw/pdf/printing.h"
#include "ui/draw/wording.h"

#include <glib/gi18n.h>

static gboolean
shows_fault (const FlPrinting *self, const FlFault *fault)
{
  return self->scene.only_vessel == FL_NONE || fault->vessel == self->scene.only_vessel;
}

static gboolean
has_faults (const FlPrinting *self)
{
  for (guint i = 0; i < self->evaluation->faults->len; i++)
    if (shows_fault (self, &g_array_index (self->evaluation->faults, FlFault, i)))
      return TRUE;
  return FALSE;
}

static gboolean
has_unserved (const FlPrinting *self)
{
  return self->scene.only_vessel == FL_NONE && self->evaluation->n_unserved > 0;
}

static gboolean
is_late (const FlPrinting *self, int job)
{
  return self->evaluation->jobs[job].late_h > FL_TOLERANCE && fl_printing_shows_job (self, job);
}

static gboolean
has_late (const FlPrinting *self)
{
  for (int job = 0; job < self->scenario->n_jobs; job++)
    if (is_late (self, job))
      return TRUE;
  return FALSE;
}

gboolean
fl_has_problems (const FlPrinting *self)
{
  return has_faults (self) || has_unserved (self) || has_late (self);
}

static void
print_faults (FlPrinting *self)
{
  fl_pages_heading (self->pages, _ ("Broken rules"));
  for (guint i = 0; i < self->evaluation->faults->len;)
    {
      const FlFault *fault = &g_array_index (self->evaluation->faults, FlFault, i);
      g_autofree char *text = fl_faults_describe_next (self->evaluation, &i);

      if (shows_fault (self, fault))
        fl_pages_paragraph (self->pages, FL_TYPE_BODY, text);
    }
}

static void
add_items_left_behind (FlPaperTable *table, const FlScenario *scenario, const FlJob *order)
{
  for (int i = 0; i < order->n_items; i++)
    {
      fl_paper_table_line (table, FL_LINE_QUIET);
      fl_paper_table_cell (table, NULL);
      fl_paper_table_cell (table, NULL);
      fl_paper_table_cell (table, scenario->items[order->items[i]].name);
    }
}

static void
print_unserved (FlPrinting *self)
{
  static const FlPaperColumn columns[] = {
    { N_ ("Order or task") }, { N_ ("Site") }, { N_ ("Work") }, { N_ ("Due") }, { N_ ("Reason") },
  };
  g_autoptr (GPtrArray) reasons = fl_explain_unserved (self->evaluation);
  FlPaperTable *table = fl_paper_table_new (self->pages, columns, G_N_ELEMENTS (columns));

  fl_pages_heading (self->pages, _ ("Unserved"));
  for (int j = 0; j < self->scenario->n_jobs; j++)
    {
      const FlJob *job = &self->scenario->jobs[j];

      if (self->evaluation->jobs[j].voyage != FL_NONE)
        continue;
      fl_paper_table_line (table, FL_LINE_PLAIN);
      fl_paper_table_cell (table, job->name);
      fl_paper_table_cell (table, self->scenario->sites[job->site].name);
      fl_paper_table_take (table, fl_printing_work (self, j));
      fl_paper_table_take (table, fl_printing_time (self, job->due));
      fl_paper_table_cell (table, reasons->pdata[j]);
      add_items_left_behind (table, self->scenario, job);
    }
  fl_paper_table_finish (table);
}

static void
print_late (FlPrinting *self)
{
  static const FlPaperColumn columns[] = {
    { N_ ("Order or task") }, { N_ ("Site") },    { N_ ("Due") },
    { N_ ("Starts") },        { N_ ("Late by") }, { N_ ("Reason") },
  };
  FlPaperTable *table = fl_paper_table_new (self->pages, columns, G_N_ELEMENTS (columns));

  fl_pages_heading (self->pages, _ ("Late"));
  for (int j = 0; j < self->scenario->n_jobs; j++)
    {
      const FlJob *job = &self->scenario->jobs[j];

      if (!is_late (self, j))
        continue;
      fl_paper_table_line (table, FL_LINE_PLAIN);
      fl_paper_table_cell (table, job->name);
      fl_paper_table_cell (table, self->scenario->sites[job->site].name);
      fl_paper_table_take (table, fl_printing_time (self, job->due));
      fl_paper_table_take (table, fl_printing_time (self, self->evaluation->jobs[j].start));
      fl_paper_table_take (table, fl_format_duration (self->evaluation->jobs[j].late_h));
      fl_paper_table_take (table, fl_explain_late (self->evaluation, j));
    }
  fl_paper_table_finish (table);
}

void
fl_print_problems (FlPrinting *self)
{
  fl_pages_begin (self->pages, FALSE, fl_report_part_title (FL_REPORT_PROBLEMS), NULL);
  if (has_faults (self))
    print_faults (self);
  if (has_unserved (self))
    print_unserved (self);
  if (has_late (self))
    print_late (self);
}
