#include "solver/edit/drag.h"

#include "solver/edit/cargo-move.h"
#include "solver/edit/tug-move.h"
#include "solver/model/format.h"

typedef enum
{
  UNPRICED,
  PRICED, /* but for the deck, which is the slow check */
  CHECKED,
} Progress;

typedef struct
{
  FlTarget target;
  Progress progress;
  int flaws;
} Place;

/* The places on one vessel. Those that would split a call at another site come last and are not shown. */
typedef struct
{
  GArray *places;
  int n_shown;
} Row;

struct FlDrag
{
  FlEvaluation *evaluation;
  FlScenario *stretched;
  FlPiece piece;
  FlStretch from;
  Row *rows;               /* by vessel, listed when first needed */
  FlCargoLift *lift;       /* for orders */
  FlEvaluation *tug_fleet; /* for tasks */
};

FlDrag *
fl_drag_new (const FlEvaluation *evaluation, FlPiece piece)
{
  FlDrag *self = g_new0 (FlDrag, 1);

  self->evaluation = fl_evaluation_ref (evaluation);
  self->stretched = fl_move_stretch (evaluation->scenario);
  self->piece = piece;
  self->from = fl_piece_locate (evaluation, piece);
  self->rows = g_new0 (Row, evaluation->scenario->n_vessels);
  if (evaluation->scenario->jobs[piece.job].kind == FL_JOB_TASK)
    self->tug_fleet = fl_tug_fleet_evaluate (evaluation);
  else
    self->lift = fl_cargo_lift_new (evaluation, self->stretched, piece);
  return self;
}

void
fl_drag_free (FlDrag *self)
{
  for (int v = 0; v < self->evaluation->scenario->n_vessels; v++)
    g_clear_pointer (&self->rows[v].places, g_array_unref);
  g_free (self->rows);
  g_clear_pointer (&self->lift, fl_cargo_lift_free);
  g_clear_pointer (&self->tug_fleet, fl_evaluation_unref);
  g_clear_pointer (&self->stretched, fl_scenario_unref);
  fl_evaluation_unref (self->evaluation);
  g_free (self);
}

static void
add_place (FlDrag *self, GArray *places, FlMove move, double hour, gboolean stays)
{
  Place place = { .target = { .move = move, .hour = hour, .stays = stays } };

  place.target.move.piece = self->piece;
  if (stays)
    {
      place.target.start = self->evaluation->plan->voyages[self->from.voyage].stops[self->from.first].start;
      place.progress = CHECKED;
    }
  g_array_append_val (places, place);
}

/* The middle of the leg or the pause before the stop at this position. */
static double
hour_before_stop (const FlEvaluation *evaluation, int index, int position)
{
  const FlVoyage *voyage = &evaluation->plan->voyages[index];
  double from = position > 0 ? evaluation->voyages[index].stops[position - 1].end : voyage->depart;
  double until = position < voyage->n_stops ? voyage->stops[position].start : voyage->back;
  return (from + until) / 2;
}

static gboolean
splits_other_call (const FlDrag *self, int index, int position)
{
  const FlJob *jobs = self->evaluation->scenario->jobs;
  const FlVoyage *voyage = &self->evaluation->plan->voyages[index];

  if (!self->lift || position == 0 || position == voyage->n_stops)
    return FALSE;
  int site = jobs[voyage->stops[position].job].site;
  return site == jobs[voyage->stops[position - 1].job].site && site != jobs[self->piece.job].site;
}

static void
list_in_voyage (FlDrag *self, int index, GArray *shown, GArray *hidden)
{
  const FlPlan *plan = self->evaluation->plan;
  const FlVoyage *voyage = &plan->voyages[index];
  int first = self->from.first, end = first + self->from.count;

  for (int position = 0; position <= voyage->n_stops; position++)
    {
      FlMove move = { FL_MOVE_INTO_VOYAGE, .vessel = voyage->vessel, .voyage = index, .position = position };
      double next = position < voyage->n_stops ? voyage->stops[position].start : INFINITY;

      if (index == self->from.voyage && position == first)
        add_place (self, shown, move, (next + self->evaluation->voyages[index].stops[end - 1].end) / 2, TRUE);
      else if (next >= plan->frozen_until
               && (index != self->from.voyage || position < first || position > end))
        add_place (self, splits_other_call (self, index, position) ? hidden : shown, move,
                   hour_before_stop (self->evaluation, index, position), FALSE);
    }
}

/* The middle of the vessel's time in port before its voyage of this rank, or soon after its last. */
static double
hour_before_voyage (const FlEvaluation *evaluation, int vessel, int rank)
{
  int first;
  int n_voyages = fl_plan_vessel_voyages (evaluation->plan, vessel, &first);
  double from = rank > 0 ? evaluation->plan->voyages[first + rank - 1].back
                         : evaluation->scenario->vessels[vessel].available_from;

  from = fmax (from, evaluation->plan->frozen_until);
  if (rank < n_voyages)
    return (from + evaluation->voyages[first + rank].loading) / 2;
  return from + fmax (1, (evaluation->span.until - evaluation->span.from) / 40);
}

static void
list_for_cargo (FlDrag *self, int vessel, GArray *shown, GArray *hidden)
{
  const FlEvaluation *evaluation = self->evaluation;
  int first;
  int n_voyages = fl_plan_vessel_voyages (evaluation->plan, vessel, &first);
  gboolean is_whole = self->from.voyage != FL_NONE
                      && self->from.count == evaluation->plan->voyages[self->from.voyage].n_stops;
  int own_rank = is_whole && evaluation->plan->voyages[self->from.voyage].vessel == vessel
                     ? self->from.voyage - first
                     : G_MININT;

  for (int rank = 0; rank <= n_voyages; rank++)
    {
      FlMove move = { FL_MOVE_NEW_VOYAGE, .vessel = vessel, .voyage = FL_NONE, .position = rank };

      if (rank < n_voyages && evaluation->voyages[first + rank].loading < evaluation->plan->frozen_until)
        continue;
      if (rank != own_rank && rank != own_rank + 1)
        add_place (self, shown, move, hour_before_voyage (evaluation, vessel, rank), FALSE);
      if (rank < n_voyages && (self->piece.kind != FL_PIECE_VOYAGE || rank == own_rank || !is_whole))
        list_in_voyage (self, first + rank, shown, hidden);
    }
}

static gboolean
is_in_crew (const FlDrag *self, int index)
{
  const FlVoyage *voyages = self->evaluation->plan->voyages;

  for (int s = 0; self->from.voyage != FL_NONE && s < self->from.count; s++)
    if (fl_voyage_find_job (&voyages[index], voyages[self->from.voyage].stops[self->from.first + s].job)
        != FL_NONE)
      return TRUE;
  return FALSE;
}

static void
list_for_tug (FlDrag *self, int tug, GArray *shown)
{
  const FlEvaluation *evaluation = self->evaluation;
  int index;

  if (fl_plan_vessel_voyages (evaluation->plan, tug, &index) == 0)
    add_place (self, shown, (FlMove){ FL_MOVE_NEW_VOYAGE, .vessel = tug, .voyage = FL_NONE },
               hour_before_voyage (evaluation, tug, 0), FALSE);
  else if (index != self->from.voyage && is_in_crew (self, index))
    return;
  else if (index != self->from.voyage && self->piece.kind == FL_PIECE_VOYAGE)
    add_place (self, shown, (FlMove){ FL_MOVE_INTO_VOYAGE, .vessel = tug, .voyage = index },
               hour_before_stop (evaluation, index, 0), FALSE);
  else
    list_in_voyage (self, index, shown, shown);
}

static Row *
row_of (FlDrag *self, int vessel)
{
  const FlScenario *scenario = self->evaluation->scenario;
  Row *row = &self->rows[vessel];

  if (row->places)
    return row;
  row->places = g_array_new (FALSE, FALSE, sizeof (Place));
  if (scenario->vessels[vessel].role != fl_job_role (&scenario->jobs[self->piece.job])
      || fl_piece_is_frozen (self->evaluation, self->piece))
    return row;

  g_autoptr (GArray) hidden = g_array_new (FALSE, FALSE, sizeof (Place));
  if (self->lift)
    list_for_cargo (self, vessel, row->places, hidden);
  else
    list_for_tug (self, vessel, row->places);
  row->n_shown = (int)row->places->len;
  g_array_append_vals (row->places, hidden->data, hidden->len);
  return row;
}

static void
price (FlDrag *self, Place *place)
{
  if (place->progress != UNPRICED)
    return;
  place->flaws = self->lift
                     ? fl_cargo_lift_price (self->lift, &place->target)
                     : fl_tug_move_price (self->evaluation, self->stretched, self->tug_fleet, &place->target);
  place->progress = self->lift && place->flaws == 0 ? PRICED : CHECKED;
}

static const FlTarget *
check (FlDrag *self, Place *place)
{
  price (self, place);
  if (place->progress == PRICED)
    fl_cargo_lift_check_deck (self->lift, &place->target);
  place->progress = CHECKED;
  return &place->target;
}

int
fl_drag_count (FlDrag *self, int vessel)
{
  return row_of (self, vessel)->n_shown;
}

const FlTarget *
fl_drag_target (FlDrag *self, int vessel, int index)
{
  return check (self, &g_array_index (row_of (self, vessel)->places, Place, index));
}

const FlTarget *
fl_drag_nearest (FlDrag *self, int vessel, double hour)
{
  Row *row = row_of (self, vessel);
  Place *nearest = NULL;

  for (int i = 0; i < row->n_shown; i++)
    {
      Place *place = &g_array_index (row->places, Place, i);
      if (!nearest || fabs (place->target.hour - hour) < fabs (nearest->target.hour - hour))
        nearest = place;
    }
  return nearest ? check (self, nearest) : NULL;
}

/* A place that lacks only a deck layout is closer to valid than one with any other flaw. */
static gboolean
is_better (const Place *place, const Place *other)
{
  gboolean valid = place->target.fault.rule == FL_RULE_NONE;

  if (place->flaws != other->flaws)
    return place->flaws < other->flaws;
  if (valid != (other->target.fault.rule == FL_RULE_NONE))
    return valid;
  return place->target.cost_change < other->target.cost_change;
}

const FlTarget *
fl_drag_best_by (FlDrag *self, int vessel, double latest_start)
{
  GArray *places = row_of (self, vessel)->places;

  for (;;)
    {
      Place *best = NULL;
      for (guint i = 0; i < places->len; i++)
        {
          Place *place = &g_array_index (places, Place, i);
          price (self, place);
          if (!place->target.stays && !(place->target.start > latest_start)
              && (!best || is_better (place, best)))
            best = place;
        }
      if (!best || best->progress == CHECKED)
        return best ? &best->target : NULL;
      check (self, best);
    }
}

const FlTarget *
fl_drag_best (FlDrag *self, int vessel)
{
  return fl_drag_best_by (self, vessel, INFINITY);
}

FlTarget
fl_drag_price (FlDrag *self, const FlMove *move)
{
  Place place = { .target = { .move = *move, .hour = move->start } };
  return *check (self, &place);
}

char *
fl_format_cost_change (const FlSettings *settings, double change)
{
  g_autofree char *amount = fl_format_money (settings, fabs (change));
  return g_strconcat (change <= -0.005 ? "−" : "+", amount, NULL);
}
