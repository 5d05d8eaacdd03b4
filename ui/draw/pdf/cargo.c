/* The cargo of one voyage: its manifest, and its deck plan, whose numbers are those of the manifest. */
#include "ui/draw/deck-plan.h"
#include "ui/draw/pdf/printing.h"
#include "ui/draw/wording.h"

#include <glib/gi18n.h>

typedef struct
{
  FlPrinting *printing;
  FlPaperTable *table;
  GHashTable *numbers; /* item to its number on the deck plan */
  int voyage;
} Manifest;

/* 0 for an item without a place. */
static int
number_of (const Manifest *self, int item)
{
  return GPOINTER_TO_INT (g_hash_table_lookup (self->numbers, GINT_TO_POINTER (item)));
}

static int
compare_numbers (gconstpointer first, gconstpointer second, gpointer self)
{
  return number_of (self, *(const int *)first) - number_of (self, *(const int *)second);
}

static char *
item_size (const FlItem *item)
{
  g_autofree char *length = fl_format_number (item->length_m, 2);
  g_autofree char *width = fl_format_number (item->width_m, 2);

  return g_strdup_printf ("%s × %s", length, width);
}

static void
add_item (Manifest *self, int index)
{
  const FlScenario *scenario = self->printing->scenario;
  const FlItem *item = &scenario->items[index];
  int number = number_of (self, index);

  fl_paper_table_line (self->table, FL_LINE_PLAIN);
  fl_paper_table_take (self->table, number > 0 ? g_strdup_printf ("%d", number) : NULL);
  fl_paper_table_cell (self->table, item->name);
  fl_paper_table_cell (self->table, item->hazard == FL_NONE ? NULL : scenario->hazards[item->hazard]);
  fl_paper_table_take (self->table, item_size (item));
  fl_paper_table_take (self->table, fl_printing_quantity (item->weight_t, 1, NULL));
  fl_paper_table_tick (self->table);
}

static void
add_order (Manifest *self, int job)
{
  const FlScenario *scenario = self->printing->scenario;
  const FlJob *order = &scenario->jobs[job];
  g_autofree char *volume = fl_printing_quantity (order->volume_m3, 0, "m³");
  g_autofree int *items = g_memdup2 (order->items, order->n_items * sizeof *items);
  GString *text = g_string_new (order->name);

  if (volume && order->product != FL_NONE)
    g_string_append_printf (text, ": %s %s", volume, scenario->products[order->product]);
  fl_paper_table_line (self->table, FL_LINE_STRONG);
  fl_paper_table_cell (self->table, NULL);
  fl_paper_table_take (self->table, g_string_free (text, FALSE));
  fl_paper_table_cell (self->table, NULL);
  fl_paper_table_take (self->table, fl_printing_quantity (order->area_m2, 1, "m²"));
  fl_paper_table_take (self->table, fl_printing_quantity (order->weight_t, 1, NULL));
  if (order->n_items == 0)
    fl_paper_table_tick (self->table);
  g_qsort_with_data (items, order->n_items, sizeof *items, compare_numbers, self);
  for (int i = 0; i < order->n_items; i++)
    add_item (self, items[i]);
}

static void
add_total (Manifest *self, const FlJob *sum)
{
  fl_paper_table_line (self->table, FL_LINE_TOTAL);
  fl_paper_table_cell (self->table, NULL);
  fl_paper_table_take (self->table,
                       sum->n_items > 0 ? g_strdup_printf (
                           ngettext ("Total: %d lift", "Total: %d lifts", sum->n_items), sum->n_items)
                                        : g_strdup (_ ("Total")));
  fl_paper_table_cell (self->table, NULL);
  fl_paper_table_take (self->table, fl_printing_quantity (sum->area_m2, 1, "m²"));
  fl_paper_table_take (self->table, fl_printing_quantity (sum->weight_t, 1, NULL));
}

static void
add_orders (Manifest *self, gboolean outbound)
{
  const FlPrinting *printing = self->printing;
  const FlVoyage *voyage = &printing->plan->voyages[self->voyage];
  const FlStopReport *reports = printing->evaluation->voyages[self->voyage].stops;
  FlJob sum = { 0 };
  int call = 0;

  for (int stop = 0; stop < voyage->n_stops; stop++)
    {
      const FlJob *order = &printing->scenario->jobs[voyage->stops[stop].job];
      g_autofree char *time = NULL;

      if ((order->kind == FL_JOB_DELIVERY) != outbound)
        continue;
      if (reports[stop].call != call)
        {
          call = reports[stop].call;
          time = fl_printing_time (printing, voyage->stops[stop].start);
          fl_paper_table_band (
              self->table, g_strdup_printf (outbound ? _ ("Call %d: for %s, %s") : _ ("Call %d: from %s, %s"),
                                            call, printing->scenario->sites[order->site].name, time));
        }
      add_order (self, voyage->stops[stop].job);
      sum.n_items += order->n_items;
      sum.area_m2 += order->area_m2;
      sum.weight_t += order->weight_t;
    }
  if (sum.weight_t > 0 || sum.area_m2 > 0)
    add_total (self, &sum);
}

static gboolean
carries (const FlPrinting *self, int voyage, gboolean outbound)
{
  const FlVoyage *sailed = &self->plan->voyages[voyage];

  for (int stop = 0; stop < sailed->n_stops; stop++)
    if ((self->scenario->jobs[sailed->stops[stop].job].kind == FL_JOB_DELIVERY) == outbound)
      return TRUE;
  return FALSE;
}

static void
print_direction (Manifest *self, gboolean outbound)
{
  static const FlPaperColumn columns[] = {
    { N_ ("No."), FL_PAPER_NUMBER },
    { N_ ("Order and items") },
    { N_ ("Hazard") },
    { N_ ("Size (m)"), FL_PAPER_NUMBER },
    { N_ ("Weight (t)"), FL_PAPER_NUMBER },
    { N_ ("Checked"), FL_PAPER_TICK },
  };
  FlPrinting *printing = self->printing;
  const FlVoyage *voyage = &printing->plan->voyages[self->voyage];
  const char *port = printing->scenario->sites[outbound ? voyage->from_site : voyage->end_site].name;
  g_autofree char *heading = g_strdup_printf (outbound ? _ ("Loaded at %s") : _ ("Landed at %s"), port);

  if (!carries (printing, self->voyage, outbound))
    return;
  fl_pages_heading (printing->pages, heading);
  self->table = fl_paper_table_new (printing->pages, columns, G_N_ELEMENTS (columns));
  add_orders (self, outbound);
  fl_paper_table_finish (self->table);
}

static void
begin_page (FlPrinting *self, int voyage, gboolean landscape, const char *title_format, const char *remark)
{
  const FlVoyage *sailed = &self->plan->voyages[voyage];
  g_autofree char *name = fl_voyage_title (self->evaluation, voyage);
  g_autofree char *title = g_strdup_printf (title_format, name);
  g_autoptr (GString) subtitle = g_string_new (NULL);

  fl_printing_list (subtitle, ". ", fl_printing_period (self, (FlPeriod){ sailed->depart, sailed->back }));
  fl_printing_list (subtitle, ". ", g_strdup (remark));
  fl_pages_begin (self->pages, landscape, title, subtitle->str);
}

void
fl_print_manifest (FlPrinting *self, int voyage)
{
  g_autoptr (GArray) order = fl_deck_loading_order (self->evaluation, voyage);
  g_autoptr (GHashTable) numbers = g_hash_table_new (NULL, NULL);
  Manifest manifest = { self, NULL, numbers, voyage };

  for (guint i = 0; i < order->len; i++)
    g_hash_table_insert (numbers, GINT_TO_POINTER (g_array_index (order, int, i)), GUINT_TO_POINTER (i + 1));
  begin_page (self, voyage, FALSE, _ ("Cargo manifest: %s"),
              order->len > 0 ? _ ("Items are numbered in loading order, as on the deck plan.") : NULL);
  print_direction (&manifest, TRUE);
  print_direction (&manifest, FALSE);
}

static gboolean
has_placed_items (const FlPrinting *self, int voyage, FlJobKind kind)
{
  const FlVoyage *sailed = &self->plan->voyages[voyage];

  for (int stop = 0; stop < sailed->n_stops && self->settings->deck_loading != FL_LOADING_AREA; stop++)
    {
      const FlJob *order = &self->scenario->jobs[sailed->stops[stop].job];

      if (order->kind == kind && order->n_items > 0 && self->plan->placements[order->items[0]].placed)
        return TRUE;
    }
  return FALSE;
}

gboolean
fl_has_deck_plan (const FlPrinting *self, int voyage)
{
  return has_placed_items (self, voyage, FL_JOB_DELIVERY) || has_placed_items (self, voyage, FL_JOB_BACKLOAD);
}

static void
print_deck (FlPrinting *self, int voyage, int call, double height)
{
  g_autoptr (FlDeckPlan) deck = fl_deck_plan_new (self->evaluation, voyage, call);
  g_autofree char *heading = fl_deck_plan_caption (deck);
  double top = self->pages->y;
  FlRect area;

  fl_pages_heading (self->pages, heading);
  area = fl_printing_begin_picture (self, height - (self->pages->y - top) - 11);
  fl_deck_plan_draw (self->canvas, deck, FL_SELECTION_NONE, area);
  fl_printing_end_picture (self);
}

void
fl_print_deck_plan (FlPrinting *self, int voyage)
{
  gboolean out = has_placed_items (self, voyage, FL_JOB_DELIVERY);
  gboolean home = has_placed_items (self, voyage, FL_JOB_BACKLOAD);
  double height;

  begin_page (
      self, voyage, TRUE, _ ("Deck plan: %s"),
      _ ("Numbers are those of the manifest. Stability and the rules for dangerous goods are not checked."));
  height = fmin ((self->pages->bottom - self->pages->y) / (out + home), 330);
  if (out)
    print_deck (self, voyage, 0, height);
  if (home)
    print_deck (self, voyage, self->evaluation->voyages[voyage].n_calls, height);
}
