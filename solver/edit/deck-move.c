#include "solver/edit/deck-move.h"

#include "solver/model/deck.h"

/* One item being tried in place after place of a layout. */
typedef struct
{
  const FlScenario *scenario;
  const FlVoyage *voyage;
  FlPlacement *placements;
  int item;
} Trial;

typedef struct
{
  FlPoint corner;
  double distance;
} Spot;

static FlPoint
size_on_deck (const FlItem *item, gboolean rotated)
{
  return rotated ? (FlPoint){ item->width_m, item->length_m } : (FlPoint){ item->length_m, item->width_m };
}

static FlFault
fault_at (const Trial *trial, FlPlacement place)
{
  g_autoptr (GArray) faults = g_array_new (FALSE, FALSE, sizeof (FlFault));

  trial->placements[trial->item] = place;
  fl_deck_check (trial->scenario, trial->voyage, trial->placements, faults);
  for (guint i = 0; i < faults->len; i++)
    {
      FlFault fault = g_array_index (faults, FlFault, i);
      if (fault.item == trial->item || fault.other_item == trial->item)
        return fault;
    }
  return (FlFault){ FL_RULE_NONE };
}

/* The boxes that are on deck at some time together with the item. */
static GArray *
list_neighbours (const Trial *trial, FlPlacement place)
{
  FlDeckBox own = { 0 };

  trial->placements[trial->item] = place;
  GArray *boxes = fl_deck_boxes (trial->scenario, trial->voyage, trial->placements);
  for (guint i = 0; i < boxes->len; i++)
    if (g_array_index (boxes, FlDeckBox, i).item == trial->item)
      own = g_array_index (boxes, FlDeckBox, i);
  for (guint i = boxes->len; i-- > 0;)
    {
      const FlDeckBox *box = &g_array_index (boxes, FlDeckBox, i);
      if (box->item == trial->item || box->on >= own.off || own.on >= box->off)
        g_array_remove_index_fast (boxes, i);
    }
  return boxes;
}

static void
add_offset (GArray *offsets, double offset, double room)
{
  if (offset < -FL_TOLERANCE || offset > room + FL_TOLERANCE)
    return;
  for (guint i = 0; i < offsets->len; i++)
    if (fabs (g_array_index (offsets, double, i) - offset) < FL_TOLERANCE)
      return;
  g_array_append_val (offsets, offset);
}

/* Along one axis, the nearest free place is where it is wanted, at an edge of the deck or against a
 * neighbour. */
static GArray *
list_offsets (const Trial *trial, const GArray *neighbours, gboolean along, double wanted, double size)
{
  const FlVessel *vessel = &trial->scenario->vessels[trial->voyage->vessel];
  double room = (along ? vessel->deck_length_m : vessel->deck_width_m) - size;
  GArray *offsets = g_array_new (FALSE, FALSE, sizeof (double));

  add_offset (offsets, wanted, room);
  add_offset (offsets, 0, room);
  add_offset (offsets, room, room);
  for (guint i = 0; i < neighbours->len; i++)
    {
      const FlDeckBox *box = &g_array_index (neighbours, FlDeckBox, i);
      double gap = fl_deck_least_gap (trial->scenario, trial->item, box->item);
      add_offset (offsets, (along ? box->x1 : box->y1) + gap, room);
      add_offset (offsets, (along ? box->x0 : box->y0) - gap - size, room);
    }
  return offsets;
}

static gboolean
is_clear (const Trial *trial, const GArray *neighbours, FlPoint corner, FlPoint size)
{
  for (guint i = 0; i < neighbours->len; i++)
    {
      const FlDeckBox *box = &g_array_index (neighbours, FlDeckBox, i);
      double gap = fl_deck_least_gap (trial->scenario, trial->item, box->item) - FL_TOLERANCE;
      if (corner.x < box->x1 + gap && box->x0 < corner.x + size.x + gap && corner.y < box->y1 + gap
          && box->y0 < corner.y + size.y + gap)
        return FALSE;
    }
  return TRUE;
}

static int
compare_spots (gconstpointer first, gconstpointer second)
{
  const Spot *a = first, *b = second;
  return (a->distance > b->distance) - (a->distance < b->distance);
}

/* The clear spots within reach, the nearest first. */
static GArray *
list_spots (const Trial *trial, FlPlacement wanted, double reach_m)
{
  FlPoint size = size_on_deck (&trial->scenario->items[trial->item], wanted.rotated);
  g_autoptr (GArray) neighbours = list_neighbours (trial, wanted);
  g_autoptr (GArray) xs = list_offsets (trial, neighbours, TRUE, wanted.x_m, size.x);
  g_autoptr (GArray) ys = list_offsets (trial, neighbours, FALSE, wanted.y_m, size.y);
  GArray *spots = g_array_new (FALSE, FALSE, sizeof (Spot));

  for (guint i = 0; i < xs->len; i++)
    for (guint j = 0; j < ys->len; j++)
      {
        FlPoint corner = { g_array_index (xs, double, i), g_array_index (ys, double, j) };
        Spot spot = { corner, hypot (corner.x - wanted.x_m, corner.y - wanted.y_m) };
        if (spot.distance <= reach_m && is_clear (trial, neighbours, corner, size))
          g_array_append_val (spots, spot);
      }
  g_array_sort (spots, compare_spots);
  return spots;
}

static gboolean
find_place (const Trial *trial, double reach_m, FlPlacement *place)
{
  g_autoptr (GArray) spots = list_spots (trial, *place, reach_m);

  for (guint i = 0; i < spots->len; i++)
    {
      FlPoint corner = g_array_index (spots, Spot, i).corner;
      FlPlacement found = { corner.x, corner.y, place->rotated, TRUE };
      if (fault_at (trial, found).rule == FL_RULE_NONE)
        {
          *place = found;
          return TRUE;
        }
    }
  return FALSE;
}

/* A trial in a copy of the plan's layout, which the caller frees. */
static Trial
trial_in_plan (const FlEvaluation *evaluation, int item)
{
  const FlPlan *plan = evaluation->plan;
  int voyage = evaluation->jobs[evaluation->scenario->items[item].job].voyage;

  return (Trial){ evaluation->scenario, &plan->voyages[voyage],
                  g_memdup2 (plan->placements, plan->n_items * sizeof (FlPlacement)), item };
}

FlFault
fl_deck_move_check (const FlEvaluation *evaluation, int item, FlPlacement place)
{
  Trial trial = trial_in_plan (evaluation, item);

  place.placed = TRUE;
  FlFault fault = fault_at (&trial, place);
  g_free (trial.placements);
  return fault;
}

FlPlacement
fl_deck_move_snap (const FlEvaluation *evaluation, int item, FlPlacement wanted, double reach_m)
{
  Trial trial = trial_in_plan (evaluation, item);

  wanted.placed = TRUE;
  find_place (&trial, reach_m, &wanted);
  g_free (trial.placements);
  return wanted;
}

FlPlacement
fl_deck_move_turn (const FlEvaluation *evaluation, int item)
{
  FlPlacement place = evaluation->plan->placements[item];
  FlPoint size = size_on_deck (&evaluation->scenario->items[item], place.rotated);

  place.x_m += (size.x - size.y) / 2;
  place.y_m += (size.y - size.x) / 2;
  place.rotated = !place.rotated;
  return fl_deck_move_snap (evaluation, item, place, INFINITY);
}

FlPlan *
fl_deck_move_apply (const FlEvaluation *evaluation, int item, FlPlacement place)
{
  FlPlan *plan = fl_plan_copy (evaluation->plan);

  place.placed = TRUE;
  plan->placements[item] = place;
  return plan;
}

void
fl_deck_place_anywhere (const FlScenario *scenario, const FlVoyage *voyage, int item, FlPlacement *placements)
{
  Trial trial = { scenario, voyage, placements, item };
  FlPlacement before = placements[item];
  FlPlacement straight = { .placed = TRUE }, turned = { .rotated = TRUE, .placed = TRUE };

  if (find_place (&trial, INFINITY, &straight))
    placements[item] = straight;
  else if (scenario->items[item].rotatable && find_place (&trial, INFINITY, &turned))
    placements[item] = turned;
  else
    placements[item] = before;
}
