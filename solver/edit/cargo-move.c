#include "solver/edit/cargo-move.h"

#include "solver/edit/deck-move.h"
#include "solver/model/deck.h"
#include "solver/model/load.h"
#include "solver/model/timing.h"
#include "solver/sea/slack.h"
#include "solver/stowage/stowage.h"

#define STOWAGE_SEED 1

/* One vessel's voyages after a move, timed. */
typedef struct
{
  FlPlan *plan;      /* holds only that vessel, and no layout */
  int left, entered; /* the voyages that lost and gained the piece, or FL_NONE */
  double start;      /* of the piece, where it entered */
  double cost_change;
  FlFault fault;
} Itinerary;

struct FlCargoLift
{
  const FlEvaluation *evaluation;
  const FlScenario *scenario, *stretched;
  FlStretch from;
  const FlStop *stops;
  FlStop unserved_stop;
  int source;          /* the vessel that it leaves, or FL_NONE */
  Itinerary remainder; /* what that vessel does without the piece */
  FlBerths *berths;    /* as they are used without the piece */
  FlStower *stower;    /* these two are made when first needed */
  FlPlacement *scratch;
};

static void
itinerary_clear (Itinerary *itinerary)
{
  g_clear_pointer (&itinerary->plan, fl_plan_free);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Itinerary, itinerary_clear)

static void
add_piece (const FlCargoLift *self, Itinerary *itinerary, FlVoyage *voyage)
{
  itinerary->entered = (int)(voyage - itinerary->plan->voyages);
  for (int s = 0; s < self->from.count; s++)
    *fl_voyage_add_stop (voyage, FL_NONE, self->stops[s].job, 0) = self->stops[s];
}

static void
add_new_voyage (const FlCargoLift *self, Itinerary *itinerary, const FlMove *move)
{
  FlVoyage *voyage = fl_plan_add_voyage (itinerary->plan, self->scenario, move->vessel, FL_NONE);

  voyage->pinned = move->piece.kind == FL_PIECE_VOYAGE && self->source != FL_NONE
                   && self->evaluation->plan->voyages[self->from.voyage].pinned;
  add_piece (self, itinerary, voyage);
}

/* Copies a voyage of the plan without the piece, and with it before the stop `entry` unless that is FL_NONE.
 */
static void
add_old_voyage (const FlCargoLift *self, Itinerary *itinerary, int index, int entry)
{
  const FlVoyage *old = &self->evaluation->plan->voyages[index];
  gboolean loses = index == self->from.voyage;

  if (old->n_stops == (loses ? self->from.count : 0) && entry == FL_NONE)
    return;
  FlVoyage *voyage = fl_plan_add_voyage (itinerary->plan, self->scenario, old->vessel, FL_NONE);
  *voyage = (FlVoyage){ old->vessel, old->from_site, old->end_site, old->depart, old->back, old->pinned };
  if (loses)
    itinerary->left = itinerary->plan->n_voyages - 1;
  for (int s = 0; s <= old->n_stops; s++)
    {
      gboolean lifted = loses && s >= self->from.first && s < self->from.first + self->from.count;
      if (s == entry)
        add_piece (self, itinerary, voyage);
      if (s < old->n_stops && !lifted)
        *fl_voyage_add_stop (voyage, FL_NONE, old->stops[s].job, 0) = old->stops[s];
    }
}

static gboolean
swap_pin (Itinerary *itinerary, int voyage, gboolean pinned)
{
  if (voyage == FL_NONE)
    return FALSE;
  gboolean was = itinerary->plan->voyages[voyage].pinned;
  itinerary->plan->voyages[voyage].pinned = pinned;
  return was;
}

static double
cost_of (const FlScenario *scenario, const FlVoyage *voyage)
{
  const FlVessel *vessel = &scenario->vessels[voyage->vessel];
  double distance = 0, lateness = 0;
  int at = voyage->from_site;

  for (int s = 0; s < voyage->n_stops; s++)
    {
      const FlJob *order = &scenario->jobs[voyage->stops[s].job];
      distance += fl_scenario_distance (scenario, at, order->site);
      lateness += order->late_cost_per_h * fmax (0, voyage->stops[s].start - order->due);
      at = order->site;
    }
  distance += fl_scenario_distance (scenario, at, voyage->end_site);
  return distance * vessel->distance_rate + lateness
         + (voyage->back - voyage->depart - distance / vessel->speed) * vessel->idle_cost_per_h;
}

/* Gives the voyages that are free to move the safety margin, unless that breaks a rule. Returns what it
 * costs. */
static double
add_margin (const FlCargoLift *self, FlPlan *plan)
{
  FlTimingContext context = { self->stretched, self->berths, self->evaluation->plan->frozen_until,
                              .trust_kept = TRUE };
  g_autoptr (FlPlan) roomy = fl_plan_copy (plan);
  double cost = 0;

  if (fl_time_voyages (&context, roomy->voyages, roomy->n_voyages).fault.rule != FL_RULE_NONE)
    return 0;
  for (int v = 0; v < plan->n_voyages; v++)
    {
      FlVoyage tight = plan->voyages[v];
      if (fl_voyage_is_kept (self->scenario, &tight, context.frozen_until))
        continue;
      fl_slack_open_voyage (&roomy->voyages[v], self->scenario, self->berths);
      plan->voyages[v] = roomy->voyages[v];
      roomy->voyages[v] = tight;
      cost += cost_of (self->scenario, &plan->voyages[v]) - cost_of (self->scenario, &tight);
    }
  return cost;
}

/* A pinned voyage keeps its times, but not one that the planner changes. */
static FlTiming
time_itinerary (const FlCargoLift *self, Itinerary *itinerary)
{
  FlTimingContext context = { self->scenario, self->berths, self->evaluation->plan->frozen_until };
  gboolean left_pinned = swap_pin (itinerary, itinerary->left, FALSE);
  gboolean entered_pinned = swap_pin (itinerary, itinerary->entered, FALSE);
  FlTiming timing = fl_time_voyages (&context, itinerary->plan->voyages, itinerary->plan->n_voyages);
  if (self->stretched && timing.fault.rule == FL_RULE_NONE)
    timing.cost += add_margin (self, itinerary->plan);
  swap_pin (itinerary, itinerary->entered, entered_pinned);
  swap_pin (itinerary, itinerary->left, left_pinned);
  return timing;
}

/* What the vessel does without the piece, or with it where the move, if there is one, puts it. */
static Itinerary
rearrange (const FlCargoLift *self, int vessel, const FlMove *move)
{
  Itinerary itinerary = { g_new0 (FlPlan, 1), FL_NONE, FL_NONE, NAN };
  int first;
  int n_voyages = fl_plan_vessel_voyages (self->evaluation->plan, vessel, &first);

  for (int rank = 0; rank <= n_voyages; rank++)
    {
      if (move && move->kind == FL_MOVE_NEW_VOYAGE && move->position == rank)
        add_new_voyage (self, &itinerary, move);
      if (rank == n_voyages)
        break;
      gboolean gains = move && move->kind == FL_MOVE_INTO_VOYAGE && move->voyage == first + rank;
      add_old_voyage (self, &itinerary, first + rank, gains ? move->position : FL_NONE);
      itinerary.cost_change -= self->evaluation->voyages[first + rank].cost.total;
    }

  FlTiming timing = time_itinerary (self, &itinerary);
  itinerary.cost_change += timing.cost;
  itinerary.fault = timing.fault;
  if (itinerary.entered != FL_NONE)
    {
      const FlVoyage *voyage = &itinerary.plan->voyages[itinerary.entered];
      itinerary.start = voyage->stops[fl_voyage_find_job (voyage, self->stops[0].job)].start;
    }
  return itinerary;
}

static void
book_berths (FlCargoLift *self)
{
  const FlPlan *plan = self->evaluation->plan;

  self->berths = fl_berths_new (self->scenario);
  for (int v = 0; v < plan->n_voyages; v++)
    if (plan->voyages[v].vessel != self->source)
      fl_berths_book (self->berths, &plan->voyages[v]);
}

static gboolean
vessel_has_faults (const FlEvaluation *evaluation, int vessel)
{
  int first;
  int n_voyages = fl_plan_vessel_voyages (evaluation->plan, vessel, &first);

  for (int v = first; v < first + n_voyages; v++)
    if (evaluation->voyages[v].n_faults > 0)
      return TRUE;
  return FALSE;
}

static void
leave_source (FlCargoLift *self)
{
  self->remainder = rearrange (self, self->source, NULL);
  /* What was wrong there before is not the move's doing. */
  if (vessel_has_faults (self->evaluation, self->source))
    self->remainder.fault.rule = FL_RULE_NONE;
  for (int v = 0; self->berths && v < self->remainder.plan->n_voyages; v++)
    fl_berths_book (self->berths, &self->remainder.plan->voyages[v]);
}

FlCargoLift *
fl_cargo_lift_new (const FlEvaluation *evaluation, const FlScenario *stretched, FlPiece piece)
{
  FlCargoLift *self = g_new0 (FlCargoLift, 1);

  self->evaluation = evaluation;
  self->scenario = evaluation->scenario;
  self->stretched = stretched;
  self->from = fl_piece_locate (evaluation, piece);
  self->unserved_stop.job = piece.job;
  self->stops = &self->unserved_stop;
  self->source = FL_NONE;
  if (self->from.voyage != FL_NONE)
    {
      self->stops = &evaluation->plan->voyages[self->from.voyage].stops[self->from.first];
      self->source = evaluation->plan->voyages[self->from.voyage].vessel;
    }
  if (self->scenario->has_berths)
    book_berths (self);
  if (self->source != FL_NONE)
    leave_source (self);
  return self;
}

void
fl_cargo_lift_free (FlCargoLift *self)
{
  itinerary_clear (&self->remainder);
  g_clear_pointer (&self->berths, fl_berths_free);
  g_clear_pointer (&self->stower, fl_stower_free);
  g_free (self->scratch);
  g_free (self);
}

static double
price_of_leaving_out (const FlCargoLift *self)
{
  double price = 0;

  for (int s = 0; s < self->from.count; s++)
    {
      const FlJob *job = &self->scenario->jobs[self->stops[s].job];
      price += fl_job_must_be_served (job) ? 0 : job->unserved_cost;
    }
  return price;
}

static FlFault
load_fault (const FlScenario *scenario, const FlVoyage *voyage)
{
  g_autofree int *jobs = fl_voyage_list_jobs (voyage);
  g_autoptr (GArray) faults = g_array_new (FALSE, FALSE, sizeof (FlFault));

  if (fl_load_check (scenario, voyage->vessel, jobs, voyage->n_stops, faults))
    return (FlFault){ FL_RULE_NONE };
  return g_array_index (faults, FlFault, 0);
}

int
fl_cargo_lift_price (FlCargoLift *self, FlTarget *target)
{
  const FlMove *move = &target->move;
  double served_cost = self->source == FL_NONE ? -price_of_leaving_out (self) : 0;

  if (move->kind == FL_MOVE_OUT)
    {
      target->cost_change = self->remainder.cost_change + price_of_leaving_out (self) + served_cost;
      target->start = NAN;
      target->fault = self->remainder.fault;
      return target->fault.rule != FL_RULE_NONE;
    }

  g_auto (Itinerary) itinerary = rearrange (self, move->vessel, move);
  FlFault load = load_fault (self->scenario, &itinerary.plan->voyages[itinerary.entered]);
  FlFault time = itinerary.fault;

  target->cost_change = itinerary.cost_change + served_cost;
  target->start = itinerary.start;
  if (move->vessel != self->source)
    {
      target->cost_change += self->remainder.cost_change;
      if (time.rule == FL_RULE_NONE)
        time = self->remainder.fault;
    }
  target->fault = load.rule != FL_RULE_NONE ? load : time;
  return (load.rule != FL_RULE_NONE) + (time.rule != FL_RULE_NONE);
}

/* The first item of the piece, or FL_NONE when nothing of it needs a position. */
static int
first_item (const FlCargoLift *self)
{
  for (int s = 0; self->scenario->settings.deck_loading != FL_LOADING_AREA && s < self->from.count; s++)
    if (self->scenario->jobs[self->stops[s].job].n_items > 0)
      return self->scenario->jobs[self->stops[s].job].items[0];
  return FL_NONE;
}

static void
take_off_deck (const FlCargoLift *self, FlPlacement *placements)
{
  for (int s = 0; s < self->from.count; s++)
    {
      const FlJob *job = &self->scenario->jobs[self->stops[s].job];
      for (int i = 0; i < job->n_items; i++)
        placements[job->items[i]].placed = FALSE;
    }
}

/* The piece's old positions are worth trying only where it does not join other cargo. */
static gboolean
keeps_layout (const FlCargoLift *self, const FlMove *move)
{
  return self->source != FL_NONE && (move->kind == FL_MOVE_NEW_VOYAGE || move->voyage == self->from.voyage);
}

static gboolean
stow (FlCargoLift *self, const FlVoyage *voyage, FlStowEffort effort, FlPlacement *placements)
{
  g_autofree int *jobs = fl_voyage_list_jobs (voyage);

  if (fl_deck_check (self->scenario, voyage, placements, NULL))
    return TRUE;
  if (!self->stower)
    self->stower = fl_stower_new (self->scenario, STOWAGE_SEED);
  return fl_stow (self->stower, voyage->vessel, jobs, voyage->n_stops, effort, placements);
}

/* Copies the present positions of the voyage's items; the scratch layout holds no others. */
static void
fill_scratch (FlCargoLift *self, const FlVoyage *voyage)
{
  if (!self->scratch)
    self->scratch = g_new0 (FlPlacement, self->scenario->n_items);
  for (int s = 0; s < voyage->n_stops; s++)
    {
      const FlJob *job = &self->scenario->jobs[voyage->stops[s].job];
      for (int i = 0; i < job->n_items; i++)
        self->scratch[job->items[i]] = self->evaluation->plan->placements[job->items[i]];
    }
}

void
fl_cargo_lift_check_deck (FlCargoLift *self, FlTarget *target)
{
  const FlMove *move = &target->move;
  if (target->fault.rule != FL_RULE_NONE || move->kind == FL_MOVE_OUT || self->scenario->n_items == 0
      || self->scenario->settings.deck_loading == FL_LOADING_AREA)
    return;

  g_auto (Itinerary) itinerary = rearrange (self, move->vessel, move);
  const FlVoyage *voyage = &itinerary.plan->voyages[itinerary.entered];

  fill_scratch (self, voyage);
  if (!keeps_layout (self, move))
    take_off_deck (self, self->scratch);
  if (stow (self, voyage, FL_STOW_QUICK, self->scratch))
    return;
  target->fault = fl_fault_make (FL_RULE_NO_POSITION, move->vessel, self->stops[0].job, 0, 0);
  target->fault.item = first_item (self);
  for (int s = 0; target->fault.item == FL_NONE && s < voyage->n_stops; s++)
    if (self->scenario->jobs[voyage->stops[s].job].n_items > 0)
      target->fault.item = self->scenario->jobs[voyage->stops[s].job].items[0];
}

/* Gives the items without a position one where there is room, and moves no other. */
static void
place_what_fits (const FlScenario *scenario, const FlVoyage *voyage, FlPlacement *placements)
{
  for (int s = 0; s < voyage->n_stops; s++)
    {
      const FlJob *job = &scenario->jobs[voyage->stops[s].job];
      for (int i = 0; i < job->n_items; i++)
        if (!placements[job->items[i]].placed)
          fl_deck_place_anywhere (scenario, voyage, job->items[i], placements);
    }
}

static gboolean
lacks_positions (const FlScenario *scenario, const FlVoyage *voyage, const FlPlacement *placements)
{
  for (int s = 0; s < voyage->n_stops; s++)
    {
      const FlJob *job = &scenario->jobs[voyage->stops[s].job];
      for (int i = 0; i < job->n_items; i++)
        if (!placements[job->items[i]].placed)
          return TRUE;
    }
  return FALSE;
}

static void
restow (FlCargoLift *self, const Itinerary *itinerary, const FlMove *move, FlPlacement *placements)
{
  if (self->scenario->settings.deck_loading == FL_LOADING_AREA)
    return;

  if (itinerary->entered != FL_NONE)
    {
      const FlVoyage *voyage = &itinerary->plan->voyages[itinerary->entered];
      if (!keeps_layout (self, move))
        take_off_deck (self, placements);
      if (!stow (self, voyage, FL_STOW_THOROUGH, placements))
        {
          take_off_deck (self, placements);
          place_what_fits (self->scenario, voyage, placements);
        }
    }

  /* The room that the piece leaves may take items that had none. */
  if (itinerary->left != FL_NONE && itinerary->left != itinerary->entered)
    {
      const FlVoyage *voyage = &itinerary->plan->voyages[itinerary->left];
      if (lacks_positions (self->scenario, voyage, placements)
          && !stow (self, voyage, FL_STOW_THOROUGH, placements))
        place_what_fits (self->scenario, voyage, placements);
    }
}

static void
take_itinerary (FlCargoLift *self, FlPlan *plan, int vessel, const Itinerary *itinerary, const FlMove *move)
{
  int first;

  for (int n_old = fl_plan_vessel_voyages (plan, vessel, &first); n_old > 0; n_old--)
    fl_plan_remove_voyage (plan, first);
  for (int v = 0; v < itinerary->plan->n_voyages; v++)
    {
      const FlVoyage *source = &itinerary->plan->voyages[v];
      FlVoyage *voyage = fl_plan_add_voyage (plan, self->scenario, vessel, FL_NONE);
      *voyage = *source;
      voyage->stops = g_memdup2 (source->stops, source->n_stops * sizeof (FlStop));
    }
  restow (self, itinerary, move, plan->placements);
}

FlPlan *
fl_cargo_lift_apply (FlCargoLift *self, const FlMove *move)
{
  FlPlan *plan = fl_plan_copy (self->evaluation->plan);
  gboolean out = move->kind == FL_MOVE_OUT;

  if (self->source != FL_NONE && (out || move->vessel != self->source))
    take_itinerary (self, plan, self->source, &self->remainder, move);
  if (out)
    {
      take_off_deck (self, plan->placements);
      return plan;
    }

  g_auto (Itinerary) itinerary = rearrange (self, move->vessel, move);
  take_itinerary (self, plan, move->vessel, &itinerary, move);
  return plan;
}
