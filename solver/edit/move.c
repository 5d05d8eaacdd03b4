#include "solver/edit/move.h"

#include "solver/edit/cargo-move.h"
#include "solver/edit/tug-move.h"
#include "solver/margin.h"
#include "solver/model/format.h"

#include <glib/gi18n.h>

FlScenario *
fl_move_stretch (const FlScenario *scenario)
{
  double margin = scenario->settings.safety_margin_pct;
  return margin > 0 ? fl_margin_stretch (scenario, margin) : NULL;
}

static FlPlan *
apply_to_tugs (const FlEvaluation *evaluation, const FlScenario *stretched, const FlMove *move)
{
  FlPlan *plan = fl_plan_copy (evaluation->plan);
  fl_tug_move_apply (evaluation, stretched, move, plan);
  return plan;
}

static FlPlan *
apply_to_cargo (const FlEvaluation *evaluation, const FlScenario *stretched, const FlMove *move)
{
  g_autoptr (FlCargoLift) lift = fl_cargo_lift_new (evaluation, stretched, move->piece);
  return fl_cargo_lift_apply (lift, move);
}

FlPlan *
fl_move_apply (const FlEvaluation *evaluation, const FlMove *move)
{
  gboolean is_task = evaluation->scenario->jobs[move->piece.job].kind == FL_JOB_TASK;
  g_return_val_if_fail (is_task || move->kind != FL_MOVE_START, NULL);

  g_autoptr (FlScenario) stretched = fl_move_stretch (evaluation->scenario);
  FlPlan *plan =
      is_task ? apply_to_tugs (evaluation, stretched, move) : apply_to_cargo (evaluation, stretched, move);
  plan->proven_optimal = FALSE;
  plan->lower_bound = NAN;
  return plan;
}

char *
fl_move_describe (const FlEvaluation *evaluation, const FlMove *move)
{
  const FlScenario *scenario = evaluation->scenario;
  g_autofree char *piece = fl_piece_describe (evaluation, move->piece);

  if (move->kind == FL_MOVE_OUT)
    return g_strdup_printf (_ ("Leave out %s"), piece);
  if (move->kind == FL_MOVE_START)
    {
      g_autofree char *start = fl_format_time (&scenario->settings, move->start, FL_TIME_WEEKDAY);
      return g_strdup_printf (_ ("Start %s at %s"), piece, start);
    }
  return g_strdup_printf (_ ("Move %s to %s"), piece, scenario->vessels[move->vessel].name);
}

static char *
describe_place_in_voyage (const FlEvaluation *evaluation, const FlMove *move)
{
  const FlScenario *scenario = evaluation->scenario;
  const FlVoyage *voyage = &evaluation->plan->voyages[move->voyage];
  const char *vessel = scenario->vessels[voyage->vessel].name;
  int number = evaluation->voyages[move->voyage].number;
  gboolean first = move->position == 0;
  const FlJob *beside = &scenario->jobs[voyage->stops[first ? 0 : move->position - 1].job];

  if (beside->kind == FL_JOB_TASK)
    return g_strdup_printf (first ? _ ("%s, before %s") : _ ("%s, after %s"), vessel, beside->name);

  gboolean same_call = beside->site == scenario->jobs[move->piece.job].site;
  const char *name = same_call ? beside->name : scenario->sites[beside->site].name;
  return g_strdup_printf (first ? _ ("%s, voyage %d, before %s") : _ ("%s, voyage %d, after %s"), vessel,
                          number, name);
}

char *
fl_move_describe_place (const FlEvaluation *evaluation, const FlMove *move)
{
  if (move->kind == FL_MOVE_OUT)
    return g_strdup (_ ("Unserved"));
  if (move->kind == FL_MOVE_START)
    return fl_format_time (&evaluation->scenario->settings, move->start, FL_TIME_DATE);
  if (move->kind == FL_MOVE_INTO_VOYAGE && evaluation->plan->voyages[move->voyage].n_stops > 0)
    return describe_place_in_voyage (evaluation, move);

  const char *vessel = evaluation->scenario->vessels[move->vessel].name;
  if (move->kind == FL_MOVE_INTO_VOYAGE)
    return g_strdup_printf (_ ("%s, voyage %d"), vessel, evaluation->voyages[move->voyage].number);
  if (move->position < fl_plan_vessel_voyages (evaluation->plan, move->vessel, NULL))
    return g_strdup_printf (_ ("%s, a new voyage before voyage %d"), vessel, move->position + 1);
  return g_strdup_printf (_ ("%s, a new voyage"), vessel);
}
