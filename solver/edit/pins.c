#include "solver/edit/pins.h"

static gboolean
is_task (const FlEvaluation *evaluation, int job)
{
  return evaluation->scenario->jobs[job].kind == FL_JOB_TASK;
}

static void
pin_stop (FlStop *stop, FlPins pins, gboolean pinned)
{
  stop->pins = pinned ? stop->pins | pins : stop->pins & ~pins;
}

static void
pin_task (FlPlan *plan, int task, FlPins pins, gboolean pinned)
{
  for (int v = 0; v < plan->n_voyages; v++)
    {
      int position = fl_voyage_find_job (&plan->voyages[v], task);
      if (position != FL_NONE)
        pin_stop (&plan->voyages[v].stops[position], pins, pinned);
    }
}

void
fl_pins_set (FlPlan *plan, const FlEvaluation *evaluation, FlPiece piece, FlPins pins, gboolean pinned)
{
  FlStretch stretch = fl_piece_locate (evaluation, piece);
  if (stretch.voyage == FL_NONE)
    return;

  FlVoyage *voyage = &plan->voyages[stretch.voyage];
  if (piece.kind == FL_PIECE_VOYAGE)
    voyage->pinned = pinned;
  else if (is_task (evaluation, piece.job))
    pin_task (plan, piece.job, pins, pinned);
  else
    for (int s = stretch.first; s < stretch.first + stretch.count; s++)
      pin_stop (&voyage->stops[s], pins & FL_PIN_VESSEL, pinned);
}

gboolean
fl_pins_hold (const FlEvaluation *evaluation, FlPiece piece, FlPins pins)
{
  FlStretch stretch = fl_piece_locate (evaluation, piece);
  if (stretch.voyage == FL_NONE)
    return FALSE;

  const FlVoyage *voyage = &evaluation->plan->voyages[stretch.voyage];
  if (piece.kind == FL_PIECE_VOYAGE)
    return voyage->pinned;
  for (int s = stretch.first; s < stretch.first + stretch.count; s++)
    if ((voyage->stops[s].pins & pins) != pins)
      return FALSE;
  return TRUE;
}

int
fl_pins_count (const FlEvaluation *evaluation)
{
  int count = 0;

  for (int v = 0; v < evaluation->plan->n_voyages; v++)
    {
      const FlVoyage *voyage = &evaluation->plan->voyages[v];
      count += voyage->pinned != FALSE;
      for (int s = 0; s < voyage->n_stops; s++)
        count += voyage->stops[s].pins != FL_PIN_NONE && evaluation->jobs[voyage->stops[s].job].voyage == v;
    }
  return count;
}

void
fl_pins_clear (FlPlan *plan)
{
  for (int v = 0; v < plan->n_voyages; v++)
    {
      plan->voyages[v].pinned = FALSE;
      for (int s = 0; s < plan->voyages[v].n_stops; s++)
        plan->voyages[v].stops[s].pins = FL_PIN_NONE;
    }
}
