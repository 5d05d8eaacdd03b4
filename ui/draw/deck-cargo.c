/* Works out what is aboard at a call. */
#include "ui/draw/deck-cargo.h"

#include "solver/model/deck.h"
#include "solver/model/format.h"

#include <glib/gi18n.h>

/* The proportions of a hold that is only a diagram. */
#define DIAGRAM_LENGTH_M 60.0
#define DIAGRAM_WIDTH_M 15.0
#define TRAY_SPACING_M 0.5

static int
compare_loading (gconstpointer first, gconstpointer second)
{
  const FlDeckBox *a = first, *b = second;

  if (a->delivery != b->delivery)
    return b->delivery - a->delivery;
  if (!a->delivery && a->call != b->call)
    return a->call - b->call;
  if (fabs (a->x0 - b->x0) > FL_TOLERANCE)
    return a->x0 < b->x0 ? -1 : 1;
  return (a->y0 > b->y0) - (a->y0 < b->y0);
}

static GArray *
boxes_in_loading_order (const FlEvaluation *evaluation, int voyage)
{
  GArray *boxes =
      fl_deck_boxes (evaluation->scenario, &evaluation->plan->voyages[voyage], evaluation->plan->placements);

  g_array_sort (boxes, compare_loading);
  return boxes;
}

GArray *
fl_deck_loading_order (const FlEvaluation *evaluation, int voyage)
{
  g_autoptr (GArray) boxes = boxes_in_loading_order (evaluation, voyage);
  GArray *items = g_array_new (FALSE, FALSE, sizeof (int));

  for (guint i = 0; i < boxes->len; i++)
    g_array_append_val (items, g_array_index (boxes, FlDeckBox, i).item);
  return items;
}

FlRect
fl_deck_item_place (const FlItem *item, FlPlacement placement)
{
  return (FlRect){ placement.x_m, placement.y_m, placement.rotated ? item->width_m : item->length_m,
                   placement.rotated ? item->length_m : item->width_m };
}

int
fl_deck_site_rank (const FlDeckPlan *self, int site)
{
  guint rank = 0;

  while (rank < self->sites->len && g_array_index (self->sites, int, rank) != site)
    rank++;
  return (int)rank;
}

static const FlJob *
job_at (const FlDeckPlan *self, int stop)
{
  return &self->scenario->jobs[self->voyage->stops[stop].job];
}

static gboolean
is_aboard (const FlDeckPlan *self, int stop)
{
  return job_at (self, stop)->kind == FL_JOB_DELIVERY ? stop >= self->step : stop < self->step;
}

/* FALSE when the cargo of this stop has no part in the picture. */
static gboolean
find_state (const FlDeckPlan *self, int stop, FlCargoState *state)
{
  gboolean at_this_call = stop >= self->first_step && stop < self->step;

  *state = !at_this_call            ? FL_CARGO_ABOARD
           : is_aboard (self, stop) ? FL_CARGO_LIFTED_ON
                                    : FL_CARGO_LIFTED_OFF;
  return at_this_call || is_aboard (self, stop);
}

static gboolean
is_faulty (const FlEvaluation *evaluation, int item)
{
  for (guint i = 0; i < evaluation->faults->len; i++)
    if (g_array_index (evaluation->faults, FlFault, i).item == item
        || g_array_index (evaluation->faults, FlFault, i).other_item == item)
      return TRUE;
  return FALSE;
}

static void
add_placed_items (FlDeckPlan *self, int voyage)
{
  g_autoptr (GArray) boxes = boxes_in_loading_order (self->evaluation, voyage);

  for (guint i = 0; i < boxes->len; i++)
    {
      const FlDeckBox *box = &g_array_index (boxes, FlDeckBox, i);
      FlCargo cargo = { .job = self->scenario->items[box->item].job,
                        .item = box->item,
                        .number = (int)i + 1,
                        .place = { box->x0, box->y0, box->x1 - box->x0, box->y1 - box->y0 },
                        .faulty = is_faulty (self->evaluation, box->item) };

      if (find_state (self, (box->delivery ? box->off : box->on) - 1, &cargo.state))
        g_array_append_val (self->cargo, cargo);
    }
  self->has_centre = fl_deck_centre (self->scenario, boxes, self->step, &self->centre);
}

/* They are laid out in lines beside the hull, from where they can be dragged aboard. */
static void
add_items_without_place (FlDeckPlan *self)
{
  double top = self->width_m * (1 + FL_DECK_BULWARK + FL_DECK_TRAY_GAP), line_top = top, along = 0;

  for (int stop = 0; stop < self->voyage->n_stops; stop++)
    for (int i = 0; i < job_at (self, stop)->n_items && is_aboard (self, stop); i++)
      {
        int index = job_at (self, stop)->items[i];
        const FlItem *item = &self->scenario->items[index];
        FlCargo cargo = { item->job, index, 0, FL_CARGO_NO_PLACE, .faulty = TRUE };

        if (self->evaluation->plan->placements[index].placed)
          continue;
        if (along > 0 && along + item->length_m > self->length_m)
          {
            along = 0;
            line_top = top + self->tray_m + TRAY_SPACING_M;
          }
        cargo.place =
            (FlRect){ self->length_m - along - item->length_m, line_top, item->length_m, item->width_m };
        along += item->length_m + TRAY_SPACING_M;
        self->tray_m = MAX (self->tray_m, line_top + item->width_m - top);
        g_array_append_val (self->cargo, cargo);
      }
}

typedef enum
{
  BY_AREA,
  BY_VOLUME,
  BY_WEIGHT,
} Measure;

static double
size_of (const FlJob *job, Measure measure)
{
  return measure == BY_AREA ? job->area_m2 : measure == BY_VOLUME ? job->volume_m3 : job->weight_t;
}

static double
capacity_of (const FlDeckPlan *self, Measure measure)
{
  double tanks = 0;

  for (int product = 0; product < self->scenario->n_products; product++)
    tanks += self->vessel->tank_m3[product];
  return measure == BY_AREA     ? self->vessel->deck_area_m2
         : measure == BY_VOLUME ? tanks
                                : self->vessel->max_weight_t;
}

/* Of what is aboard, or of all the voyage's orders. */
static double
total_size (const FlDeckPlan *self, Measure measure, gboolean aboard)
{
  double total = 0;

  for (int stop = 0; stop < self->voyage->n_stops; stop++)
    if (!aboard || is_aboard (self, stop))
      total += size_of (job_at (self, stop), measure);
  return total;
}

/* Each order aboard is a slice of the hold, as long as its share of the capacity. What comes aboard offshore
 * lies forward, and the next delivery nearest the stern. */
static void
add_order_slices (FlDeckPlan *self)
{
  Measure measure = total_size (self, BY_AREA, FALSE) > 0     ? BY_AREA
                    : total_size (self, BY_VOLUME, FALSE) > 0 ? BY_VOLUME
                                                              : BY_WEIGHT;
  double capacity = capacity_of (self, measure), along = 0;
  int n_stops = self->voyage->n_stops;

  capacity = MAX (isfinite (capacity) ? capacity : total_size (self, measure, FALSE),
                  total_size (self, measure, TRUE));
  for (int i = 0; i < n_stops; i++)
    {
      int stop = i < self->step ? i : n_stops - 1 - (i - self->step);
      double size = size_of (job_at (self, stop), measure);
      FlCargo cargo = { self->voyage->stops[stop].job, FL_NONE };

      if (!is_aboard (self, stop) || !(size > 0))
        continue;
      find_state (self, stop, &cargo.state);
      cargo.place = (FlRect){ along, 0, self->length_m * size / capacity, self->width_m };
      along += cargo.place.width;
      g_array_append_val (self->cargo, cargo);
    }
}

static void
add_gauge (FlDeckPlan *self, const char *name, double used, double capacity, const char *unit)
{
  g_autofree char *used_text = fl_format_number (used, 0);
  g_autofree char *capacity_text = fl_format_number (capacity, 0);
  FlGauge gauge = { g_strdup (name), NULL, NAN };

  if (isfinite (capacity))
    {
      /* Translators: a load against its limit, as in “412 of 936 m²”. */
      gauge.text = g_strdup_printf (_ ("%s of %s %s"), used_text, capacity_text, unit);
      gauge.share = used / MAX (capacity, FL_TOLERANCE);
    }
  else
    gauge.text = g_strdup_printf ("%s %s", used_text, unit);
  g_array_append_val (self->gauges, gauge);
}

static void
add_gauges (FlDeckPlan *self)
{
  if (total_size (self, BY_AREA, FALSE) > 0)
    add_gauge (self, _ ("Deck"), total_size (self, BY_AREA, TRUE), capacity_of (self, BY_AREA), "m²");
  if (total_size (self, BY_WEIGHT, FALSE) > 0)
    add_gauge (self, _ ("Weight"), total_size (self, BY_WEIGHT, TRUE), capacity_of (self, BY_WEIGHT), "t");
  for (int product = 0; product < self->scenario->n_products; product++)
    {
      double aboard = 0;
      gboolean carried = FALSE;

      for (int stop = 0; stop < self->voyage->n_stops; stop++)
        if (job_at (self, stop)->product == product)
          {
            carried = TRUE;
            aboard += is_aboard (self, stop) ? job_at (self, stop)->volume_m3 : 0;
          }
      if (carried)
        add_gauge (self, self->scenario->products[product], aboard, self->vessel->tank_m3[product], "m³");
    }
}

static void
clear_gauge (gpointer data)
{
  g_free (((FlGauge *)data)->name);
  g_free (((FlGauge *)data)->text);
}

static void
follow_calls (FlDeckPlan *self, const FlVoyageReport *report)
{
  for (int stop = 0; stop < self->voyage->n_stops; stop++)
    {
      const FlJob *job = job_at (self, stop);

      self->first_step += report->stops[stop].call < self->call;
      self->step += report->stops[stop].call <= self->call;
      self->to_scale |= job->n_items > 0;
      if (fl_deck_site_rank (self, job->site) == (int)self->sites->len)
        g_array_append_val (self->sites, job->site);
    }
}

FlDeckPlan *
fl_deck_plan_new (const FlEvaluation *evaluation, int voyage, int call)
{
  FlDeckPlan *self = g_new0 (FlDeckPlan, 1);
  gboolean has_deck;

  self->evaluation = fl_evaluation_ref (evaluation);
  self->scenario = evaluation->scenario;
  self->voyage = &evaluation->plan->voyages[voyage];
  self->vessel = &self->scenario->vessels[self->voyage->vessel];
  self->call = call;
  self->cargo = g_array_new (FALSE, FALSE, sizeof (FlCargo));
  self->sites = g_array_new (FALSE, FALSE, sizeof (int));
  self->gauges = g_array_new (FALSE, FALSE, sizeof (FlGauge));
  g_array_set_clear_func (self->gauges, clear_gauge);
  follow_calls (self, &evaluation->voyages[voyage]);

  has_deck = self->vessel->deck_length_m > 0 && self->vessel->deck_width_m > 0;
  self->to_scale &= has_deck && self->scenario->settings.deck_loading != FL_LOADING_AREA;
  self->length_m = has_deck ? self->vessel->deck_length_m : DIAGRAM_LENGTH_M;
  self->width_m = has_deck ? self->vessel->deck_width_m : DIAGRAM_WIDTH_M;
  if (self->to_scale)
    {
      add_placed_items (self, voyage);
      add_items_without_place (self);
    }
  else
    add_order_slices (self);
  add_gauges (self);
  return self;
}

void
fl_deck_plan_free (FlDeckPlan *self)
{
  g_array_unref (self->cargo);
  g_array_unref (self->sites);
  g_array_unref (self->gauges);
  fl_evaluation_unref (self->evaluation);
  g_free (self);
}

GArray *
fl_deck_plan_items (const FlDeckPlan *self)
{
  GArray *items = g_array_new (FALSE, FALSE, sizeof (int));

  for (guint i = 0; i < self->cargo->len; i++)
    {
      const FlCargo *cargo = &g_array_index (self->cargo, FlCargo, i);

      if (cargo->item != FL_NONE && cargo->state != FL_CARGO_LIFTED_OFF)
        g_array_append_val (items, cargo->item);
    }
  return items;
}

char *
fl_deck_plan_caption (const FlDeckPlan *self)
{
  gboolean in_port = self->step == 0;
  int site = in_port ? self->voyage->from_site : job_at (self, self->first_step)->site;
  g_autofree char *time = fl_format_time (
      &self->scenario->settings, in_port ? self->voyage->depart : self->voyage->stops[self->first_step].start,
      FL_TIME_WEEKDAY);
  int n_off = 0, n_on = 0;

  if (in_port)
    return g_strdup_printf (_ ("Leaving %s, %s"), self->scenario->sites[site].name, time);
  for (int stop = self->first_step; stop < self->step; stop++)
    *(is_aboard (self, stop) ? &n_on : &n_off) += job_at (self, stop)->n_items;
  if (n_off + n_on == 0)
    return g_strdup_printf (_ ("After call %d: %s, %s"), self->call, self->scenario->sites[site].name, time);
  /* Translators: the last two are numbers of items lifted off the deck and on to it. */
  return g_strdup_printf (_ ("After call %d: %s, %s, %d off, %d on"), self->call,
                          self->scenario->sites[site].name, time, n_off, n_on);
}
