#include "solver/model/deck.h"

#include "solver/model/evaluator.h"

/* A heap of items on one spot would otherwise be named pair by pair. */
#define MOST_PAIR_FAULTS 200

typedef struct
{
  const FlScenario *scenario;
  int vessel;
  GArray *faults;
  int n_broken;
} DeckCheck;

GArray *
fl_deck_boxes (const FlScenario *scenario, const FlVoyage *voyage, const FlPlacement *placements)
{
  GArray *boxes = g_array_new (FALSE, FALSE, sizeof (FlDeckBox));
  for (int stop = 0, call = 0, site = FL_NONE; stop < voyage->n_stops; stop++)
    {
      const FlJob *job = &scenario->jobs[voyage->stops[stop].job];
      gboolean delivery = job->kind == FL_JOB_DELIVERY;
      call += job->site != site;
      site = job->site;
      for (int i = 0; i < job->n_items; i++)
        {
          const FlItem *item = &scenario->items[job->items[i]];
          const FlPlacement *place = &placements[job->items[i]];
          FlDeckBox box = {
            .item = job->items[i],
            .x0 = place->x_m,
            .x1 = place->x_m + (place->rotated ? item->width_m : item->length_m),
            .y0 = place->y_m,
            .y1 = place->y_m + (place->rotated ? item->length_m : item->width_m),
            .on = delivery ? 0 : stop + 1,
            .off = delivery ? stop + 1 : G_MAXINT,
            .call = call,
            .delivery = delivery,
          };
          if (place->placed)
            g_array_append_val (boxes, box);
        }
    }
  return boxes;
}

static void
add_fault (DeckCheck *check, FlRule rule, int item, int other_item, double value, double limit)
{
  check->n_broken++;
  if (!check->faults)
    return;
  FlFault fault = fl_fault_make (rule, check->vessel, check->scenario->items[item].job, value, limit);
  fault.item = item;
  fault.other_item = other_item;
  g_array_append_val (check->faults, fault);
}

static void
check_placed (DeckCheck *check, const FlJob *job, const FlPlacement *placements)
{
  for (int i = 0; i < job->n_items; i++)
    {
      int item = job->items[i];
      if (!placements[item].placed)
        add_fault (check, FL_RULE_NO_POSITION, item, FL_NONE, 0, 0);
      else if (placements[item].rotated && !check->scenario->items[item].rotatable)
        add_fault (check, FL_RULE_ROTATION, item, FL_NONE, 0, 0);
    }
}

static void
check_inside (DeckCheck *check, const FlDeckBox *box)
{
  const FlVessel *ship = &check->scenario->vessels[check->vessel];
  double spare =
      MIN (MIN (box->x0, box->y0), MIN (ship->deck_length_m - box->x1, ship->deck_width_m - box->y1));
  if (!(spare >= -FL_TOLERANCE))
    add_fault (check, FL_RULE_OFF_DECK, box->item, FL_NONE, spare, 0);
}

double
fl_deck_least_gap (const FlScenario *scenario, int item, int other_item)
{
  int first = scenario->items[item].hazard, second = scenario->items[other_item].hazard;
  gboolean segregated = first != FL_NONE && second != FL_NONE && first != second;
  return MAX (scenario->settings.clearance_m, segregated ? scenario->settings.hazard_gap_m : 0);
}

static void
check_gap (DeckCheck *check, const FlDeckBox *a, const FlDeckBox *b)
{
  if (a->on >= b->off || b->on >= a->off)
    return;
  double least = fl_deck_least_gap (check->scenario, a->item, b->item);
  double gap = MAX (MAX (a->x0 - b->x1, b->x0 - a->x1), MAX (a->y0 - b->y1, b->y0 - a->y1));
  if (gap < least - FL_TOLERANCE)
    add_fault (check, FL_RULE_GAP, a->item, b->item, gap > -FL_TOLERANCE ? MAX (gap, 0) : gap, least);
}

static void
check_way_to_stern (DeckCheck *check, const FlDeckBox *lifted, const FlDeckBox *other)
{
  gboolean stays = other->delivery ? other->call > lifted->call : other->call < lifted->call;
  gboolean in_lane = lifted->y0 < other->y1 - FL_TOLERANCE && other->y0 < lifted->y1 - FL_TOLERANCE;
  if (stays && in_lane && other->x1 > lifted->x1 + FL_TOLERANCE)
    add_fault (check, FL_RULE_BLOCKED, lifted->item, other->item, 0, 0);
}

gboolean
fl_deck_check (const FlScenario *scenario, const FlVoyage *voyage, const FlPlacement *placements,
               GArray *faults)
{
  if (scenario->settings.deck_loading == FL_LOADING_AREA || scenario->n_items == 0)
    return TRUE;

  DeckCheck check = { scenario, voyage->vessel, faults, 0 };
  for (int stop = 0; stop < voyage->n_stops; stop++)
    check_placed (&check, &scenario->jobs[voyage->stops[stop].job], placements);

  g_autoptr (GArray) list = fl_deck_boxes (scenario, voyage, placements);
  const FlDeckBox *boxes = (const FlDeckBox *)list->data;
  for (guint i = 0; i < list->len; i++)
    check_inside (&check, &boxes[i]);

  int enough = faults ? check.n_broken + MOST_PAIR_FAULTS : 1;
  for (guint i = 0; i < list->len; i++)
    for (guint j = i + 1; j < list->len && check.n_broken < enough; j++)
      {
        check_gap (&check, &boxes[i], &boxes[j]);
        if (scenario->settings.deck_loading == FL_LOADING_SEQUENTIAL)
          {
            check_way_to_stern (&check, &boxes[i], &boxes[j]);
            check_way_to_stern (&check, &boxes[j], &boxes[i]);
          }
      }
  return check.n_broken == 0;
}

static gboolean
weighted_centre (const FlScenario *scenario, const GArray *boxes, int step, gboolean by_area, FlPoint *centre)
{
  double total = 0, x = 0, y = 0;
  for (guint i = 0; i < boxes->len; i++)
    {
      const FlDeckBox *box = &g_array_index (boxes, FlDeckBox, i);
      if (step < box->on || step >= box->off)
        continue;
      double share =
          by_area ? (box->x1 - box->x0) * (box->y1 - box->y0) : scenario->items[box->item].weight_t;
      total += share;
      x += share * (box->x0 + box->x1) / 2;
      y += share * (box->y0 + box->y1) / 2;
    }
  if (total > 0)
    *centre = (FlPoint){ x / total, y / total };
  return total > 0;
}

gboolean
fl_deck_centre (const FlScenario *scenario, const GArray *boxes, int step, FlPoint *centre)
{
  return weighted_centre (scenario, boxes, step, FALSE, centre)
         || weighted_centre (scenario, boxes, step, TRUE, centre);
}
