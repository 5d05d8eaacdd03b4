/* What each platform is to expect. */
#include "ui/draw/pdf/printing.h"

#include "ui/draw/wording.h"

#include <glib/gi18n.h>

/* For a title and a head; each call needs some more. */
#define OPENING_ROOM 80.0

typedef struct
{
  int site, voyage, first, last;
  double arrive;
} Call;

static int
compare_calls (gconstpointer first, gconstpointer second)
{
  const Call *a = first, *b = second;

  return a->site != b->site ? a->site - b->site : (a->arrive > b->arrive) - (a->arrive < b->arrive);
}

static GArray *
gather_calls (const FlPrinting *self)
{
  GArray *calls = g_array_new (FALSE, FALSE, sizeof (Call));

  for (int v = 0; v < self->plan->n_voyages; v++)
    for (int stop = 0; stop < self->plan->voyages[v].n_stops && fl_printing_shows_voyage (self, v); stop++)
      {
        const FlJob *job = &self->scenario->jobs[self->plan->voyages[v].stops[stop].job];
        Call call = { job->site, v, stop,
                      job->kind == FL_JOB_TASK ? stop : fl_printing_call_end (self, v, stop),
                      self->evaluation->voyages[v].stops[stop].arrive };

        g_array_append_val (calls, call);
        stop = call.last;
      }
  g_array_sort (calls, compare_calls);
  return calls;
}

static void
add_call (FlPaperTable *table, const FlPrinting *self, const Call *call)
{
  const FlStop *stops = self->plan->voyages[call->voyage].stops;
  const FlStopReport *reports = self->evaluation->voyages[call->voyage].stops;

  for (int stop = call->first; stop <= call->last; stop++)
    {
      gboolean opens = stop == call->first;

      fl_paper_table_line (table, FL_LINE_PLAIN);
      fl_paper_table_take (table, opens ? fl_printing_time (self, call->arrive) : NULL);
      fl_paper_table_take (table, opens ? fl_voyage_title (self->evaluation, call->voyage) : NULL);
      fl_paper_table_cell (table, self->scenario->jobs[stops[stop].job].name);
      fl_paper_table_take (table, fl_printing_work (self, stops[stop].job));
      fl_paper_table_take (table, fl_printing_short_time (self, stops[stop].start));
      fl_paper_table_take (table, fl_printing_short_time (self, reports[stop].end));
      fl_paper_table_take (table, fl_printing_lateness (reports[stop].late_h));
    }
}

static void
print_site (FlPrinting *self, const Call *calls, int n_calls, gboolean on_new_page)
{
  static const FlPaperColumn columns[] = {
    { N_ ("Arrives") }, { N_ ("Vessel") }, { N_ ("Order or task") }, { N_ ("Work") },
    { N_ ("Starts") },  { N_ ("Ends") },   { N_ ("Remarks") },
  };
  g_autofree char *title =
      g_strdup_printf (_ ("Expected calls: %s"), self->scenario->sites[calls->site].name);
  FlPaperTable *table = fl_paper_table_new (self->pages, columns, G_N_ELEMENTS (columns));

  for (int i = 0; i < n_calls; i++)
    add_call (table, self, &calls[i]);
  fl_pages_begin_below (self->pages, on_new_page ? INFINITY : OPENING_ROOM + 30 * MIN (n_calls, 8), title,
                        NULL);
  fl_paper_table_finish (table);
}

void
fl_print_calls (FlPrinting *self)
{
  g_autoptr (GArray) calls = gather_calls (self);
  const Call *all = (const Call *)calls->data;

  for (guint first = 0, end = 0; first < calls->len; first = end)
    {
      while (end < calls->len && all[end].site == all[first].site)
        end++;
      print_site (self, all + first, (int)(end - first), first == 0);
    }
}
