#include "solver/explain/reasons.h"

#include "solver/explain/obstacle.h"
#include "solver/model/format.h"

#include <glib/gi18n.h>

/* The effort of fl_explain_unserved, counted in stops timed so that it does not depend on the clock. */
#define QUICK_EFFORT 4e6

/* The cheapest of the valid targets, or else the cheapest of all. */
static gboolean
is_closer (const FlTarget *target, const FlTarget *other)
{
  gboolean valid = target->fault.rule == FL_RULE_NONE;

  if (valid != (other->fault.rule == FL_RULE_NONE))
    return valid;
  return target->cost_change < other->cost_change;
}

static char *
describe_blocked (const FlEvaluation *evaluation, const FlTarget *target)
{
  g_autofree char *place = fl_move_describe_place (evaluation, &target->move);

  if (target->fault.rule == FL_RULE_NO_POSITION)
    return g_strdup_printf (_ ("At best (%s), no deck layout was found with its items aboard."), place);
  g_autofree char *rule = fl_fault_describe (&target->fault, evaluation->scenario);
  return g_strdup_printf (_ ("At best (%s): %s"), place, rule);
}

static char *
describe_price_of_serving (const FlEvaluation *evaluation, const FlTarget *target)
{
  const FlScenario *scenario = evaluation->scenario;
  const FlJob *job = &scenario->jobs[target->move.piece.job];
  double left_out = fl_job_must_be_served (job) ? 0 : job->unserved_cost;
  g_autofree char *place = fl_move_describe_place (evaluation, &target->move);
  g_autofree char *serving = fl_format_money (&scenario->settings, target->cost_change + left_out);
  g_autofree char *leaving = fl_format_money (&scenario->settings, left_out);

  if (fl_job_must_be_served (job))
    return g_strdup_printf (_ ("It could be added (%s) for %s."), place, serving);
  return g_strdup_printf (_ ("Serving it (%s) would cost %s; leaving it out costs %s."), place, serving,
                          leaving);
}

static char *
explain_by_trying (const FlEvaluation *evaluation, FlStower *stower, int job)
{
  const FlScenario *scenario = evaluation->scenario;
  g_autoptr (FlDrag) drag = fl_drag_new (evaluation, (FlPiece){ FL_PIECE_JOB, job, FL_NONE });
  const FlTarget *best = NULL;

  for (int v = 0; v < scenario->n_vessels; v++)
    {
      if (fl_drag_count (drag, v) == 0)
        continue;
      g_auto (FlObstacle) obstacle = fl_obstacle_for_vessel (scenario, stower, job, v);
      const FlTarget *target = obstacle.key ? NULL : fl_drag_best (drag, v);
      if (target && (!best || is_closer (target, best)))
        best = target;
    }
  if (!best)
    return NULL;
  if (best->fault.rule == FL_RULE_NONE)
    return describe_price_of_serving (evaluation, best);

  g_autofree char *detail = describe_blocked (evaluation, best);
  return g_strdup_printf (_ ("No place for it was found beside the other work. %s"), detail);
}

/* About how many stops are timed in trying one job of this fleet in every place. */
static double
effort_of_trying (const FlEvaluation *evaluation, FlRole role)
{
  const FlScenario *scenario = evaluation->scenario;
  double effort = 0;

  for (int v = 0; v < scenario->n_vessels; v++)
    {
      int first, n_voyages = fl_plan_vessel_voyages (evaluation->plan, v, &first);
      double places = 1;
      for (int i = first; i < first + n_voyages; i++)
        places += evaluation->plan->voyages[i].n_stops + 2;
      double stops = role == FL_ROLE_TUG ? 10.0 * scenario->n_jobs + scenario->n_items : 20 + places;
      if (scenario->vessels[v].role == role)
        effort += places * stops + (scenario->n_items > 0 ? 1000 * places : 0);
    }
  return effort;
}

GPtrArray *
fl_explain_unserved (const FlEvaluation *evaluation)
{
  const FlScenario *scenario = evaluation->scenario;
  GPtrArray *reasons = g_ptr_array_new_full (scenario->n_jobs, g_free);
  g_autoptr (FlStower) stower = evaluation->n_unserved > 0 ? fl_stower_new (scenario, 0) : NULL;
  double effort[FL_N_ROLES], spent = 0;

  for (FlRole role = 0; role < FL_N_ROLES; role++)
    effort[role] = effort_of_trying (evaluation, role);
  g_ptr_array_set_size (reasons, scenario->n_jobs);
  for (int j = 0; j < scenario->n_jobs; j++)
    {
      if (evaluation->jobs[j].voyage != FL_NONE)
        continue;
      double start;
      char *reason = fl_obstacle_for_fleet (scenario, stower, j, &start).text;
      if (!reason && spent < QUICK_EFFORT)
        {
          reason = explain_by_trying (evaluation, stower, j);
          spent += effort[fl_job_role (&scenario->jobs[j])];
        }
      if (!reason)
        reason = g_strdup (fl_job_must_be_served (&scenario->jobs[j])
                               ? _ ("No place for it was found beside the other work.")
                               : _ ("It is optional, and no place was found that is worth its price."));
      reasons->pdata[j] = reason;
    }
  return reasons;
}

static void
reason_clear (gpointer data)
{
  g_free (((FlVesselReason *)data)->text);
}

/* A drag's deck check is a quick one; the move itself searches for longer. */
static void
retry_deck (const FlEvaluation *evaluation, FlTarget *target)
{
  g_autoptr (FlPlan) plan = fl_move_apply (evaluation, &target->move);
  g_autoptr (FlEvaluation) after = fl_evaluate (evaluation->scenario, plan);

  if (after->voyages[after->jobs[target->move.piece.job].voyage].n_faults == 0)
    target->fault.rule = FL_RULE_NONE;
}

static char *
describe_earlier (const FlEvaluation *evaluation, const FlTarget *target)
{
  const FlSettings *settings = &evaluation->scenario->settings;
  g_autofree char *place = fl_move_describe_place (evaluation, &target->move);
  g_autofree char *start = fl_format_time (settings, target->start, FL_TIME_DATE);
  g_autofree char *amount = fl_format_money (settings, fabs (target->cost_change));
  gboolean saves = target->cost_change < 0;

  if (target->start <= evaluation->scenario->jobs[target->move.piece.job].due + FL_TOLERANCE)
    return g_strdup_printf (saves ? _ ("It could start on time, at %s (%s), and save %s.")
                                  : _ ("It could start on time, at %s (%s), for %s more."),
                            start, place, amount);
  return g_strdup_printf (saves ? _ ("It could start less late, at %s (%s), and save %s.")
                                : _ ("It could start less late, at %s (%s), for %s more."),
                          start, place, amount);
}

static const FlTarget *
best_for_late_job (const FlEvaluation *evaluation, FlDrag *drag, int job, int vessel)
{
  const FlTarget *on_time =
      fl_drag_best_by (drag, vessel, evaluation->scenario->jobs[job].due + FL_TOLERANCE);
  const FlTarget *sooner = fl_drag_best_by (drag, vessel, evaluation->jobs[job].start - 1 / 60.0);

  if (on_time && (on_time->fault.rule == FL_RULE_NONE || !sooner || sooner->fault.rule != FL_RULE_NONE))
    return on_time;
  return sooner;
}

static FlVesselReason
try_vessel (const FlEvaluation *evaluation, FlDrag *drag, FlStower *stower, int job, int vessel)
{
  gboolean served = evaluation->jobs[job].voyage != FL_NONE;
  const char *name = evaluation->scenario->vessels[vessel].name;
  FlObstacle obstacle = fl_obstacle_for_vessel (evaluation->scenario, stower, job, vessel);
  FlVesselReason reason = { vessel, .key = obstacle.key, .text = obstacle.text };

  if (obstacle.key)
    return reason;
  const FlTarget *best =
      served ? best_for_late_job (evaluation, drag, job, vessel) : fl_drag_best (drag, vessel);
  if (!best)
    return (FlVesselReason){ vessel, .key = "time",
                             .text = g_strdup_printf (
                                 _ ("Moving it to another place on %s starts it no sooner."), name) };

  reason.has_move = TRUE;
  reason.target = *best;
  if (best->fault.rule == FL_RULE_NO_POSITION)
    retry_deck (evaluation, &reason.target);
  reason.possible = reason.target.fault.rule == FL_RULE_NONE;
  reason.key = reason.possible ? "possible" : fl_obstacle_key (best->fault.rule);
  if (!reason.possible)
    reason.text = describe_blocked (evaluation, best);
  else
    reason.text = served ? describe_earlier (evaluation, best) : describe_price_of_serving (evaluation, best);
  return reason;
}

static int
compare_reasons (gconstpointer first, gconstpointer second)
{
  const FlVesselReason *a = first, *b = second;

  if (a->possible != b->possible)
    return b->possible - a->possible;
  if (a->has_move != b->has_move)
    return b->has_move - a->has_move;
  return (a->target.cost_change > b->target.cost_change) - (a->target.cost_change < b->target.cost_change);
}

GArray *
fl_explain_job (const FlEvaluation *evaluation, int job)
{
  const FlScenario *scenario = evaluation->scenario;
  gboolean has_crew = scenario->jobs[job].kind == FL_JOB_TASK && evaluation->jobs[job].voyage != FL_NONE;
  /* A task can start sooner only if the tug that holds it up gives way. */
  FlPiece piece = { FL_PIECE_JOB, job, has_crew ? fl_explain_hold_up (evaluation, job).tug : FL_NONE };
  GArray *reasons = g_array_new (FALSE, FALSE, sizeof (FlVesselReason));

  g_array_set_clear_func (reasons, reason_clear);
  if (fl_piece_is_frozen (evaluation, piece))
    return reasons;

  g_autoptr (FlDrag) drag = fl_drag_new (evaluation, piece);
  g_autoptr (FlStower) stower = fl_stower_new (scenario, 0);
  for (int v = 0; v < scenario->n_vessels; v++)
    if (fl_drag_count (drag, v) > 0)
      {
        FlVesselReason reason = try_vessel (evaluation, drag, stower, job, v);
        g_array_append_val (reasons, reason);
      }
  g_array_sort (reasons, compare_reasons);
  return reasons;
}
