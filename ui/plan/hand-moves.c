#include "ui/plan/hand-moves.h"

#include "data/tables/convert.h"
#include "data/tables/edit.h"
#include "solver/edit/drag.h"
#include "solver/edit/pins.h"
#include "solver/model/format.h"

#include <glib/gi18n.h>

#define LEAST_COST_CHANGE 0.005

static gboolean
has_fault (const FlEvaluation *evaluation, const FlFault *wanted)
{
  for (guint i = 0; i < evaluation->faults->len; i++)
    {
      const FlFault *fault = &g_array_index (evaluation->faults, FlFault, i);

      if (fault->rule == wanted->rule && fault->vessel == wanted->vessel && fault->job == wanted->job)
        return TRUE;
    }
  return FALSE;
}

static char *
describe_outcome (const FlEvaluation *before, const FlEvaluation *after, const char *label)
{
  double change = after->cost.total - before->cost.total;
  g_autofree char *price = NULL;

  for (guint i = 0; i < after->faults->len; i++)
    if (!has_fault (before, &g_array_index (after->faults, FlFault, i)))
      return fl_fault_describe (&g_array_index (after->faults, FlFault, i), after->scenario);
  if (fabs (change) < LEAST_COST_CHANGE)
    return NULL;
  price = fl_format_cost_change (&after->scenario->settings, change);
  return g_strdup_printf (_ ("%s: %s"), label, price);
}

void
fl_hand_commit (FlDocument *document, const FlPlan *plan, const char *label)
{
  g_autoptr (FlEvaluation) before = fl_evaluation_ref (fl_document_get_evaluation (document));
  g_autofree char *outcome = NULL;

  if (!fl_document_commit_plan (document, plan, label))
    return;
  outcome = describe_outcome (before, fl_document_get_evaluation (document), label);
  if (outcome)
    fl_document_tell (document, outcome, TRUE);
}

void
fl_hand_move (FlDocument *document, const FlMove *move)
{
  const FlEvaluation *evaluation = fl_document_get_evaluation (document);
  g_autoptr (FlPlan) plan = fl_move_apply (evaluation, move);
  g_autofree char *label = fl_move_describe (evaluation, move);

  fl_hand_commit (document, plan, label);
}

void
fl_hand_pin (FlDocument *document, FlPiece piece, FlPins pins, gboolean pinned)
{
  const FlEvaluation *evaluation = fl_document_get_evaluation (document);
  g_autoptr (FlPlan) plan = fl_plan_copy (evaluation->plan);
  g_autofree char *what = fl_piece_describe (evaluation, piece);
  g_autofree char *label = g_strdup_printf (pinned ? _ ("Pin %s") : _ ("Unpin %s"), what);

  fl_pins_set (plan, evaluation, piece, pins, pinned);
  fl_document_commit_plan (document, plan, label);
}

void
fl_hand_clear_pins (FlDocument *document)
{
  g_autoptr (FlPlan) plan = fl_plan_copy (fl_document_get_evaluation (document)->plan);

  fl_pins_clear (plan);
  if (fl_document_commit_plan (document, plan, _ ("Remove all pins")))
    fl_document_tell (document, _ ("All pins are removed"), TRUE);
}

void
fl_hand_freeze (FlDocument *document, double hour)
{
  g_autoptr (FlPlan) plan = fl_plan_copy (fl_document_get_evaluation (document)->plan);

  plan->frozen_until = hour;
  fl_document_commit_plan (document, plan, isfinite (hour) ? _ ("Freeze the past") : _ ("Unfreeze the past"));
}

void
fl_hand_take_vessel_out (FlDocument *document, int vessel, FlPeriod period, gboolean freeze)
{
  FlProject *project = fl_document_get_project (document);
  const FlScenario *scenario = fl_document_get_scenario (document);
  g_autofree char *label = g_strdup_printf (_ ("Take %s out"), scenario->vessels[vessel].name);
  FlTables *draft;
  FlTable *closures;
  int row;

  fl_project_begin_group (project, label);
  /* The plan goes first, so that the closure leaves it marked as out of date. */
  if (freeze)
    fl_hand_freeze (document, period.from);
  draft = fl_project_draft (project);
  closures = fl_tables_get (draft, FL_TABLE_CLOSURES);
  row = fl_tables_insert_row (draft, FL_TABLE_CLOSURES);
  fl_table_put (closures, row, "vessel", fl_value_text (scenario->vessels[vessel].name));
  fl_table_put (closures, row, "from", fl_value_from_hour (&scenario->settings, period.from));
  fl_table_put (closures, row, "until", fl_value_from_hour (&scenario->settings, period.until));
  fl_document_commit_tables (document, draft, label);
  fl_project_end_group (project);
}

FlPiece
fl_hand_selected_piece (FlDocument *document, FlPieceKind kind)
{
  const FlEvaluation *evaluation = fl_document_get_evaluation (document);
  FlSelection selection = fl_view_state_get_selection (fl_document_get_view_state (document));
  FlPiece piece = { kind, selection.job, FL_NONE };
  gboolean served = selection.voyage != FL_NONE && evaluation->plan->voyages[selection.voyage].n_stops > 0;
  gboolean tug = served && evaluation->scenario->vessels[selection.vessel].role == FL_ROLE_TUG;

  if (tug)
    piece.tug = selection.vessel;
  if (kind == FL_PIECE_VOYAGE && served)
    piece.job = evaluation->plan->voyages[selection.voyage].stops[0].job;
  if ((kind != FL_PIECE_JOB && !served) || (kind == FL_PIECE_CALL && tug))
    piece.job = FL_NONE;
  return piece;
}
