#include "solver/edit/tug-move.h"

#include "solver/margin.h"
#include "solver/model/calendar.h"
#include "solver/sea/slack.h"
#include "solver/tugs/tugs.h"

/* In choosing a crew, an hour's delay outweighs any detour. */
#define COST_OF_DELAY_H 1e9

static FlVoyage *
voyage_of (const FlPlan *plan, int tug)
{
  int first;
  return fl_plan_vessel_voyages (plan, tug, &first) > 0 ? &plan->voyages[first] : NULL;
}

static FlVoyage *
ensure_voyage (FlPlan *plan, const FlScenario *scenario, int tug)
{
  FlVoyage *voyage = voyage_of (plan, tug);
  return voyage ? voyage : fl_plan_add_voyage (plan, scenario, tug, FL_NONE);
}

/* Tugs that all place a task by the same hour cannot end up waiting for each other. */
static int
position_by_time (const FlVoyage *voyage, double hour)
{
  int position = 0;
  while (voyage && position < voyage->n_stops && voyage->stops[position].start <= hour)
    position++;
  return position;
}

static void
insert (FlPlan *plan, const FlScenario *scenario, int tug, int position, FlStop stop)
{
  FlVoyage *voyage = ensure_voyage (plan, scenario, tug);
  *fl_voyage_add_stop (voyage, position, stop.job, stop.start) = stop;
}

gboolean
fl_task_can_be_crewed (const FlScenario *scenario, const FlJob *task, const gboolean *at_hand, int taken)
{
  g_autofree gboolean *free_tugs = g_memdup2 (at_hand, scenario->n_vessels * sizeof (gboolean));

  /* Places ascend in class, so the weakest tug that will do is never missed later. */
  for (int place = 0; place < task->crew_size; place++)
    {
      int weakest = FL_NONE;
      if (place == taken)
        continue;
      for (int v = 0; v < scenario->n_vessels; v++)
        if (free_tugs[v] && fl_tug_fills (scenario, v, task->crew[place])
            && (weakest == FL_NONE || scenario->vessels[v].tug_class < scenario->vessels[weakest].tug_class))
          weakest = v;
      if (weakest == FL_NONE)
        return FALSE;
      free_tugs[weakest] = FALSE;
    }
  return TRUE;
}

/* When the tug could be at the task if it went there before the stop at this position. */
static double
arrival_at (const FlPlan *plan, const FlScenario *scenario, int tug, int position, const FlJob *task)
{
  const FlVessel *vessel = &scenario->vessels[tug];
  int site = vessel->start;
  double free_at = vessel->available_from;

  if (position > 0)
    {
      const FlStop *before = &voyage_of (plan, tug)->stops[position - 1];
      site = scenario->jobs[before->job].to_site;
      free_at = before->start + scenario->jobs[before->job].duration_h;
    }
  return fmax (free_at, plan->frozen_until)
         + fl_scenario_distance (scenario, site, task->site) / vessel->speed;
}

/* An estimate of what it costs the tug to join a task that is meant to begin at `start`. */
static double
cost_of_joining (const FlPlan *plan, const FlScenario *scenario, int tug, int position, const FlJob *task,
                 double start)
{
  const FlVessel *vessel = &scenario->vessels[tug];
  const FlVoyage *voyage = voyage_of (plan, tug);
  const FlStop *next = voyage && position < voyage->n_stops ? &voyage->stops[position] : NULL;
  int from = position > 0 ? scenario->jobs[voyage->stops[position - 1].job].to_site : vessel->start;
  int to = next ? scenario->jobs[next->job].site : vessel->end == FL_ANY_PORT ? vessel->start : vessel->end;
  double onward = fl_scenario_distance (scenario, task->to_site, to);
  double detour = fl_scenario_distance (scenario, from, task->site) + onward
                  - (voyage ? fl_scenario_distance (scenario, from, to) : 0);

  double begin = fmax (start, arrival_at (plan, scenario, tug, position, task));
  begin = fl_periods_next_gap (&vessel->out, begin, task->duration_h);
  double push =
      begin + task->duration_h + onward / vessel->speed - (next ? next->start : vessel->available_until);
  double delay = isfinite (begin) ? begin - start + fmax (0, push) : G_MAXFLOAT;
  return delay * COST_OF_DELAY_H + detour * vessel->distance_rate + (voyage ? 0 : vessel->fixed_cost);
}

/* The strongest place that the tug can take while the others fill the rest, or else just the strongest. */
static int
choose_place (const FlScenario *scenario, const FlJob *task, int tug, const gboolean *others)
{
  for (int place = task->crew_size - 1; place >= 0; place--)
    if (fl_tug_fills (scenario, tug, task->crew[place])
        && fl_task_can_be_crewed (scenario, task, others, place))
      return place;
  return task->crew_size - 1;
}

typedef struct
{
  FlPlan *plan;
  const FlScenario *scenario;
  FlJob open; /* the task, with only the places that are still to be filled */
  gboolean *at_hand;
  double start, order_hour;
} Muster;

/* The cheapest tug for the strongest open place that leaves the weaker ones fillable, or FL_NONE. */
static int
choose_tug (Muster *muster)
{
  int place = muster->open.crew_size - 1, best = FL_NONE;
  double best_cost = INFINITY;

  for (int v = 0; v < muster->scenario->n_vessels; v++)
    {
      if (!muster->at_hand[v] || !fl_tug_fills (muster->scenario, v, muster->open.crew[place]))
        continue;
      int position = position_by_time (voyage_of (muster->plan, v), muster->order_hour);
      double cost =
          cost_of_joining (muster->plan, muster->scenario, v, position, &muster->open, muster->start);
      muster->at_hand[v] = FALSE;
      if (cost < best_cost && fl_task_can_be_crewed (muster->scenario, &muster->open, muster->at_hand, place))
        {
          best = v;
          best_cost = cost;
        }
      muster->at_hand[v] = TRUE;
    }
  return best;
}

/* Puts an unserved task on the tug and finds it partners. */
static void
muster_crew (FlPlan *plan, const FlScenario *scenario, int job, int tug, int position)
{
  const FlJob *task = &scenario->jobs[job];
  const FlVoyage *own = voyage_of (plan, tug);
  g_autofree gboolean *at_hand = g_new (gboolean, scenario->n_vessels);
  g_autofree int *open_places = g_new (int, task->crew_size + 1);
  double start = fmax (task->earliest, arrival_at (plan, scenario, tug, position, task));
  Muster muster = { plan, scenario, *task, at_hand, start, start };

  if (own && position < own->n_stops)
    muster.order_hour = fmin (start, own->stops[position].start - FL_TOLERANCE);
  for (int v = 0; v < scenario->n_vessels; v++)
    at_hand[v] = v != tug;
  int taken = choose_place (scenario, task, tug, at_hand);
  muster.open.crew = open_places;
  muster.open.crew_size = 0;
  for (int place = 0; place < task->crew_size; place++)
    if (place != taken)
      open_places[muster.open.crew_size++] = task->crew[place];

  FlStop stop = { job, FL_PIN_NONE, start };
  insert (plan, scenario, tug, position, stop);
  for (int partner; muster.open.crew_size > 0 && (partner = choose_tug (&muster)) != FL_NONE;)
    {
      insert (plan, scenario, partner, position_by_time (voyage_of (plan, partner), muster.order_hour), stop);
      at_hand[partner] = FALSE;
      muster.open.crew_size--;
    }
}

static void
drop_task (FlPlan *plan, int job)
{
  for (int v = 0; v < plan->n_voyages; v++)
    {
      int position = fl_voyage_find_job (&plan->voyages[v], job);
      if (position != FL_NONE)
        fl_voyage_remove_stop (&plan->voyages[v], position);
    }
}

static void
restart_task (FlPlan *plan, const FlScenario *scenario, int job, double start)
{
  for (int v = 0; v < plan->n_voyages; v++)
    {
      FlVoyage *voyage = &plan->voyages[v];
      int position = fl_voyage_find_job (voyage, job);
      if (position == FL_NONE)
        continue;
      FlStop stop = { job, voyage->stops[position].pins | FL_PIN_START, start };
      fl_voyage_remove_stop (voyage, position);
      insert (plan, scenario, voyage->vessel, position_by_time (voyage, start), stop);
    }
}

/* One task goes where the move says; those of a whole voyage go where their times put them. */
static void
hand_over (const FlEvaluation *evaluation, const FlMove *move, FlStretch from, FlPlan *plan)
{
  const FlVoyage *source = &evaluation->plan->voyages[from.voyage];
  int position = move->kind == FL_MOVE_INTO_VOYAGE ? move->position : 0;

  if (move->vessel == source->vessel && position > from.first)
    position--;
  for (int s = 0; s < from.count; s++)
    fl_voyage_remove_stop (voyage_of (plan, source->vessel), from.first);
  for (int s = from.first; s < from.first + from.count; s++)
    {
      if (move->piece.kind == FL_PIECE_VOYAGE)
        position = position_by_time (voyage_of (plan, move->vessel), source->stops[s].start);
      insert (plan, evaluation->scenario, move->vessel, position, source->stops[s]);
    }
}

static gboolean
has_same_tasks (const FlVoyage *voyage, const FlVoyage *other)
{
  if (!other || voyage->n_stops != other->n_stops)
    return FALSE;
  for (int s = 0; s < voyage->n_stops; s++)
    if (voyage->stops[s].job != other->stops[s].job || voyage->stops[s].start != other->stops[s].start)
      return FALSE;
  return TRUE;
}

/* Gives the tugs the safety margin, unless that breaks more rules. */
static void
add_margin (FlPlan *plan, const FlScenario *scenario, const FlScenario *stretched)
{
  g_autoptr (FlPlan) roomy = fl_plan_copy (plan);

  fl_plan_time_tugs (roomy, stretched);
  fl_margin_restore (roomy, plan, scenario);
  fl_slack_open_tugs (roomy, scenario);
  g_autoptr (FlEvaluation) with = fl_evaluate (scenario, roomy);
  g_autoptr (FlEvaluation) without = fl_evaluate (scenario, plan);
  for (int v = 0; with->faults->len <= without->faults->len && v < plan->n_voyages; v++)
    if (scenario->vessels[plan->voyages[v].vessel].role == FL_ROLE_TUG)
      {
        FlVoyage tight = plan->voyages[v];
        plan->voyages[v] = roomy->voyages[v];
        roomy->voyages[v] = tight;
      }
}

/* A pinned voyage keeps its times, but not one that the planner changes. */
static void
retime (const FlEvaluation *evaluation, const FlScenario *stretched, FlPlan *plan)
{
  g_autoptr (GPtrArray) unpinned = g_ptr_array_new ();

  for (int v = plan->n_voyages - 1; v >= 0; v--)
    if (plan->voyages[v].n_stops == 0)
      fl_plan_remove_voyage (plan, v);
  for (int v = 0; v < plan->n_voyages; v++)
    {
      FlVoyage *voyage = &plan->voyages[v];
      if (voyage->pinned && !has_same_tasks (voyage, voyage_of (evaluation->plan, voyage->vessel)))
        {
          voyage->pinned = FALSE;
          g_ptr_array_add (unpinned, voyage);
        }
    }
  fl_plan_time_tugs (plan, evaluation->scenario);
  if (stretched)
    add_margin (plan, evaluation->scenario, stretched);
  for (guint i = 0; i < unpinned->len; i++)
    ((FlVoyage *)unpinned->pdata[i])->pinned = TRUE;
}

void
fl_tug_move_apply (const FlEvaluation *evaluation, const FlScenario *stretched, const FlMove *move,
                   FlPlan *plan)
{
  FlStretch from = fl_piece_locate (evaluation, move->piece);

  if (move->kind == FL_MOVE_START)
    restart_task (plan, evaluation->scenario, move->piece.job, move->start);
  else if (move->kind == FL_MOVE_OUT)
    for (int s = from.first; from.voyage != FL_NONE && s < from.first + from.count; s++)
      drop_task (plan, evaluation->plan->voyages[from.voyage].stops[s].job);
  else if (from.voyage != FL_NONE)
    hand_over (evaluation, move, from, plan);
  else
    muster_crew (plan, evaluation->scenario, move->piece.job, move->vessel,
                 move->kind == FL_MOVE_INTO_VOYAGE ? move->position : 0);
  retime (evaluation, stretched, plan);
}

FlEvaluation *
fl_tug_fleet_evaluate (const FlEvaluation *evaluation)
{
  g_autoptr (FlPlan) plan = fl_plan_new (evaluation->scenario);

  fl_plan_take_fleet (plan, evaluation->plan, evaluation->scenario, FL_ROLE_TUG);
  plan->frozen_until = evaluation->plan->frozen_until;
  return fl_evaluate (evaluation->scenario, plan);
}

static gboolean
has_fault (const FlEvaluation *evaluation, const FlFault *fault)
{
  for (guint i = 0; i < evaluation->faults->len; i++)
    {
      const FlFault *known = &g_array_index (evaluation->faults, FlFault, i);
      if (known->rule == fault->rule && known->vessel == fault->vessel && known->job == fault->job)
        return TRUE;
    }
  return FALSE;
}

int
fl_tug_move_price (const FlEvaluation *evaluation, const FlScenario *stretched, const FlEvaluation *tug_fleet,
                   FlTarget *target)
{
  g_autoptr (FlPlan) plan = fl_plan_copy (tug_fleet->plan);
  int n_new = 0;

  fl_tug_move_apply (evaluation, stretched, &target->move, plan);
  g_autoptr (FlEvaluation) after = fl_evaluate (evaluation->scenario, plan);
  const FlJobReport *report = &after->jobs[target->move.piece.job];

  target->cost_change = after->cost.total - tug_fleet->cost.total;
  target->start = report->voyage != FL_NONE ? report->start : NAN;
  target->fault = (FlFault){ FL_RULE_NONE };
  for (guint i = 0; i < after->faults->len; i++)
    {
      const FlFault *fault = &g_array_index (after->faults, FlFault, i);
      if (has_fault (tug_fleet, fault))
        continue;
      /* The wrong class says more than any delay that comes with it. */
      if (n_new++ == 0 || fault->rule == FL_RULE_CREW)
        target->fault = *fault;
    }
  target->fault.voyage = FL_NONE;
  return n_new;
}
